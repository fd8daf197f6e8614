/** `npm run record:mistakes -- [--force]` records what `go build` says of test/go/mistakes, and `go vet` of test/go/vet. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/paths.ts';
import { runWithGo } from './oracle/go.ts';
import { recordSnippets, snippetFiles } from './oracle/snippets.ts';

const force = process.argv.includes('--force');

/** Those that src/go/types/vet has. */
const VET_CHECKS = ['printf', 'copylocks', 'lostcancel', 'unreachable', 'structtag', 'unusedresult', 'waitgroup'];

async function build(source: string): Promise<string> {
  const { compiled, stderr } = await runWithGo(source);
  return compiled ? '' : Buffer.from(stderr, 'latin1').toString();
}

async function vet(source: string): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'gocoach-vet-'));
  try {
    writeFileSync(join(cwd, 'main.go'), source);
    const env = { ...process.env, CGO_ENABLED: '0' };
    const { stderr, error } = spawnSync('go', ['vet', ...VET_CHECKS.map((name) => `-${name}`), 'main.go'], {
      cwd,
      env,
      encoding: 'utf8',
    });
    if (error) throw error;
    return stderr;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

for (const file of snippetFiles(packagePath('test/go/mistakes'))) await recordSnippets(file, build, force);
for (const file of snippetFiles(packagePath('test/go/vet'))) await recordSnippets(file, vet, force);
