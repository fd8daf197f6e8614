/**
 * A file index, a line and a byte column packed into one number, so that positions sort in source order and need no
 * table to read. Lines and columns count from 1; 0 is "no position".
 */
export type Pos = number;

export const NO_POS: Pos = 0;

const SPAN = 2 ** 20;

export function makePos(file: number, line: number, column: number): Pos {
  return (file * SPAN + Math.min(line, SPAN - 1)) * SPAN + Math.min(column, SPAN - 1);
}

export const fileOf = (pos: Pos): number => Math.floor(pos / SPAN / SPAN);
export const lineOf = (pos: Pos): number => Math.floor(pos / SPAN) % SPAN;
export const columnOf = (pos: Pos): number => pos % SPAN;

/** A syntax or type error. `message` is the compiler's text; `code` is ours, and stable, for the teaching layer. */
export interface SourceError {
  pos: Pos;
  code: string;
  message: string;
}
