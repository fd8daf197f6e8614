import type { SyntaxCode } from './codes.ts';
import type { Cursor } from './cursor.ts';
import { parseGroup } from './declarations.ts';
import { isNewline, type Token } from './tokens.ts';
import type { Ident, ImportDecl } from './tree.ts';

// The go command reads a file's package clause and imports before the compiler sees it, with a parser that words
// things differently and stops at the first error. A learner meets those words, so this file uses them.

function found(token: Token): string {
  if (token.kind === 'name' || token.kind === 'literal') return token.text;
  return isNewline(token) ? 'newline' : `'${token.kind}'`;
}

/** The go command's wording of a scanning error, if there is one up to the end of the current token. */
function stopAtScanError(c: Cursor): void {
  const first = c.errors.find(
    (error) => error.pos < c.token.end || (c.token.literal?.bad && error.pos === c.token.end),
  );
  if (!first) return;
  const code = first.code as SyntaxCode;
  const character = /U\+\w+(?: '(.)')?/u.exec(first.message);
  if (code === 'curly-quote' && /[“”]/.test(first.message)) {
    c.giveUp(first.pos, code, `curly quotation mark '${character?.[1]}' (use neutral '"')`);
  }
  if (character) c.giveUp(first.pos, code, `illegal character ${character[0]}`);
  if (code === 'single-quoted-string') c.giveUp(first.pos, code, 'illegal rune literal');
  if (code === 'unterminated-string') {
    c.giveUp(c.token.pos, code, `${c.token.text[0] === '`' ? 'raw ' : ''}string literal not terminated`);
  }
  c.giveUp(first.pos, code, first.message);
}

function reject(c: Cursor, code: SyntaxCode, message: string): never {
  stopAtScanError(c);
  return c.giveUp(c.token.pos, code, message);
}

export function parsePackageClause(c: Cursor): Ident {
  if (!c.at('package')) reject(c, 'missing-package', `expected 'package', found ${found(c.token)}`);
  c.take();
  if (!c.at('name')) reject(c, 'invalid-package-clause', `expected 'IDENT', found ${found(c.token)}`);
  stopAtScanError(c);
  const name = c.name();
  if (c.at('import')) reject(c, 'invalid-package-clause', "expected ';', found 'import'");
  c.expect(';');
  return name;
}

const ILLEGAL_IN_PATH = /[!"#$%&'()*,:;<=>?[\\\]^`{|}\ufffd\s\p{C}]/u;

function parseImportSpec(c: Cursor, grouped: boolean): ImportDecl {
  const { pos } = c.token;
  let name: Ident | null = null;
  stopAtScanError(c);
  if (c.at('name')) name = c.name();
  else if (c.at('.')) name = { kind: 'Ident', pos, end: c.take().end, name: '.' };
  const path = c.token.literal;
  if (!path) reject(c, name ? 'unquoted-import' : 'invalid-import', 'missing import path');
  if (path.literal !== 'string') reject(c, 'invalid-import', 'import path must be a string');
  stopAtScanError(c);
  const text = Buffer.from(path.value, 'latin1').toString();
  if (text === '' || ILLEGAL_IN_PATH.test(text)) reject(c, 'invalid-import', `invalid import path: ${text}`);
  c.take();
  if (grouped ? !c.at(';') && !c.at(')') : c.at('import')) {
    reject(c, c.at(',') ? 'import-comma' : 'invalid-import', `expected ';', found ${found(c.token)}`);
  }
  return { kind: 'ImportDecl', pos, end: path.end, name, path };
}

export function parseImports(c: Cursor): ImportDecl[] {
  const grouped = c.peek().kind === '(';
  return parseGroup(c, () => parseImportSpec(c, grouped));
}
