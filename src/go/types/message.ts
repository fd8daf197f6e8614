import type { Pos } from '../syntax/position.ts';
import type { Expr } from '../syntax/tree.ts';
import type { Constant, Signature, Type } from './model.ts';
import type { Operand } from './operand.ts';

export type Part =
  | string
  | number
  | bigint
  | Type
  | Expr
  | Operand
  | Message
  | { kind: 'constant'; value: Constant }
  | { kind: 'place'; pos: Pos }
  /** With every name qualified by its package's path, the reporting package's too. */
  | { kind: 'qualified'; type: Type }
  | { kind: 'method'; name: string; signature: Signature };

/**
 * The text of an error, not yet written out. How a type is spelt depends on the package that reports it, and most of the
 * reasons that the checker works out are never shown.
 */
export interface Message {
  kind: 'message';
  texts: readonly string[];
  parts: Part[];
}

export const msg = (texts: readonly string[], ...parts: Part[]): Message => ({ kind: 'message', texts, parts });

export const isBlank = (message: Message): boolean => message.parts.length === 0 && message.texts[0] === '';

export const joined = (parts: Part[], separator: string): Message =>
  msg(['', ...parts.map((_, i) => (i < parts.length - 1 ? separator : ''))], ...parts);

/** `message`, followed by the reason if there is one. */
export const because = (message: Message, reason: Message | null): Message =>
  reason && !isBlank(reason) ? msg`${message}: ${reason}` : message;

/** A further line, about another place in the source. */
export const seeAlso = (pos: Pos, note: Part): Message => msg`\n\t${{ kind: 'place', pos }}: ${note}`;

export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
