import { unparen } from '../syntax/index.ts';
import type { Expr, Stmt } from '../syntax/tree.ts';
import type { Info } from './model.ts';

/** The name of the built-in function that an expression calls, if it does. */
export function calledBuiltin(info: Info, e: Expr): string | null {
  const call = unparen(e);
  const fun = call.kind === 'Call' ? unparen(call.fun) : null;
  const name = fun?.kind === 'Selector' ? fun.name : fun;
  const entity = name?.kind === 'Ident' ? info.uses.get(name) : undefined;
  return entity?.kind === 'builtin' ? entity.name : null;
}

/** Whether the statements break out of the one around them; `direct` is false inside another that takes a bare `break`. */
function breaksOut(stmts: Stmt[], label: string | null, direct: boolean): boolean {
  return stmts.some((s) => {
    switch (s.kind) {
      case 'Branch':
        return s.keyword === 'break' && (s.label ? s.label.name === label : direct);
      case 'Block':
        return breaksOut(s.body, label, direct);
      case 'Labeled':
        return breaksOut([s.stmt], label, direct);
      case 'If':
        return breaksOut(s.otherwise ? [s.body, s.otherwise] : [s.body], label, direct);
      case 'For':
      case 'Range':
        return label !== null && breaksOut(s.body.body, label, false);
      case 'Switch':
      case 'TypeSwitch':
      case 'Select':
        return label !== null && s.clauses.some((clause) => breaksOut(clause.body, label, false));
      default:
        return false;
    }
  });
}

function endsInTerminating(info: Info, stmts: Stmt[]): boolean {
  const last = stmts.findLast((s) => s.kind !== 'EmptyStmt');
  return last !== undefined && isTerminating(info, last);
}

export function isTerminating(info: Info, s: Stmt, label: string | null = null): boolean {
  const neverEnds = ({ body }: { body: Stmt[] }) => endsInTerminating(info, body) && !breaksOut(body, label, true);
  switch (s.kind) {
    case 'Return':
      return true;
    case 'Branch':
      return s.keyword === 'goto' || s.keyword === 'fallthrough';
    case 'ExprStmt':
      return calledBuiltin(info, s.x) === 'panic';
    case 'Block':
      return endsInTerminating(info, s.body);
    case 'Labeled':
      return isTerminating(info, s.stmt, s.label.name);
    case 'If':
      return s.otherwise !== null && isTerminating(info, s.body) && isTerminating(info, s.otherwise);
    case 'For':
      return !s.cond && !breaksOut(s.body.body, label, true);
    case 'Switch':
    case 'TypeSwitch':
      return s.clauses.some((clause) => !clause.cases) && s.clauses.every(neverEnds);
    case 'Select':
      return s.clauses.every(neverEnds);
    default:
      return false;
  }
}
