/** Each file in mistakes/ is named after the code that it should earn. What the real `go` said is beside it. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { findPrograms, hashSource, readRecording } from '../../scripts/oracle/recording.ts';
import { parseFile, SYNTAX_CODES } from '../../src/go/syntax/index.ts';
import { columnOf, lineOf } from '../../src/go/syntax/position.ts';
import { packagePath } from '../../src/paths.ts';

for (const path of findPrograms([packagePath('test/syntax/mistakes')])) {
  test(basename(path), () => {
    const source = readFileSync(path, 'utf8');
    const recording = readRecording(path);
    expect(recording?.sourceHash).toBe(hashSource(source));
    const theirs = [
      ...Buffer.from(recording?.stderr ?? '', 'latin1')
        .toString()
        .matchAll(/main\.go:(\d+:\d+: .*)/g),
    ];
    const { errors } = parseFile('main.go', source, 0);
    const ours = errors.map(({ pos, message }) => `${lineOf(pos)}:${columnOf(pos)}: ${message}`);
    expect(ours[0]).toBe(theirs[0][1]);
    expect(ours.length).toBeLessThanOrEqual(theirs.length);
    expect(errors[0].code).toBe(basename(path).split('.')[0]);
  });
}

test.each(Object.entries(SYNTAX_CODES))('the example of %s earns it', (code, example) => {
  const isFile = /^(?:package |import .*"$)/.test(example);
  const source = isFile ? `${example}\n` : `package main\nfunc main() {\n${example}\n}\n`;
  expect(parseFile('main.go', source, 0).errors[0].code).toBe(code);
});
