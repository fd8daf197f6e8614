import { basicType, type Int, int64, Kind, panic, random, reserve, type Slice } from '../../../runtime/index.ts';
import { bitLength, compose, decompose, magnitude } from '../exact.ts';
import { unwrap, wrap } from './number.ts';

const signOf = (n: bigint): number => (n > 0n ? 1 : n < 0n ? -1 : 0);

function nonzero(divisor: Slice): bigint {
  if (unwrap(divisor) === 0n) throw panic({ t: basicType(Kind.String), v: 'division by zero' });
  return unwrap(divisor);
}

export const add = (x: Slice, y: Slice): Slice => wrap(unwrap(x) + unwrap(y));
export const sub = (x: Slice, y: Slice): Slice => wrap(unwrap(x) - unwrap(y));
export const mul = (x: Slice, y: Slice): Slice => wrap(unwrap(x) * unwrap(y));
export const quo = (x: Slice, y: Slice): Slice => wrap(unwrap(x) / nonzero(y));
export const rem = (x: Slice, y: Slice): Slice => wrap(unwrap(x) % nonzero(y));
export const and = (x: Slice, y: Slice): Slice => wrap(unwrap(x) & unwrap(y));
export const or = (x: Slice, y: Slice): Slice => wrap(unwrap(x) | unwrap(y));
export const xor = (x: Slice, y: Slice): Slice => wrap(unwrap(x) ^ unwrap(y));
export const not = (x: Slice): Slice => wrap(~unwrap(x));
export const neg = (x: Slice): Slice => wrap(-unwrap(x));
export const abs = (x: Slice): Slice => wrap(magnitude(unwrap(x)));
export const sign = (x: Slice): number => signOf(unwrap(x));
export const compare = (x: Slice, y: Slice): number => (unwrap(x) < unwrap(y) ? -1 : +(unwrap(x) > unwrap(y)));
export const bitLen = (x: Slice): number => (unwrap(x) === 0n ? 0 : bitLength(unwrap(x)));
export const fromInt64 = (n: Int): Slice => wrap(BigInt(n));
export const fromUint64 = fromInt64;
export const lowInt64 = (x: Slice): Int => int64(unwrap(x));
export const toFloat64 = (x: Slice, exponent: number): number => compose(unwrap(x), exponent);

export function fromFloat64(f: number): [Slice, exponent: number] {
  const [mantissa, exponent] = decompose(f);
  return [wrap(mantissa), exponent];
}

/** V8 refuses a bigint of 2^30 bits, which is reported as the memory limit. */
const reserveBits = (bits: number): void => reserve(bits >= 2 ** 30 ? Infinity : bits / 8);

export function shift(x: Slice, left: Int): Slice {
  if (unwrap(x) !== 0n) reserveBits(Number(left));
  return wrap(unwrap(x) << BigInt(left));
}

export function power(x: Slice, y: Slice): Slice {
  const [base, exponent] = [unwrap(x), unwrap(y)];
  if (magnitude(base) <= 1n) return wrap(base ** (exponent === 0n ? 0n : 2n + (exponent & 1n)));
  reserveBits((bitLength(base) - 1) * Number(exponent));
  return wrap(base ** exponent);
}

function raise(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * base) % modulus;
  }
  return result;
}

export const powerMod = (x: Slice, y: Slice, m: Slice): Slice => wrap(raise(unwrap(x), unwrap(y), unwrap(m)));

export function gcd(x: Slice, y: Slice): Slice {
  let [a, b] = [magnitude(unwrap(x)), magnitude(unwrap(y))];
  while (b !== 0n) [a, b] = [b, a % b];
  return wrap(a);
}

export function squareRoot(x: Slice): Slice {
  const n = unwrap(x);
  if (n === 0n) return x;
  let root = 1n << BigInt((bitLength(n) + 1) >> 1);
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return wrap(root);
}

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** Miller and Rabin's test. The small primes as witnesses settle every number below 2^81. */
export function isPrime(x: Slice, rounds: Int): boolean {
  const n = unwrap(x);
  if (n < 2n || SMALL_PRIMES.some((prime) => n % prime === 0n)) return SMALL_PRIMES.includes(n);
  const twos = bitLength((n - 1n) & (1n - n)) - 1;
  const passes = (witness: bigint): boolean => {
    let value = raise(witness, (n - 1n) >> BigInt(twos), n);
    if (value === 1n) return true;
    for (let i = 1; i < twos && value !== n - 1n; i++) value = (value * value) % n;
    return value === n - 1n;
  };
  if (n < 2n ** 81n) return SMALL_PRIMES.every(passes);
  for (let round = -10; round < rounds; round++) if (!passes(BigInt(random()) + 2n)) return false;
  return true;
}

const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function text(x: Slice, base: number): string {
  if (base <= 36 || unwrap(x) === 0n) return unwrap(x).toString(Math.min(base, 36));
  let digits = '';
  for (let n = magnitude(unwrap(x)); n > 0n; n /= BigInt(base)) digits = DIGITS[Number(n % BigInt(base))] + digits;
  return unwrap(x) < 0n ? `-${digits}` : digits;
}

const PREFIXES: Record<number, string | undefined> = { 2: '0b0', 8: '0o0', 10: '0', 16: '0x0' };

export function fromDigits(digits: string, base: number): Slice {
  const prefix = PREFIXES[base];
  if (prefix) return wrap(BigInt(prefix + digits));
  let n = 0n;
  for (const digit of base <= 36 ? digits.toLowerCase() : digits) n = n * BigInt(base) + BigInt(DIGITS.indexOf(digit));
  return wrap(n);
}
