import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openLibrary } from '../../src/go/library.ts';
import { loadProgram } from '../../src/go/program/index.ts';
import { packagePath } from '../../src/paths.ts';
import type { Fuzzer } from './fuzzer.ts';
import { mutate, readCorpus } from './mutate.ts';

const go = (...args: string[]): string => execFileSync('go', args, { encoding: 'utf8' });

/** Compares the first error in a program with one mistake. The compiler is called directly: `go build` is far slower. */
export const compareErrors: Fuzzer = async function* (seeds) {
  const corpus = readCorpus().filter((source) => !source.includes('\n-- '));
  const library = openLibrary(packagePath('dist/library'));
  const imports = new Set(corpus.flatMap((source) => source.match(/(?<=^(?:import |\t)")[\w/]+(?="$)/gm) ?? []));
  const compiler = join(go('env', 'GOTOOLDIR').trim(), 'compile');
  const cwd = mkdtempSync(join(tmpdir(), 'gocoach-errors-'));
  try {
    const format = '{{if .Export}}packagefile {{.ImportPath}}={{.Export}}{{end}}';
    writeFileSync(join(cwd, 'importcfg'), go('list', '-export', '-deps', '-f', format, ...imports));
    for (const seed of seeds) {
      const source = mutate(corpus, seed, 1, true);
      writeFileSync(join(cwd, 'main.go'), source);
      const args = ['-p', 'main', '-complete', '-importcfg', 'importcfg', '-o', 'main.o', './main.go'];
      const printed = spawnSync(compiler, args, { cwd, encoding: 'utf8' }).stdout;
      const theirs = printed.split('\n')[0].replace(/^(?:\.\/)?main\.go:/, '');
      const { diagnostics, unsupported } = loadProgram({ source, mode: 'strict' }, library);
      if (unsupported) {
        yield { seed, source, outcome: 'unsupported', fault: null };
        continue;
      }
      const [first] = diagnostics;
      // The go command, not the compiler, finds a missing main.
      const fromCompiler = first && first.line > 0;
      const ours = fromCompiler ? `${first.line}:${first.column}: ${first.message.split('\n')[0]}` : '';
      const same = ours === theirs;
      const outcome = same ? (ours ? 'rejected alike' : 'accepted alike') : 'differ';
      yield { seed, source, outcome, fault: same ? null : `\n  go:   ${theirs}\n  ours: ${ours}` };
    }
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
};
