import { sliceBounds } from './errors.ts';
import type { Int } from './integers.ts';
import { allocationSize } from './layout.ts';
import { reserve } from './process.ts';
import { newArray, type Slice } from './slices.ts';
import { basicType, Kind } from './types.ts';

// A Go string is a JavaScript string with one character for each byte.

const REPLACEMENT = 0xfffd;
/** The most arguments to give `String.fromCharCode`. */
const PIECE = 8192;

/** The rune that starts at byte `i`, times 8, plus its width. */
export function decodeRune(s: string, i: number): number {
  const lead = s.charCodeAt(i);
  if (lead < 0x80) return lead * 8 + 1;
  const invalid = REPLACEMENT * 8 + 1;
  const width = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  if (lead < 0xc2 || lead > 0xf4 || i + width > s.length) return invalid;
  let rune = lead & (0xff >> (width + 1));
  for (let k = 1; k < width; k++) {
    const next = s.charCodeAt(i + k);
    if ((next & 0xc0) !== 0x80) return invalid;
    rune = (rune << 6) | (next & 0x3f);
  }
  const overlong = rune < (width === 4 ? 0x10000 : width === 3 ? 0x800 : 0x80);
  return overlong || !isRune(rune) ? invalid : rune * 8 + width;
}

const isRune = (n: Int): boolean => n >= 0 && n <= 0x10ffff && (n < 0xd800 || n > 0xdfff);

export function encodeRune(n: Int): string {
  const rune = isRune(n) ? Number(n) : REPLACEMENT;
  if (rune < 0x80) return String.fromCharCode(rune);
  const tail = (shift: number) => 0x80 | ((rune >> shift) & 0x3f);
  if (rune < 0x800) return String.fromCharCode(0xc0 | (rune >> 6), tail(0));
  if (rune < 0x10000) return String.fromCharCode(0xe0 | (rune >> 12), tail(6), tail(0));
  return String.fromCharCode(0xf0 | (rune >> 18), tail(12), tail(6), tail(0));
}

const isAscii = (s: string): boolean => !/[\x80-\uffff]/.test(s);

/** JavaScript text to a Go string. */
export function fromText(text: string): string {
  if (isAscii(text)) return text;
  let bytes = '';
  for (const character of text) bytes += encodeRune(character.codePointAt(0) ?? 0);
  return bytes;
}

/** A Go string to JavaScript text; each invalid byte becomes U+FFFD. */
export function toText(s: string): string {
  if (isAscii(s)) return s;
  let text = '';
  for (let i = 0; i < s.length; i += decodeRune(s, i) & 7) text += String.fromCodePoint(decodeRune(s, i) >> 3);
  return text;
}

export function substring(s: string, low: Int, high: Int): string {
  if (!(low >= 0 && low <= high && high <= s.length)) sliceBounds(low, high, null, s.length, 'length');
  return s.substring(low as number, high as number);
}

export function writeString(bytes: Uint8Array, at: number, s: string, count: number): void {
  for (let i = 0; i < count; i++) bytes[at + i] = s.charCodeAt(i);
}

/** `room` is the capacity, where the bytes fit in it. */
export function stringToBytes(s: string, room = 0): Slice {
  const capacity = room >= s.length ? room : allocationSize(s.length, false);
  reserve(capacity);
  const a = new Uint8Array(capacity);
  writeString(a, 0, s, s.length);
  return { a, o: 0, l: s.length, c: capacity | 0 };
}

export function bytesToString({ a, o, l }: Slice): string {
  const bytes = a as Uint8Array;
  let s = '';
  // Taking a subarray of a small typed array moves it off the heap, which costs more than this loop.
  if (l <= 12) for (let i = 0; i < l; i++) s += String.fromCharCode(bytes[o + i]);
  else if (l <= 64) {
    const codes = new Array<number>(l);
    for (let i = 0; i < l; i++) codes[i] = bytes[o + i];
    s = String.fromCharCode(...codes);
  } else {
    for (let i = 0; i < l; i += PIECE) {
      s += Reflect.apply(String.fromCharCode, null, bytes.subarray(o + i, o + Math.min(l, i + PIECE)));
    }
  }
  return s;
}

export function stringToRunes(s: string, room = 0): Slice {
  let l = 0;
  for (let i = 0; i < s.length; i += decodeRune(s, i) & 7) l++;
  const c = room >= l ? room : allocationSize(l * 4, false) >> 2;
  const a = newArray(basicType(Kind.Int32), c);
  for (let i = 0, at = 0; i < l; i++) {
    const decoded = decodeRune(s, at);
    a[i] = decoded >> 3;
    at += decoded & 7;
  }
  return { a, o: 0, l, c };
}

export function runesToString({ a, o, l }: Slice): string {
  let s = '';
  // Joining one character at a time would leave a long string as a chain of as many pieces.
  const ascii: number[] = [];
  for (let i = 0; i < l; i++) {
    const rune = a[o + i] as number;
    const isAscii = rune >= 0 && rune < 0x80;
    if (isAscii && ascii.push(rune) < PIECE) continue;
    s += String.fromCharCode(...ascii) + (isAscii ? '' : encodeRune(rune));
    ascii.length = 0;
  }
  return s + String.fromCharCode(...ascii);
}
