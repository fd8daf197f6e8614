/**
 * `tsx scripts/check-articles.ts FOLDER` finds the complete programs in a folder of articles about Go, and compares
 * what we and the real go do with each. Needs Go, and a build. The programs are run, so name only a folder you trust.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../src/go/run.ts';
import { createSandbox, type RunResult } from '../src/sandbox/index.ts';
import { type GoResult, maskAddresses, runWithGo } from './oracle/go.ts';

type Verdict =
  'same' | 'same with another seed' | 'rejected by both' | 'varies under go' | 'needs the outside' | 'DIFFERENT';

const DECLARATION =
  /^(?:package \w+\s*$|import ?[("]|func [\w(].*[{(]|(?:type|var|const) (?:\(|\w+(?:, \w+)*[ [])|\/\/)/;
const OUTSIDE = /"(?:net|net\/[\w/]+|os\/exec|\w+\.\w+\/[\w./-]+)"|\b(?:net|http|exec)\.[A-Z]/;

function openBrackets(code: string): number {
  const bare = code.replace(/\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|`[^`]*`/g, '');
  return bare.split(/[{(]/).length - bare.split(/[})]/).length;
}

/** Each run of declarations that has a `main`, by its first line. Prose that interrupts a listing is dropped. */
function listingsIn(article: string): Map<number, string> {
  const listings = new Map<number, string>();
  let code = '';
  let start = 0;
  const finish = () => {
    if (/^func main\(/m.test(code)) listings.set(start, code);
    code = '';
  };
  for (const [index, line] of article.replaceAll('\u00a0', ' ').split(/\r?\n/).entries()) {
    // A listing that was never closed ends where another function begins.
    if (/^func \w/.test(line) && openBrackets(code) > 0) finish();
    const inside = openBrackets(code) > 0;
    if (/^package \w+\s*$/.test(line) || (line.startsWith('func main(') && /^func main\(/m.test(code))) finish();
    if (code === '') start = index + 1;
    const isProse = /^[A-Z]\w*,? \S+ \S+ /.test(line) && code.split('`').length % 2 === 1;
    if (inside ? !isProse : DECLARATION.test(line)) code += `${line}\n`;
    else if (!inside && line.trim() !== '' && (/^func main\(/m.test(code) || !code.startsWith('package main')))
      finish();
  }
  finish();
  return listings;
}

/** A trace differs in its details from machine to machine, a log line in its time, and a message by the line directive. */
function observable({ stdout, stderr, exitCode }: Pick<GoResult, 'stdout' | 'stderr' | 'exitCode'>): string {
  const messages = stderr
    .split(/^goroutine \d+ |^\[signal /m)[0]
    .replace(/^[\d/]{10} [\d:]{8} |\[main\.go:[\d:]+\]/gm, '');
  return maskAddresses(`${stdout}\n-- stderr\n${messages}\n-- exit code ${exitCode}`);
}

function bytesOf({ output, exitCode }: RunResult): Pick<GoResult, 'stdout' | 'stderr' | 'exitCode'> {
  const stream = (name: string) => output.map((chunk) => (chunk.stream === name ? chunk.bytes : '')).join('');
  return { stdout: stream('stdout'), stderr: stream('stderr'), exitCode };
}

const sandbox = createSandbox({ size: 1, limits: DEFAULT_LIMITS, warmUp: false });

async function compare(listing: string): Promise<[Verdict, detail?: string]> {
  if (OUTSIDE.test(listing)) return ['needs the outside'];
  const whole = /^package /m.test(listing);
  const result = await sandbox.run({
    source: listing,
    mode: whole ? 'strict' : 'fragment',
    seed: 1,
  });
  // Go is given the imports that we supplied, and a directive that keeps the listing's own positions.
  const imports = result.added.filter((part) => part.startsWith('import '));
  const source = whole ? listing : ['package main', ...imports, '//line :1:1', listing].join('\n');
  const theirs = await runWithGo(source);
  const [expected, got] = [observable(theirs), observable(bytesOf(result))];
  if (expected === got) return theirs.compiled ? ['same'] : ['rejected by both', result.diagnostics[0]?.message];
  for (let seed = 2; theirs.compiled && seed <= 20; seed++) {
    const again = await sandbox.run({ source, mode: 'strict', seed });
    if (observable(bytesOf(again)) === expected) return ['same with another seed', `${seed}`];
  }
  const sorted = (text: string) => text.split('\n').sort().join('\n');
  // Map order may look fixed for a few runs.
  for (let attempt = 0; theirs.compiled && sorted(expected) === sorted(got) && attempt < 10; attempt++) {
    if (observable(await runWithGo(source)) !== expected) return ['varies under go', 'the same lines in another order'];
  }
  return ['DIFFERENT', `\n== go\n${expected}\n== gocoach (${result.status} ${result.cause})\n${got}`];
}

const [folder] = process.argv.slice(2);
const counts = new Map<Verdict, number>();
try {
  if (!folder) throw new Error('Usage: tsx scripts/check-articles.ts FOLDER');
  for (const name of readdirSync(folder).filter((each) => /\.(?:txt|md)$/.test(each))) {
    for (const [line, listing] of listingsIn(readFileSync(join(folder, name), 'utf8'))) {
      const [verdict, detail = ''] = await compare(listing);
      counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
      if (verdict !== 'same') console.log(`${name}:${line}: ${verdict}${detail && `: ${detail}`}`);
    }
  }
  if (!counts.has('same')) throw new Error(`no program in ${folder} ran the same under both`);
  console.log([...counts].map(([verdict, count]) => `${verdict}: ${count}`).join(', '));
  process.exitCode = counts.has('DIFFERENT') ? 1 : 0;
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
} finally {
  await sandbox.close();
}
