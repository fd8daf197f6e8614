import {
  allocationSize,
  basicType,
  type Elements,
  grownCapacity,
  type Int,
  Kind,
  MAX_ALLOCATION,
  reserve,
  runtimeError,
  type Slice,
  stringToBytes,
} from '../../runtime/index.ts';

/**
 * A Builder's `[]byte`, held as text. It has a slice's length and capacity, and yields its bytes to whatever asks,
 * as `fmt` does when it is given a Builder instead of its address.
 */
class TextBuffer implements Slice {
  declare readonly settled: string;
  declare readonly recent: string;
  declare readonly l: number;
  declare readonly c: number;

  constructor(settled: string, recent: string, l: number, c: number) {
    this.settled = settled;
    this.recent = recent;
    this.l = l;
    this.c = c;
  }

  get o(): number {
    return 0;
  }

  get a(): Elements {
    return stringToBytes(textOf(this), this.c).a;
  }
}

const EMPTY = new TextBuffer('', '', 0, 0);
const held = (buffer: Slice): TextBuffer => (buffer.c === 0 ? EMPTY : (buffer as TextBuffer));

/** V8 keeps a 32-byte node for each concatenation until the text is read, so it is read in pieces of this size. */
const PIECE = 1024;

export function appendText(buffer: Slice, s: string): Slice {
  if (s === '') return buffer;
  const { settled, recent, l, c } = held(buffer);
  const length = l + s.length;
  const capacity = length <= c ? c : claim(grownCapacity(c, length, basicType(Kind.Uint8)));
  const text = recent + s;
  if (text.length < PIECE) return new TextBuffer(settled, text, length, capacity);
  // Unlike a read whose result is unused, trimming is not optimised away.
  text.trimStart();
  return new TextBuffer(settled + text, '', length, capacity);
}

export function reserveText(buffer: Slice, capacity: Int): Slice {
  if (capacity < 0 || capacity > MAX_ALLOCATION) throw runtimeError('makeslice: len out of range');
  const { settled, recent, l } = held(buffer);
  return new TextBuffer(settled, recent, l, claim(allocationSize(Number(capacity), false)));
}

export function textOf(buffer: Slice): string {
  const { settled, recent } = held(buffer);
  return settled + recent;
}

function claim(bytes: number): number {
  reserve(bytes);
  return bytes | 0;
}
