/** The JSON file beside each test program, which holds what the real `go` did with it. Reading one needs no Go. */
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The streams are bytes, one character each. */
export interface Recording {
  sourceHash: string;
  compiled: boolean;
  exitCode: number;
  stdout: string;
  stderr: string;
}

/** Streams are stored line by line, so that a change reads well in a diff. Only invalid UTF-8 is stored as hex. */
type StoredLine = string | { hex: string };
type StoredRecording = Omit<Recording, 'stdout' | 'stderr'> & { stdout: StoredLine[]; stderr: StoredLine[] };

/** The Go files among `paths` and under those that are folders, sorted. */
export function findPrograms(paths: string[]): string[] {
  const expand = (path: string) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) => join(path, name))
      : [path];
  return paths
    .flatMap(expand)
    .filter((path) => path.endsWith('.go'))
    .sort();
}

/** A program's source, followed in the `-- name --` format by each file that an `// include: path` line names. */
export function readProgram(program: string): string {
  const source = readFileSync(program, 'utf8');
  const included = [...source.matchAll(/^\/\/ include: (.+)$/gm)].map(
    ([, path]) => `-- ${basename(path)} --\n${readFileSync(join(dirname(program), path), 'utf8')}`,
  );
  return source + included.join('');
}

export function hashSource(source: string): string {
  return createHash('sha256').update(source.replaceAll('\r\n', '\n')).digest('hex').slice(0, 16);
}

export function readRecording(program: string): Recording | undefined {
  if (!existsSync(recordingPath(program))) return undefined;
  const stored: StoredRecording = JSON.parse(readFileSync(recordingPath(program), 'utf8'));
  return { ...stored, stdout: joinLines(stored.stdout), stderr: joinLines(stored.stderr) };
}

export function writeRecording(program: string, recording: Recording): void {
  const stored: StoredRecording = {
    ...recording,
    stdout: splitLines(recording.stdout),
    stderr: splitLines(recording.stderr),
  };
  writeFileSync(recordingPath(program), `${JSON.stringify(stored, null, 1)}\n`);
}

/**
 * What the comments above the package clause ask for. Each `// stdin: text` gives one line of input, or exactly the
 * string where the text is a JSON string. `// args: a "b c"` gives arguments. `stdin` is bytes, one character each.
 */
export function programInput(source: string): { stdin?: string; args: string[] } {
  const header = source.split(/^package /m)[0];
  const values = (name: string) =>
    [...header.matchAll(new RegExp(`^// ${name}: ?(.*)$`, 'gm'))].map(([, text]) => text);
  const lines = values('stdin').map((text): string => (/^".*"$/.test(text) ? JSON.parse(text) : `${text}\n`));
  const words = values('args').flatMap((text) => text.match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? []);
  return {
    stdin: lines.length > 0 ? Buffer.from(lines.join('')).toString('latin1') : undefined,
    args: words.map((word): string => (word.startsWith('"') ? JSON.parse(word) : word)),
  };
}

function recordingPath(program: string): string {
  return program.replace(/\.go$/, '.json');
}

function splitLines(bytes: string): StoredLine[] {
  return bytes.split('\n').map((line) => {
    const buffer = Buffer.from(line, 'latin1');
    return isUtf8(buffer) ? buffer.toString() : { hex: buffer.toString('hex') };
  });
}

function joinLines(lines: StoredLine[]): string {
  const decode = (line: StoredLine) => (typeof line === 'string' ? Buffer.from(line) : Buffer.from(line.hex, 'hex'));
  return lines.map((line) => decode(line).toString('latin1')).join('\n');
}
