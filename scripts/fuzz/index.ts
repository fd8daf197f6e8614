/** `npm run fuzz -- KIND [COUNT] [FIRST_SEED]`, after a build. See docs/conformance.md. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compareErrors } from './errors.ts';
import type { Fuzzer } from './fuzzer.ts';
import { runMutations } from './mutations.ts';
import { comparePrograms } from './programs.ts';

const FUZZERS = new Map<string, Fuzzer>([
  ['programs', comparePrograms],
  ['mutations', runMutations],
  ['errors', compareErrors],
]);

const [kind, ...numbers] = process.argv.slice(2);
const [count = 100, firstSeed = 1] = numbers.map(Number);
const fuzzer = FUZZERS.get(kind);
if (!fuzzer || !Number.isInteger(count) || count < 1 || !Number.isInteger(firstSeed)) {
  console.error(`usage: npm run fuzz -- ${[...FUZZERS.keys()].join('|')} [COUNT] [FIRST_SEED]`);
  process.exit(2);
}

const tally = new Map<string, number>();
let folder: string | undefined;
for await (const { seed, source, outcome, fault } of fuzzer(Array.from({ length: count }, (_, i) => firstSeed + i))) {
  tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  if (!fault) continue;
  folder ??= mkdtempSync(join(tmpdir(), 'gocoach-fuzz-'));
  const path = join(folder, `${seed}.go`);
  writeFileSync(path, source);
  console.log(`${path}: ${fault}`);
}
console.log(`${count} ${kind}: ${[...tally].map(([outcome, n]) => `${n} ${outcome}`).join(', ')}`);
process.exitCode = folder ? 1 : 0;
