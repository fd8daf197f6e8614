import { Kind, type Type } from './types.ts';

/** How linux/amd64 lays a type out. Capacities, addresses and `reflect` show it. */
export interface Layout {
  size: number;
  align: number;
  hasPointers: boolean;
  /** Of a struct's fields. */
  offsets: number[];
}

const SIZES = [0, 1, 8, 1, 2, 4, 8, 8, 1, 2, 4, 8, 8, 4, 8, 8, 16, 0, 8, 8, 16, 8, 8, 24, 16, 0, 8];

const layouts: Layout[] = [];

export function layoutOf(type: Type): Layout {
  layouts[type.id] ??= measure(type);
  return layouts[type.id];
}

export const roundUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

function measure(type: Type): Layout {
  if (type.kind === Kind.Array) {
    const { size, align, hasPointers } = layoutOf(type.shape.elem);
    return { size: size * type.shape.length, align, hasPointers: hasPointers && type.shape.length > 0, offsets: [] };
  }
  if (type.kind !== Kind.Struct) {
    const size = SIZES[type.kind];
    const align = type.kind === Kind.Complex64 ? 4 : Math.min(size, 8);
    return { size, align, hasPointers: type.kind > Kind.Array, offsets: [] };
  }
  const layout: Layout = { size: 0, align: 1, hasPointers: false, offsets: [] };
  for (const field of type.shape.fields) {
    const { size, align, hasPointers } = layoutOf(field.type);
    layout.offsets.push(roundUp(layout.size, align));
    layout.size = roundUp(layout.size, align) + size;
    layout.align = Math.max(layout.align, align);
    layout.hasPointers ||= hasPointers;
  }
  // A last field of size zero is padded, so that its address stays inside the struct.
  if (layout.size > 0 && layout.offsets.at(-1) === layout.size) layout.size++;
  layout.size = roundUp(layout.size, layout.align);
  return layout;
}

const SIZE_CLASSES = [
  8, 16, 24, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240, 256, 288, 320, 352, 384, 416, 448, 480,
  512, 576, 640, 704, 768, 896, 1024, 1152, 1280, 1408, 1536, 1792, 2048, 2304, 2688, 3072, 3200, 3456, 4096, 4864,
  5376, 6144, 6528, 6784, 6912, 8192, 9472, 9728, 10240, 10880, 12288, 13568, 14336, 16384, 18432, 19072, 20480, 21760,
  24576, 27264, 28672, 32768,
];

/** The usable bytes that Go's allocator hands out for a request. */
export function allocationSize(bytes: number, hasPointers: boolean): number {
  if (bytes === 0) return 0;
  if (bytes > 32760) return roundUp(bytes, 8192);
  const header = hasPointers && bytes > 512 ? 8 : 0;
  let index = 0;
  while (SIZE_CLASSES[index] < bytes + header) index++;
  return SIZE_CLASSES[index] - header;
}
