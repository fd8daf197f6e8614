import { expect, test } from 'vitest';
import { meetsBuildConstraint } from '../../scripts/conformance/build-constraints.ts';
import { parseKnownFailures, surprise } from '../../scripts/conformance/known-failures.ts';

const known = parseKnownFailures('# comment\n\nold.go needs finalizers\nlong.go slow: 20 s\n');

test.each([
  ['old.go', 'fail', null],
  ['long.go', 'pass', null],
  ['new.go', 'pass', null],
  ['new.go', 'skip', null],
  ['new.go', 'fail', 'FAIL new.go: why'],
  ['old.go', 'pass', 'MENDED old.go: take it off the list of known failures'],
] as const)('%s with the verdict %s', (name, verdict, line) => {
  expect(surprise({ name, group: '', verdict, detail: 'why' }, known)).toBe(line);
});

test('a known failure needs a reason', () => {
  expect(() => parseKnownFailures('bare.go')).toThrow('gives no reason');
});

test.each([
  ['cgo', false],
  ['!wasm && gc', true],
  ['(linux || darwin) && !(386 || arm)', true],
  ['!aix && (!linux || arm64)', false],
])('//go:build %s', (line, met) => {
  expect(meetsBuildConstraint(`//go:build ${line}\n\npackage main\n`)).toBe(met);
});
