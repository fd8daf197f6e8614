import type { Slice } from '../../runtime/index.ts';

const bytesOf = (slice: Slice) => slice.a as Uint8Array;

/** How many of the first `count` bytes of `part` stand in `whole` from `at` on. */
function matching(whole: Slice, at: number, part: Slice, count: number): number {
  const [x, y] = [bytesOf(whole), bytesOf(part)];
  let same = 0;
  while (same < count && x[whole.o + at + same] === y[part.o + same]) same++;
  return same;
}

export const Equal = (a: Slice, b: Slice): boolean => a.l === b.l && matching(a, 0, b, a.l) === a.l;

export function Compare(a: Slice, b: Slice): number {
  const common = Math.min(a.l, b.l);
  const same = matching(a, 0, b, common);
  return Math.sign(same === common ? a.l - b.l : bytesOf(a)[a.o + same] - bytesOf(b)[b.o + same]);
}

export function IndexByte({ a, o, l }: Slice, c: number): number {
  for (let i = 0; i < l; i++) if (a[o + i] === c) return i;
  return -1;
}

export function LastIndexByte({ a, o, l }: Slice, c: number): number {
  let i = l - 1;
  while (i >= 0 && a[o + i] !== c) i--;
  return i;
}

export function Index(s: Slice, sep: Slice): number {
  for (let at = 0; at + sep.l <= s.l; at++) if (matching(s, at, sep, sep.l) === sep.l) return at;
  return -1;
}

export function LastIndex(s: Slice, sep: Slice): number {
  for (let at = s.l - sep.l; at >= 0; at--) if (matching(s, at, sep, sep.l) === sep.l) return at;
  return -1;
}
