/** `gocoach run`: a program's own streams and exit code, or with `--json` one line for each of many programs. */
import { createReadStream } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { assertText, decodeText, NotTextError } from '../src/chat/decode.ts';
import { DEFAULT_LIMITS, type Limits, type RunRequest, type Status } from '../src/go/run.ts';
import { createSandbox, type Sandbox } from '../src/sandbox/index.ts';
import { loadCatalogue } from '../src/teach/catalogue.ts';
import { chooseNotes } from '../src/teach/notes/index.ts';

const USAGE = 'usage: gocoach run FILE|- [-- args]\n       gocoach run --json FILE...';

const MAX_STDIN_BYTES = 32 * 2 ** 20;
const MAX_JSON_PROCESSES = 4;

/** What a shell reports of a program that wrote to a closed pipe. */
const BROKEN_PIPE_EXIT = 141;

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'no such file or directory',
  EISDIR: 'it is a folder; name a .go file',
  EACCES: 'permission denied',
};

/** These end a run without the program or the compiler having said why. */
const SILENT_STATUSES: Status[] = ['timeout', 'memory', 'output-limit', 'too-large', 'unsupported', 'internal-error'];

/** Input that cannot be run, for the reason in the message. */
export class InputError extends Error {
  readonly status: Status;

  constructor(status: Status, message: string) {
    super(message);
    this.status = status;
  }
}

/** Reads to the end, or until there is more than `enough`. */
async function readUpTo(stream: Readable, enough: number): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of stream) {
    pieces.push(piece);
    length += piece.length;
    if (length > enough) break;
  }
  return Buffer.concat(pieces);
}

export async function readRequest(file: string, limits: Limits): Promise<RunRequest> {
  const name = file === '-' ? 'standard input' : file;
  // UTF-16 takes two bytes for what the limit counts as one.
  const enough = 2 * limits.sourceBytes + 2;
  try {
    const bytes = await readUpTo(file === '-' ? process.stdin : createReadStream(file), enough);
    assertText(bytes, name);
    if (bytes.length > enough)
      throw new InputError('too-large', `${name} is over the limit of ${limits.sourceBytes} bytes`);
    return {
      source: decodeText(bytes, name).text,
      mode: 'strict',
      fileName: file === '-' ? 'main.go' : basename(file),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    const reason = error instanceof NotTextError ? message : `cannot read ${name}: ${READ_ERRORS[code] ?? message}`;
    throw new InputError('compile-error', reason);
  }
}

/** A program gets its input whole, so waiting for the end of it is right only if the program might read it. */
export async function readInput(source: string): Promise<string | undefined> {
  if (!/[sS]tdin|(?<![a-z])Scan(?:f|ln)\b|fmt\.Scan\b|\bScan\(\s*&|NewFile\b/.test(source)) return undefined;
  if (process.stdin.isTTY) process.stderr.write('gocoach: type all of the input, then Ctrl-D\n');
  const bytes = await readUpTo(process.stdin, MAX_STDIN_BYTES);
  if (bytes.length > MAX_STDIN_BYTES)
    throw new InputError('too-large', `input is over the limit of ${MAX_STDIN_BYTES} bytes`);
  return bytes.toString('latin1');
}

async function runOne(sandbox: Sandbox, file: string, args: string[], limits: Limits): Promise<number> {
  try {
    const request = await readRequest(file, limits);
    const stdin = file === '-' ? undefined : await readInput(request.source);
    const result = await sandbox.run({ ...request, args, stdin }, ({ stream, bytes }) => {
      process[stream].write(bytes, 'latin1');
    });
    if (SILENT_STATUSES.includes(result.status)) {
      const midLine = result.output.at(-1)?.bytes.endsWith('\n') === false;
      process.stderr.write(`${midLine ? '\n' : ''}gocoach: ${result.status}: ${result.cause}\n`);
    }
    return result.exitCode & 0xff;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.stderr.write(`gocoach: ${error.message}\n`);
    return 1;
  }
}

interface JsonLine {
  file: string;
  status: Status;
  stdout: string;
  stderr: string;
  exitCode: number;
  diagnostics: { line: number; column: number; message: string }[];
  notes: string[];
  warnings: string[];
  ms: number;
}

async function describeRun(sandbox: Sandbox, file: string, limits: Limits): Promise<JsonLine> {
  try {
    const result = await sandbox.run(await readRequest(file, limits));
    const { status, stdout, exitCode } = result;
    const stderr = result.stderr + (SILENT_STATUSES.includes(status) ? `gocoach: ${status}: ${result.cause}\n` : '');
    const diagnostics = result.diagnostics.map(({ line, column, message }) => ({ line, column, message }));
    const catalogue = loadCatalogue();
    const start = performance.now();
    const { notes, warnings } = chooseNotes(result, catalogue);
    const ms = Math.round((result.ms + performance.now() - start) * 100) / 100;
    return {
      file,
      status,
      stdout,
      stderr,
      exitCode,
      diagnostics,
      notes: notes.map(({ lesson }) => lesson),
      warnings,
      ms,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { status, message } = error;
    const diagnostics = status === 'compile-error' ? [{ line: 0, column: 0, message }] : [];
    return {
      file,
      status,
      stdout: '',
      stderr: `gocoach: ${message}\n`,
      exitCode: 1,
      diagnostics,
      notes: [],
      warnings: [],
      ms: 0,
    };
  }
}

/** Keeps `size` programs running, and prints their lines in the order of the files. */
async function runMany(sandbox: Sandbox, files: string[], size: number, limits: Limits): Promise<number> {
  const finished = new Map<number, JsonLine>();
  let started = 0;
  let printed = 0;
  const work = async (): Promise<void> => {
    while (started < files.length) {
      const index = started++;
      finished.set(index, await describeRun(sandbox, files[index], limits));
      for (; finished.has(printed); finished.delete(printed++)) {
        process.stdout.write(`${JSON.stringify(finished.get(printed))}\n`);
      }
    }
  };
  await Promise.all(Array.from({ length: size }, work));
  return 0;
}

function usage(problem: string): number {
  process.stderr.write(`gocoach run: ${problem}\n${USAGE}\n`);
  return 2;
}

/** Takes the arguments after `run`, and returns the exit code. */
export async function runCommand(argv: string[], limits: Limits = DEFAULT_LIMITS): Promise<number> {
  const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const own = argv.slice(0, dashes);
  const json = own.includes('--json');
  const files = own.filter((word) => word !== '--json');
  if (files.includes('--help') || files.includes('-h')) {
    process.stdout.write(`${USAGE}\n`);
    return 0;
  }
  const option = files.find((word) => word.startsWith('-') && word !== '-');
  if (option) return usage(`unknown option ${option}; a program's own arguments go after --`);
  if (files.length === 0) return usage('name a Go file, or - for standard input');
  if (json && dashes < argv.length) return usage('--json takes no program arguments');
  if (!json && files.length > 1)
    return usage(`one file at a time; to give it ${files[1]} as an argument, put -- first`);

  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit(BROKEN_PIPE_EXIT);
  });
  // One core is left to this process, so that programs do not compete and `ms` means something.
  const size = Math.max(1, Math.min(files.length, availableParallelism() - 1, MAX_JSON_PROCESSES));
  const sandbox = createSandbox({ size, limits, warmUp: json });
  try {
    return await (json
      ? runMany(sandbox, files, size, limits)
      : runOne(sandbox, files[0], argv.slice(dashes + 1), limits));
  } finally {
    await sandbox.close();
  }
}
