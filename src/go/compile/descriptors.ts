import { Kind } from '../runtime/types.ts';
import type { Entity, Func, Info, Named, Package, Signature, Type, TypeName } from '../types/index.ts';
import { interfaceMethods, methodSet, unalias, underlying } from '../types/index.ts';
import { methodFunction } from './methods.ts';
import { fieldKey, isExported, qualifierOf, stringLiteral, symbolOf, textLiteral } from './names.ts';
import type { Unit } from './unit.ts';
import { structCloner, structZero } from './values.ts';

// Run-time type descriptors. Each is a function that builds it on first use, so a package costs little to load.

const KINDS = new Map<string, number>([
  ...Object.entries(Kind).map(([name, kind]): [string, number] => [name.toLowerCase(), kind]),
  ['signature', Kind.Func],
  ['unsafe.Pointer', Kind.UnsafePointer],
]);

export function kindNumber(type: Type): number | undefined {
  const shape = underlying(type);
  return KINDS.get(shape.kind === 'basic' ? shape.basic : shape.kind);
}

/** Declared at package level and not generic: its package defines its descriptor for everyone. */
export const isShared = (type: Named): boolean =>
  type.object.pkg !== null && !type.object.local && type.typeArgs.length + type.typeParams.length === 0;

/** An expression for the descriptor of `type`. */
export function descriptor(unit: Unit, aliased: Type): string {
  const type = unalias(aliased);
  const shared = type.kind === 'named' && isShared(type) ? type.object : null;
  if (shared && !unit.ownPackage(shared.pkg)) return `${unit.external(shared.pkg as Package, symbolOf(shared))}()`;
  const cache = `$t${unit.typeIds.of(type)}`;
  const symbol = shared ? symbolOf(shared) : `$T${unit.typeIds.of(type)}`;
  unit.define(symbol, () => `var ${cache};function ${symbol}(){return ${cache}??=${construct(unit, type)}}`);
  return `(${cache}??${symbol}())`;
}

const listOf = (unit: Unit, types: Type[]): string => `[${types.map((type) => descriptor(unit, type))}]`;

function construct(unit: Unit, type: Type): string {
  const of = (part: Type) => descriptor(unit, part);
  switch (type.kind) {
    case 'basic':
      return `${unit.rt('basicType')}(${kindNumber(type)})`;
    case 'pointer':
      return `${unit.rt('pointerTo')}(${of(type.elem)})`;
    case 'slice':
      return `${unit.rt('sliceOf')}(${of(type.elem)})`;
    case 'array':
      return `${unit.rt('arrayOf')}(${type.length},${of(type.elem)})`;
    case 'map':
      return `${unit.rt('mapOf')}(${of(type.key)},${of(type.elem)})`;
    case 'chan':
      return `${unit.rt('chanOf')}(${{ receive: 1, send: 2, both: 3 }[type.dir]},${of(type.elem)})`;
    case 'signature': {
      const [params, results] = [type.params, type.results].map((vars) => vars.map((v) => v.type));
      return `${unit.rt('funcOf')}(${listOf(unit, params)},${listOf(unit, results)},${type.variadic})`;
    }
    case 'struct': {
      const fields = type.fields.map((field, i) => {
        const names = [field.name, fieldKey(field, i), qualifierOf(field)].map(textLiteral);
        return `${unit.rt('field')}(${names},${of(field.type)},${stringLiteral(type.tags[i] ?? '')},${field.embedded})`;
      });
      const struct = `${unit.rt('structOf')}([${fields}],${structZero(unit, type)},${structCloner(unit, type)})`;
      return type.fields.some((field) => field.embedded) ? withMethods(unit, struct, type) : struct;
    }
    case 'interface': {
      const methods = interfaceMethods(type).toSorted(byMethodOrder);
      return `${unit.rt('interfaceOf')}([${methods.map((method) => methodEntry(unit, method, 'null'))}])`;
    }
    case 'named':
      return constructNamed(unit, type);
    default:
      throw new Error(`a ${type.kind} has no descriptor`);
  }
}

const localTypes = new WeakMap<Info, Map<Entity, number>>();

function localSerial(unit: Unit, object: TypeName): number {
  const info = unit.ownPackage(object.pkg)?.info;
  if (!info) return object.pos;
  if (!localTypes.has(info)) {
    const locals = [...info.defs.values()].filter(
      (def) => def.kind === 'typeName' && def.local && def.type.kind === 'named',
    );
    localTypes.set(info, new Map(locals.sort((a, b) => a.pos - b.pos).map((def, i) => [def, i + 1])));
  }
  return localTypes.get(info)?.get(object) ?? object.pos;
}

function constructNamed(unit: Unit, type: Named): string {
  const { object } = type.origin ?? type;
  const { pkg, name } = object;
  const declaration = [
    `pkgPath:${textLiteral(pkg?.name === 'main' ? 'main' : (pkg?.path ?? ''))}`,
    `pkgName:${textLiteral(pkg?.name ?? '')}`,
    `name:${textLiteral(name)}`,
    `serial:${object.local ? localSerial(unit, object) : 0}`,
    `typeArgs:${listOf(unit, type.typeArgs)}`,
    `outerTypeArgs:${listOf(unit, type.outerTypeArgs)}`,
  ];
  const shape = underlying(type);
  const named = `${unit.rt('namedType')}(${kindNumber(type)},{${declaration}},()=>${descriptor(unit, shape)})`;
  return shape.kind === 'interface' || shape.kind === 'pointer' ? named : withMethods(unit, named, type);
}

/** Exported methods first, each group by name. */
function byMethodOrder(a: Func, b: Func): number {
  const [x, y] = [a, b].map((method) => `${isExported(method.name) ? 0 : 1}${method.name} ${qualifierOf(method)}`);
  return x < y ? -1 : 1;
}

function methodEntry(unit: Unit, method: Func, func: string): string {
  const names = [method.name, qualifierOf(method)].map(textLiteral);
  return `${unit.rt('method')}(${names},${descriptor(unit, method.type as Signature)},${func})`;
}

function withMethods(unit: Unit, code: string, type: Type): string {
  const sets = [type, { kind: 'pointer', elem: type } satisfies Type].map((receiver) =>
    methodSet(receiver)
      .filter(({ object }) => object.name !== '_')
      .sort((a, b) => byMethodOrder(a.object as Func, b.object as Func))
      .map((selection) => methodEntry(unit, selection.object as Func, methodFunction(unit, receiver, selection))),
  );
  return sets[1].length > 0 ? `${unit.rt('withMethods')}(${code},()=>[${sets[0]}],()=>[${sets[1]}])` : code;
}
