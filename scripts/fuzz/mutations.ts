import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import type { Fuzzer } from './fuzzer.ts';
import { mutate, readCorpus } from './mutate.ts';

/** Mutants often loop for ever, and a fault shows early or not at all. */
const LIMITS = { ...DEFAULT_LIMITS, timeMs: 100, outputBytes: 10_000 };

/** Damaged programs may end in any way but `internal-error`. One in four is read as a fragment. */
export const runMutations: Fuzzer = async function* (seeds) {
  const corpus = readCorpus();
  const sandbox = createSandbox({ size: 1, limits: LIMITS });
  try {
    for (const seed of seeds) {
      const mode = seed % 4 === 0 ? 'fragment' : 'strict';
      const mutant = mutate(corpus, seed, 2, seed % 10 !== 1);
      const source = mode === 'fragment' ? mutant.replace(/^func main\(\) \{\n([\s\S]*?)^\}/m, '$1') : mutant;
      const { status, cause } = await sandbox.run({ source, mode, seed });
      yield { seed, source, outcome: status, fault: status === 'internal-error' ? `${cause} (${mode})` : null };
    }
  } finally {
    await sandbox.close();
  }
};
