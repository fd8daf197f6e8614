/** Builds and runs a program with the real `go`, the oracle that the interpreter is held to. */
import { execFileSync, spawn } from 'node:child_process';
import { mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export interface GoInput {
  /** Bytes, one character each. */
  stdin?: string;
  args?: string[];
  timeoutMs?: number;
  /** Builds with the race detector, which needs a C compiler. */
  race?: boolean;
}

/** The streams are bytes, one character each. Where the build failed, `stderr` holds the compiler's messages. */
export interface GoResult {
  compiled: boolean;
  timedOut: boolean;
  stdout: string;
  stderr: string;
  exitCode: number;
}

const BUILD_TIMEOUT_MS = 300_000;
const RUN_TIMEOUT_MS = 30_000;
const BUILD_ENV = { ...process.env, CGO_ENABLED: '0', GOTOOLCHAIN: 'local', GOPROXY: 'off', GOWORK: 'off' };

let installedAt: string | undefined;

export function goRoot(): string {
  try {
    installedAt ??= execFileSync('go', ['env', 'GOROOT'], { encoding: 'utf8' }).trim();
  } catch (cause) {
    throw new Error('this needs Go 1.26: `go env GOROOT` did not run', { cause });
  }
  return installedAt;
}

/** Runs `source` as main.go, or as a module where it has several files in the Playground's `-- name --` format. */
export async function runWithGo(source: string, input: GoInput = {}): Promise<GoResult> {
  const root = goRoot();
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'gocoach-oracle-')));
  try {
    const files = splitFiles(source);
    for (const [name, text] of files) {
      await mkdir(dirname(join(folder, 'src', name)), { recursive: true });
      await writeFile(join(folder, 'src', name), text);
    }
    const program = join(folder, 'main');
    const targets = files.has('go.mod') ? ['.'] : [...files.keys()].filter((name) => /^[^/]+\.go$/.test(name));
    const cwd = join(folder, 'src');
    const flags = ['-ldflags=-s -w', ...(input.race ? ['-race'] : [])];
    const env = { ...BUILD_ENV, CGO_ENABLED: input.race ? '1' : '0' };
    const build = await capture('go', ['build', ...flags, '-o', program, ...targets], cwd, env, {
      timeoutMs: BUILD_TIMEOUT_MS,
    });
    if (build.timedOut) throw new Error('go build did not finish in time');
    const compiled = build.exitCode === 0;
    const result = compiled
      ? await capture(
          program,
          input.args ?? [],
          cwd,
          { TZ: 'UTC', ...(input.race && { GORACE: 'atexit_sleep_ms=0' }) },
          input,
        )
      : build;
    const stderr = result.stderr.replaceAll(`${cwd}/`, '').replaceAll(program, 'main').replaceAll(root, '$GOROOT');
    return { ...result, compiled, stderr: maskAddresses(stderr) };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Hides what changes from build to build in a trace. Short numbers, such as a signal's `addr=0x0`, stay. */
export function maskAddresses(text: string): string {
  return text.replace(/ \+0x[0-9a-f]+$/gm, '').replace(/\b0x[0-9a-f]{6,}\b/g, '0x?');
}

function splitFiles(source: string): Map<string, string> {
  const [first, ...rest] = source.split(/^-- (\S+) --\r?\n/m);
  const files = new Map<string, string>();
  if (rest.length === 0 || /^package /m.test(first)) files.set('main.go', first);
  for (let i = 0; i < rest.length; i += 2) {
    if (rest[i].split('/').includes('..')) throw new Error(`the file name ${rest[i]} leaves the program's folder`);
    files.set(rest[i], rest[i + 1]);
  }
  return files;
}

function capture(
  command: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
  { stdin = '', timeoutMs = RUN_TIMEOUT_MS }: GoInput,
): Promise<Omit<GoResult, 'compiled'>> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env, timeout: timeoutMs, killSignal: 'SIGKILL' });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('latin1').on('data', (bytes) => {
      stdout += bytes;
    });
    child.stderr.setEncoding('latin1').on('data', (bytes) => {
      stderr += bytes;
    });
    // A program may exit without reading its input.
    child.stdin.on('error', () => {}).end(stdin, 'latin1');
    child.on('error', reject);
    child.on('close', (code) => resolve({ stdout, stderr, exitCode: code ?? -1, timedOut: child.killed }));
  });
}
