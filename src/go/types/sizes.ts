import { underlying } from './instances.ts';
import type { BasicKind, Struct, Type } from './model.ts';

/** Sizes and alignments are those of linux/amd64. */
const WORD = 8;

const BASIC_SIZES: Partial<Record<BasicKind, number>> = {
  bool: 1,
  int8: 1,
  uint8: 1,
  int16: 2,
  uint16: 2,
  int32: 4,
  uint32: 4,
  float32: 4,
  complex128: 16,
  string: 16,
};

interface Layout {
  size: number;
  align: number;
  offsets: number[];
  /** The size depends on a type parameter. */
  variable: boolean;
}

const layouts = new WeakMap<Type, Layout>();

const roundUp = (n: number, align: number): number => Math.ceil(n / align) * align;
const plain = (size: number, align: number, variable = false): Layout => ({ size, align, offsets: [], variable });

function structLayout(t: Struct): Layout {
  const layout = plain(0, 1);
  let lastSize = 0;
  for (const field of t.fields) {
    const { size, align, variable } = layoutOf(field.type);
    const offset = roundUp(layout.size, align);
    layout.offsets.push(offset);
    layout.size = offset + size;
    layout.align = Math.max(layout.align, align);
    layout.variable ||= variable;
    lastSize = size;
  }
  // A pointer to an empty last field must still point inside the struct.
  if (lastSize === 0 && layout.size > 0) layout.size++;
  layout.size = roundUp(layout.size, layout.align);
  return layout;
}

function computeLayout(t: Type): Layout {
  switch (t.kind) {
    case 'basic': {
      const size = BASIC_SIZES[t.basic] ?? WORD;
      return plain(size, t.basic === 'complex64' ? 4 : Math.min(size, WORD));
    }
    case 'array': {
      const { size, align, variable } = layoutOf(t.elem);
      return plain(t.length > 0 ? size * t.length : 0, align, variable);
    }
    case 'struct':
      return structLayout(t);
    case 'slice':
      return plain(3 * WORD, WORD);
    case 'interface':
      return plain(2 * WORD, WORD);
    default:
      return plain(WORD, WORD, t.kind === 'typeParam');
  }
}

function layoutOf(t: Type): Layout {
  const type = underlying(t);
  let layout = layouts.get(type);
  if (!layout) {
    // Stands in for a type that contains itself, which is reported elsewhere.
    layouts.set(type, plain(0, 1));
    try {
      layout = computeLayout(type);
    } finally {
      layouts.delete(type);
    }
    layouts.set(type, layout);
  }
  return layout;
}

export const sizeOf = (t: Type): number => layoutOf(t).size;
export const alignOf = (t: Type): number => layoutOf(t).align;
export const offsetsOf = (t: Struct): number[] => layoutOf(t).offsets;
export const hasVariableSize = (t: Type): boolean => layoutOf(t).variable;
