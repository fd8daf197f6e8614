import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../src/go/run.ts';
import { packagePath } from '../src/paths.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { type Figure, median, ms, runWarm, scratch, timed, times } from './measure.ts';

const PROGRAMS = packagePath('bench', 'programs');
const ROUNDS = 3;

const geometricMean = (ratios: number[]): number =>
  Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);

/** Null where yaegi is missing, or cannot run the program. */
function yaegiMs(file: string, expected: string): number | null {
  const start = performance.now();
  const { stdout } = spawnSync('yaegi', ['run', file], { encoding: 'utf8', timeout: 120_000 });
  return stdout === expected ? performance.now() - start : null;
}

export async function* compute(): AsyncIterable<Figure> {
  const ratios: number[] = [];
  for (const name of readdirSync(PROGRAMS)) {
    const [file, binary] = [join(PROGRAMS, name), join(scratch, 'native')];
    timed('go', ['build', '-o', binary, file]);
    const natives = Array.from({ length: ROUNDS }, () => timed(binary, []));
    const runs = runWarm(new Array(ROUNDS).fill(file));
    if (runs[0].stdout !== natives[0].stdout)
      throw new Error(`${name} printed ${runs[0].stdout}, not ${natives[0].stdout}`);
    const [ours, native] = [runs, natives].map((results) => median(results.map((result) => result.ms)));
    const yaegi = yaegiMs(file, natives[0].stdout);
    ratios.push(ours / native);
    yield {
      name: `Compute: ${name.replace('.go', '')}`,
      ours: ms(ours),
      peer: `native ${ms(native)}${yaegi ? `; yaegi ${ms(yaegi)}` : ''}`,
      result: `${times(ours / native)} native${yaegi ? `; ${times(yaegi / ours)} faster than yaegi` : ''}`,
    };
  }
  yield { name: 'Compute, geometric mean', ours: '', peer: '', result: `${times(geometricMean(ratios))} native` };
}

export async function* races(): AsyncIterable<Figure> {
  const source = readFileSync(join(PROGRAMS, 'workers.go'), 'utf8');
  const sandbox = createSandbox({ size: 1, limits: DEFAULT_LIMITS });
  const [on, off]: number[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    on.push((await sandbox.run({ source, mode: 'strict' })).ms);
    off.push((await sandbox.run({ source, mode: 'strict', ignoreRaces: true })).ms);
  }
  await sandbox.close();
  const result = `${times(median(on) / median(off))} the time`;
  yield {
    name: 'The worker pool with race detection',
    ours: ms(median(on)),
    peer: `without ${ms(median(off))}`,
    result,
  };
}
