import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { racePrograms, racesWithGo, readVerdicts } from '../oracle/race-verdicts.ts';
import type { Part } from './part.ts';

const SEEDS = 20;

/** Go's race detector, its recorded verdict and ours under each seed must all agree. */
export const races: Part = {
  name: 'races',
  async *run(wanted) {
    const recorded = readVerdicts();
    const sandbox = createSandbox({ size: 1, limits: DEFAULT_LIMITS });
    try {
      for (const { name, source } of racePrograms().filter((program) => wanted(program.name))) {
        const racy = await racesWithGo(source);
        const problems = racy === recorded[name] ? [] : ['the recording'];
        for (let seed = 1; seed <= SEEDS; seed++) {
          const { status, facts } = await sandbox.run({ source, mode: 'strict', seed });
          if (status !== 'ok' || facts.some(({ kind }) => kind === 'data-race') !== racy) problems.push(`seed ${seed}`);
        }
        const detail = `go finds ${racy ? 'a' : 'no'} race, unlike ${problems.join(', ')}`;
        yield { name, group: racy ? 'racy' : 'race-free', verdict: problems.length > 0 ? 'fail' : 'pass', detail };
      }
    } finally {
      await sandbox.close();
    }
  },
};
