import type { Fact } from '../../go/run.ts';

/** Something to tell the learner. `text` is inline Markdown. */
export interface Finding {
  lesson: string;
  /** Where the lesson's own title would not fit. */
  title?: string;
  text: string;
  /** The line that it is about, if it is about one. */
  line?: number;
  /** The program fell into this lesson's trap. Unset where the same evidence can come from code that means it. */
  warns?: boolean;
  /** It points at a concept, and what the lesson says in general can follow. */
  general?: boolean;
}

const MAX_CODE = 60;

/** Any text as short inline code. */
export function quote(text: unknown): string {
  const characters = [...String(text).replaceAll('`', '"').replace(/\s+/g, ' ').trim()];
  const clipped = characters.length > MAX_CODE ? [...characters.slice(0, MAX_CODE - 1), '…'] : characters;
  return `\`${clipped.join('') || '""'}\``;
}

/** A fact's details, ready for a sentence: texts as inline code, and `at` and `At` for "line 5" and "Line 5". */
export type Words = Record<string, string>;

export function wordsOf({ line, details }: Fact): Words {
  const words = Object.entries(details).map(([key, value]) => [
    key,
    typeof value === 'string' && value ? quote(value) : `${value}`,
  ]);
  const at = line > 0 ? `line ${line}${details.file ? ` of ${quote(details.file)}` : ''}` : 'the library';
  return { ...Object.fromEntries(words), at, At: at[0].toUpperCase() + at.slice(1) };
}

/** Words one kind of fact, or passes over it. */
export type Reading = (words: Words, raw: Fact['details'], all: readonly Fact[]) => Finding | null;

/** In the order of the table, then of the facts. */
export function readFacts(table: Record<string, Reading>, facts: readonly Fact[]): Finding[] {
  return Object.entries(table).flatMap(([kind, read]) =>
    facts.flatMap((fact) => {
      const finding = fact.kind === kind && read(wordsOf(fact), fact.details, facts);
      return finding ? { line: fact.line, ...finding } : [];
    }),
  );
}

export const factOf = (facts: readonly Fact[], kind: string): Fact | undefined =>
  facts.find((fact) => fact.kind === kind);

/** Joins sentences, leaving out those that do not apply. */
export const sentences = (...parts: unknown[]): string =>
  parts.filter((part) => typeof part === 'string' && part).join(' ');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
