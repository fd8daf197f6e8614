import type { GoMap } from '../maps.ts';
import { load } from '../pointers.ts';
import { printedValue } from '../print.ts';
import { type Elements, elementAt, type Slice, sliceFrom } from '../slices.ts';
import { typeString } from '../type-names.ts';
import { type Boxed, Kind, type StructValue, type Type } from '../types.ts';

const MAX_ITEMS = 10;
const MAX_STRING = 40;
const MAX_DEPTH = 3;

/** Its fields are the library's own business. */
export const isOpaque = (type: Type): boolean =>
  type.kind === Kind.Struct &&
  type.declaration !== null &&
  /^(?:bufio|bytes|errors|fmt|os|strconv|strings|sync|time)$|^(?:container|encoding|io|math|net|sync)\//.test(
    type.declaration.pkgPath,
  );

/** The text of an error from `errors.New` or `fmt.Errorf`. */
export function errorText({ t, v }: Boxed): string | null {
  const struct = t.kind === Kind.Pointer && v !== null ? t.shape.elem : null;
  if (struct?.kind !== Kind.Struct || !['errors', 'fmt'].includes(struct.declaration?.pkgPath ?? '')) return null;
  const field = struct.shape.fields.find(({ type }) => type.kind === Kind.String);
  return field ? ((v as StructValue)[field.key] as string) : null;
}

const quoted = (s: string): string => JSON.stringify(s.length > MAX_STRING ? `${s.slice(0, MAX_STRING)}...` : s);

function showElements(elem: Type, { a, o, l }: Slice, depth: number): string {
  const items = Array.from({ length: Math.min(l, MAX_ITEMS) }, (_, i) => show(elem, elementAt(a, o + i, elem), depth));
  return `[${items.join(' ')}${l > MAX_ITEMS ? ' ...' : ''}]`;
}

/** Only a map with plain keys is a JavaScript `Map`, and can be read without hashing. */
function showMap({ shape }: Type, map: GoMap, depth: number): string {
  if (map.size > MAX_ITEMS || !(map instanceof Map)) return map.size === 0 ? 'map[]' : 'map[...]';
  const entries = [...map].sort(([a], [b]) => (typeof a !== 'object' && a < b ? -1 : 1));
  return `map[${entries.map(([key, item]) => `${show(shape.key, key, depth)}:${show(shape.elem, item, depth)}`).join(' ')}]`;
}

/** A short Go string, much as `%v` would print the value. It runs none of the program's code. */
export function show(type: Type, value: unknown, depth = 0): string {
  const { kind } = type;
  if (value === null) return 'nil';
  if (kind === Kind.String) return quoted(value as string);
  if (kind < Kind.Array) return printedValue(type, value);
  if (depth > MAX_DEPTH) return '...';
  switch (kind) {
    case Kind.Slice:
      return showElements(type.shape.elem, value as Slice, depth + 1);
    case Kind.Array:
      return showElements(type.shape.elem, sliceFrom(value as Elements), depth + 1);
    case Kind.Pointer:
      return `&${show(type.shape.elem, load(type.shape.elem, value), depth + 1)}`;
    case Kind.Struct: {
      if (isOpaque(type)) return `${typeString(type)}{...}`;
      const fields = type.shape.fields.slice(0, MAX_ITEMS);
      return `{${fields.map((field) => show(field.type, (value as StructValue)[field.key], depth + 1)).join(' ')}}`;
    }
    case Kind.Interface: {
      const text = errorText(value as Boxed);
      return text === null ? show((value as Boxed).t, (value as Boxed).v, depth + 1) : quoted(text);
    }
    case Kind.Map:
      return showMap(type, value as GoMap, depth + 1);
    default:
      return typeString(type);
  }
}
