import type { SyntaxCode } from './codes.ts';
import { type ScannedLiteral, scanNumber, scanRawString, scanRune, scanString, showCodePoint } from './literals.ts';
import { makePos, type Pos } from './position.ts';
import { KEYWORDS, PUNCTUATION, type Report, type Token, type TokenKind } from './tokens.ts';
import type { Comment } from './tree.ts';

const keywords = new Map<string, TokenKind>(KEYWORDS.map((word) => [word, word]));

/** By first character, longest first. */
const punctuation: TokenKind[][] = Array.from({ length: 128 }, () => []);
for (const mark of PUNCTUATION.toSorted((a, b) => b.length - a.length)) punctuation[mark.charCodeAt(0)].push(mark);

// biome-ignore format: a table
const ENDS_STATEMENT: ReadonlySet<TokenKind> = new Set<TokenKind>([
  'name', 'literal', 'break', 'continue', 'fallthrough', 'return', '++', '--', ')', ']', '}',
]);

const isDigit = (c: number): boolean => c >= 48 && c <= 57;
/** The compiler takes everything outside ASCII into a name, and then complains of what is no letter. */
const isNamePart = (c: number): boolean => ((c | 32) >= 97 && (c | 32) <= 122) || c === 95 || c >= 128 || isDigit(c);

const BOM = '\ufeff';

/** Turns indices, asked for in rising order, into positions with byte columns. */
function positions(source: string, fileIndex: number): (index: number) => Pos {
  let at = 0;
  let line = 1;
  let column = 1;
  return (index) => {
    for (; at < index; at++) {
      const c = source.charCodeAt(at);
      if (c === 10) {
        line++;
        column = 1;
      } else column += c < 0x80 ? 1 : c < 0x800 || (c & 0xf800) === 0xd800 ? 2 : 3;
    }
    return makePos(fileIndex, line, column);
  };
}

function characterCode(char: string): SyntaxCode {
  if (char === '?') return 'ternary';
  if (char === '#') return 'hash-comment';
  if (/[“”„‘’]/.test(char)) return 'curly-quote';
  return /[\p{Z}\p{C}]/u.test(char) ? 'invisible-character' : 'invalid-character';
}

/** NUL and a late byte order mark are errors even in comments and strings. */
function reportForbidden(source: string, fileIndex: number, report: Report): void {
  const posAt = positions(source, fileIndex);
  for (const { 0: char, index } of source.matchAll(/[\0\ufeff]/g)) {
    if (char !== BOM) report(posAt(index), 'invisible-character', 'invalid NUL character');
    else if (index > 0) report(posAt(index), 'invisible-character', 'invalid BOM in the middle of the file');
  }
}

/** All of a file's tokens, with the semicolons that Go inserts, ending in `EOF`. */
export function scan(source: string, fileIndex: number, report: Report): { tokens: Token[]; comments: Comment[] } {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  const posAt = positions(source, fileIndex);
  let at = 0;
  let semicolonDue = false;

  const push = (kind: TokenKind, text: string, pos: Pos, end: number): Token => {
    const token: Token = { kind, text, pos, end: posAt(end), literal: null, partner: -1 };
    tokens.push(token);
    semicolonDue = ENDS_STATEMENT.has(kind);
    at = end;
    return token;
  };

  const literal = ({ literal, end, value, flaw }: ScannedLiteral): void => {
    const pos = posAt(at);
    if (flaw) report(posAt(flaw.at), flaw.code, flaw.message);
    const token = push('literal', source.slice(at, end), pos, end);
    token.literal = { kind: 'BasicLit', pos, end: token.end, literal, text: token.text, value, bad: flaw !== null };
  };

  const checkName = (name: string): void => {
    for (const { 0: char, index } of name.matchAll(/^\p{Nd}|[^\p{L}\p{Nd}_\ufeff]/gu)) {
      const shown = showCodePoint(char.codePointAt(0) as number);
      const message = /\p{Nd}/u.test(char)
        ? `identifier cannot begin with digit ${shown}`
        : `invalid character ${shown} in identifier`;
      report(posAt(at + index), characterCode(char), message);
    }
  };

  const word = (): void => {
    const pos = posAt(at);
    let end = at;
    let allBits = 0;
    for (let c = source.charCodeAt(end); isNamePart(c); c = source.charCodeAt(++end)) allBits |= c;
    const text = source.slice(at, end);
    if (allBits >= 128) checkName(text);
    push(keywords.get(text) ?? 'name', text, pos, end);
  };

  const comment = (): void => {
    const pos = posAt(at);
    const general = source[at + 1] === '*';
    const close = source.indexOf(general ? '*/' : '\n', at + 2);
    if (general && close < 0) report(pos, 'unterminated-comment', 'comment not terminated');
    const end = close < 0 ? source.length : general ? close + 2 : close;
    const text = source.slice(at, end);
    if (semicolonDue && text.includes('\n')) push(';', 'newline', pos, at);
    comments.push({ pos, end: posAt(end), text });
    at = end;
  };

  const mark = (c: number): void => {
    for (const kind of punctuation[c]) {
      if (!source.startsWith(kind, at)) continue;
      push(kind, kind === ';' ? 'semicolon' : kind, posAt(at), at + kind.length);
      return;
    }
    report(posAt(at), characterCode(source[at]), `invalid character ${showCodePoint(c)}`);
    at++;
  };

  reportForbidden(source, fileIndex, report);
  while (at < source.length) {
    const c = source.charCodeAt(at);
    if (c === 10 && semicolonDue) push(';', 'newline', posAt(at), at);
    else if (c === 32 || c === 9 || c === 10 || c === 13 || c === 0 || c === 0xfeff) at++;
    else if (isDigit(c) || (c === 46 && isDigit(source.charCodeAt(at + 1)))) literal(scanNumber(source, at));
    else if (isNamePart(c)) word();
    else if (c === 34) literal(scanString(source, at));
    else if (c === 96) literal(scanRawString(source, at));
    else if (c === 39) literal(scanRune(source, at));
    else if (c === 47 && (source[at + 1] === '/' || source[at + 1] === '*')) comment();
    else mark(c);
  }
  if (semicolonDue) push(';', 'EOF', posAt(at), at);
  push('EOF', 'EOF', posAt(at), at);
  return { tokens, comments };
}
