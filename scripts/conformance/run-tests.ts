import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox, type RunResult } from '../../src/sandbox/index.ts';
import { goRoot } from '../oracle/go.ts';
import { meetsBuildConstraint } from './build-constraints.ts';
import type { CaseResult, Part } from './part.ts';

const FOLDERS = ['', 'ken', 'chan', 'interface', 'typeparam', 'fixedbugs'];

/** Longer than the bot's, so that a busy machine does not fail a test. */
const LIMITS = { ...DEFAULT_LIMITS, timeMs: 15_000 };

function judge(result: RunResult, expected: string): Pick<CaseResult, 'verdict' | 'detail'> {
  const [diagnostic] = result.diagnostics;
  const lacksPackage = result.status === 'unsupported' && /^(?:package \S+|cgo .*) is not available/.test(result.cause);
  if (lacksPackage || diagnostic?.code === 'internal-import') return { verdict: 'skip', detail: result.cause };
  const fail = (detail: string) => ({ verdict: 'fail', detail: detail.split('\n')[0].slice(0, 200) }) as const;
  if (diagnostic) return fail(`${diagnostic.line}:${diagnostic.column}: ${diagnostic.message}`);
  if (result.status !== 'ok') {
    const line = /\.go:(\d+)/.exec(result.stderr)?.[1];
    return fail(`${result.status}${line ? ` at line ${line}` : ''}: ${result.cause}`);
  }
  const printed = result.output.map(({ bytes }) => bytes).join('');
  if (printed !== expected) {
    const [got, want] = [printed.split('\n'), expected.split('\n')];
    const at = got.findIndex((line, index) => line !== want[index]);
    return fail(`printed ${JSON.stringify(got[at] ?? '')}, not ${JSON.stringify(want.at(at) ?? '')}`);
  }
  return result.exitCode === 0 ? { verdict: 'pass', detail: '' } : fail(`exit code ${result.exitCode}`);
}

/** The plain `// run` programs of Go's test/ folder. Each must exit with 0, and print its `.out` file or nothing. */
export const runTests: Part = {
  name: 'run',
  async *run(wanted) {
    const root = join(goRoot(), 'test');
    if (!existsSync(root)) throw new Error(`this Go has no test folder at ${root}; Debian's golang-1.26-src has one`);
    const sandbox = createSandbox({ size: 1, limits: LIMITS, warmUp: false });
    try {
      for (const folder of FOLDERS) {
        for (const file of readdirSync(join(root, folder)).filter((each) => each.endsWith('.go'))) {
          const name = join(folder, file);
          const source = wanted(name) ? readFileSync(join(root, name), 'utf8') : '';
          if (!/^\/\/ run\r?\n/.test(source)) continue;
          const group = folder === 'fixedbugs' ? folder : 'language';
          if (!meetsBuildConstraint(source)) {
            yield { name, group, verdict: 'skip', detail: 'not for linux/amd64 without cgo' };
            continue;
          }
          const out = join(root, name.replace(/\.go$/, '.out'));
          const result = await sandbox.run({ source, mode: 'strict', fileName: basename(name), seed: 1 });
          yield { name, group, ...judge(result, existsSync(out) ? readFileSync(out, 'latin1') : '') };
        }
      }
    } finally {
      await sandbox.close();
    }
  },
};
