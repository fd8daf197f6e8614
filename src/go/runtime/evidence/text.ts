import { decodeRune, toText } from '../strings.ts';
import { sight } from './sightings.ts';

const MAX_INSPECTED = 1000;

function isValidText(s: string): boolean {
  for (let i = 0; i < s.length; ) {
    const width = decodeRune(s, i) & 7;
    if (width === 1 && s.charCodeAt(i) >= 0x80) return false;
    i += width;
  }
  return true;
}

const isWideText = (s: string): boolean => s.length <= MAX_INSPECTED && /[\x80-\xff]/.test(s) && isValidText(s);

export const runesIn = (text: string): number => (isWideText(text) ? [...toText(text)].length : text.length);

/** The length of `text` is taken. `matters` says whether the count of runes would have led to something else. */
export function measuredText(
  suspect: number,
  text: string,
  matters: (runes: number, bytes: number) => boolean,
): boolean {
  const [runes, bytes] = [runesIn(text), text.length];
  return runes !== bytes && matters(runes, bytes) && sight(suspect, { text, bytes, runes });
}

/** `part` was made from the bytes of a text. */
export const brokenText = (suspect: number, part: string): boolean =>
  part.length <= MAX_INSPECTED && !isValidText(part) && sight(suspect);
