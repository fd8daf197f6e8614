import type { Complex } from './complex.ts';
import { addressOf } from './pointers.ts';
import { writeOutput } from './process.ts';
import type { Slice } from './slices.ts';
import { type Boxed, Kind, type Type } from './types.ts';

const hex = (address: number | bigint): string => `0x${address.toString(16)}`;

/** The shortest digits that identify the value, laid out as `%g` does. */
function floatText(f: number, single: boolean): string {
  if (!Number.isFinite(f)) return Number.isNaN(f) ? 'NaN' : f > 0 ? '+Inf' : '-Inf';
  if (f === 0) return Object.is(f, -0) ? '-0' : '0';
  let shortest = f;
  for (let digits = 9; single && digits > 0; digits--) {
    if (Math.fround(Number(f.toPrecision(digits))) === f) shortest = Number(f.toPrecision(digits));
  }
  const [mantissa, exponent] = shortest.toExponential().split('e');
  if (Number(exponent) >= -4 && Number(exponent) < 6) return String(shortest);
  return `${mantissa}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}

/** Where the data of an interface value would lie. */
export const dataAddress = (x: Boxed): string =>
  hex(x.t.kind === Kind.Pointer ? addressOf(x.t, x.v) : 0x4b0000 + x.t.id * 16);

/** A value as the built-in `print` shows it. */
export function printedValue(type: Type, value: unknown): string {
  const { kind } = type;
  if (kind === Kind.Float32 || kind === Kind.Float64) return floatText(value as number, kind === Kind.Float32);
  if (kind === Kind.Complex64 || kind === Kind.Complex128) {
    const { re, im } = value as Complex;
    const [real, imaginary] = [re, im].map((part) => floatText(part, kind === Kind.Complex64));
    return `(${real}${/^[+-]/.test(imaginary) ? '' : '+'}${imaginary}i)`;
  }
  if (kind < Kind.Array || kind === Kind.String) return String(value);
  if (kind === Kind.Slice) return `[${(value as Slice).l}/${(value as Slice).c}]${hex(addressOf(type, value))}`;
  if (kind !== Kind.Interface) return hex(addressOf(type, value));
  const x = value as Boxed | null;
  return x ? `(${hex(0x490000 + x.t.id * 64)},${dataAddress(x)})` : '(0x0,0x0)';
}

export function print(types: Type[], values: unknown[], line: boolean): void {
  const parts = types.map((type, i) => printedValue(type, values[i]));
  writeOutput(2, line ? `${parts.join(' ')}\n` : parts.join(''));
}
