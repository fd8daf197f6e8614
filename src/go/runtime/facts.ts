import type { Fact } from '../run.ts';
import { process } from './process.ts';
import { toText } from './strings.ts';

const MAX_FACTS = 200;
const MAX_DETAIL = 400;

const reported = new Set<string>();

/** Records a fact, once for each kind and site. Strings in `details` are Go strings. */
export function report(kind: string, site: number, details: Fact['details']): void {
  const key = `${kind} ${site}`;
  if (reported.has(key) || reported.size >= MAX_FACTS) return;
  reported.add(key);
  record(kind, site, details);
}

/** Records a fact whatever has gone before: for what is bounded already, and must not be crowded out. */
export function record(kind: string, site: number, details: Fact['details']): void {
  const { file, line } = process.setup.sites[site];
  const readable = Object.entries({ ...details, file }).map(([name, value]) => [
    name,
    typeof value === 'string' ? toText(value.slice(0, MAX_DETAIL)) : value,
  ]);
  process.facts.push({ kind, line, details: Object.fromEntries(readable) });
}
