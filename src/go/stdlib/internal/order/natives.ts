import { type Boxed, HalvedArray, type Int, Kind, type Slice } from '../../../runtime/index.ts';

/** Below this length, copying into a typed array costs more than it saves. */
const SHORT = 24;

export function Basic({ t, v }: Boxed): boolean {
  const { a, o, l } = v as Slice;
  if (a instanceof HalvedArray) {
    sortHalves(a.halves, 2 * o, 2 * l);
    return true;
  }
  const items = a as (Int | string)[];
  const { kind } = t.shape.elem;
  let allNumbers = kind !== Kind.String;
  for (let i = o; allNumbers && i < o + l; i++) {
    if (Number.isNaN(items[i]) || Object.is(items[i], -0)) return false;
    allNumbers = typeof items[i] === 'number';
  }
  if (l < SHORT) insertEach(items, o, o + l);
  else if (!Array.isArray(a)) (a as Float64Array).subarray(o, o + l).sort();
  else if (allNumbers) sortNumbers(a, o, l, kind !== Kind.Float32 && kind !== Kind.Float64);
  else {
    const sorted = items.slice(o, o + l).sort(kind === Kind.String ? undefined : (x, y) => (x < y ? -1 : +(x > y)));
    for (let i = 0; i < l; i++) items[o + i] = sorted[i];
  }
  return true;
}

function insertEach(items: (Int | string)[], start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const item = items[next];
    let at = next;
    for (; at > start && item < items[at - 1]; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

function sortNumbers(items: number[], start: number, count: number, integers: boolean): void {
  let narrow = integers;
  for (let i = start; narrow && i < start + count; i++) narrow = (items[i] | 0) === items[i];
  const packed = narrow ? new Int32Array(count) : new Float64Array(count);
  for (let i = 0; i < count; i++) packed[i] = items[start + i];
  packed.sort();
  for (let i = 0; i < count; i++) items[start + i] = packed[i];
}

function sortHalves(halves: Int32Array, start: number, count: number): void {
  const packed = new Int32Array(halves.slice(start, start + count));
  new BigUint64Array(packed.buffer).sort();
  for (let i = 0; i < count; i++) halves[start + i] = packed[i];
}
