import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { proseOnly, runsOf, wordsOf } from '../../scripts/lessons/shared-words.ts';
import { packagePath } from '../../src/paths.ts';
import { compileCatalogue } from '../../src/teach/content/folders.ts';
import { asChoice } from '../../src/teach/content/transcript.ts';
import { loadCatalogue } from '../../src/teach/index.ts';

const FILE = 'lessons/basics/switch.md';
const LESSON = readFileSync(packagePath(FILE), 'utf8').replace(/- Related: .*/, '- Related: switch');

function compile(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'gocoach-lessons-'));
  try {
    mkdirSync(join(root, 'exercises'));
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    return compileCatalogue(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

describe('a malformed lesson is reported by file and line', () => {
  test.each([
    ['# switch runs', 'switch runs', 'switch runs', 'the first line must be the title'],
    ['Order: 110', 'Order: soon', 'Order: soon', 'Order must be a whole number'],
    ['Related: switch', 'Related: swich', 'swich', 'there is no lesson "swich"'],
    ['## Note', '## Notes', '## Notes', 'unknown section "Notes"'],
    ['## Quiz 2', '## Quiz 1 ', '## Quiz 1 ', '"Quiz 1" appears twice'],
    ['## Quiz 2', '## Tip 3', '# switch', 'a lesson needs at least "## Quiz 1" and "## Quiz 2"'],
    ['## Note\n', '## Note\n\nOne. Two.\n', '## Note', 'a note has two or three sentences, not 4'],
    ['Cases are tried', 'Cases `are tried', 'Cases `are', 'a ` here has no partner'],
    ['Cases are tried', 'word '.repeat(400), '## Explanation', 'this is \\d+ characters too long'],
    ['```output\n013\n```', '', '## Quiz 1', 'no output is recorded here'],
    ['```output\n013\n```', '```output \n013', '```output ', 'this code block is not closed'],
    ['- `0123`:', '- `013`:', '- `013`:', '`013` is listed as wrong, but it is what go gives'],
    ['- `0123`:', '- `0123`', '- `0123`', 'write a wrong choice as'],
    ['](https://go.dev/ref/spec#Break', '](go.dev/#Break', 'go.dev/#Break', 'write a link as'],
  ])('%j changed (%#)', (from, to, culprit, problem) => {
    const text = LESSON.replace(from, to);
    const line = text.slice(0, text.indexOf(culprit)).split('\n').length;
    expect(() => compile({ [FILE]: text })).toThrow(new RegExp(`^${FILE}:${line}: ${problem}`));
  });

  test('as is one in the wrong place', () => {
    expect(() => compile({ 'lessons/switch.md': LESSON })).toThrow("lessons/switch.md:1: move it into a track's");
    expect(() => compile({ [FILE]: LESSON, 'lessons/data/switch.md': LESSON })).toThrow('another track already has');
  });

  test('as is an exercise with a case that was never recorded', () => {
    const file = 'exercises/basics/robot-steps.md';
    const text = readFileSync(packagePath(file), 'utf8').replace(', for-loops', '');
    expect(() => compile({ [FILE]: LESSON, [file]: text.replace('Walk("xb")', 'Walk("xb")\n\nWalk("")') })).toThrow(
      /robot-steps.md:\d+: 5 cases have 4 recorded values/,
    );
  });
});

test('a lesson saved on Windows reads the same', () => {
  expect(compile({ [FILE]: `\uFEFF${LESSON.replaceAll('\n', '\r\n')}` })).toEqual(compile({ [FILE]: LESSON }));
});

test('every example and tip compiles, so that Run has something to show', () => {
  const { lessons, tips } = loadCatalogue();
  const samples = [...lessons.map(({ example }) => example), ...tips];
  expect(samples.filter(({ output }) => output === '' || output.startsWith('compile error'))).toEqual([]);
});

test('no lesson and exercise share an id, since commands take either', () => {
  const { lessons, exercises } = loadCatalogue();
  expect(exercises.filter(({ id }) => lessons.some((lesson) => lesson.id === id))).toEqual([]);
});

test.each([
  ['1\n2', '`1 ⏎ 2`'],
  ['', 'Nothing'],
  ['compile error: undefined: x', 'It does not compile'],
  ['a\npanic: oh', '`a`, then it panics'],
  ['fatal error: all goroutines are asleep - deadlock!', 'It deadlocks'],
])('the answer %j is worded like any other choice', (output, choice) => {
  expect(asChoice(output)).toBe(choice);
});

test('the originality check sees through case, punctuation and wrapping, and skips code and credit', () => {
  const lesson = "Intro.\n```go\nnot prose here\n```\nIt's `very`\nPLAIN\n\n## Credit\n\nA borrowed\ntitle\n";
  expect(runsOf(wordsOf(proseOnly(lesson)), 3)).toEqual([
    { line: 1, text: 'intro its very' },
    { line: 5, text: 'its very plain' },
  ]);
});
