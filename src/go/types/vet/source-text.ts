import { exprString } from '../../syntax/index.ts';
import type { Expr } from '../../syntax/tree.ts';

const ADDING = new Set(['+', '-', '|', '^']);
const MULTIPLYING = new Set(['*', '/', '%', '<<', '>>', '&', '&^']);

/**
 * An expression as vet quotes it, which is close to gofmt's way: literals have their elements, and arithmetic loses its
 * spaces where it is `tight`, inside a larger expression.
 */
export function sourceText(e: Expr, tight = false): string {
  const list = (exprs: Expr[], inner: boolean) => exprs.map((each) => sourceText(each, inner)).join(', ');
  switch (e.kind) {
    case 'CompositeLit':
      return `${e.type ? exprString(e.type) : ''}{${list(e.elements, false)}}`;
    case 'KeyValue':
      return `${sourceText(e.key)}: ${sourceText(e.value)}`;
    case 'Paren':
      return `(${sourceText(e.x)})`;
    case 'Unary':
      return e.op + sourceText(e.x, tight);
    case 'Selector':
      return `${sourceText(e.x, tight)}.${e.name.name}`;
    case 'Index':
      return `${sourceText(e.x)}[${list(e.indices, true)}]`;
    case 'Call':
      return `${sourceText(e.fun)}(${list(e.args, tight || e.args.length > 1)}${e.spread ? '...' : ''})`;
    case 'Binary': {
      const adding = ADDING.has(e.op);
      const arithmetic = adding || MULTIPLYING.has(e.op);
      const side = (x: Expr) =>
        sourceText(x, tight || !arithmetic || (adding && x.kind === 'Binary' && MULTIPLYING.has(x.op)));
      return [side(e.x), e.op, side(e.y)].join(tight && arithmetic ? '' : ' ');
    }
    default:
      return exprString(e);
  }
}
