import { fromText, toText } from '../../../runtime/index.ts';

const codeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const LINE_SEPARATORS = /\xe2\x80[\xa8\xa9]/g;
const separatorEscape = (bytes: string): string => codeEscape(toText(bytes));

export function escapeHTML(text: string): string {
  return text.replace(/[<>&]/g, codeEscape).replace(LINE_SEPARATORS, separatorEscape);
}

const isPlain = (text: string): boolean => /^[ !#-%'-;=?-[\]-~]*$/.test(text);

/** A real U+FFFD is left alone, and one that stands for an invalid byte is written as an escape. */
function escapeInvalidBytes(bytes: string): string {
  return bytes
    .split('\xef\xbf\xbd')
    .map((part) => fromText(toText(part).replaceAll('\ufffd', '\\ufffd')))
    .join('\xef\xbf\xbd');
}

export function quote(text: string, forHTML: boolean): string {
  if (isPlain(text)) return `"${text}"`;
  // JSON.stringify chooses the same escapes as Go, and passes the characters that stand for high bytes through.
  const literal = JSON.stringify(text).replace(/[\x80-\xff]+/g, escapeInvalidBytes);
  return forHTML ? escapeHTML(literal) : literal.replace(LINE_SEPARATORS, separatorEscape);
}

export function unquote(literal: string): string {
  if (!/[\\\x80-\xff]/.test(literal)) return literal.slice(1, -1);
  return fromText(JSON.parse(toText(literal)));
}

export const isKeyName = (name: string): boolean => /^[\p{L}\p{Nd} !#-&(-+\-./:-@[\]-_{-~]+$/u.test(toText(name));
