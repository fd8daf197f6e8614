import { walk } from '../../syntax/index.ts';
import type { Block } from '../../syntax/tree.ts';
import { calledBuiltin } from '../termination.ts';
import { followPaths, type Jumps, type Tracker } from './flow.ts';
import type { Inspection } from './inspection.ts';

export function checkUnreachable(v: Inspection, body: Block): void {
  const jumps: Jumps = new Set();
  walk(body, (node) => {
    if (node.kind === 'Branch' && node.keyword === 'goto' && node.label) jumps.add(node.label.name);
    return node.kind !== 'FuncLit';
  });
  const tracker: Tracker = {
    arrive(s, reachable) {
      if (s.kind === 'EmptyStmt') return reachable;
      if (!reachable) v.warn(s.pos, 'unreachable', 'unreachable code');
      // One warning covers the statements that follow.
      return true;
    },
    pass: (node, reachable) => reachable && !(node.kind === 'ExprStmt' && calledBuiltin(v.info, node.x) === 'panic'),
  };
  followPaths(body, true, tracker, jumps);
}
