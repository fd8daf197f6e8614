import { columnOf, lineOf, type Pos } from './position.ts';
import { exprString } from './print.ts';
import type { Report } from './tokens.ts';
import type { Block, Branch, Expr, Ident, Labeled, Stmt } from './tree.ts';

/** A list of statements that holds, at `index`, the statement in question or one around it. */
interface Place {
  list: Stmt[];
  index: number;
  /** Where the list's block or clause starts. */
  start: Pos;
  outer: Place | null;
}

interface Surroundings {
  canBreak: boolean;
  canContinue: boolean;
}

/** What `fallthrough` would do as the last statement of a list. */
type Ending = 'next-case' | 'final-case' | 'type-switch' | 'none';

const FALLTHROUGH_ERRORS = {
  none: 'fallthrough statement out of place',
  'final-case': 'cannot fallthrough final case in switch',
  'type-switch': 'cannot fallthrough in type switch',
};

/** Stands for the file's name in a position inside a message, until the name is known. */
export const FILE_NAME_MARK = '\0file';

const show = (pos: Pos): string => `${FILE_NAME_MARK}:${lineOf(pos)}:${columnOf(pos)}`;

const isLoop = (stmt: Stmt): boolean => stmt.kind === 'For' || stmt.kind === 'Range';
const isBreakable = (stmt: Stmt): boolean => isLoop(stmt) || ['Switch', 'TypeSwitch', 'Select'].includes(stmt.kind);

/** The variables that a statement declares, as a message names them. */
function declaredVariables(stmt: Stmt): { names: Expr[]; pos: Pos } | null {
  if (stmt.kind === 'Labeled') return declaredVariables(stmt.stmt);
  if (stmt.kind === 'Assign' && stmt.define) return { names: stmt.lhs, pos: stmt.opPos };
  const first = stmt.kind === 'DeclStmt' ? stmt.decls[0] : undefined;
  return first?.kind === 'VarDecl' ? { names: [first.names[0]], pos: first.pos } : null;
}

/** Checks the labels and branch statements of one function body. Function literals in it are checked on their own. */
export function checkBranches(body: Block, report: Report): void {
  const labels = new Map<string, { stmt: Labeled; place: Place; used: boolean }>();
  const jumps: { branch: Branch; label: Ident; place: Place }[] = [];

  function visitList(list: Stmt[], start: Pos, outer: Place | null, around: Surroundings, ending: Ending): void {
    list.forEach((stmt, index) => {
      visit(stmt, { list, index, start, outer }, around, index === list.length - 1 ? ending : 'none');
    });
  }

  function visit(stmt: Stmt, place: Place, around: Surroundings, ending: Ending): void {
    switch (stmt.kind) {
      case 'Labeled':
        declare(stmt, place);
        visit(stmt.stmt, place, around, ending);
        break;
      case 'Branch':
        if (stmt.label) jumps.push({ branch: stmt, label: stmt.label, place });
        else checkUnlabelled(stmt, around, ending);
        break;
      case 'Block':
        visitList(stmt.body, stmt.pos, place, around, 'none');
        break;
      case 'If':
        visit(stmt.body, place, around, 'none');
        if (stmt.otherwise) visit(stmt.otherwise, place, around, 'none');
        break;
      case 'For':
      case 'Range':
        visit(stmt.body, place, { canBreak: true, canContinue: true }, 'none');
        break;
      case 'Switch':
      case 'TypeSwitch':
      case 'Select':
        for (const clause of stmt.clauses) {
          const inSwitch = clause === stmt.clauses.at(-1) ? 'final-case' : 'next-case';
          const clauseEnding = stmt.kind === 'Switch' ? inSwitch : stmt.kind === 'Select' ? 'none' : 'type-switch';
          visitList(clause.body, clause.pos, place, { ...around, canBreak: true }, clauseEnding);
        }
        break;
    }
  }

  function declare(stmt: Labeled, place: Place): void {
    const { name, pos } = stmt.label;
    const earlier = labels.get(name);
    if (earlier) report(pos, 'duplicate-label', `label ${name} already defined at ${show(earlier.stmt.pos)}`);
    else if (name !== '_') labels.set(name, { stmt, place, used: false });
  }

  function checkUnlabelled({ keyword, pos }: Branch, around: Surroundings, ending: Ending): void {
    if (keyword === 'break' && !around.canBreak) {
      report(pos, 'misplaced-break', 'break is not in a loop, switch, or select');
    } else if (keyword === 'continue' && !around.canContinue) {
      report(pos, 'misplaced-continue', 'continue is not in a loop');
    } else if (keyword === 'fallthrough' && ending !== 'next-case') {
      report(pos, 'misplaced-fallthrough', FALLTHROUGH_ERRORS[ending]);
    }
  }

  function checkGoto({ name, pos }: Ident, from: Place, to: Place): void {
    let common: Place | null = from;
    while (common && common.list !== to.list) common = common.outer;
    if (!common) {
      report(pos, 'invalid-goto', `goto ${name} jumps into block starting at ${show(to.start)}`);
      return;
    }
    const skipped = lastDeclarationBefore(to);
    const variables = skipped > common.index ? declaredVariables(to.list[skipped]) : null;
    if (!variables) return;
    const names = variables.names.map(exprString).join(', ');
    report(pos, 'invalid-goto', `goto ${name} jumps over declaration of ${names} at ${show(variables.pos)}`);
  }

  const lastDeclarations = new Map<Place, number>();
  function lastDeclarationBefore(place: Place): number {
    let index = lastDeclarations.get(place) ?? place.index - 1;
    while (index >= 0 && !declaredVariables(place.list[index])) index--;
    lastDeclarations.set(place, index);
    return index;
  }

  visitList(body.body, body.pos, null, { canBreak: false, canContinue: false }, 'none');
  for (const { branch, label, place } of jumps) {
    const target = labels.get(label.name);
    const { keyword } = branch;
    if (keyword === 'goto') {
      if (target) checkGoto(label, place, target.place);
      else report(label.pos, 'undefined-label', `label ${label.name} not defined`);
    } else if (!target || branch.pos < target.stmt.pos) {
      report(label.pos, 'undefined-label', `${keyword} label not defined: ${label.name}`);
      continue;
    } else if (branch.pos >= target.stmt.end || !(keyword === 'break' ? isBreakable : isLoop)(target.stmt.stmt)) {
      report(label.pos, 'invalid-label', `invalid ${keyword} label ${label.name}`);
    }
    if (target) target.used = true;
  }
  for (const [name, { stmt, used }] of labels) {
    if (!used) report(stmt.pos, 'unused-label', `label ${name} defined and not used`);
  }
}
