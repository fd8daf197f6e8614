import { unparen, walk } from '../syntax/index.ts';
import type { SourceError } from '../syntax/position.ts';
import type { Expr, File, Stmt } from '../syntax/tree.ts';
import type { Info } from '../types/model.ts';
import { ident, importDecl, NOWHERE } from './supplied.ts';

/** Not `fmt`, which the learner may have used for something else. */
const FMT = 'fmt_supplied';

/** An error as it would read had the learner written the call. */
export const withPlainFmt = (error: SourceError): SourceError => ({
  ...error,
  message: error.message.replaceAll(FMT, 'fmt'),
});

function printsAnything(file: File): boolean {
  let prints = false;
  walk(file, (node) => {
    if (node.kind === 'Ident') prints ||= /^(?:F?[pP]rint(?:f|ln)?|Stdout|Stderr|log|slog)$/.test(node.name);
    return !prints;
  });
  return prints;
}

function shouldPrint(x: Expr, info: Info, isSilent: () => boolean): boolean {
  const mode = info.types.get(x)?.mode;
  // The checker gives up after ten errors, and each bare expression above this one was one.
  if (!mode) return x.kind === 'Binary' || x.kind === 'BasicLit' || x.kind === 'Index';
  if (mode !== 'constant' && mode !== 'variable' && mode !== 'mapIndex' && mode !== 'value') return false;
  if (x.kind === 'Unary' && x.op === '<-') return isSilent();
  if (x.kind !== 'Call') return true;
  const callee = unparen(x.fun);
  const builtin = callee.kind === 'Ident' && info.uses.get(callee)?.kind === 'builtin' ? callee.name : null;
  // Dropping the result of appending to a variable is a mistake to be told of, not a question.
  if (builtin === 'append') return x.args[0].kind === 'CompositeLit';
  if (builtin) return (builtin !== 'copy' && builtin !== 'recover') || isSilent();
  const calleeMode = info.types.get(x.fun)?.mode;
  return calleeMode === 'type' || calleeMode === 'builtin' || isSilent();
}

/**
 * Prints the values of the bare expressions that end a fragment, and reports whether there were any. A call or a
 * receive is a valid statement as it stands, so its value is printed only where the fragment would print nothing else.
 */
export function printBareExpressions(file: File, body: Stmt[], info: Info): boolean {
  let silent: boolean | undefined;
  const isSilent = (): boolean => (silent ??= !printsAnything(file));
  const isBare = (stmt: Stmt) => stmt.kind === 'ExprStmt' && shouldPrint(unparen(stmt.x), info, isSilent);
  const chosen = body.slice(body.findLastIndex((stmt) => !isBare(stmt)) + 1).filter((stmt) => stmt.kind === 'ExprStmt');
  for (const stmt of chosen) {
    const fun: Expr = { kind: 'Selector', ...NOWHERE, x: ident(FMT), name: ident('Println') };
    stmt.x = { kind: 'Call', pos: stmt.pos, end: stmt.end, fun, lparen: stmt.pos, args: [stmt.x], spread: false };
  }
  if (chosen.length > 0) file.imports.push(importDecl('fmt', FMT));
  return chosen.length > 0;
}
