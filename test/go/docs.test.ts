import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { completeDoc, DOCS_FILE, type DocTable, lookupDoc } from '../../src/go/docs.ts';
import { packagePath } from '../../src/paths.ts';

test('a function has its signature, description and link', () => {
  expect(lookupDoc('strings.Cut')).toMatchObject({
    kind: 'found',
    signature: 'func Cut(s, sep string) (before, after string, found bool)',
    doc: expect.stringMatching(/^Cut returns .*false\.$/),
    url: 'https://pkg.go.dev/strings#Cut',
  });
});

test.each([
  ['STRINGS.cut', 'strings.Cut'],
  ['strings Cut', 'strings.Cut'],
  ['`strings.Split(s, ",")`', 'strings.Split'],
  ['(*bytes.Buffer).Len', 'bytes.Buffer.Len'],
  ['Builder.WriteString', 'strings.Builder.WriteString'],
  ['rand.Intn', 'math/rand.Intn'],
  ['rand.IntN', 'math/rand/v2.IntN'],
  ['Println', 'fmt.Println'],
  ['println', 'println'],
  ['copy', 'copy'],
  ['json', 'encoding/json'],
  ['unsafe.Sizeof', 'unsafe.Sizeof'],
])('%s means %s', (query, name) => {
  expect(lookupDoc(query)).toMatchObject({ kind: 'found', name });
});

test('variables and constants show their type or value, not our initialiser', () => {
  expect(lookupDoc('io.EOF')).toMatchObject({ signature: 'var EOF error' });
  expect(lookupDoc('time.Monday')).toMatchObject({ signature: 'const Monday Weekday = 1' });
});

test('a type lists its members, and a promoted method has the description of its origin', () => {
  expect(lookupDoc('io.ReadWriter')).toMatchObject({ members: ['Read', 'Write'] });
  const origin = lookupDoc('io.Reader.Read');
  expect(lookupDoc('io.ReadWriter.Read')).toMatchObject({ doc: origin.kind === 'found' && origin.doc });
});

test('an ambiguous name offers the others', () => {
  expect(lookupDoc('rand.Int')).toMatchObject({ others: expect.arrayContaining(['crypto/rand.Int']) });
});

test('what Go has and we lack is not called unknown', () => {
  expect(lookupDoc('exec.Command')).toEqual({
    kind: 'unsupported',
    name: 'os/exec.Command',
    url: 'https://pkg.go.dev/os/exec#Command',
  });
  expect(lookupDoc('tar.Reader')).toMatchObject({ kind: 'unsupported', name: 'archive/tar.Reader' });
});

test.each([
  ['strings.Contians', ['strings.Contains']],
  ['strings.Itoa', ['strconv.Itoa']],
  ['constructor', []],
  ['__proto__', []],
  ['  ', []],
])('%j suggests %j', (query, suggestions) => {
  expect(lookupDoc(query)).toEqual({ kind: 'unknown', suggestions });
});

test('completion offers packages before their names, and only what can be looked up', () => {
  expect(completeDoc('strin', 2)).toEqual(['strings', 'string']);
  expect(completeDoc('strings.cut')).toEqual(['strings.Cut', 'strings.CutPrefix', 'strings.CutSuffix']);
  for (const name of [...completeDoc(''), ...completeDoc('rand.')]) {
    expect(lookupDoc(name)).toMatchObject({ kind: 'found', name });
  }
});

test('every exported name has a description', () => {
  const table: DocTable = JSON.parse(readFileSync(packagePath(DOCS_FILE), 'utf8'));
  const bare = Object.entries(table).flatMap(([path, entries]) =>
    Object.keys(entries).flatMap((name) => (entries[name][1] ? [] : `${path} ${name}`)),
  );
  expect(bare).toEqual([]);
});
