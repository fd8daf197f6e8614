import { characterEntities } from 'character-entities';
import { characterEntitiesLegacy } from 'character-entities-legacy';
import { encodeRune, fromText } from '../../runtime/index.ts';

const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', "'": '&#39;', '"': '&#34;' };

/** HTML reads the numbers 128 to 159 as Windows-1252. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Go leaves these two out, as their characters take more bytes than their names. */
const LEFT_ALONE = ['nLt', 'nGt'];

const escapeText = (text: string): string => text.replace(/[<>&'"]/g, (character) => ESCAPES[character]);

function numbered(digits: string, base: number): string {
  let code = 0;
  for (const digit of digits) code = (code * base + Number.parseInt(digit, base)) | 0;
  return code >= 128 && code < 160 ? fromText(WINDOWS_1252[code - 128]) : encodeRune(code || 0xfffd);
}

function named(name: string, semicolon: string): string {
  if (semicolon && Object.hasOwn(characterEntities, name) && !LEFT_ALONE.includes(name)) {
    return fromText(characterEntities[name]);
  }
  // The oldest names need no semicolon, so one may be followed directly by other text.
  const [longest] = characterEntitiesLegacy.filter((old) => name.startsWith(old)).sort((a, b) => b.length - a.length);
  return (longest ? fromText(characterEntities[longest]) + name.slice(longest.length) : `&${name}`) + semicolon;
}

function unescapeText(text: string): string {
  return text.replace(
    /&#x([\da-f]+;?|;)|&#(\d\d+;?|\d;)|&([a-z\d]+)(;?)/gi,
    (_, hex: string | undefined, decimal: string | undefined, name: string, semicolon: string) => {
      const digits = (hex ?? decimal)?.replace(';', '');
      return digits === undefined ? named(name, semicolon) : numbered(digits, hex ? 16 : 10);
    },
  );
}

export { escapeText as escape, unescapeText as unescape };
