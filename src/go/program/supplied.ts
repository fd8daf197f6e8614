/** Code that we add to a program. It has no position, so that every line that a learner sees is their own. */
import { parseFile, utf8Bytes, walk } from '../syntax/index.ts';
import { NO_POS } from '../syntax/position.ts';
import type { File, FuncDecl, Ident, ImportDecl, Stmt } from '../syntax/tree.ts';

export const NOWHERE = { pos: NO_POS, end: NO_POS };

export const ident = (name: string): Ident => ({ kind: 'Ident', ...NOWHERE, name });

/** A Go string literal in which every byte is escaped, so that no text can end it. */
export const goString = (text: string): string =>
  `"${utf8Bytes(text).replace(/[^\w ./]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;

export function importDecl(path: string, name: string | null): ImportDecl {
  return {
    kind: 'ImportDecl',
    ...NOWHERE,
    name: name === null ? null : ident(name),
    path: { kind: 'BasicLit', ...NOWHERE, literal: 'string', text: goString(path), value: utf8Bytes(path), bad: false },
  };
}

export function mainFunc(body: Stmt[]): FuncDecl {
  return {
    kind: 'FuncDecl',
    ...NOWHERE,
    receiver: null,
    name: ident('main'),
    typeParams: [],
    type: { kind: 'FuncType', ...NOWHERE, params: [], results: [] },
    body: { kind: 'Block', ...NOWHERE, body },
  };
}

const POSITION_KEYS = ['pos', 'end', 'opPos', 'lparen', 'lbrace', 'lbrack'];

export function suppliedFile(source: string): File {
  const { file, errors } = parseFile('', source, 0);
  if (errors.length > 0) throw new Error(`supplied code does not parse: ${errors[0].message}`);
  walk(file, (node) => {
    for (const key of POSITION_KEYS) if (key in node) Object.assign(node, { [key]: NO_POS });
    return true;
  });
  return file;
}
