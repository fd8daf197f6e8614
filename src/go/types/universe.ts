import { NO_POS, type Pos } from '../syntax/position.ts';
import type {
  Alias,
  Basic,
  BasicKind,
  Entity,
  Func,
  Interface,
  Named,
  Package,
  Pointer,
  Signature,
  Slice,
  Type,
  TypeName,
  Var,
} from './model.ts';

const basics = new Map<BasicKind, Basic>();

export function basicType(kind: BasicKind): Basic {
  let type = basics.get(kind);
  if (!type) {
    type = { kind: 'basic', basic: kind, name: kind === 'invalid' ? 'invalid type' : kind };
    basics.set(kind, type);
  }
  return type;
}

/** The type of whatever has had an error reported. It fits everywhere, so that one mistake gives one message. */
export const invalidType = basicType('invalid');
export const boolType = basicType('bool');
export const intType = basicType('int');
export const stringType = basicType('string');
export const untypedBool = basicType('untyped bool');
export const untypedInt = basicType('untyped int');
export const untypedNil = basicType('untyped nil');
export const byteType: Basic = { kind: 'basic', basic: 'uint8', name: 'byte' };
export const runeType: Basic = { kind: 'basic', basic: 'int32', name: 'rune' };

export const pointerTo = (elem: Type): Pointer => ({ kind: 'pointer', elem });
export const sliceOf = (elem: Type): Slice => ({ kind: 'slice', elem });

export function newVar(role: Var['role'], name: string, pos: Pos, pkg: Package | null, type: Type): Var {
  return { kind: 'var', name, pos, pkg, type, role, embedded: false };
}

export function newTypeName(name: string, pos: Pos, pkg: Package | null, local: boolean): TypeName {
  return { kind: 'typeName', name, pos, pkg, type: invalidType, local };
}

export function newNamed(object: TypeName, origin: Named | null, typeArgs: Type[], outerTypeArgs: Type[]): Named {
  return {
    kind: 'named',
    object,
    typeParams: origin?.typeParams ?? [],
    origin,
    typeArgs,
    outerTypeArgs,
    source: null,
    expansion: null,
    methods: new Map(),
    instances: null,
  };
}

export function newSignature(params: Var[], results: Var[], variadic = false): Signature {
  return { kind: 'signature', receiver: null, receiverTypeParams: [], typeParams: [], params, results, variadic };
}

export const universe = new Map<string, Entity>();

const predeclared = (name: string, type: Type) => ({ name, pos: NO_POS, pkg: null, type });

function declareType<T extends Type>(name: string, build: (object: TypeName) => T): T {
  const object = newTypeName(name, NO_POS, null, false);
  const type = build(object);
  object.type = type;
  universe.set(name, object);
  return type;
}

function declareInterface(name: string, source: Interface): Named {
  return declareType(name, (object) => ({ ...newNamed(object, null, [], []), source }));
}

const errorMethod: Func = {
  kind: 'func',
  ...predeclared('Error', newSignature([], [newVar('result', '', NO_POS, null, stringType)])),
  decl: null,
  origin: null,
};

export const emptyInterface: Interface = { kind: 'interface', methods: [], embedded: [] };
export const errorType = declareInterface('error', { kind: 'interface', methods: [errorMethod], embedded: [] });
export const comparableType = declareInterface('comparable', { ...emptyInterface, form: 'comparable' });
export const anyType = declareType<Alias>('any', (object) => ({
  kind: 'alias',
  object,
  typeParams: [],
  typeArgs: [],
  target: { ...emptyInterface, form: 'any' },
}));

for (const size of ['', 8, 16, 32, 64] as const) {
  for (const kind of [`int${size}`, `uint${size}`] as const) declareType(kind, () => basicType(kind));
}
for (const kind of ['bool', 'string', 'uintptr', 'float32', 'float64', 'complex64', 'complex128'] as const) {
  declareType(kind, () => basicType(kind));
}
for (const type of [byteType, runeType]) declareType(type.name, () => type);
for (const value of [true, false]) {
  universe.set(`${value}`, { kind: 'const', ...predeclared(`${value}`, untypedBool), value: { kind: 'bool', value } });
}
universe.set('iota', { kind: 'const', ...predeclared('iota', untypedInt), value: { kind: 'int', value: 0n } });
universe.set('nil', { kind: 'nil', ...predeclared('nil', untypedNil) });

const BUILTINS =
  'append cap clear close complex copy delete imag len make max min new panic print println real recover';
for (const name of BUILTINS.split(' ')) universe.set(name, { kind: 'builtin', ...predeclared(name, invalidType) });

export const unsafePackage: Package = {
  path: 'unsafe',
  name: 'unsafe',
  members: new Map(),
  imports: [],
  library: true,
};

unsafePackage.members.set('Pointer', {
  ...newTypeName('Pointer', NO_POS, unsafePackage, false),
  type: basicType('unsafe.Pointer'),
});
for (const name of ['Add', 'Alignof', 'Offsetof', 'Sizeof', 'Slice', 'SliceData', 'String', 'StringData']) {
  unsafePackage.members.set(name, { kind: 'builtin', ...predeclared(name, invalidType), pkg: unsafePackage });
}
