/**
 * `tsx scripts/check-articles.ts FOLDER` finds the complete programs in a folder of articles about Go, and compares
 * what we and the real go do with each. Needs Go, and a build. The programs are run, so name only a folder you trust.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../src/go/run.ts';
import { createSandbox, type RunResult } from '../src/sandbox/index.ts';
import { type GoResult, maskAddresses, runWithGo } from './oracle/go.ts';

type Verdict = 'same' | 'rejected by both' | 'varies under go' | 'needs the outside' | 'no main' | 'DIFFERENT';

const UNINDENTED_CODE = /^(?:(?:import|func|type|var|const)[ (]|[})]|\/[/*]|\*\/|\w+:$)/;
const OUTSIDE = /"(?:net|net\/[\w/]+|os\/exec|\w+\.\w+\/[\w./-]+)"/;

/** Articles interrupt a listing with prose, so that is dropped, up to the first prose after `main` has ended. */
function listingAt(lines: string[]): string | null {
  const numbered = /^\d/.test(lines[0]);
  const [first, ...rest] = lines.map((line) => line.replaceAll('\u00a0', ' ').replace(numbered ? /^\d+ ?/ : /^$/, ''));
  const code = [first];
  let seenMain = false;
  let open = false;
  let inRawString = false;
  for (const line of rest) {
    if (/^package \w+\s*$/.test(line)) break;
    const isCode = inRawString || /^\s|^$/.test(line) || UNINDENTED_CODE.test(line);
    if (!isCode && seenMain && !open) break;
    if (!isCode) continue;
    code.push(line);
    seenMain ||= line.startsWith('func main(');
    if (/^\S/.test(line) && !inRawString && !line.startsWith('//')) open = /[{(]\s*(?:\/\/.*)?$/.test(line);
    if (line.split('`').length % 2 === 0) inRawString = !inRawString;
  }
  return seenMain ? code.join('\n') : null;
}

/** A trace differs in its details from machine to machine, and a log line in its time. */
function observable({ stdout, stderr, exitCode }: Pick<GoResult, 'stdout' | 'stderr' | 'exitCode'>): string {
  const messages = stderr.split(/^goroutine \d+ |^\[signal /m)[0].replace(/^[\d/]{10} [\d:]{8} /gm, '');
  return maskAddresses(`${stdout}\n-- stderr\n${messages}\n-- exit code ${exitCode}`);
}

function bytesOf({ output, exitCode }: RunResult): Pick<GoResult, 'stdout' | 'stderr' | 'exitCode'> {
  const stream = (name: string) => output.map((chunk) => (chunk.stream === name ? chunk.bytes : '')).join('');
  return { stdout: stream('stdout'), stderr: stream('stderr'), exitCode };
}

const sandbox = createSandbox({ size: 1, limits: DEFAULT_LIMITS, warmUp: false });

async function compare(source: string | null): Promise<[Verdict, detail?: string]> {
  if (source === null) return ['no main'];
  if (OUTSIDE.test(source.split(/^func /m)[0])) return ['needs the outside'];
  const theirs = await runWithGo(source);
  const result = await sandbox.run({ source, mode: 'strict', seed: 1 });
  const [expected, got] = [observable(theirs), observable(bytesOf(result))];
  if (expected === got) return theirs.compiled ? ['same'] : ['rejected by both', result.diagnostics[0]?.message];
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
    const lines = readFileSync(join(folder, name), 'utf8').split(/\r?\n/);
    for (const [index, line] of lines.entries()) {
      if (!/^(?:\d+ )?package main\s*$/.test(line)) continue;
      const [verdict, detail = ''] = await compare(listingAt(lines.slice(index)));
      counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
      if (verdict !== 'same') console.log(`${name}:${index + 1}: ${verdict}${detail && `: ${detail}`}`);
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
