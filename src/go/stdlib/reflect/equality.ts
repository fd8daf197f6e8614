import * as go from '../../runtime/index.ts';

const Kind = go.Kind;

export function isZero(type: go.Type, value: unknown): boolean {
  switch (type.kind) {
    case Kind.Struct:
      return type.shape.fields.every(
        ({ name, key, type }) => name === '_' || isZero(type, (value as go.StructValue)[key]),
      );
    case Kind.Array:
      for (let i = 0; i < type.shape.length; i++) {
        if (!isZero(type.shape.elem, (value as go.Elements)[i])) return false;
      }
      return true;
    case Kind.Complex64:
    case Kind.Complex128:
      return go.complexEqual(value as go.Complex, go.complex(0, 0));
    case Kind.Bool:
      return !value;
    default:
      return value === go.zeroValue(type);
  }
}

/** Works through a list of pairs still to compare, so that a long linked list needs no deep stack. */
class DeepComparison {
  private readonly pending: [go.Type, unknown, unknown][] = [];
  private readonly met = new Map<unknown, Set<unknown>>();

  equal(x: go.Boxed | null, y: go.Boxed | null): boolean {
    if (!this.boxes(x, y)) return false;
    for (let pair = this.pending.pop(); pair; pair = this.pending.pop()) if (!this.step(...pair)) return false;
    return true;
  }

  /** False if the two differ already; otherwise their parts are queued. */
  private compare(type: go.Type, a: unknown, b: unknown): boolean {
    if (type.kind < Kind.Array || type.kind === Kind.String) return go.valuesEqual(type, a, b);
    this.pending.push([type, a, b]);
    return true;
  }

  private boxes(x: go.Boxed | null, y: go.Boxed | null): boolean {
    return x === null || y === null ? x === y : x.t === y.t && this.compare(x.t, x.v, y.v);
  }

  /** A pair that comes round again is part of a cycle, and counts as equal. */
  private metBefore(a: unknown, b: unknown): boolean {
    const partners = this.met.get(a) ?? new Set();
    if (partners.has(b)) return true;
    this.met.set(a, partners.add(b));
    return false;
  }

  private step(type: go.Type, a: unknown, b: unknown): boolean {
    if (a === null || b === null) return a === b;
    const { elem, fields } = type.shape;
    switch (type.kind) {
      case Kind.Func:
        return false;
      case Kind.Interface:
        return this.boxes(a as go.Boxed, b as go.Boxed);
      case Kind.Struct:
        return fields.every(({ key, type }) =>
          this.compare(type, (a as go.StructValue)[key], (b as go.StructValue)[key]),
        );
      case Kind.Array:
        return this.elements(elem, go.sliceFrom(a as go.Elements), go.sliceFrom(b as go.Elements));
      case Kind.Slice:
        return this.slices(elem, a as go.Slice, b as go.Slice);
      case Kind.Map:
        return a === b || this.metBefore(a, b) || this.entries(elem, a as go.GoMap, b as go.GoMap);
      case Kind.Pointer:
        if (go.pointersEqual(a as go.Pointer, b as go.Pointer) || this.metBefore(a, b)) return true;
        return !isOpaque(elem, a) && this.compare(elem, go.load(elem, a), go.load(elem, b));
      default:
        return go.valuesEqual(type, a, b);
    }
  }

  private slices(elem: go.Type, a: go.Slice, b: go.Slice): boolean {
    if (a.l !== b.l || (a === go.nilSlice) !== (b === go.nilSlice)) return false;
    return (a.a === b.a && a.o === b.o) || this.metBefore(a, b) || this.elements(elem, a, b);
  }

  private elements(elem: go.Type, a: go.Slice, b: go.Slice): boolean {
    for (let i = 0; i < a.l; i++) {
      if (!this.compare(elem, go.elementAt(a.a, a.o + i, elem), go.elementAt(b.a, b.o + i, elem))) return false;
    }
    return true;
  }

  private entries(elem: go.Type, a: go.GoMap, b: go.GoMap): boolean {
    if (a.size !== b.size) return false;
    for (const entry = new go.MapIterator(a); entry.next(); ) {
      const other = b.get(entry.key);
      if (other === undefined || !this.compare(elem, entry.value, other)) return false;
    }
    return true;
  }
}

/** A native's own object behind a Go pointer has no fields to compare, only its identity. */
function isOpaque(elem: go.Type, target: unknown): boolean {
  if (typeof target !== 'object') return true;
  return elem.kind === Kind.Struct && elem.shape.fields.some(({ key }) => !(key in (target as object)));
}

export const deepEqual = (x: go.Boxed | null, y: go.Boxed | null): boolean => new DeepComparison().equal(x, y);
