/** What the real `go` makes of a lesson's snippets and an exercise's code. */
import { type Ran, transcript } from '../../src/teach/content/transcript.ts';
import { bareCode, impliedImports } from '../../src/teach/go-text.ts';
import { buildAttempt, readReports } from '../../src/teach/harness.ts';
import { runWithGo } from '../oracle/go.ts';

export class CompileFailure extends Error {}

/** Supplies what a snippet leaves out. Independent of fragment mode on purpose: the tests compare the two. */
function completeProgram(code: string): string {
  if (/^\s*package\s/.test(bareCode(code))) return code;
  const imports = impliedImports(code).map((path) => `import "${path}"`);
  const body = /^func main\(/m.test(bareCode(code)) ? code : `func main() {\n${code}\n}`;
  return ['package main', ...imports, body].join('\n');
}

async function run(source: string): Promise<Ran> {
  const { compiled, timedOut, exitCode, ...streams } = await runWithGo(source);
  if (timedOut) throw new Error('the program did not finish under go');
  const [stdout, stderr] = [streams.stdout, streams.stderr].map((bytes) => Buffer.from(bytes, 'latin1').toString());
  const compileErrors = compiled
    ? []
    : [...stderr.matchAll(/^\s*\S+\.go:\d+:\d+: (.*)/gm)].map(([, message]) => message);
  if (!compiled && compileErrors.length === 0) throw new Error(`go could not build the program:\n${stderr}`);
  return { stdout, stderr, exitCode, compileErrors };
}

export async function transcriptUnderGo(code: string): Promise<string> {
  return transcript(await run(completeProgram(code)));
}

/** The value of each case that finishes. Code that does not compile throws a CompileFailure. */
export async function valuesUnderGo(cases: readonly { code: string }[], code: string): Promise<string[]> {
  // A fixed marker lets go's build cache recognise the program.
  const attempt = buildAttempt(cases, code, 'reported-value:');
  const { stdout, compileErrors } = await run(attempt.source);
  if (compileErrors.length > 0) throw new CompileFailure(`it does not compile: ${compileErrors.join('; ')}`);
  return readReports(stdout, attempt.marker).values;
}
