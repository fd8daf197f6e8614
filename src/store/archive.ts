/** A whole store as JSON lines: a header, one line for each record, and a footer that proves the file complete. */
import { z } from 'zod';
import { SetupError } from '../setup-error.ts';
import { FORMAT_KEY, FORMAT_VERSION, requireKnownFormat } from './format.ts';
import type { Entry, Store } from './store.ts';

const Header = z.object({ archive: z.literal('gocoach'), format: z.number() });
const Footer = z.object({ records: z.number() });
const storable = z.string().regex(/^[^\0\p{Cs}]+$/u);
const Record = z.strictObject({
  key: storable,
  value: z.json(),
  group: storable.optional(),
  expiresAt: z.int().optional(),
});

export async function* writeArchive(store: Store): AsyncIterable<string> {
  yield `${JSON.stringify({ archive: 'gocoach', format: FORMAT_VERSION, exported: new Date().toISOString() })}\n`;
  let records = 0;
  for await (const entry of store.list()) {
    if (entry.key === FORMAT_KEY) continue;
    records++;
    yield `${JSON.stringify({ ...entry, value: JSON.parse(entry.value) })}\n`;
  }
  yield `${JSON.stringify({ records })}\n`;
}

/** Checks the whole text before giving any of it, so that a damaged file changes nothing. */
export function readArchive(text: string, name: string): Entry[] {
  const lines = text.split('\n').flatMap((line, index) => (line.trim() ? [{ line, number: index + 1 }] : []));
  const read = <T>(shape: z.ZodType<T>, line = ''): T | undefined => {
    try {
      const value = JSON.parse(line);
      return shape.safeParse(value).success ? value : undefined;
    } catch {
      return undefined;
    }
  };
  const header = read(Header, lines.shift()?.line);
  if (!header) throw new SetupError(`${name} was not written by gocoach export.`);
  requireKnownFormat(header.format, name);
  const footer = read(Footer, lines.pop()?.line);
  if (footer?.records !== lines.length) {
    throw new SetupError(
      `${name} is incomplete${footer ? `: it has ${lines.length} of ${footer.records} records` : ''}. Export it again.`,
    );
  }
  return lines.map(({ line, number }) => {
    const record = read(Record, line);
    if (!record || record.key === FORMAT_KEY)
      throw new SetupError(`${name}:${number}: this line is not a record. Export the file again.`);
    return { ...record, value: JSON.stringify(record.value) };
  });
}

export interface Imported {
  written: number;
  /** Already there, with the same value. */
  unchanged: number;
  expired: number;
}

/** Refuses to replace a record that differs, unless told to; then nothing at all is written. */
export async function importEntries(store: Store, entries: readonly Entry[], overwrite: boolean): Promise<Imported> {
  const now = Date.now();
  const alive = entries.filter(({ expiresAt }) => expiresAt === undefined || expiresAt > now);
  const fresh: Entry[] = [];
  const conflicts: string[] = [];
  for (const entry of alive) {
    const present = await store.get(entry.key);
    if (present !== entry.value) fresh.push(entry);
    if (present !== entry.value && present !== undefined) conflicts.push(entry.key);
  }
  if (conflicts.length > 0 && !overwrite) {
    throw new SetupError(
      `Nothing was imported: the store holds other values for ${conflicts.length} of these records, such as ${conflicts[0]}. Add --overwrite to replace them.`,
    );
  }
  for (const entry of fresh) await store.put(entry);
  return { written: fresh.length, unchanged: alive.length - fresh.length, expired: entries.length - alive.length };
}
