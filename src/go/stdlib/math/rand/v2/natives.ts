import { type Int, uint64 } from '../../../../runtime/index.ts';

// O'Neill's 128-bit multiplier and increment, and the 64-bit multiplier of the DXSM output function.
const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
const INCREMENT = 0x5851f42d4c957f2d14057b7ef767814fn;
const MIXER = 0xda942042e4dd58b5n;

export function stepPCG(hi: Int, lo: Int): [hi: Int, lo: Int, output: Int] {
  const state = ((BigInt(hi) << 64n) | BigInt(lo)) * MULTIPLIER + INCREMENT;
  const high = BigInt.asUintN(64, state >> 64n);
  const low = BigInt.asUintN(64, state);
  const mixed = BigInt.asUintN(64, (high ^ (high >> 32n)) * MIXER);
  return [uint64(high), uint64(low), uint64((mixed ^ (mixed >> 48n)) * (low | 1n))];
}
