import { readdirSync, readFileSync } from 'node:fs';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { runWithGo } from '../oracle/go.ts';
import type { CaseResult, Part } from './part.ts';

const FOLDER = 'scripts/conformance/seeded';
/** The seeded generator and `main`, which every other program in the folder is built with. */
const DRIVER = 'driver.go';
const LIMITS = { ...DEFAULT_LIMITS, timeMs: 120_000, outputBytes: 2 ** 26 };
const SHOWN_DIFFERENCES = 5;

const read = (file: string): string => readFileSync(packagePath(FOLDER, file), 'utf8');

function judge(ours: string[], theirs: string[]): Pick<CaseResult, 'verdict' | 'detail'> {
  const differences = theirs.flatMap((line, i) => (line === ours[i] ? [] : `\n  go:   ${line}\n  here: ${ours[i]}`));
  if (differences.length === 0 && ours.length === theirs.length) return { verdict: 'pass', detail: '' };
  const shown = differences.sort((a, b) => a.length - b.length).slice(0, SHOWN_DIFFERENCES);
  return { verdict: 'fail', detail: `${differences.length} of ${theirs.length} cases differ${shown.join('')}` };
}

/** Programs that make up cases from a seed (`SEED`, or 1) and print one line for each, run here and by `go`. */
export const seeded: Part = {
  name: 'seeded',
  async *run(wanted) {
    const args = [process.env.SEED ?? '1'];
    const sandbox = createSandbox({ size: 1, limits: LIMITS, warmUp: false });
    try {
      for (const file of readdirSync(packagePath(FOLDER))) {
        const name = file.replace(/\.go$/, '');
        if (file === DRIVER || !wanted(name)) continue;
        const source = `${read(file)}-- ${DRIVER} --\n${read(DRIVER)}`;
        const expected = await runWithGo(source, { args });
        if (expected.exitCode !== 0) throw new Error(`${file} fails under go:\n${expected.stderr}`);
        const theirs = expected.stdout.trimEnd().split('\n');
        const group = `${name} (${theirs.length} cases)`;
        const result = await sandbox.run({ source, mode: 'strict', args, seed: 1 });
        yield result.status === 'ok'
          ? { name, group, ...judge(result.stdout.trimEnd().split('\n'), theirs) }
          : { name, group, verdict: 'fail', detail: `${result.status}: ${result.cause}\n${result.stderr}` };
      }
    } finally {
      await sandbox.close();
    }
  },
};
