import {
  type Boxed,
  type Elements,
  HalvedArray,
  isAggregate,
  Kind,
  type Slice,
  type StructValue,
  type Type,
} from '../../runtime/index.ts';

export function describe(x: Boxed | null): [kind: string, length: number] {
  if (x === null) return ['zero', 0];
  if (x.t.kind === Kind.Slice) return ['slice', (x.v as Slice).l];
  if (x.t.kind === Kind.Pointer) return ['ptr', 0];
  return [Object.keys(Kind)[x.t.kind].toLowerCase(), 0];
}

export function swapElements({ t, v }: Boxed, i: number, j: number): void {
  const { a, o } = v as Slice;
  const { elem } = t.shape;
  if (isAggregate(elem)) swapContents(elem, a[o + i] as StructValue, a[o + j] as StructValue);
  else if (!(a instanceof HalvedArray)) swap(a, o + i, o + j);
  else for (let half = 0; half < 2; half++) swap(a.halves, 2 * (o + i) + half, 2 * (o + j) + half);
}

function swap(a: Elements, i: number, j: number): void {
  const first = a[i];
  a[i] = a[j];
  a[j] = first;
}

/** A struct or array is its own address, so its contents must move and the object must stay. */
function swapContents(type: Type, x: StructValue, y: StructValue): void {
  if (type.kind === Kind.Struct) for (const field of type.shape.fields) swapPart(field.type, x, y, field.key);
  else for (let i = 0; i < type.shape.length; i++) swapPart(type.shape.elem, x, y, i);
}

function swapPart(type: Type, x: StructValue, y: StructValue, key: string | number): void {
  const first = x[key];
  if (isAggregate(type)) swapContents(type, first as StructValue, y[key] as StructValue);
  else {
    x[key] = y[key];
    y[key] = first;
  }
}
