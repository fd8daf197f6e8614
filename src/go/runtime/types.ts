/** Run-time type descriptors. Identical types share one descriptor, so `===` is type identity. */

/** Numbered as `reflect.Kind`. */
export const Kind = {
  Invalid: 0,
  Bool: 1,
  Int: 2,
  Int8: 3,
  Int16: 4,
  Int32: 5,
  Int64: 6,
  Uint: 7,
  Uint8: 8,
  Uint16: 9,
  Uint32: 10,
  Uint64: 11,
  Uintptr: 12,
  Float32: 13,
  Float64: 14,
  Complex64: 15,
  Complex128: 16,
  Array: 17,
  Chan: 18,
  Func: 19,
  Interface: 20,
  Map: 21,
  Pointer: 22,
  Slice: 23,
  String: 24,
  Struct: 25,
  UnsafePointer: 26,
} as const;

/** A Go function. It copies its struct and array arguments itself, and returns a generator if it can block. */
export interface Func {
  (...args: never[]): unknown;
  /** It calls `recover` directly. */
  recovers?: boolean;
  /** The variables of a function literal, in a program that can see collections. */
  holds?: unknown[];
}

export type StructValue = Record<string, unknown>;

/** A non-nil interface value. */
export interface Boxed {
  t: Type;
  v: unknown;
}

export interface Field {
  name: string;
  /** The property that holds it. */
  key: string;
  /** Empty when exported. */
  pkgPath: string;
  type: Type;
  tag: string;
  embedded: boolean;
}

export interface Method {
  name: string;
  /** Empty when exported. */
  pkgPath: string;
  /** Without the receiver. */
  type: Type;
  /** Takes the receiver first. Null for an interface's method. */
  func: Func | null;
}

/** Numbered as `reflect.ChanDir`: receive, send, both. */
export type ChanDir = 1 | 2 | 3;

/** What a type shares with its underlying type. Only the parts that its kind has are meaningful. */
export interface Shape {
  elem: Type;
  key: Type;
  length: number;
  dir: ChanDir;
  fields: Field[];
  params: Type[];
  results: Type[];
  variadic: boolean;
  /** An interface's methods, sorted by name. */
  required: Method[];
  /** Compiled for a struct, so that all its values have one hidden class. */
  zero?: () => StructValue;
  clone?: (value: StructValue) => StructValue;
}

/** The name of a declared type. */
export interface Declaration {
  pkgPath: string;
  pkgName: string;
  name: string;
  typeArgs: Type[];
  /** For a type declared in a function, its number among those of its package; else 0. */
  serial: number;
  /** Inside a generic function, that function's type arguments. */
  outerTypeArgs: Type[];
}

let nextId = 0;

export class Type {
  readonly id = nextId++;
  readonly kind: number;
  readonly declaration: Declaration | null;
  /** Lists the method set, sorted as `reflect` shows it. */
  listMethods: (() => Method[]) | null = null;
  /** Lists the method set of a pointer to this type. */
  listPointerMethods: (() => Method[]) | null = null;
  private readonly resolve: () => Shape;
  private knownShape: Shape | null = null;
  private knownMethods: Method[] | null = null;
  private table: Record<string, Func> | null = null;

  constructor(kind: number, declaration: Declaration | null, resolve: () => Shape) {
    this.kind = kind;
    this.declaration = declaration;
    this.resolve = resolve;
  }

  /** Resolved on first use, which lets types refer to themselves. */
  get shape(): Shape {
    this.knownShape ??= this.resolve();
    return this.knownShape;
  }

  get methods(): Method[] {
    this.knownMethods ??= this.kind === Kind.Interface ? this.shape.required : (this.listMethods?.() ?? []);
    return this.knownMethods;
  }

  /** The method set by `methodKey`; compiled code calls through it. */
  get m(): Record<string, Func> {
    this.table ??= tableOf(this.methods);
    return this.table;
  }
}

export function methodKey(name: string, pkgPath: string): string {
  return pkgPath === '' ? `$${name}` : `$${name} ${pkgPath}`;
}

function tableOf(methods: Method[]): Record<string, Func> {
  const table: Record<string, Func> = {};
  for (const { name, pkgPath, func } of methods) if (func) table[methodKey(name, pkgPath)] = func;
  // Inherited methods give each type a hidden class of its own, by which the engine can inline a call through an interface.
  return Object.create(table);
}

const interned = new Map<string, Type>();

function intern(key: string, make: () => Type): Type {
  let type = interned.get(key);
  if (!type) {
    type = make();
    interned.set(key, type);
  }
  return type;
}

function literal(key: string, kind: number, parts: Partial<Shape>): Type {
  return intern(key, () => new Type(kind, null, () => parts as Shape));
}

const ids = (types: Type[]): string => types.map((type) => type.id).join();

/** A predeclared type, or `unsafe.Pointer`. */
export function basicType(kind: number): Type {
  return literal(`${kind}`, kind, {});
}

export function pointerTo(elem: Type): Type {
  const type = literal(`*${elem.id}`, Kind.Pointer, { elem });
  type.listMethods = elem.listPointerMethods;
  return type;
}

export const sliceOf = (elem: Type): Type => literal(`[]${elem.id}`, Kind.Slice, { elem });

export const arrayOf = (length: number, elem: Type): Type =>
  literal(`[${length}]${elem.id}`, Kind.Array, { length, elem });

export const mapOf = (key: Type, elem: Type): Type => literal(`map${ids([key, elem])}`, Kind.Map, { key, elem });

export const chanOf = (dir: ChanDir, elem: Type): Type => literal(`chan${dir},${elem.id}`, Kind.Chan, { dir, elem });

export const funcOf = (params: Type[], results: Type[], variadic: boolean): Type =>
  literal(`func${ids(params)};${ids(results)};${variadic}`, Kind.Func, { params, results, variadic });

export function structOf(fields: Field[], zero?: Shape['zero'], clone?: Shape['clone']): Type {
  const key = JSON.stringify(fields.map((f) => [f.name, f.pkgPath, f.type.id, f.tag, f.embedded]));
  return literal(`struct${key}`, Kind.Struct, { fields, zero, clone });
}

export function interfaceOf(required: Method[]): Type {
  const key = required.map((method) => `${methodKey(method.name, method.pkgPath)} ${method.type.id}`).join();
  return literal(`interface${key}`, Kind.Interface, { required });
}

export function namedType(kind: number, declaration: Declaration, underlying: () => Type): Type {
  const { pkgPath, name, serial, typeArgs, outerTypeArgs } = declaration;
  const key = `type ${pkgPath}.${name} ${serial} ${ids(typeArgs)};${ids(outerTypeArgs)}`;
  return intern(key, () => new Type(kind, declaration, () => underlying().shape));
}

export function withMethods(type: Type, ofValue: () => Method[], ofPointer: () => Method[]): Type {
  type.listMethods ??= ofValue;
  type.listPointerMethods ??= ofPointer;
  return type;
}

export function method(name: string, pkgPath: string, type: Type, func: Func | null): Method {
  return { name, pkgPath, type, func };
}

export function field(name: string, key: string, pkgPath: string, type: Type, tag: string, embedded: boolean): Field {
  return { name, key, pkgPath, type, tag, embedded };
}

export function plainDeclaration(pkgPath: string, name: string): Declaration {
  return {
    pkgPath,
    pkgName: pkgPath.slice(pkgPath.lastIndexOf('/') + 1),
    name,
    serial: 0,
    typeArgs: [],
    outerTypeArgs: [],
  };
}

export function errorType(): Type {
  return namedType(Kind.Interface, plainDeclaration('', 'error'), () =>
    interfaceOf([method('Error', '', funcOf([], [basicType(Kind.String)], false), null)]),
  );
}

/** Structs and arrays are objects that must be copied, and that serve as their own pointers. */
export const isAggregate = (type: Type): boolean => type.kind === Kind.Struct || type.kind === Kind.Array;
