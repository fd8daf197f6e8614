import type { SyntaxCode } from './codes.ts';
import type { Pos } from './position.ts';
import type { BasicLit } from './tree.ts';

// biome-ignore format: a table
export const KEYWORDS = [
  'break', 'case', 'chan', 'const', 'continue', 'default', 'defer', 'else', 'fallthrough', 'for', 'func', 'go', 'goto',
  'if', 'import', 'interface', 'map', 'package', 'range', 'return', 'select', 'struct', 'switch', 'type', 'var',
] as const;

// biome-ignore format: a table
export const PUNCTUATION = [
  '+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '&^',
  '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=', '&^=',
  '&&', '||', '<-', '++', '--', '==', '<', '>', '=', '!', '~', '!=', '<=', '>=', ':=', '...',
  '(', ')', '[', ']', '{', '}', ',', ';', '.', ':',
] as const;

export type TokenKind = (typeof KEYWORDS)[number] | (typeof PUNCTUATION)[number] | 'name' | 'literal' | 'EOF';

export interface Token {
  kind: TokenKind;
  /** As written. For a semicolon, what stands there: `semicolon`, `newline` or `EOF`. */
  text: string;
  pos: Pos;
  end: Pos;
  literal: BasicLit | null;
  /** For a bracket, the index of the token that pairs with it; else -1. */
  partner: number;
}

export type Report = (pos: Pos, code: SyntaxCode, message: string) => void;

const keywords: ReadonlySet<string> = new Set(KEYWORDS);

export const isKeyword = (token: Token): boolean => keywords.has(token.kind);

export const isNewline = (token: Token): boolean => token.kind === ';' && token.text !== 'semicolon';

/** A token as it follows "unexpected" in a message. */
export function describe(token: Token): string {
  if (token.kind === 'name' || token.kind === 'literal') return `${token.kind} ${token.text}`;
  if (token.kind === ',') return 'comma';
  return isKeyword(token) ? `keyword ${token.text}` : token.text;
}

const OPENER: Partial<Record<TokenKind, TokenKind>> = { ')': '(', ']': '[', '}': '{' };

/** Adds, before `EOF`, the tokens that close all that is open there. */
export function closeBrackets(tokens: Token[]): void {
  const open: TokenKind[] = [];
  for (const { kind } of tokens) {
    if (isOpener(kind)) open.push(kind);
    else if (OPENER[kind]) open.pop();
  }
  const eof = tokens.pop() as Token;
  if (open.length > 0 && tokens.at(-1)?.text === 'EOF' && tokens.at(-1)?.kind === ';') tokens.pop();
  for (const kind of open.reverse()) tokens.push({ ...eof, kind: kind === '(' ? ')' : kind === '[' ? ']' : '}' });
  tokens.push({ ...eof, kind: ';' }, eof);
}

export const isOpener = (kind: TokenKind): boolean => kind === '(' || kind === '[' || kind === '{';

/**
 * Sets `partner` on brackets, and reports whether all braces have one. Braces are trusted most: a `}` gives up any
 * `(` or `[` left open inside its block, while a stray `)` or `]` closes nothing.
 */
export function pairBrackets(tokens: Token[]): boolean {
  const open: number[] = [];
  let openBraces = 0;
  let strayBrace = false;
  tokens.forEach((token, index) => {
    if (isOpener(token.kind)) {
      open.push(index);
      if (token.kind === '{') openBraces++;
      return;
    }
    const opener = OPENER[token.kind];
    if (!opener) return;
    if (opener === '{') {
      if (openBraces === 0) {
        strayBrace = true;
        return;
      }
      openBraces--;
      while (tokens[open[open.length - 1]].kind !== '{') open.pop();
    }
    const top = open.at(-1);
    if (top === undefined || tokens[top].kind !== opener) return;
    open.pop();
    tokens[top].partner = index;
    token.partner = top;
  });
  return openBraces === 0 && !strayBrace;
}
