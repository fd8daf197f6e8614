import { type Complex, complex } from '../complex.ts';
import { int64, uint64 } from '../halves.ts';
import type { Int } from '../integers.ts';
import { layoutOf } from '../layout.ts';
import { unsupported } from '../process.ts';
import { Kind, type Type } from '../types.ts';

// Booleans and numbers as the bytes that amd64 keeps them in.

export const isNumeric = (type: Type): boolean => type.kind <= Kind.Complex128;

const floatsIn = ({ kind }: Type, { buffer }: Uint8Array): Float32Array | Float64Array =>
  kind === Kind.Float32 || kind === Kind.Complex64 ? new Float32Array(buffer) : new Float64Array(buffer);

export function encodeNumber(type: Type, value: unknown): Uint8Array {
  const bytes = new Uint8Array(layoutOf(type).size);
  if (type.kind <= Kind.Uintptr) {
    const bits = BigInt(value as Int | boolean);
    return bytes.map((_, i) => Number((bits >> BigInt(8 * i)) & 0xffn));
  }
  const parts = typeof value === 'number' ? [value] : [(value as Complex).re, (value as Complex).im];
  // JavaScript does not keep the bits of a NaN.
  if (parts.some(Number.isNaN)) unsupported('reading the bits of a NaN through unsafe.Pointer');
  floatsIn(type, bytes).set(parts);
  return bytes;
}

export function decodeNumber(type: Type, bytes: Uint8Array): unknown {
  const { kind } = type;
  if (kind === Kind.Bool) return bytes[0] > 1 ? unsupported('a bool whose byte is neither 0 nor 1') : bytes[0] === 1;
  if (kind <= Kind.Uintptr) {
    const bits = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
    return kind <= Kind.Int64 ? int64(BigInt.asIntN(8 * bytes.length, bits)) : uint64(bits);
  }
  const [re, im] = floatsIn(type, bytes);
  return kind <= Kind.Float64 ? re : complex(re, im);
}
