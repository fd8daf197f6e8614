const word = (n: bigint) => BigInt.asUintN(64, n);
/** Leaves bits above the 64th, which the next `word` drops. */
const rotate = (n: bigint, by: bigint) => (n >> by) | (n << (64n - by));

/** The standard's constants are the first 64 bits of the fractions of roots of primes. */
function rootFractions(degree: bigint, count: number): bigint[] {
  const primes: bigint[] = [];
  for (let n = 2n; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0n)) primes.push(n);
  return primes.map((prime) => {
    let root = 0n;
    for (let bit = 1n << 68n; bit > 0n; bit >>= 1n) if ((root | bit) ** degree <= prime << (64n * degree)) root |= bit;
    return word(root);
  });
}

let constants: { rounds: bigint[]; starts: bigint[] } | undefined;

function absorb(start: bigint[], message: string, rounds: bigint[]): bigint[] {
  const padded = `${message}\x80`.padEnd(Math.ceil((message.length + 17) / 128) * 128, '\0');
  let state = start;
  for (let at = 0; at < padded.length; at += 128) {
    const w = new Array<bigint>(16).fill(0n);
    for (let i = 0; i < 128; i++) w[i >> 3] = (w[i >> 3] << 8n) | BigInt(padded.charCodeAt(at + i));
    if (at + 128 === padded.length) w[15] = BigInt(message.length * 8);
    let [a, b, c, d, e, f, g, h] = state;
    for (let t = 0; t < 80; t++) {
      if (t >= 16) {
        const [x, y] = [w[t - 15], w[t - 2]];
        const mixed = (rotate(x, 1n) ^ rotate(x, 8n) ^ (x >> 7n)) + (rotate(y, 19n) ^ rotate(y, 61n) ^ (y >> 6n));
        w[t] = word(w[t - 16] + w[t - 7] + mixed);
      }
      const choice = h + (rotate(e, 14n) ^ rotate(e, 18n) ^ rotate(e, 41n)) + ((e & f) ^ (~e & g)) + rounds[t] + w[t];
      const majority = (rotate(a, 28n) ^ rotate(a, 34n) ^ rotate(a, 39n)) + ((a & b) ^ (a & c) ^ (b & c));
      [a, b, c, d, e, f, g, h] = [word(choice + majority), a, b, c, word(d + choice), e, f, g];
    }
    const added = [a, b, c, d, e, f, g, h];
    state = state.map((n, i) => word(n + added[i]));
  }
  return state;
}

export function hashOf(message: string, size: number): string {
  constants ??= { rounds: rootFractions(3n, 80), starts: rootFractions(2n, 16) };
  const { rounds, starts } = constants;
  let start = size === 48 ? starts.slice(8) : starts.slice(0, 8);
  if (size < 48) {
    const masked = start.map((n) => n ^ 0xa5a5a5a5a5a5a5a5n);
    start = absorb(masked, `SHA-512/${size * 8}`, rounds);
  }
  const state = absorb(start, message, rounds);
  const byteAt = (i: number) => Number((state[i >> 3] >> BigInt(56 - 8 * (i & 7))) & 255n);
  return String.fromCharCode(...Array.from({ length: size }, (_, i) => byteAt(i)));
}
