import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Var } from '../../types/index.ts';
import { limited, type Plan, peekVariable, shown } from '../plan.ts';
import { callName, line, loopOf, statementOf } from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, baseOf, isMentionedIn, isStore } from '../variables.ts';

type Clause = tree.CaseClause | tree.CommClause;

/** Leaving the clause is all that would have happened next anyway. */
function isLastIn(s: Survey, statement: tree.Node, clause: Clause): boolean {
  const parent = s.parent(statement);
  if (parent?.kind === 'If') return isLastIn(s, parent, clause);
  if (parent !== clause && parent?.kind !== 'Block') return false;
  return (
    (parent as Clause | tree.Block).body.at(-1) === statement && (parent === clause || isLastIn(s, parent, clause))
  );
}

const endsInBreak = ({ body }: Clause): boolean => {
  const last = body.at(-1);
  return last?.kind === 'Branch' && last.keyword === 'break' && !last.label;
};

/** A `break` that did nothing where it stood, in a loop that then went round again. */
export function idleBreaks(s: Survey, plan: Plan): void {
  for (const branch of s.all('Branch')) {
    const owner = s.around(branch, 'Switch', 'TypeSwitch', 'Select', 'For', 'Range');
    const loop = owner && loopOf(s, owner);
    if (branch.keyword !== 'break' || branch.label || !loop || !('clauses' in owner)) continue;
    const clause = s.around(branch, 'CaseClause', 'CommClause') as Clause;
    const clauses: Clause[] = owner.clauses;
    const isDefault = (clause.kind === 'CaseClause' ? clause.cases : clause.comm) === null;
    // A break at the end of one case after another is a habit from C, and means what it does.
    const isHabit = s.parent(branch) === clause && clauses.filter(endsInBreak).length > Math.max(1, clauses.length / 2);
    const stopsLoop = (name: tree.Ident) =>
      loop.kind === 'For' && isMentionedIn(s, variableOf(s.info, name) as Var, loop.cond);
    const setsFlag = s
      .all('Assign', clause)
      .some(({ lhs }) => lhs.some((e) => e.kind === 'Ident' && variableOf(s.info, e) && stopsLoop(e)));
    if (!isLastIn(s, branch, clause) || isHabit || setsFlag || (isDefault && clause.body.length === 1)) continue;
    const suspect = plan.suspect('idle-break', branch, {
      construct: owner.kind === 'Select' ? 'select' : 'switch',
      loopLine: line(loop),
      // Beside an `else`, it reads as a way out of the case.
      aware: !!s.around(branch, 'If')?.otherwise && s.contains(clause, s.around(branch, 'If')),
    });
    plan.ifLoopGoesOn(loop, suspect);
    plan.before(branch, (body) => body.call('sight', suspect));
  }
}

/** A function made in a loop read a variable of the loop's that was declared outside it, and had moved on. */
export function sharedLoopVariables(s: Survey, plan: Plan): void {
  for (const literal of s.all('FuncLit')) {
    const [loop, made] = [loopOf(s, literal), statementOf(s, literal)];
    const isKept =
      made?.kind === 'CallStmt' ||
      callName(s, s.parent(literal)) === 'append' ||
      (made?.kind === 'Assign' && made.lhs[0].kind === 'Index');
    if (!loop || !made || !isKept) continue;
    const step = loop.kind === 'For' ? (loop.post ?? loop.body.body.at(-1)) : undefined;
    const stepped = loop.kind === 'Range' ? loop.lhs : step?.kind === 'OpAssign' ? [step.x] : [];
    for (const variable of stepped.flatMap((e) => (e.kind === 'Ident' && baseOf(s, e)) || [])) {
      const declaration = s.declaration(variable);
      const inside = accessesOf(s, variable).filter(({ name }) => s.contains(literal, name));
      if (!declaration || s.contains(loop, declaration) || inside.length === 0 || inside.some(isStore)) continue;
      const suspect = plan.suspect('shared-loop-variable', literal, {
        name: variable.name,
        outerLine: line(declaration),
      });
      plan.before(made, (body) =>
        limited(body, body.call('remember', suspect, shown(body, peekVariable(body, variable))), 1),
      );
      plan.onValue(inside[0].name, (body, x) => limited(body, body.call('contrast', suspect, shown(body, x)), 1));
    }
  }
}
