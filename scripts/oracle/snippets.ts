/**
 * Many small faulty programs to a file, each under a line `-- name --`, with what the real tools print for each in a JSON
 * file beside it. A snippet is the body of `main`; declarations go before a line `---`. One that begins with `package`
 * is taken whole, and a line `>> name` in it starts another file.
 */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashSource } from './recording.ts';

export interface Snippet {
  name: string;
  source: string;
  /** Undefined where it has not been recorded, or has changed since. */
  recorded: string | undefined;
}

type Stored = Record<string, { sourceHash: string; output: string[] }>;

const recordingPath = (file: string): string => file.replace(/\.txt$/, '.json');

export const snippetFiles = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.txt'))
    .map((name) => join(folder, name));

function toProgram(text: string): string {
  if (text.startsWith('package ')) return text.replace(/^>> (\S+)$/gm, '-- $1 --');
  const [body, declarations = ''] = text.split(/^---\n/m).reverse();
  return `package main\n\n${declarations}func main() {\n${body.replace(/^(?=.)/gm, '\t')}}\n`;
}

export function readSnippets(file: string): Snippet[] {
  const stored: Stored = existsSync(recordingPath(file)) ? JSON.parse(readFileSync(recordingPath(file), 'utf8')) : {};
  const [, ...parts] = readFileSync(file, 'utf8')
    .replaceAll('\r\n', '\n')
    .split(/^-- (.+) --\n/m);
  return Array.from({ length: parts.length / 2 }, (_, i) => {
    const [name, source] = [parts[2 * i], toProgram(parts[2 * i + 1])];
    const current = stored[name]?.sourceHash === hashSource(source);
    return { name, source, recorded: current ? stored[name].output.join('\n') : undefined };
  });
}

/** Asks `tool` about each snippet that has no current recording or, with `force`, about all. */
export async function recordSnippets(
  file: string,
  tool: (source: string) => Promise<string>,
  force: boolean,
): Promise<void> {
  const stored: Stored = {};
  for (const { name, source, recorded } of readSnippets(file)) {
    if (stored[name]) throw new Error(`${file} has two snippets named "${name}"`);
    const output = recorded === undefined || force ? await tool(source) : recorded;
    stored[name] = { sourceHash: hashSource(source), output: output.split('\n') };
  }
  const lines = Object.entries(stored).map(([name, entry]) => ` ${JSON.stringify(name)}: ${JSON.stringify(entry)}`);
  writeFileSync(recordingPath(file), `{\n${lines.join(',\n')}\n}\n`);
}
