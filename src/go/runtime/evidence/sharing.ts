import { load } from '../pointers.ts';
import { type Elements, elementAt, type Slice, sliceFrom } from '../slices.ts';
import { Kind, type StructValue, sliceOf, type Type } from '../types.ts';
import { zeroValue } from '../values.ts';
import { isOpaque, show } from './show.ts';
import { contrast, sight } from './sightings.ts';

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

const MAX_APPENDS = 2000;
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

/** How many more appends to look at. Each watched statement renews it. */
export const appends = { left: 0 };

let watchers = 0;

/** Before a statement: the slices that a variable leads to. */
export function watchViews(type: Type, value: unknown): Views {
  const views = viewsIn(type, value);
  watchers++;
  appends.left = MAX_APPENDS;
  for (const view of views.values()) {
    const others = watchedViews.get(view.slice.a) ?? new Set();
    if (others.size < MAX_VIEWS_OF_ARRAY) watchedViews.set(view.slice.a, others.add(view));
  }
  return views;
}

/** Before `count` elements are appended to `s`. */
export function appending(append: number, s: Slice, count: number): false {
  appends.left--;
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
  if (--watchers === 0) appends.left = 0;
  for (const view of views.values()) watchedViews.get(view.slice.a)?.delete(view);
  for (const [key, { slice, elem, path, overwrite }] of views) {
    if (!overwrite || !viewsIn(type, value).has(key)) continue;
    const after = show(sliceOf(elem), slice);
    if (after !== overwrite.before)
      return sight(suspect, { path, before: overwrite.before, after, cause: overwrite.append });
  }
  return false;
}

const startTogether = (a: Slice, b: Slice): boolean => a.l > 0 && b.l > 0 && a.a === b.a && a.o === b.o;

/** Are the first two rows of a slice of slices one and the same? */
export const sharesRow = (suspect: number, { a, o, l }: Slice): boolean =>
  l > 1 && startTogether(a[o] as Slice, a[o + 1] as Slice) && sight(suspect);

/** `row` is about to be appended to `rows`. Is it the last of them already? */
export const repeatsRow = (suspect: number, { a, o, l }: Slice, row: Slice): boolean =>
  l > 0 && startTogether(a[o + l - 1] as Slice, row) && sight(suspect);

/** A call was given `argument`, whose elements were remembered, and gave `result`. */
export const changedInPlace = (suspect: number, type: Type, argument: Slice, result: Slice): boolean =>
  argument.a === result.a && contrast(suspect, show(type, argument));

/** The element at `index` is about to be deleted by a loop that will pass over the one behind it. */
export function skipsNext(suspect: number, twins: number, type: Type, { a, o, l }: Slice, index: number): boolean {
  if (index < 0 || index + 1 >= l) return false;
  const [deleted, skipped] = [index, index + 1].map((i) => elementAt(a, o + i, type.shape.elem));
  const details = { index, skipped: show(type.shape.elem, skipped) };
  if (deleted === skipped) return sight(twins, details);
  sight(suspect, details);
  return false;
}

function isAllZero({ shape: { elem } }: Type, s: Slice): boolean {
  const zero = show(elem, zeroValue(elem));
  for (let i = 0; i < Math.min(s.l, MAX_VISITS); i++)
    if (show(elem, elementAt(s.a, s.o + i, elem)) !== zero) return false;
  return true;
}

/** `s` is about to be appended to. */
export const holdsOnlyZeros = (suspect: number, type: Type, s: Slice): boolean =>
  s.l > 0 && isAllZero(type, s) && sight(suspect, { first: show(type, s) });

/** `from` is about to be copied over `to`. */
export const copiesZeros = (suspect: number, type: Type, to: Slice, from: Slice): boolean =>
  from.l > 0 && isAllZero(type, from) && !isAllZero(type, to) && sight(suspect, { first: show(type, to) });
