import { unparen, walk } from '../syntax/index.ts';
import type { Expr, Node } from '../syntax/tree.ts';
import type { CheckedPackage, Entity } from '../types/model.ts';
import { identsAmong } from './free-names.ts';

/** Each iteration has had its own loop variables since Go 1.22. */
export const PER_ITERATION_SINCE = 22;

/** Whether a loop variable is captured or has its address taken, so that sharing it between iterations could show. */
export function loopVariableEscapes({ files, info }: CheckedPackage): boolean {
  const loopVariables = new Map<Entity | undefined, Node>();
  const closures: Node[] = [];
  let escapes = false;
  const isLoopVariable = (e: Expr): boolean => {
    const x = unparen(e);
    if (x.kind === 'Selector' || x.kind === 'Index') return isLoopVariable(x.x);
    return x.kind === 'Ident' && loopVariables.has(info.uses.get(x));
  };
  for (const file of files) {
    walk(file, (node) => {
      const declared = node.kind === 'For' ? node.init : node;
      if ((declared?.kind === 'Range' || (node.kind === 'For' && declared?.kind === 'Assign')) && declared.define) {
        for (const name of identsAmong(declared.lhs))
          if (info.defs.has(name)) loopVariables.set(info.defs.get(name), node);
      }
      if (node.kind === 'FuncLit') closures.push(node);
      if (node.kind === 'Unary' && node.op === '&') escapes ||= isLoopVariable(node.x);
      if (node.kind === 'Ident') {
        while (closures.length > 0 && closures[closures.length - 1].end <= node.pos) closures.pop();
        const loop = loopVariables.get(info.uses.get(node));
        escapes ||= loop !== undefined && closures.length > 0 && closures[closures.length - 1].pos > loop.pos;
      }
      return !escapes;
    });
  }
  return escapes;
}
