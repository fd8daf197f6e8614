/** Runs every program that has a recording of the real `go` beside it. `PROGRAMS=maps` runs those whose path matches. */
import { relative } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findPrograms, hashSource, programInput, readProgram, readRecording } from '../../scripts/oracle/recording.ts';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

const ROOT = packagePath('test/go');
const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

/**
 * Standard error with a crash's trace cut down to what is the same on every machine: the heading, and the lines of the
 * learner's frames in the first goroutine. Where the runtime itself gives up, only its reason is kept.
 */
function comparable(stderr: string): string {
  const text = stderr.replaceAll('/usr/local/go', '$GOROOT').replace(/\b0x[0-9a-f]{6,}\b/g, '0x?');
  const overflow = /^runtime: goroutine stack exceeds[\s\S]*?^(fatal error: .*)/m.exec(text);
  if (overflow) return text.slice(0, overflow.index) + overflow[1];
  const start = text.search(/^goroutine \d+ .*\]:$/m);
  if (start < 0) return text;
  const frames = text
    .slice(start)
    .split('\n\n')[0]
    .matchAll(/^\t(?:\.\/)?([\w/]+\.go:\d+)/gm);
  const heading = text.slice(0, start).replace(/^\[signal .*\]$/m, '[signal]');
  return heading + [...frames].map(([, place]) => place).join('\n');
}

const pattern = new RegExp(process.env.PROGRAMS ?? '');
const programs = findPrograms([ROOT]).flatMap((path) => {
  const recording = readRecording(path);
  return recording && pattern.test(path) ? { name: relative(ROOT, path), path, recording } : [];
});

for (const { name, path, recording } of programs) {
  test(name, async () => {
    const source = readProgram(path);
    expect(hashSource(source), 'the program has changed: npm run record').toBe(recording.sourceHash);
    const result = await sandbox.run({ source, mode: 'strict', seed: 1, ...programInput(source) });
    const bytes = (stream: string) =>
      result.output.map((chunk) => (chunk.stream === stream ? chunk.bytes : '')).join('');
    const ended = recording.compiled ? ['ok', 'panic', 'deadlock'] : ['compile-error'];
    expect(ended, `${result.cause}\n${result.stderr}`).toContain(result.status);
    expect(comparable(bytes('stderr'))).toBe(comparable(recording.stderr));
    expect(result.facts.filter(({ kind }) => kind === 'analysis-failed')).toEqual([]);
    expect(bytes('stdout')).toBe(recording.stdout);
    expect(result.exitCode).toBe(recording.exitCode);
  });
}
