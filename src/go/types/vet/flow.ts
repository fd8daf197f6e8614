import type {
  Block,
  Branch,
  CaseClause,
  CommClause,
  For,
  Node,
  Range,
  Select,
  Stmt,
  Switch,
  TypeSwitch,
} from '../../syntax/tree.ts';

/** Follows one fact, such as "this can be reached", along every path through a function body. */
export interface Tracker {
  /** Whether the fact holds at the start of a statement, given whether it holds on the way there. */
  arrive(s: Stmt, holds: boolean): boolean;
  /** Whether it holds after an expression or a statement without others inside it. */
  pass(node: Node, holds: boolean): boolean;
}

interface Exit {
  label: string | null;
  isLoop: boolean;
  broken: boolean;
  continued: boolean;
}

/** The loops and labels that the fact comes back or jumps to. A walk that adds to it calls for another. */
export type Jumps = Set<Stmt | string>;

interface Walk {
  tracker: Tracker;
  jumps: Jumps;
  exits: Exit[];
}

const pass = (w: Walk, node: Node | null, holds: boolean): boolean => (node ? w.tracker.pass(node, holds) : holds);

const sequence = (w: Walk, stmts: Stmt[], holds: boolean): boolean =>
  stmts.reduce((now, s) => follow(w, s, now, null), holds);

function branch(w: Walk, { keyword, label }: Branch): void {
  if (keyword === 'goto' && label) w.jumps.add(label.name);
  const exit = w.exits.findLast((each) => (label ? each.label === label.name : keyword === 'break' || each.isLoop));
  if (exit && keyword === 'break') exit.broken = true;
  if (exit && keyword === 'continue') exit.continued = true;
}

function loop(w: Walk, s: For | Range, before: boolean, exit: Exit): boolean {
  const entered = pass(w, s.kind === 'For' ? s.init : s.x, before) || w.jumps.has(s);
  const tested = pass(w, s.kind === 'For' ? s.cond : null, entered);
  const atEnd = sequence(w, s.body.body, tested) || exit.continued;
  if (pass(w, s.kind === 'For' ? s.post : null, atEnd)) w.jumps.add(s);
  return exit.broken || (tested && (s.kind === 'Range' || s.cond !== null));
}

function choice(w: Walk, s: Switch | TypeSwitch | Select, before: boolean, exit: Exit): boolean {
  const chosen = s.kind === 'Select' ? before : pass(w, s.kind === 'Switch' ? s.tag : s.x, pass(w, s.init, before));
  let after = chosen && s.kind !== 'Select' && s.clauses.every((clause) => clause.cases);
  let fallen = false;
  for (const clause of s.clauses as (CaseClause | CommClause)[]) {
    const last = clause.body.at(-1);
    const fallsThrough = last?.kind === 'Branch' && last.keyword === 'fallthrough';
    const entered: boolean = pass(w, clause.kind === 'CommClause' ? clause.comm : null, chosen) || fallen;
    const atEnd = sequence(w, fallsThrough ? clause.body.slice(0, -1) : clause.body, entered);
    fallen = fallsThrough && atEnd;
    after ||= atEnd && !fallsThrough;
  }
  return after || exit.broken;
}

function follow(w: Walk, s: Stmt, before: boolean, label: string | null): boolean {
  const holds = w.tracker.arrive(s, before || (s.kind === 'Labeled' && w.jumps.has(s.label.name)));
  switch (s.kind) {
    case 'Block':
      return sequence(w, s.body, holds);
    case 'Labeled':
      return follow(w, s.stmt, holds, s.label.name);
    case 'Branch':
      if (holds) branch(w, s);
      return false;
    case 'If': {
      const tested = pass(w, s.cond, pass(w, s.init, holds));
      const afterBody = follow(w, s.body, tested, null);
      return (s.otherwise ? follow(w, s.otherwise, tested, null) : tested) || afterBody;
    }
    case 'For':
    case 'Range':
    case 'Switch':
    case 'TypeSwitch':
    case 'Select': {
      const isLoop = s.kind === 'For' || s.kind === 'Range';
      const exit: Exit = { label, isLoop, broken: false, continued: false };
      w.exits.push(exit);
      const after = isLoop ? loop(w, s, holds, exit) : choice(w, s, holds, exit);
      w.exits.pop();
      return after;
    }
    default:
      return pass(w, s, holds) && s.kind !== 'Return';
  }
}

/** Returns whether the fact holds at the end of the body. */
export const followPaths = (body: Block, atStart: boolean, tracker: Tracker, jumps: Jumps): boolean =>
  sequence({ tracker, jumps, exits: [] }, body.body, atStart);
