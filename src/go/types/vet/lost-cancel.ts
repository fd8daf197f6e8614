import { walk } from '../../syntax/index.ts';
import { lineOf, type Pos } from '../../syntax/position.ts';
import type { Assign, Block, FuncDecl, FuncLit, Node, VarDecl } from '../../syntax/tree.ts';
import type { Entity } from '../model.ts';
import { calledBuiltin } from '../termination.ts';
import { followPaths, type Jumps, type Tracker } from './flow.ts';
import { calleeName, type Inspection } from './inspection.ts';

const CANCELLABLE = /^context\.With(?:Cancel|Timeout|Deadline)(?:Cause)?$/;
const NEVER_RETURNS =
  /^(?:os\.Exit|runtime\.Goexit|(?:log|\(\*log\.Logger\))\.(?:Fatal|Panic)\w*|\(\*?testing\.\w+\)\.(?:Fatal|Skip|FailNow)(?:f|Now)?)$/;

function contains(root: Node, test: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= test(node);
    return !found;
  });
  return found;
}

/** The first way out of the function that is reached from `origin` without a mention of `cancel`. */
function leakingExit(v: Inspection, body: Block, origin: Assign | VarDecl, cancel: Entity): Pos | null {
  const isResult = cancel.kind === 'var' && cancel.role === 'result';
  const exits: Pos[] = [];
  const tracker: Tracker = {
    arrive: (_, pending) => pending,
    pass(node, pending) {
      if (node === origin || (node.kind === 'DeclStmt' && node.decls.some((decl) => decl === origin))) return true;
      if (!pending || contains(node, (inner) => inner.kind === 'Ident' && v.info.uses.get(inner) === cancel))
        return false;
      if (node.kind === 'Return' && !(isResult && node.results.length === 0)) exits.push(node.pos);
      return (
        node.kind !== 'ExprStmt' ||
        !(calledBuiltin(v.info, node.x) === 'panic' || NEVER_RETURNS.test(calleeName(v, node.x)))
      );
    },
  };
  const jumps: Jumps = new Set();
  for (let known = -1; jumps.size > known && exits.length === 0; ) {
    known = jumps.size;
    if (followPaths(body, false, tracker, jumps)) exits.push(body.end - 1);
  }
  return exits[0] ?? null;
}

function checkDefinition(v: Inspection, func: FuncDecl | FuncLit, body: Block, origin: Assign | VarDecl): void {
  const [names, values] = origin.kind === 'Assign' ? [origin.lhs, origin.rhs] : [origin.names, origin.values];
  const name = names[1];
  const source = names.length === 2 && values.length === 1 ? calleeName(v, values[0]) : '';
  if (!CANCELLABLE.test(source) || name.kind !== 'Ident') return;
  if (name.name === '_') {
    const message = `the cancel function returned by ${source} should be called, not discarded, to avoid a context leak`;
    v.warn(name.pos, 'lostcancel', message);
    return;
  }
  const cancel = v.info.defs.get(name) ?? v.info.uses.get(name);
  // Someone else may call a variable from outside, and the end of main ends everything.
  if (!cancel || cancel.pos < func.pos || cancel.pos > func.end) return;
  if (func.kind === 'FuncDecl' && !func.receiver && func.name.name === 'main' && v.pkg.name === 'main') return;
  const exit = leakingExit(v, body, origin, cancel);
  if (exit === null) return;
  v.warn(origin.pos, 'lostcancel', `the ${name.name} function is not used on all paths (possible context leak)`);
  const defined = `the ${name.name} var defined on line ${lineOf(origin.pos)}`;
  v.warn(exit, 'lostcancel', `this return statement may be reached without using ${defined}`);
}

export function checkLostCancel(v: Inspection, func: FuncDecl | FuncLit, body: Block): void {
  if (!v.pkg.imports.some(({ path }) => path === 'context')) return;
  walk(body, (node) => {
    if (node.kind === 'Assign' || node.kind === 'VarDecl') checkDefinition(v, func, body, node);
    return node.kind !== 'FuncLit';
  });
}
