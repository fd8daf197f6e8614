import { walk } from '../../syntax/index.ts';
import type { Call, Expr } from '../../syntax/tree.ts';
import type { Entity, Func, Signature } from '../model.ts';
import { isInterface, isString } from '../predicates.ts';
import { calleeOf, type Inspection } from './inspection.ts';

/** `errorf` is `printf` with `%w`. */
export type PrinterKind = 'print' | 'printf' | 'errorf';

const LIBRARY_PRINTERS = new Map([
  ['fmt', /^(?:[FS]print|Print|Append|Error)(?:f|ln)?$/],
  ['log', /^(?:Print|Fatal|Panic)(?:f|ln)?$/],
  ['testing', /^(?:Log|Error|Fatal|Skip)f?$/],
]);

function variadicSignature({ type }: Func): Signature | null {
  const rest = type.kind === 'signature' && type.variadic ? type.params.at(-1)?.type : null;
  return type.kind === 'signature' && rest?.kind === 'slice' && isInterface(rest.elem) ? type : null;
}

function libraryKind(func: Func): PrinterKind | undefined {
  const path = func.pkg?.library ? func.pkg.path : '';
  if (!LIBRARY_PRINTERS.get(path)?.test(func.name) || !variadicSignature(func)) return undefined;
  if (!func.name.endsWith('f')) return 'print';
  return path === 'fmt' && func.name === 'Errorf' ? 'errorf' : 'printf';
}

interface Forwarding {
  wrapper: Func;
  call: Call;
  /** The wrapper's format goes along, unchanged. */
  withFormat: boolean;
}

/** The calls in a function that end with its own variadic parameter, while neither that nor its format has changed. */
function forwardingsIn(v: Inspection, wrapper: Func): Forwarding[] {
  const params = variadicSignature(wrapper)?.params;
  if (!params || !wrapper.decl?.body) return [];
  const [rest, format] = [params.at(-1), params.at(-2)];
  const refersTo = (e: Expr | undefined, entity: Entity | undefined) =>
    e?.kind === 'Ident' && v.info.uses.get(e) === entity;
  const hasFormat = format !== undefined && isString(format.type);
  const found: Forwarding[] = [];
  let changed = false;
  walk(wrapper.decl.body, (node) => {
    const targets = node.kind === 'Assign' ? node.lhs : node.kind === 'OpAssign' ? [node.x] : [];
    changed ||= targets.some((e) => refersTo(e, rest) || (hasFormat && refersTo(e, format)));
    if (node.kind === 'Call' && !changed && refersTo(node.args.at(-1), rest)) {
      found.push({ wrapper, call: node, withFormat: hasFormat && refersTo(node.args.at(-2), format) });
    }
    return true;
  });
  return found;
}

/** Returns what kind of printer a function is: one of the library's, or one that passes its arguments on to a printer. */
export function findPrinters(v: Inspection): (func: Func) => PrinterKind | undefined {
  const callers = new Map<Func, Forwarding[]>();
  for (const decl of v.files.flatMap((file) => file.decls)) {
    const func = decl.kind === 'FuncDecl' ? v.info.defs.get(decl.name) : undefined;
    for (const forwarding of func?.kind === 'func' ? forwardingsIn(v, func) : []) {
      const callee = calleeOf(v, forwarding.call);
      if (callee)
        callers
          .set(callee, callers.get(callee) ?? [])
          .get(callee)
          ?.push(forwarding);
    }
  }
  const known = new Map(
    [...callers.keys()].map((callee) => [callee, libraryKind(callee)] as const).filter(([, kind]) => kind),
  );
  for (const [callee, kind] of known) {
    for (const { wrapper, call, withFormat } of callers.get(callee) ?? []) {
      if (!kind || (kind !== 'print' && !withFormat)) continue;
      if (call.spread) {
        if (!known.has(wrapper)) known.set(wrapper, kind);
      } else if (call.args.length <= (variadicSignature(callee)?.params.length ?? 0)) {
        v.warn(
          call.pos,
          'printf',
          `missing ... in args forwarded to ${kind === 'print' ? 'print' : 'printf'}-like function`,
        );
      }
    }
  }
  return (func) => known.get(func) ?? libraryKind(func);
}
