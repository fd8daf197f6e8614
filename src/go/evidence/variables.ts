/** What the analyses ask about a variable's reads and writes. Order in the source stands in for order in time. */
import { variableOf } from '../compile/usage.ts';
import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import { type Func, hasPointerReceiver, type Selection, type Type, underlying, type Var } from '../types/index.ts';
import { shape } from './questions.ts';
import type { Survey } from './survey.ts';

/** A mention of a variable, with the fields and elements that are selected from it there. */
export interface Access {
  name: tree.Ident;
  /** `p.pos.x` for the `p` in it. */
  whole: tree.Expr;
  /** The first field on the way, if any. */
  field: Var | null;
  /** The way leads through a pointer, a slice or a map, and so out of the variable. */
  indirect: boolean;
  /** `update` is `op=` or `++`; `address` is `&`, a slice of an array or a call of a pointer method. */
  use: 'read' | 'write' | 'update' | 'address';
}

export function accessAt(s: Survey, name: tree.Ident): Access {
  const access: Access = { name, whole: name, field: null, indirect: false, use: 'read' };
  for (;;) {
    const { whole } = access;
    const parent = s.parent(whole);
    const selection = parent?.kind === 'Selector' ? s.info.selections.get(parent) : undefined;
    const isPart = parent?.kind === 'Index' || parent?.kind === 'Selector' ? unparen(parent.x) === whole : false;
    if (isPart && selection) access.indirect ||= passesPointer(shape(s, whole), selection);
    if (isPart && selection?.kind === 'methodValue') {
      const takesAddress = hasPointerReceiver(selection.object as Func) && shape(s, whole).kind !== 'pointer';
      return takesAddress ? { ...access, use: 'address' } : access;
    }
    if (!isPart && !(parent?.kind === 'Unary' && parent.op === '*')) return { ...access, use: useIn(s, parent, whole) };
    access.indirect ||= !['struct', 'array'].includes(shape(s, whole).kind);
    if (whole === name && selection) access.field = selection.object as Var;
    access.whole = parent as tree.Expr;
  }
}

/** The member is promoted from an embedded pointer or interface. */
function passesPointer(outer: Type, { kind, path }: Selection): boolean {
  let type = outer;
  return (kind === 'field' ? path.slice(0, -1) : path).some((index) => {
    type = type.kind === 'struct' ? underlying(type.fields[index].type) : type;
    return type.kind !== 'struct';
  });
}

function useIn(s: Survey, parent: tree.Node | null, e: tree.Expr): Access['use'] {
  if ((parent?.kind === 'Assign' || parent?.kind === 'Range') && parent.lhs.some((x) => unparen(x) === e))
    return 'write';
  if (parent?.kind === 'OpAssign' && unparen(parent.x) === e) return 'update';
  if (parent?.kind === 'Unary' && parent.op === '&') return 'address';
  return parent?.kind === 'SliceExpr' && shape(s, e).kind === 'array' ? 'address' : 'read';
}

export const accessesOf = (s: Survey, variable: Var): Access[] => s.mentions(variable).map((name) => accessAt(s, name));

export const isStore = ({ use }: Access): boolean => use === 'write' || use === 'update';
export const replacesAll = (access: Access): boolean => access.use === 'write' && access.whole === access.name;

/** The variable at the start of `a.b[i].c`, `*p` or `s[1:]`. */
export function baseOf(s: Survey, e: tree.Expr): Var | null {
  const x = unparen(e);
  const isPart = x.kind === 'Selector' || x.kind === 'Index' || x.kind === 'SliceExpr';
  if (isPart || (x.kind === 'Unary' && (x.op === '*' || x.op === '&'))) return baseOf(s, x.x);
  return variableOf(s.info, x);
}

export const isMentionedIn = (s: Survey, variable: Var, root: tree.Node | null | undefined): boolean =>
  s.mentions(variable).some((name) => s.contains(root, name));

/** Its reads that come after `node` in the source, up to where it is given a whole new value. */
export function readsAfter(s: Survey, variable: Var, node: tree.Node): Access[] {
  const later = accessesOf(s, variable).filter(({ name }) => s.follows(name, node));
  const replaced = later.find(replacesAll);
  const end = replaced && (s.parent(replaced.name) as tree.Node);
  return later.filter((access) => access.use !== 'write' && !(end && s.follows(access.name, end)));
}
