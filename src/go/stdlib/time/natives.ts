export { findZone, zoneChange, zoneLabel, zoneOffset, zoneOffsetNamed } from './zones.ts';

type Int = number | bigint;

export function decimal(n: Int): string {
  return `${n}`;
}

export function nanosModulo(seconds: Int, nanos: number, m: Int): Int {
  const modulus = BigInt(m);
  const rest = (((BigInt(seconds) * 1_000_000_000n + BigInt(nanos)) % modulus) + modulus) % modulus;
  return rest <= Number.MAX_SAFE_INTEGER ? Number(rest) : rest;
}
