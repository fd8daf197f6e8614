import { shorten } from '../../src/chat/fit.ts';

/** `1 lesson`, `2 lessons`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** A learner's words, short enough to quote back. */
export const excerpt = (text: string, length = 60) => shorten(text, length);
