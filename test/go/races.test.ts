import { afterAll, expect, test } from 'vitest';
import { racePrograms, readVerdicts } from '../../scripts/oracle/race-verdicts.ts';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

/** `npm run conformance -- races` tries twenty. */
const SEEDS = [1, 2];

const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

const verdicts = readVerdicts();
const racesOf = (result) => result.facts.filter((fact) => fact.kind === 'data-race');

for (const { name, source } of racePrograms()) {
  test(`${name} gets the verdict of go run -race`, async () => {
    for (const seed of SEEDS) {
      const result = await sandbox.run({ source, mode: 'strict', seed });
      expect([result.status, racesOf(result).length > 0], `seed ${seed}`).toEqual(['ok', verdicts[name]]);
    }
  });
}

test('a report names the variable, both lines and both goroutines, and leaves the output alone', async () => {
  const source = 'total := 0\ngo func() { total = 1 }()\ntime.Sleep(time.Second)\nfmt.Println(total)';
  const result = await sandbox.run({ source, mode: 'fragment', seed: 1 });
  expect([result.stdout, result.stderr, result.exitCode]).toEqual(['1\n', '', 0]);
  const [{ line, details }] = racesOf(result);
  expect(line).toBe(4);
  expect(details).toMatchObject({ name: 'total', writes: false, goroutine: 1, otherLine: 2, otherWrites: true });
  expect(details.otherGoroutine).toBeGreaterThan(1);
});
