/** `gocoach run`: a program's own streams and exit code, or with `--json` one line for each of many programs. */
import { availableParallelism } from 'node:os';
import { DEFAULT_LIMITS, type Limits, SILENT_STATUSES } from '../src/go/run.ts';
import { createSandbox, type Sandbox } from '../src/sandbox/index.ts';
import { InputError, readInput, readRequest } from './input.ts';

const USAGE = 'usage: gocoach run FILE|- [-- args]\n       gocoach run --json FILE...';

const MAX_JSON_PROCESSES = 4;

/** What a shell reports of a program that wrote to a closed pipe. */
const BROKEN_PIPE_EXIT = 141;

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
    if (!json) return await runOne(sandbox, files[0], argv.slice(dashes + 1), limits);
    // Only this needs the notes, which are slow to load.
    return await (await import('./run-json.ts')).runMany(sandbox, files, size, limits);
  } finally {
    await sandbox.close();
  }
}
