/** `npm run conformance -- [--verbose] [PART] [PATTERN...]`. Needs Go, and a build. See docs/conformance.md. */
import { errorChecks } from './error-checks.ts';
import { falseAlarms } from './false-alarms.ts';
import { firstErrors } from './first-errors.ts';
import { readKnownFailures, surprise } from './known-failures.ts';
import { lessons } from './lessons.ts';
import { library } from './library.ts';
import type { CaseResult, Part } from './part.ts';
import { races } from './races.ts';
import { recordings } from './recordings.ts';
import { runTests } from './run-tests.ts';
import { seeded } from './seeded.ts';

const PARTS: Part[] = [runTests, races, falseAlarms, errorChecks, firstErrors, recordings, lessons, seeded, library];

const words = process.argv.slice(2).filter((word) => word !== '--verbose');
const verbose = process.argv.includes('--verbose');
const named = PARTS.filter(({ name }) => words.includes(name));
const patterns = words.filter((word) => !named.some(({ name }) => name === word)).map((word) => new RegExp(word));
const wanted = (name: string): boolean => patterns.length === 0 || patterns.some((pattern) => pattern.test(name));

function summarise(part: string, results: CaseResult[]): void {
  for (const group of new Set(results.map((result) => result.group))) {
    const count = (verdict: string) => results.filter((r) => r.group === group && r.verdict === verdict).length;
    const tried = count('pass') + count('fail');
    const share = tried > 0 ? ` (${((100 * count('pass')) / tried).toFixed(1)}%)` : '';
    console.log(`${part} ${group}: ${count('pass')} of ${tried} pass${share}, ${count('skip')} skipped`);
  }
}

let cases = 0;
let surprises = 0;
for (const part of named.length > 0 ? named : PARTS) {
  const known = readKnownFailures(part.name);
  const results: CaseResult[] = [];
  for await (const result of part.run(wanted)) {
    results.push(result);
    const line = surprise(result, known);
    if (line) {
      surprises++;
      console.log(line);
    } else if (verbose && result.verdict !== 'pass') console.log(`${result.verdict} ${result.name}: ${result.detail}`);
  }
  cases += results.length;
  summarise(part.name, results);
}
if (cases === 0) console.log(`nothing matches; the parts are ${PARTS.map(({ name }) => name).join(', ')}`);
if (surprises > 0) console.log(`${surprises} results differ from scripts/conformance/known-failures/`);
process.exitCode = cases === 0 || surprises > 0 ? 1 : 0;
