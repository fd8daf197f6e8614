import type { Pos, SourceError } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';

export interface Rational {
  num: bigint;
  /** Positive. */
  den: bigint;
  /** A further factor of 2^exp. Only untyped constants far outside the range of float64 have one. */
  exp?: number;
}

/** An exact constant. A string holds bytes, one character each. */
export type Constant =
  | { kind: 'bool'; value: boolean }
  | { kind: 'string'; value: string }
  | { kind: 'int'; value: bigint }
  | { kind: 'float'; value: Rational }
  | { kind: 'complex'; re: Rational; im: Rational };

export type BasicKind =
  | 'invalid'
  | 'bool'
  | 'string'
  | `${'int' | 'uint'}${'' | 8 | 16 | 32 | 64}`
  | 'uintptr'
  | 'float32'
  | 'float64'
  | 'complex64'
  | 'complex128'
  | 'unsafe.Pointer'
  | `untyped ${'bool' | 'string' | 'int' | 'rune' | 'float' | 'complex' | 'nil'}`;

export interface Basic {
  kind: 'basic';
  basic: BasicKind;
  /** Differs from `basic` for `byte` and `rune`. */
  name: string;
}

export interface Pointer {
  kind: 'pointer';
  elem: Type;
}

export interface Slice {
  kind: 'slice';
  elem: Type;
}

export interface ArrayType {
  kind: 'array';
  length: number;
  elem: Type;
}

export interface MapType {
  kind: 'map';
  key: Type;
  elem: Type;
}

export interface Chan {
  kind: 'chan';
  dir: tree.ChanDir;
  elem: Type;
}

export interface Struct {
  kind: 'struct';
  fields: Var[];
  /** One per field, as bytes; empty where there is none. */
  tags: string[];
}

export interface Signature {
  kind: 'signature';
  receiver: Var | null;
  /** The names that a method's receiver gives to its type's parameters. */
  receiverTypeParams: TypeParam[];
  typeParams: TypeParam[];
  /** The last has a slice type when `variadic`. */
  params: Var[];
  results: Var[];
  variadic: boolean;
}

export interface Tuple {
  kind: 'tuple';
  types: Type[];
  /** Of a call's results, for messages. */
  names?: string[];
}

export interface Interface {
  kind: 'interface';
  /** As declared; `interfaceMethods` gives them with the embedded ones. */
  methods: Func[];
  embedded: Type[];
  /** `implicit` is the interface that a constraint such as `~int | ~uint` stands for. */
  form?: 'implicit' | 'comparable' | 'any';
  /** Read it through `typeSetOf`. */
  typeSet?: TypeSet;
}

export interface Term {
  tilde: boolean;
  type: Type;
}

export interface TypeSet {
  /** Exported ones first, then by name. */
  methods: Func[];
  /** Null where any type will do. */
  terms: Term[] | null;
  /** Restricted to comparable types, in a way that `terms` does not show. */
  comparable: boolean;
}

export interface Union {
  kind: 'union';
  terms: Term[];
}

/** Read its underlying type and methods through `underlying` and `methodSet`: instances expand on demand. */
export interface Named {
  kind: 'named';
  object: TypeName;
  typeParams: TypeParam[];
  /** The declared type that this is an instance of, or null. */
  origin: Named | null;
  typeArgs: Type[];
  /**
   * For a type declared inside a generic function: that function's type parameters, or what `substitute` has put in
   * their place. They are part of the type's identity.
   */
  outerTypeArgs: Type[];
  /** The type on the right of the declaration; null for an instance, and while the declaration is being checked. */
  source: Type | null;
  /** Read it through `underlying`. */
  expansion: Type | null;
  /** Read them through `declaredMethods`: an instance has only those that were asked for. */
  methods: Map<string, Func>;
  instances: InstanceCache | null;
}

/** A tree with one level for each type argument. */
export interface InstanceCache {
  instance: Named | null;
  next: Map<Type, InstanceCache>;
}

export interface Alias {
  kind: 'alias';
  object: TypeName;
  typeParams: TypeParam[];
  typeArgs: Type[];
  target: Type;
}

export interface TypeParam {
  kind: 'typeParam';
  object: TypeName;
  index: number;
  constraint: Type;
}

export type Type =
  | Basic
  | Pointer
  | Slice
  | ArrayType
  | MapType
  | Chan
  | Struct
  | Signature
  | Tuple
  | Interface
  | Union
  | Named
  | Alias
  | TypeParam;

interface Declared {
  name: string;
  pos: Pos;
  /** Null for what is predeclared. */
  pkg: Package | null;
  type: Type;
}

export interface Var extends Declared {
  kind: 'var';
  role: 'package' | 'local' | 'receiver' | 'param' | 'result' | 'field';
  embedded: boolean;
}

export interface Const extends Declared {
  kind: 'const';
  value: Constant;
}

export interface TypeName extends Declared {
  kind: 'typeName';
  /** Declared inside a function. */
  local: boolean;
}

export interface Func extends Declared {
  kind: 'func';
  /** Null for an interface's method. */
  decl: tree.FuncDecl | null;
  /** For a method of an instantiated type, the method as declared. */
  origin: Func | null;
  /** Checks a method's signature when it is needed before its turn. Gone once the package is checked. */
  complete?: (() => void) | undefined;
}

export interface PackageName extends Declared {
  kind: 'packageName';
  imported: Package;
}

/** A built-in function, those of `unsafe` included. */
export interface Builtin extends Declared {
  kind: 'builtin';
}

export interface Nil extends Declared {
  kind: 'nil';
}

export type Entity = Var | Const | TypeName | Func | PackageName | Builtin | Nil;

export interface Package {
  path: string;
  name: string;
  /** Everything declared at package level, but methods, `init` and `_`. */
  members: Map<string, Entity>;
  imports: Package[];
  /** Part of our standard library, and so shared between programs. */
  library: boolean;
}

export interface TypeAndValue {
  mode: 'void' | 'builtin' | 'type' | 'constant' | 'variable' | 'mapIndex' | 'value' | 'nil';
  /**
   * Final: an untyped operand has the type that its context gave it (its default type where it becomes an interface).
   * `nil` stays untyped. A comma-ok expression has its first value's type, and a call with several results a tuple.
   */
  type: Type;
  value: Constant | null;
}

/** What `x.f` selects, unless `x` is a package. */
export interface Selection {
  kind: 'field' | 'methodValue' | 'methodExpr';
  object: Var | Func;
  /** The indices of the embedded fields passed on the way; for a field, its own index follows. */
  path: number[];
}

export interface Info {
  /** Every expression, type expressions included. A generic function has its instantiated signature here. */
  types: Map<tree.Expr, TypeAndValue>;
  /** Declaring identifiers, `_`, `init` and methods included. A variable that `:=` only reassigns is in `uses`. */
  defs: Map<tree.Ident, Entity>;
  /** All other identifiers, the name of a selector and a struct literal's keys included. */
  uses: Map<tree.Ident, Entity>;
  selections: Map<tree.Selector, Selection>;
  /** All type arguments, written or inferred, by the identifier that names a generic function. */
  instances: Map<tree.Ident, Type[]>;
  /** The variable that a type switch declares in each clause. */
  clauseVars: Map<tree.CaseClause, Var>;
  /** Package-level variables that have a value, in the order of initialisation. */
  initOrder: { lhs: Var[]; rhs: tree.Expr }[];
}

export interface CheckedPackage {
  pkg: Package;
  files: tree.File[];
  info: Info;
  errors: SourceError[];
}
