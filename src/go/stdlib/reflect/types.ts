import * as go from '../../runtime/index.ts';

export { arrayOf, chanOf, mapOf, pointerTo, sliceOf, typeName } from '../../runtime/index.ts';

export const sizeOf = (type: go.Type): number => go.layoutOf(type).size;
export const alignOf = (type: go.Type): number => go.layoutOf(type).align;
export const arrayLength = (type: go.Type): number => type.shape.length;
export const chanDir = (type: go.Type): number => type.shape.dir;
export const paramsOf = (type: go.Type): go.Slice => go.sliceFrom(type.shape.params);
export const resultsOf = (type: go.Type): go.Slice => go.sliceFrom(type.shape.results);
export const isVariadic = (type: go.Type): boolean => type.shape.variadic;
export const fieldTag = (type: go.Type, i: number): string => type.shape.fields[i].tag;
export const fieldOffset = (type: go.Type, i: number): number => go.layoutOf(type).offsets[i];

export const listOf = <T>({ a, o, l }: go.Slice): T[] => (a as T[]).slice(o, o + l);

export function funcOf(params: go.Slice, results: go.Slice, variadic: boolean): go.Type {
  return go.funcOf(listOf(params), listOf(results), variadic);
}

interface StructField {
  $Name: string;
  $PkgPath: string;
  $Tag: string;
  $Anonymous: boolean;
}

export function structOf(fields: go.Slice, types: go.Slice): go.Type {
  const fieldTypes = listOf<go.Type>(types);
  return go.structOf(
    listOf<StructField>(fields).map(({ $Name, $PkgPath, $Tag, $Anonymous }, i) =>
      go.field($Name, $Name === '_' ? `_${i}` : `$${$Name}`, $PkgPath, fieldTypes[i], $Tag, $Anonymous),
    ),
  );
}

export const isIdentifier = (name: string): boolean => /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(go.toText(name));

export function quotedTagValue(tag: string, key: string): string {
  for (const [, name, literal] of tag.matchAll(/ *([!#-9;-~\x80-\xff]+):("(?:[^"\\]|\\.)*")/gsy)) {
    if (name === key) return literal;
  }
  return '';
}
