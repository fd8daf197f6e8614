import { describe, expect, test } from 'vitest';
import { readSnippets, snippetFiles } from '../../scripts/oracle/snippets.ts';
import { SYNTAX_CODES } from '../../src/go/syntax/index.ts';
import { TYPE_ERROR_CODES } from '../../src/go/types/index.ts';
import { packagePath } from '../../src/paths.ts';
import { byId, chooseNotes, explainMessage, loadCatalogue } from '../../src/teach/index.ts';
import { CONCEPTS } from '../../src/teach/notes/concepts.ts';
import { ERROR_ENTRIES, explainDiagnostic } from '../../src/teach/notes/errors/index.ts';
import { CRASH_FRAGMENTS, OTHER_MESSAGES } from '../../src/teach/notes/other-messages.ts';
import { load } from '../go/types/load.ts';

const catalogue = loadCatalogue();
const mistakes = snippetFiles(packagePath('test/go/mistakes')).flatMap(readSnippets);

describe('compile errors', () => {
  test('every code of an error that Go reports has an explanation', () => {
    const codes = [...Object.keys(SYNTAX_CODES), ...Object.keys(TYPE_ERROR_CODES)];
    expect(codes.filter((code) => !ERROR_ENTRIES.has(code))).toEqual(['too-deep', 'unsupported', 'too-complex']);
  });

  test('every recorded mistake gets a note with no gap in it', () => {
    const unexplained = mistakes.flatMap(({ source }) =>
      load(source).diagnostics.filter((diagnostic) => {
        const finding = explainDiagnostic(diagnostic);
        return !finding?.title || /\$\d|`undefined`/.test(finding.text);
      }),
    );
    expect(unexplained).toEqual([]);
  });

  test("the real compiler's messages are recognised when pasted alone", () => {
    const unknown = mistakes.filter(({ recorded }) => explainMessage(recorded ?? '', catalogue).length === 0);
    expect(unknown.map(({ recorded }) => recorded)).toEqual([]);
  });

  test('several errors give the first two lessons, each with its line', () => {
    const { diagnostics } = load('package main\nimport "os"\nfunc main() {\n\ta, b := 1, 2\n\tif 1 {}\n}');
    const { notes, warnings } = chooseNotes({ status: 'compile-error', facts: [], diagnostics }, catalogue);
    expect(notes.map(({ lesson, line }) => [lesson, line])).toEqual([
      ['imports', 2],
      ['unused-variables', 4],
    ]);
    expect(notes[1].text).toMatch(/^Line 4: `a`/);
    expect(warnings).toEqual([]);
  });
});

test('every lesson that a note can name exists', () => {
  const named = [
    ...[...ERROR_ENTRIES.values(), OTHER_MESSAGES, CRASH_FRAGMENTS].flat().map(([lesson]) => lesson),
    ...CONCEPTS.map(([, lesson]) => lesson),
  ];
  expect(named.filter((id) => !byId(catalogue.lessons, id))).toEqual([]);
});

test.each([
  ['./prog.go:8:2: declared and not used: total', 'unused-variables', 'Line 8: `total`'],
  ['x declared but not used', 'unused-variables', '`x`'],
  [
    '# demo\n./a.go:9:16: cannot use d (variable of struct type Dog) as Pet value in assignment: Dog does not implement Pet (method Feed has pointer receiver)',
    'method-sets',
    '`Feed`',
  ],
  [
    'panic: runtime error: index out of range [5] with length 3\n\ngoroutine 1 [running]:\nmain.main()\n\t/tmp/x/prog.go:12 +0x1d\nexit status 2',
    'index-out-of-range',
    'Line 12 asks for index 5',
  ],
  ['```\npanic: assignment to entry in nil map\n```', 'nil-map', 'The program stores into a map'],
  ['invalid memory address or nil pointer dereference', 'nil-pointer', 'a pointer that is nil'],
  ['panic: interface conversion: interface {} is string, not int', 'type-assertions', 'it holds `string`'],
  ['fatal error: all goroutines are asleep - deadlock!', 'deadlock', 'never closed'],
  ['fatal error: concurrent map writes', 'data-races', 'sync.Mutex'],
  [
    'I get this: ./main.go:7:6: declared and not used: count, what does it mean?',
    'unused-variables',
    'Line 7: `count` ',
  ],
  ['what does index out of range [5] with length 3 mean', 'index-out-of-range', 'its last index is 2'],
  ['> ./a.go:3:8: “fmt” imported and not used', 'imports', 'Line 3'],
  ['nil pointer dereference', 'nil-pointer', 'that is nil'],
  ["invalid character 'x' looking for beginning of value", 'json-any', 'before you decode'],
  ['panic: strconv.Atoi: parsing "5\\n": invalid syntax', 'static-types', 'TrimSpace'],
  ['./a.go:5:22: work passes lock by value: sync.WaitGroup contains sync.noCopy', 'waitgroup', 'Line 5'],
  ['go: go.mod file not found in current directory or any parent directory', 'packages', 'go mod init'],
  ['panic: no `config` *here*', 'panic', '`no "config" *here*`'],
])('the pasted message %j', (message, lesson, words) => {
  const [note] = explainMessage(message, catalogue);
  expect(note.lesson).toBe(lesson);
  expect(note.text).toContain(words);
});

test.each(['what is a goroutine?', 'why does my loop not end', 'exit status 2'])('%j is no known message', (text) => {
  expect(explainMessage(text, catalogue)).toEqual([]);
});
