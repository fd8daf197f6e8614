import { load } from '../pointers.ts';
import { type Elements, elementAt, type Slice, sliceFrom } from '../slices.ts';
import { Kind, type StructValue, sliceOf, type Type } from '../types.ts';
import { zeroValue } from '../values.ts';
import { isOpaque, show } from './show.ts';
import { sight } from './sightings.ts';

// Slices are immutable objects. One that a variable holds both before and after a statement was not assigned by it,
// so if an append has changed what it shows, that happened behind its back.

interface View {
  slice: Slice;
  elem: Type;
  /** How the variable leads to it, such as `[2].path`. */
  path: string;
  overwrite: { append: number; before: string } | null;
}

/** By slice, or by array. */
type Views = Map<unknown, View>;

const MAX_VISITS = 64;
const MAX_BREADTH = 16;
const MAX_VIEWS_OF_ARRAY = 64;

const watchedViews = new WeakMap<Elements, Set<View>>();

function viewsIn(root: Type, rootValue: unknown): Views {
  const views: Views = new Map();
  const pending: [Type, unknown, string][] = [[root, rootValue, '']];
  for (let i = 0; i < pending.length && i < MAX_VISITS; i++) {
    const [type, value, path] = pending[i];
    if (value === null || isOpaque(type)) continue;
    if (type.kind === Kind.Pointer) pending.push([type.shape.elem, load(type.shape.elem, value), path]);
    else if (type.kind === Kind.Map && value instanceof Map && value.size <= MAX_BREADTH) {
      for (const [key, item] of value) pending.push([type.shape.elem, item, `${path}[${show(type.shape.key, key)}]`]);
    } else if (type.kind === Kind.Struct) {
      for (const { type: part, key, name } of type.shape.fields) {
        if (part.kind >= Kind.Array) pending.push([part, (value as StructValue)[key], `${path}.${name}`]);
      }
    } else if (type.kind === Kind.Slice || type.kind === Kind.Array) {
      const slice = type.kind === Kind.Slice ? (value as Slice) : sliceFrom(value as Elements);
      const { elem } = type.shape;
      if (slice.l > 0 && !views.has(value)) views.set(value, { slice, elem, path, overwrite: null });
      if (elem.kind < Kind.Array || elem.kind === Kind.String) continue;
      for (let at = Math.max(0, slice.l - MAX_BREADTH); at < slice.l; at++) {
        pending.push([elem, slice.a[slice.o + at], `${path}[${at}]`]);
      }
    }
  }
  return views;
}

/** Before a statement: the slices that a variable leads to. */
export function watchViews(type: Type, value: unknown): Views {
  const views = viewsIn(type, value);
  for (const view of views.values()) {
    const others = watchedViews.get(view.slice.a) ?? new Set();
    if (others.size < MAX_VIEWS_OF_ARRAY) watchedViews.set(view.slice.a, others.add(view));
  }
  return views;
}

/** Before `count` elements are appended to `s`. */
export function appending(append: number, s: Slice, count: number): false {
  const start = s.o + s.l;
  for (const view of (s.l + count <= s.c && watchedViews.get(s.a)) || []) {
    const { slice, elem } = view;
    if (start < slice.o + slice.l && start + count > slice.o) {
      view.overwrite ??= { append, before: show(sliceOf(elem), slice) };
    }
  }
  return false;
}

/** After the statement: has an append changed one that the variable still leads to? */
export function checkViews(suspect: number, views: Views, type: Type, value: unknown): boolean {
  for (const view of views.values()) watchedViews.get(view.slice.a)?.delete(view);
  for (const [key, { slice, elem, path, overwrite }] of views) {
    if (!overwrite || !viewsIn(type, value).has(key)) continue;
    const after = show(sliceOf(elem), slice);
    if (after !== overwrite.before)
      return sight(suspect, { path, before: overwrite.before, after, cause: overwrite.append });
  }
  return false;
}

/** Are the first two rows of a slice of slices one and the same? */
export function sharesRow(suspect: number, rows: Slice): boolean {
  const [first, second] = [rows.a[rows.o], rows.a[rows.o + 1]] as Slice[];
  return rows.l > 1 && first.l > 0 && first.a === second.a && first.o === second.o && sight(suspect);
}

/** `s` is about to be appended to. */
export function holdsOnlyZeros(suspect: number, type: Type, s: Slice): boolean {
  const { elem } = type.shape;
  const zero = show(elem, zeroValue(elem));
  for (let i = 0; i < Math.min(s.l, MAX_VISITS); i++)
    if (show(elem, elementAt(s.a, s.o + i, elem)) !== zero) return false;
  return s.l > 0 && sight(suspect, { first: show(type, s) });
}
