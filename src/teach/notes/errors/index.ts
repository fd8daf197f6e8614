/** What compiler errors mean, and how to fix them. */
import type { Diagnostic } from '../../../go/run.ts';
import { type Finding, quote } from '../finding.ts';
import { DECLARATIONS } from './declarations.ts';
import type { Entry } from './entry.ts';
import { STATEMENTS } from './statements.ts';
import { SYNTAX } from './syntax.ts';
import { VALUES } from './values.ts';

export const ERROR_ENTRIES = new Map<string, Entry[]>(
  Object.entries({ ...SYNTAX, ...DECLARATIONS, ...VALUES, ...STATEMENTS }),
);

/** Some patterns backtrack, and a message can quote a whole expression. */
const MAX_MESSAGE = 600;

function worded([lesson, template]: Entry, groups: string[]): Finding {
  const end = template.search(/(?<=[^.])\. /);
  const text = template.slice(end + 2).replace(/\$(\d)/g, (_, n) => quote(groups[Number(n)]));
  return { lesson, title: template.slice(0, end), text };
}

export function firstMatch(entries: Entry[], message: string): Finding | null {
  for (const entry of entries) {
    const match = entry[2]?.exec(message.slice(0, MAX_MESSAGE));
    if (match) return worded(entry, match);
  }
  return null;
}

export function explainDiagnostic({ code, message }: Pick<Diagnostic, 'code' | 'message'>): Finding | null {
  const entries = ERROR_ENTRIES.get(code) ?? [];
  const general = entries.findLast(([, text]) => !text.includes('$1'));
  return firstMatch(entries, message) ?? (general ? worded(general, []) : null);
}

/** For a message that comes without its code. */
export const explainCompilerMessage = (message: string): Finding | null =>
  firstMatch([...ERROR_ENTRIES.values()].flat(), message);
