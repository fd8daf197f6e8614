/** Runs the real compiler alone, which is much quicker than `go build` where only its errors matter. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface CompilerError {
  line: number;
  column: number;
  message: string;
}

export interface Compiler {
  /** `path` is relative to `cwd`, and messages that name the file spell it in the same way. */
  errorsOf(path: string, options?: { cwd?: string; allErrors?: boolean }): CompilerError[];
  close(): void;
}

const go = (...args: string[]): string =>
  execFileSync('go', args, { encoding: 'utf8', env: { ...process.env, CGO_ENABLED: '0' } });

export function parseCompilerErrors(output: string): CompilerError[] {
  return output.split(/\n(?!\t)/).flatMap((entry) => {
    const [, line, column, message] = /^.*?:(\d+)(?::(\d+))?: (.*)$/s.exec(entry) ?? [];
    return message && message !== 'too many errors'
      ? [{ line: Number(line), column: Number(column ?? 0), message }]
      : [];
  });
}

/** `imports` are the packages that the files to be compiled may import. */
export function openCompiler(imports: string[]): Compiler {
  const folder = mkdtempSync(join(tmpdir(), 'gocoach-compiler-'));
  const config = join(folder, 'importcfg');
  const format = '{{if .Export}}packagefile {{.ImportPath}}={{.Export}}{{end}}';
  writeFileSync(config, go('list', '-e', '-export', '-f', format, 'errors', ...imports));
  const tool = join(go('env', 'GOTOOLDIR').trim(), 'compile');
  return {
    errorsOf(path, { cwd, allErrors } = {}) {
      const flags = ['-p', 'main', '-complete', '-importcfg', config, '-o', join(folder, 'out.a')];
      const { stdout, error } = spawnSync(tool, [...flags, ...(allErrors ? ['-e'] : []), path], {
        cwd,
        encoding: 'utf8',
      });
      if (error) throw error;
      return parseCompilerErrors(stdout);
    },
    close: () => rmSync(folder, { recursive: true, force: true }),
  };
}
