import { utf8Bytes } from '../../syntax/index.ts';
import { fileOf, lineOf, makePos, type Pos } from '../../syntax/position.ts';
import type { Expr } from '../../syntax/tree.ts';
import { decodeBytes } from '../constant-text.ts';

export interface Directive {
  text: string;
  /** In bytes, from the start of the format. */
  offset: number;
  flags: string;
  verb: string;
  /** The operands that `*` reads, counted from 0. */
  stars: number[];
  /** The operand that is printed; null for `%%`. */
  operand: number | null;
  indexed: boolean;
}

const DIRECTIVE = /%([ #+0-]*)((?:\[[^\]]*\]|[\d.*])*)(\[[\s\S]*|[\xc0-\xff][\x80-\xbf]*|[\s\S]?)/g;

/** The directives of a format, given as bytes, or what is wrong with it. */
export function parseFormat(format: string): Directive[] | string {
  const directives: Directive[] = [];
  let next = 0;
  for (const match of format.matchAll(DIRECTIVE)) {
    const [, flags, sizes, verb] = match;
    const text = decodeBytes(match[0]);
    if (verb.startsWith('[')) return `format ${text} is missing closing ]`;
    const stars: number[] = [];
    for (const [part, index] of sizes.matchAll(/\[([^\]]*)\]|\*/g)) {
      if (part === '*') stars.push(next++);
      else if (/^\d+$/.test(index) && Number(index) > 0) next = Number(index) - 1;
      else return `format has invalid argument index [${decodeBytes(index)}]`;
    }
    if (verb === '') return `format ${text} is missing verb at end of string`;
    const operand = verb === '%' ? null : next++;
    directives.push({
      text,
      offset: match.index,
      flags,
      verb: decodeBytes(verb),
      stars,
      operand,
      indexed: sizes.includes('['),
    });
  }
  return directives;
}

const ESCAPE = /\\(?:x..|[0-7]{3}|u(.{4})|U(.{8})|.)/y;

/** Where a byte of a format stands in the source. A format that is not a literal has only its own position. */
export function positionInFormat(e: Expr, offset: number): Pos {
  if (e.kind !== 'BasicLit') return e.pos;
  const text = utf8Bytes(e.text);
  let pos = e.pos + 1;
  for (let at = 1, decoded = 0; decoded < offset; ) {
    ESCAPE.lastIndex = at;
    const escaped = text[0] === '"' ? ESCAPE.exec(text) : null;
    const codePoint = escaped?.[1] ?? escaped?.[2];
    const width = escaped?.[0].length ?? 1;
    if (codePoint) decoded += utf8Bytes(String.fromCodePoint(Number.parseInt(codePoint, 16))).length;
    else if (text[at] !== '\r') decoded++;
    pos = text[at] === '\n' ? makePos(fileOf(pos), lineOf(pos) + 1, 1) : pos + width;
    at += width;
  }
  return pos;
}
