import { existsSync, readFileSync } from 'node:fs';
import { packagePath } from '../../src/paths.ts';
import type { CaseResult } from './part.ts';

/** Reads lines of `name reason`. Blank lines and those that start with `#` are skipped. */
export function parseKnownFailures(text: string): Map<string, string> {
  const known = new Map<string, string>();
  for (const line of text.split('\n').map((each) => each.trim())) {
    if (line === '' || line.startsWith('#')) continue;
    const [, name, reason] = /^(\S+)\s+(.+)$/.exec(line) ?? [];
    if (!reason) throw new Error(`the known failure ${line} gives no reason`);
    known.set(name, reason);
  }
  return known;
}

export function readKnownFailures(part: string): Map<string, string> {
  const path = packagePath('scripts/conformance/known-failures', `${part}.txt`);
  return parseKnownFailures(existsSync(path) ? readFileSync(path, 'utf8') : '');
}

/** A line on a result that the list does not foresee: the list may neither grow nor keep what has been mended. */
export function surprise({ name, verdict, detail }: CaseResult, known: Map<string, string>): string | null {
  if (verdict === 'fail') return known.has(name) ? null : `FAIL ${name}: ${detail}`;
  // Whether a slow test finishes depends on the machine.
  if (known.get(name)?.startsWith('slow:')) return null;
  return known.has(name) ? `MENDED ${name}: take it off the list of known failures` : null;
}
