/** `gocoach run --json`: one line for each of many programs. */
import { type Limits, SILENT_STATUSES, type Status } from '../src/go/run.ts';
import type { Sandbox } from '../src/sandbox/index.ts';
import { loadCatalogue } from '../src/teach/catalogue.ts';
import { chooseNotes } from '../src/teach/notes/index.ts';
import { InputError, readRequest } from './input.ts';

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
export async function runMany(sandbox: Sandbox, files: string[], size: number, limits: Limits): Promise<number> {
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
