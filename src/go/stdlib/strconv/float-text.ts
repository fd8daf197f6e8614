import { bitLength, decompose, divideToNearest, layoutOf, shifted } from './binary-float.ts';
import { readDecimal } from './read-float.ts';

/** The number d.ddd × 10^exponent. */
interface Decimal {
  digits: string;
  exponent: number;
}

/** The most digits that toFixed and toExponential give. */
const BUILT_IN_DIGITS = 100;
/** No float has a non-zero digit this far from its first digit, or from the point. */
const EXACT_DIGITS = 1100;

export function floatText(given: number, format: number, precision: number, bits: number): string {
  const value = bits === 32 ? Math.fround(given) : given;
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return value > 0 ? '+Inf' : '-Inf';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const size = Math.abs(value);
  const letter = String.fromCharCode(format);
  switch (letter) {
    case 'f':
      return sign + (precision < 0 ? positional(shortest(size, bits)) : fixed(size, precision));
    case 'e':
    case 'E':
      return sign + scientific(precision < 0 ? shortest(size, bits) : significant(size, precision + 1), letter);
    case 'g':
      return sign + general(size, precision, bits, 'e');
    case 'G':
      return sign + general(size, precision, bits, 'E');
    case 'x':
      return sign + hexadecimal(size, precision);
    case 'X':
      return sign + hexadecimal(size, precision).toUpperCase();
    case 'b': {
      const [significand, exponent] = decompose(size, layoutOf(bits));
      return `${sign}${significand}p${signed(exponent, 1)}`;
    }
    default:
      return `%${letter}`;
  }
}

function general(size: number, precision: number, bits: number, letter: string): string {
  if (precision < 0 && bits === 64 && size >= 1e-4 && size < 1e6) return `${size}`;
  const limit = precision < 0 ? 6 : Math.max(precision, 1);
  const decimal = precision < 0 ? shortest(size, bits) : trimmed(significant(size, Math.min(limit, EXACT_DIGITS)));
  return decimal.exponent < -4 || decimal.exponent >= limit ? scientific(decimal, letter) : positional(decimal);
}

function signed(exponent: number, width: number): string {
  return (exponent < 0 ? '-' : '+') + `${Math.abs(exponent)}`.padStart(width, '0');
}

function withPoint(digits: string, whole: number): string {
  return digits.length > whole ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits;
}

function scientific({ digits, exponent }: Decimal, letter: string): string {
  return withPoint(digits, 1) + letter + signed(exponent, 2);
}

function positional({ digits, exponent }: Decimal): string {
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return withPoint(digits.padEnd(exponent + 1, '0'), exponent + 1);
}

function trimmed({ digits, exponent }: Decimal): Decimal {
  let end = digits.length;
  while (end > 1 && digits[end - 1] === '0') end--;
  return { digits: digits.slice(0, end), exponent };
}

function fromExponential(text: string): Decimal {
  const mark = text.indexOf('e');
  return { digits: text.charAt(0) + text.slice(2, mark), exponent: Number(text.slice(mark + 1)) };
}

/** Whether size × 10^places may end in exactly one half. JavaScript rounds that up, and Go to even. */
function mayTie(size: number, places: number): boolean {
  return (size * 2 ** (places + 1)) % 2 === 1;
}

/** The digits of size × 10^places, rounded exactly. */
function scaledDigits(size: number, places: number): string {
  const [significand, exponent] = decompose(size, layoutOf(64));
  const [top, bottom] = shifted(significand, 1n, exponent);
  const computed = Math.min(places, EXACT_DIGITS);
  const power = 10n ** BigInt(Math.abs(computed));
  const rounded = places >= 0 ? divideToNearest(top * power, bottom) : divideToNearest(top, bottom * power);
  return `${rounded}${'0'.repeat(places - computed)}`;
}

function fixed(size: number, places: number): string {
  if (size < 1e21 && places <= BUILT_IN_DIGITS && !mayTie(size, places)) return size.toFixed(places);
  const digits = scaledDigits(size, places).padStart(places + 1, '0');
  return withPoint(digits, digits.length - places);
}

function significant(size: number, count: number): Decimal {
  if (size === 0) return { digits: '0'.repeat(count), exponent: 0 };
  if (count <= BUILT_IN_DIGITS) {
    const decimal = fromExponential(size.toExponential(count - 1));
    // A tie that carried into a new leading digit came from a 9, which Go rounds up as well.
    if (!mayTie(size, count - 1 - decimal.exponent)) return decimal;
  }
  const { exponent } = fromExponential(size.toExponential(BUILT_IN_DIGITS));
  const digits = scaledDigits(size, count - 1 - exponent);
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}

function shortest(size: number, bits: number): Decimal {
  if (bits === 64) return fromExponential(size.toExponential());
  // At a power of two Go breaks a tie upwards, as JavaScript does, and elsewhere to even.
  const isPowerOfTwo = 2 ** Math.round(Math.log2(size)) === size;
  for (let count = 1; ; count++) {
    const nearest = isPowerOfTwo ? fromExponential(size.toExponential(count - 1)) : significant(size, count);
    const scale = `e${nearest.exponent - count + 1}`;
    if (readDecimal(nearest.digits + scale, 32) === size) return nearest;
    // The gap above a power of two is twice the gap below, so a farther candidate can still read back.
    const above = `${Number(nearest.digits) + 1}`;
    if (readDecimal(above + scale, 32) === size) {
      return trimmed({ digits: above, exponent: nearest.exponent + above.length - count });
    }
  }
}

function hexadecimal(size: number, precision: number): string {
  if (size === 0) return `0x${withPoint('0'.repeat(Math.max(precision, 0) + 1), 1)}p+00`;
  const [significand, scale] = decompose(size, layoutOf(64));
  const fractionBits = bitLength(significand) - 1;
  const places = precision < 0 ? 13 : precision;
  const rounded = divideToNearest(...shifted(significand, 1n, 4 * places - fractionBits)).toString(16);
  const carried = rounded[0] === '2';
  const exponent = scale + fractionBits + (carried ? 1 : 0);
  const digits = `1${rounded.slice(1)}`;
  return `0x${withPoint(precision < 0 ? trimmed({ digits, exponent }).digits : digits, 1)}p${signed(exponent, 2)}`;
}
