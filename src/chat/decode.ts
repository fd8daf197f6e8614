/** Turns a file's bytes into text, however an editor saved it. `gocoach run` loads this, so it imports nothing. */

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without the byte order mark. Line endings are as they were. */
  text: string;
  encoding: Encoding;
}

/** The file is not text. The message names it and says why. */
export class NotTextError extends Error {
  override readonly name = 'NotTextError';
}

/** Leading bytes, one character each. */
const SIGNATURES: [start: string, what: string][] = [
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF87a', 'a GIF picture'],
  ['GIF89a', 'a GIF picture'],
  ['%PDF-', 'a PDF document'],
  ['{\\rtf', 'a rich-text document'],
  ['PK\x03\x04', 'a zip archive or an office document'],
  ['\xd0\xcf\x11\xe0', 'an office document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['\x7fELF', 'a compiled program'],
  ['\xcf\xfa\xed\xfe', 'a compiled program'],
  ['MZ\x90\x00', 'a compiled program'],
  ['\xff\xfe\x00\x00', 'UTF-32'],
  ['\x00\x00\xfe\xff', 'UTF-32'],
];

/** Bytes 0x80 to 0x9F. Some Node releases decode this encoding as Latin-1, which lacks the curly quotes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** How much of a file's start is enough to tell text from binary. */
export const SNIFF_BYTES = 4096;

function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

/** Source code is mostly ASCII, so UTF-16 without a mark shows as zeros in every second byte. */
function utf16Order(start: string): Encoding | undefined {
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let index = 0; index < start.length; index++) if (start[index] === '\0') zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(1, start.length / 16)) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

function decodeUtf16(bytes: Uint8Array, encoding: Encoding): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le');
}

function looksBinary(text: string): boolean {
  let controls = 0;
  for (const character of text) {
    if (character === '\0') return true;
    if (character < ' ' && !'\t\n\v\f\r\x1a\x1b'.includes(character)) controls++;
  }
  return controls > 2 && controls > text.length / 32;
}

/** Throws `NotTextError` if a file that starts with these bytes cannot be text. */
export function assertText(bytes: Uint8Array, name: string): void {
  const head = bytes.subarray(0, SNIFF_BYTES);
  const start = latin1(head);
  const what = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (what) throw new NotTextError(`${name} is ${what}; save the code as plain UTF-8 text`);
  const order = utf16Order(start);
  if (looksBinary(order ? decodeUtf16(head, order) : start)) {
    throw new NotTextError(`${name} is a binary file, not Go source text`);
  }
}

function decodeAs(bytes: Uint8Array, name: string): DecodedText {
  const order = utf16Order(latin1(bytes.subarray(0, SNIFF_BYTES)));
  if (order) {
    if (bytes.length % 2) throw new NotTextError(`${name} is UTF-16 but ends in the middle of a character`);
    return { text: decodeUtf16(bytes, order), encoding: order };
  }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const raw = latin1(bytes);
    const lenient = new TextDecoder().decode(bytes);
    const bad = lenient.match(/\ufffd/g)?.length ?? 0;
    const good = (lenient.match(/[\x80-\uffff]/g)?.length ?? 0) - bad;
    // Reading damaged UTF-8 as Windows-1252 would silently garble every character that is still sound.
    if (raw.startsWith('\xef\xbb\xbf') || good >= bad) {
      const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
      throw new NotTextError(`${name} has invalid UTF-8 on line ${line}; save it again as UTF-8`);
    }
    return {
      text: raw.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]),
      encoding: 'windows-1252',
    };
  }
}

/** Reads UTF-8 and UTF-16, each with or without a byte order mark, and Windows-1252. Throws `NotTextError`. */
export function decodeText(bytes: Uint8Array, name: string): DecodedText {
  assertText(bytes, name);
  const { text, encoding } = decodeAs(bytes, name);
  return { text: text.replace(/^\ufeff+/, ''), encoding };
}
