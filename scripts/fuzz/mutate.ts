import { readFileSync } from 'node:fs';
import { KEYWORDS, PUNCTUATION } from '../../src/go/syntax/tokens.ts';
import { packagePath } from '../../src/paths.ts';
import { findPrograms } from '../oracle/recording.ts';
import { createDice, type Dice } from './dice.ts';

const PIECE = /"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'|[\p{L}\d_]+|[-+*/%&|^<>=!:]+|\.\.\.|[^ \t]|[ \t]+/gu;

// biome-ignore format: a table
const NAMES = [
  '_', 'nil', 'true', 'iota', 'int', 'int8', 'uint64', 'float32', 'complex128', 'string', 'byte', 'any', 'error', 'comparable',
  'len', 'cap', 'make', 'new', 'append', 'copy', 'min', 'clear', 'panic', 'recover', 'main', 'init',
];
// biome-ignore format: a table
const LITERALS = [
  '0', '1', '-1', '255', '1.5', '2i', '1e400', '1<<63', '9007199254740993', '0x', '1_', '08', "'a'", "''", '""', '"\\xff"', '"\\q"',
];
const STRAYS = ['\n', '"', "'", '`', '/*', '//', '\\', '#', '?', '“', 'é', '\u00a0', '[]', '{}', '()'];
const ANYTHING = [...KEYWORDS, ...PUNCTUATION, ...NAMES, ...LITERALS, ...STRAYS];
const OPERATORS = PUNCTUATION.filter((mark) => /^[-+*/%&|^<>=!:]+$/.test(mark));

function sortOf(piece: string): string {
  if (/^[\d"'`]/.test(piece)) return 'literal';
  if (/^[\p{L}_]/u.test(piece)) return KEYWORDS.some((word) => word === piece) ? 'keyword' : 'name';
  return OPERATORS.some((mark) => mark === piece) ? 'operator' : 'other';
}

const SPARES: Record<string, readonly string[]> = {
  literal: LITERALS,
  name: NAMES,
  keyword: KEYWORDS,
  operator: OPERATORS,
};

function changePiece(code: string, dice: Dice): string {
  const pieces = code.match(PIECE) ?? [''];
  const solid = pieces.flatMap((piece, index) => (/^[ \t]/.test(piece) ? [] : index));
  const at = dice.pick(solid) ?? 0;
  const sort = sortOf(pieces[at]);
  // Replacing like with like gets past the parser, and often past the checker.
  const alike = () =>
    dice.pick(dice.chance(0.7) ? pieces.filter((p) => sortOf(p) === sort) : (SPARES[sort] ?? ANYTHING));
  const changes = [
    alike,
    alike,
    alike,
    () => '',
    () => dice.pick(ANYTHING),
    () => `${dice.pick(ANYTHING)} ${pieces[at]}`,
  ];
  pieces[at] = dice.pick(changes)();
  return pieces.join('');
}

function changeLine(code: string, dice: Dice): string {
  const lines = code.split('\n');
  const at = dice.below(lines.length);
  const line = dice.chance(0.7) ? lines.splice(at, 1)[0] : lines[at];
  if (dice.chance(0.7)) lines.splice(dice.below(lines.length), 0, line);
  return lines.join('\n');
}

export function readCorpus(): string[] {
  return findPrograms([packagePath('test/go/programs')]).map((path) => readFileSync(path, 'utf8'));
}

/** A test program with up to `maxChanges` mistakes. With `keepHeader`, they all come after its imports. */
export function mutate(corpus: string[], seed: number, maxChanges: number, keepHeader: boolean): string {
  const dice = createDice(seed);
  const source = dice.pick(corpus);
  const start = keepHeader ? source.search(/^(?:func|type|var|const) /m) : 0;
  let code = source.slice(start);
  for (let left = 1 + dice.below(maxChanges); left > 0; left--) {
    code = dice.chance(0.8) ? changePiece(code, dice) : changeLine(code, dice);
  }
  return source.slice(0, start) + code;
}
