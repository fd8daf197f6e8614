import type * as tree from '../syntax/tree.ts';
import { basicType } from '../types/index.ts';
import { assignAll, destinationsOf } from './assignments.ts';
import { receiveOf } from './blocking.ts';
import type { Body, Labelled, Operand } from './body.ts';
import { ownedValue } from './conversions.ts';
import { beginEvaluation, holds, operand, received, unboxed } from './expressions.ts';
import { elemOf, integerKind, isString } from './kinds.ts';
import { withTargets } from './loops.ts';
import { equality } from './operators.ts';
import { declare } from './places.ts';
import { statement, statementList } from './statements.ts';
import { owned } from './values.ts';

interface Arm {
  /** JavaScript case values; null for the default. */
  values: string[] | null;
  clause: tree.CaseClause | tree.CommClause;
  /** Emits what comes before the clause's statements. */
  enter?: () => void;
}

function fallsThrough(list: tree.Stmt[]): boolean {
  let last: tree.Stmt | undefined = list.findLast((s) => s.kind !== 'EmptyStmt');
  while (last?.kind === 'Labeled') last = last.stmt;
  return last?.kind === 'Branch' && last.keyword === 'fallthrough';
}

function dispatch(body: Body, label: Labelled, tag: string, arms: Arm[]): void {
  const name = body.unit.uniqueName('switch');
  body.emit(`${name}:switch(${tag}){`);
  withTargets(body, label, name, null, () => {
    for (const { values, clause, enter } of arms) {
      body.emit(`${values?.map((value) => `case ${value}:`).join('') ?? 'default:'}{`);
      if (enter) body.statement(clause.pos, enter);
      statementList(body, clause.body);
      body.emit(fallsThrough(clause.body) ? '}' : 'break}');
    }
  });
  body.emit('}');
}

/** Tries the cases in order, and gives the index of the first clause that matches, or -1. */
function firstMatch(body: Body, clauses: tree.CaseClause[], matches: (e: tree.Expr) => string): string {
  const [chosen, search] = [body.temp(), body.unit.uniqueName('search')];
  body.emit(`${search}:{`);
  for (const [i, clause] of clauses.entries()) {
    for (const e of clause.cases ?? []) {
      body.statement(e.pos, () => {
        beginEvaluation(body, [e]);
        body.emit(`if(${matches(e)}){${chosen}=${i};break ${search}}`);
      });
    }
  }
  body.emit(`${chosen}=-1}`);
  return chosen;
}

const byIndex = (clause: tree.CaseClause, i: number): Arm => ({ values: clause.cases && [String(i)], clause });

export function switchStatement(body: Body, s: tree.Switch, label: Labelled): void {
  body.emit('{');
  if (s.init) statement(body, s.init);
  beginEvaluation(body, [s.tag]);
  const value = s.tag ? operand(body, s.tag) : { code: 'true', type: basicType('bool') };
  const tag: Operand = { code: body.hoist(owned(body.unit, value)), type: value.type };
  const constant = s.clauses.every((clause) => clause.cases?.every((e) => body.info.types.get(e)?.value) ?? true);
  if (constant && (integerKind(tag.type) || isString(tag.type))) {
    const arms = s.clauses.map((clause) => ({
      values: clause.cases?.map((e) => operand(body, e).code) ?? null,
      clause,
    }));
    dispatch(body, label, tag.code, arms);
  } else {
    const chosen = firstMatch(body, s.clauses, (e) => equality(body, tag, operand(body, e)));
    dispatch(body, label, chosen, s.clauses.map(byIndex));
  }
  body.emit('}');
}

export function typeSwitch(body: Body, s: tree.TypeSwitch, label: Labelled): void {
  body.emit('{');
  if (s.init) statement(body, s.init);
  beginEvaluation(body, [s.x]);
  const x = body.hoist(operand(body, s.x).code);
  const chosen = firstMatch(body, s.clauses, (e) => {
    return body.info.types.get(e)?.mode === 'nil' ? `${x}===null` : holds(body, x, body.typeOf(e));
  });
  const arms = s.clauses.map((clause, i) => {
    const variable = body.info.clauseVars.get(clause);
    const enter = variable && (() => declare(body, variable, unboxed(x, body.concrete(variable.type))));
    return { ...byIndex(clause, i), enter };
  });
  dispatch(body, label, chosen, arms);
  body.emit('}');
}

export function selectStatement(body: Body, s: tree.Select, label: Labelled): void {
  const channels: string[] = [];
  const values: string[] = [];
  const arms = s.clauses.map((clause): Arm => {
    const { comm } = clause;
    if (!comm) return { values: null, clause };
    const source = comm.kind === 'Send' ? comm.chan : receiveOf(comm).x;
    beginEvaluation(body, [source, comm.kind === 'Send' ? comm.value : null]);
    const channel = operand(body, source);
    channels.push(body.hoist(channel.code));
    values.push(comm.kind === 'Send' ? body.hoist(ownedValue(body, comm.value, elemOf(channel.type))) : 'undefined');
    const enter = () => {
      if (comm.kind !== 'Assign') return;
      const result = received(body, channel.type);
      beginEvaluation(body, comm.lhs);
      assignAll(body, destinationsOf(body, comm.lhs, comm.define), result);
    };
    return { values: [String(channels.length - 1)], clause, enter };
  });
  body.blockOn(body.call('select', `[${channels}]`, `[${values}]`, channels.length < arms.length));
  dispatch(body, label, `${body.rt('state')}.index`, arms);
}
