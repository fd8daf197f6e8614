import * as go from '../../runtime/index.ts';

const Kind = go.Kind;

const isInteger = ({ kind }: go.Type): boolean => kind >= Kind.Int && kind <= Kind.Uintptr;
const isReal = ({ kind }: go.Type): boolean => kind >= Kind.Int && kind <= Kind.Float64;
const isComplex = ({ kind }: go.Type): boolean => kind === Kind.Complex64 || kind === Kind.Complex128;
const isNamed = (type: go.Type): boolean => go.typeName(type) !== '';

function isText(type: go.Type): boolean {
  if (type.kind !== Kind.Slice) return false;
  const { kind, declaration } = type.shape.elem;
  return !declaration && (kind === Kind.Uint8 || kind === Kind.Int32);
}

function fitsChannel(from: go.Type, to: go.Type): boolean {
  return from.kind === Kind.Chan && to.kind === Kind.Chan && from.shape.dir === 3 && from.shape.elem === to.shape.elem;
}

export function assignable(from: go.Type, to: go.Type): boolean {
  if (to.kind === Kind.Interface) return go.missingMethod(from, to) === null;
  return from === to || (!(isNamed(from) && isNamed(to)) && (from.shape === to.shape || fitsChannel(from, to)));
}

/** Whether the underlying types are identical but for struct tags. */
function alike(a: go.Type, b: go.Type): boolean {
  const [x, y] = [a.shape, b.shape];
  if (x === y) return true;
  if (a.kind !== b.kind || a.kind === Kind.Interface) return false;
  const [xs, ys] = [partsOf(a), partsOf(b)];
  return (
    outline(a) === outline(b) &&
    xs.every((part, i) => part === ys[i] || (!isNamed(part) && !isNamed(ys[i]) && alike(part, ys[i])))
  );
}

function partsOf({ kind, shape }: go.Type): go.Type[] {
  if (kind === Kind.Struct) return shape.fields.map((field) => field.type);
  if (kind === Kind.Func) return [...shape.params, ...shape.results];
  return kind === Kind.Map ? [shape.key, shape.elem] : [shape.elem];
}

/** All that makes up a type literal, other than the types in it and its tags. */
function outline({ kind, shape }: go.Type): string {
  if (kind === Kind.Struct)
    return shape.fields.map((field) => `${field.pkgPath} ${field.name} ${field.embedded}`).join();
  if (kind === Kind.Func) return `${shape.params.length} ${shape.results.length} ${shape.variadic}`;
  return `${shape.length} ${shape.dir}`;
}

export function convertible(from: go.Type, to: go.Type): boolean {
  if (assignable(from, to) || alike(from, to)) return true;
  if ((isReal(from) && isReal(to)) || (isComplex(from) && isComplex(to))) return true;
  if (to.kind === Kind.String) return isInteger(from) || isText(from);
  if (from.kind === Kind.String) return isText(to);
  if (from.kind === Kind.Slice) {
    const array = to.kind === Kind.Pointer ? to.shape.elem : to;
    return array.kind === Kind.Array && array.shape.elem === from.shape.elem;
  }
  const isPlainPointer = (type: go.Type) => type.kind === Kind.Pointer && !type.declaration;
  return isPlainPointer(from) && isPlainPointer(to) && alike(from.shape.elem, to.shape.elem);
}

function toInteger(n: go.Int, to: go.Type): go.Int {
  const signed = to.kind <= Kind.Int64;
  const spare = 32 - go.layoutOf(to).size * 8;
  if (spare < 0) return signed ? go.toSigned(n) : go.toUnsigned(n);
  return signed ? (go.lowWord(n) << spare) >> spare : (go.lowWord(n) << spare) >>> spare;
}

function convertReal(from: go.Type, to: go.Type, value: go.Int): go.Int {
  if (to.kind === Kind.Float64) return Number(value);
  if (to.kind === Kind.Float32) return go.intToFloat32(value);
  if (isInteger(from)) return toInteger(value, to);
  return toInteger((to.kind <= Kind.Int64 ? go.floatToInt64 : go.floatToUint64)(value as number), to);
}

function convertSlice(from: go.Type, to: go.Type, slice: go.Slice): unknown {
  const { elem } = from.shape;
  if (to.kind === Kind.String) return elem.kind === Kind.Uint8 ? go.bytesToString(slice) : go.runesToString(slice);
  if (to.kind === Kind.Pointer) return go.arrayView(slice, to.shape.elem.shape.length);
  const array = go.newArray(elem, to.shape.length);
  go.copySlice(go.sliceFrom(array), slice, elem);
  return array;
}

export function convert(from: go.Type, to: go.Type, value: unknown): unknown {
  if (from.kind === to.kind) return value;
  if (to.kind === Kind.Interface) return { t: from, v: value };
  if (isReal(to)) return convertReal(from, to, value as go.Int);
  if (isComplex(to)) return to.kind === Kind.Complex64 ? go.toComplex64(value as go.Complex) : value;
  if (from.kind === Kind.Slice) return convertSlice(from, to, value as go.Slice);
  if (to.kind === Kind.String) return go.encodeRune(value as go.Int);
  return to.shape.elem.kind === Kind.Uint8 ? go.stringToBytes(value as string) : go.stringToRunes(value as string);
}
