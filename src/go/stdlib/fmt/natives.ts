import { currentTrace, stackOverflow } from '../../runtime/index.ts';

export const overflowStack = (): never => stackOverflow(currentTrace());

export function repeat(text: string, count: number): string {
  return count > 0 ? text.repeat(count) : '';
}

export function upper(ascii: string): string {
  return ascii.toUpperCase();
}

export function hexBytes(bytes: string, separator: string): string {
  return Array.from(bytes, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).join(separator);
}

export function timesPowerOfTwo(value: number, exponent: number | bigint, bits: number): number {
  // In three steps, since the whole power may be out of range when the product is not.
  const whole = Math.max(-2400, Math.min(2400, Number(exponent)));
  const third = Math.trunc(whole / 3);
  const product = value * 2 ** third * 2 ** third * 2 ** (whole - 2 * third);
  return bits === 32 ? Math.fround(product) : product;
}
