import { type Int, uint64 } from '../../../runtime/index.ts';

export const leadingZeros = (x: number): number => Math.clz32(x);

export function multiply(x: Int, y: Int): [hi: Int, lo: Int] {
  if (typeof x === 'number' && typeof y === 'number' && Number.isSafeInteger(x * y)) return [0, x * y];
  const product = BigInt(x) * BigInt(y);
  return [uint64(product >> 64n), uint64(product)];
}

export function divide(hi: Int, lo: Int, y: Int): [quo: Int, rem: Int] {
  const dividend = (BigInt(hi) << 64n) | BigInt(lo);
  return [uint64(dividend / BigInt(y)), uint64(dividend % BigInt(y))];
}
