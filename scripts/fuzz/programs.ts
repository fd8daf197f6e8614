import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { runWithGo } from '../oracle/go.ts';
import type { Fuzzer } from './fuzzer.ts';
import { generateFunction } from './generator.ts';
import { PRELUDE } from './generator-types.ts';

/** Go builds this many at once, which spreads the cost of linking. We run each on its own. */
const BATCH = 50;
const SEPARATOR = '--- next program ---';

function wholeProgram(seeds: number[]): string {
  const calls = seeds.map((seed) => `program${seed}()`).join(`\nfmt.Println("${SEPARATOR}")\n`);
  return `package main\n\nimport "fmt"\n\n${PRELUDE}\n${seeds.map(generateFunction).join('\n')}\nfunc main() {\n${calls}\n}\n`;
}

function firstDifference(ours: string, theirs: string): string {
  const [a, b] = [ours.split('\n'), theirs.split('\n')];
  const at = a.findIndex((line, index) => line !== b[index]);
  return `line ${at + 1} of the output differs\n  go:   ${b.at(at)}\n  ours: ${a.at(at)}`;
}

/** Compares the output of generated programs with what they print under the real `go`. */
export const comparePrograms: Fuzzer = async function* (seeds) {
  const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
  try {
    for (let start = 0; start < seeds.length; start += BATCH) {
      const batch = seeds.slice(start, start + BATCH);
      const real = await runWithGo(wholeProgram(batch));
      if (real.exitCode !== 0) throw new Error(`go failed on seeds ${batch[0]} to ${batch.at(-1)}:\n${real.stderr}`);
      const expected = real.stdout.split(`${SEPARATOR}\n`);
      for (const [index, seed] of batch.entries()) {
        const source = wholeProgram([seed]);
        const { status, cause, output } = await sandbox.run({ source, mode: 'strict', seed });
        const printed = output.map(({ bytes }) => bytes).join('');
        const difference = printed === expected[index] ? null : firstDifference(printed, expected[index]);
        const fault = status === 'ok' ? difference : `${status}: ${cause}`;
        yield { seed, source, outcome: fault ? 'differ' : 'alike', fault };
      }
    }
  } finally {
    await sandbox.close();
  }
};
