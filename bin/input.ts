/** Reading a program, and its input, for the command line. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { assertText, decodeText, NotTextError } from '../src/chat/decode.ts';
import type { Limits, RunRequest, Status } from '../src/go/run.ts';

const MAX_STDIN_BYTES = 32 * 2 ** 20;

const READ_ERRORS: Record<string, string> = {
  ENOENT: 'no such file or directory',
  EISDIR: 'it is a folder; name a .go file',
  EACCES: 'permission denied',
};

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
