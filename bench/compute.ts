import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../src/go/run.ts';
import { packagePath } from '../src/paths.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { type Figure, median, ms, runWarm, scratch, timed, times } from './measure.ts';

const PROGRAMS = packagePath('bench', 'programs');
const ROUNDS = 5;

const geometricMean = (ratios: number[]): number =>
  Math.exp(ratios.reduce((sum, r) => sum + Math.log(r), 0) / ratios.length);

const YAEGI_LIMIT_MS = 20_000;

/** Null where yaegi is missing, or cannot run the program. It is stopped at its limit. */
function yaegiMs(file: string, expected: string): number | null {
  const start = performance.now();
  const { stdout, signal } = spawnSync('yaegi', ['run', file], { encoding: 'utf8', timeout: YAEGI_LIMIT_MS });
  if (signal === 'SIGTERM') return YAEGI_LIMIT_MS;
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
    const over = yaegi === YAEGI_LIMIT_MS ? 'over ' : '';
    ratios.push(ours / native);
    yield {
      name: `Compute: ${name.replace('.go', '')}`,
      ours: ms(ours),
      peer: `native ${ms(native)}${yaegi ? `; yaegi ${over}${ms(yaegi)}` : ''}`,
      result: `${times(ours / native)} native${yaegi ? `; ${over}${times(yaegi / ours)} faster than yaegi` : ''}`,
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
