import { lineOf, type Pos, type SourceError } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { TypeErrorCode } from './codes.ts';
import { renderMessage, startOf } from './diagnostics.ts';
import { type Message, msg, seeAlso } from './message.ts';
import type {
  Const,
  Entity,
  Func,
  Info,
  Named,
  Package,
  PackageName,
  Signature,
  Type,
  TypeName,
  TypeParam,
  Var,
} from './model.ts';
import type { Operand } from './operand.ts';

export interface CheckOptions {
  importPackage(path: string): Package | { code: string; message: string } | null;
  /** For our standard library: a function needs no body, and an import need not be used. */
  library?: boolean;
  /** Whether the real library has a member, or a field or method of `typeName`, that ours lacks. */
  missingMember?(pkg: Package, name: string, typeName?: string): boolean;
  /** Do not stop after ten errors, as the compiler does. */
  allErrors?: boolean;
}

/** A package-level declaration. They may refer to each other in any order, so each is checked when first needed. */
export interface Declaration {
  entity: Const | Var | TypeName | Func;
  state: 'waiting' | 'checking' | 'done';
  check(): void;
  /** The constants, variables and functions that its value or body mentions. */
  references: Set<Declaration>;
  /** For a variable; several share one where a call has several results. */
  initializer: Info['initOrder'][number] | null;
}

/** One type parameter was instantiated with a type that mentions another. */
export interface TypeFlow {
  from: TypeParam;
  to: TypeParam;
  argument: Type;
  pos: Pos;
}

/** The state of checking one package. Nothing in the result refers to it. */
export interface PackageCheck {
  pkg: Package;
  files: tree.File[];
  options: CheckOptions;
  /** In the order found. */
  errors: SourceError[];
  declarations: Map<Entity, Declaration>;
  /** The declarations being checked, outermost first. */
  trail: Entity[];
  /** Work that must wait until the declarations on the trail are complete. */
  postponed: (() => void)[];
  /** Declared types not yet searched for containing themselves. */
  unverified: Named[];
  /** For each verified type, those of its type parameters that it contains by value. */
  heldParams: Map<Named, Set<TypeParam>>;
  /** Where each instance of a generic type was first written. */
  instancePlaces: Map<Named, Pos>;
  /** The local variables and imports that have been used. */
  used: Set<Entity>;
  /** Entities whose declaration had an error. */
  broken: Set<Entity>;
  flows: TypeFlow[];
  /** The calls of `print` and `println`. */
  prints: tree.Call[];
  /** Counts calls and receives: `len` of an array is constant only if its operand has none. */
  effects: number;
  /** The statement or declaration reached, for an error that has no better place. */
  progress: Pos;
  /** The first expression that could not be given a type. */
  firstFailure: tree.Expr | null;
  /** A literal or a name was met that the scanner has reported. */
  scannerErrors: boolean;
}

export interface Scope {
  parent: Scope | null;
  names: Map<string, Entity> | null;
  /** For a file: the import that brought in each name without a qualifier. */
  dotImports?: Map<Entity, PackageName>;
  /** For a file: an import failed, so that an undefined name may have been in it. */
  incomplete?: boolean;
}

export interface FunctionBody {
  signature: Signature;
  /** Those of the declared function, for the literals inside it too. */
  typeParams: TypeParam[];
  locals: Var[];
}

/** Where in the package an expression or statement stands. */
export interface Context {
  check: PackageCheck;
  info: Info;
  scope: Scope;
  owner: Declaration | null;
  body: FunctionBody | null;
  iota: number | null;
  /** The constant that repeats an earlier expression; errors in that expression are then its own. */
  repeatedAt: Pos | null;
}

export type Place = Pos | Operand | tree.Node | Entity;

function positionOf(place: Place): Pos {
  if (typeof place === 'number') return place;
  if ('expr' in place) return startOf(place.expr);
  switch (place.kind) {
    case 'Binary':
    case 'Call':
    case 'FuncType':
    case 'Index':
    case 'Selector':
    case 'SliceExpr':
    case 'TypeAssert':
      return startOf(place);
    default:
      return place.pos;
  }
}

/** Ends the check once the compiler would give up. */
export class TooManyErrors extends Error {}

const MOST_ERRORS = 10;

/** Returns null, which is what a failed check of an expression yields. */
export function report(c: Context, place: Place, code: TypeErrorCode, message: Message | string): null {
  const pos = c.repeatedAt ?? positionOf(place);
  addError(c.check, { pos, code, message: typeof message === 'string' ? message : renderMessage(c.check, message) });
  return null;
}

export function addError({ errors, options }: PackageCheck, error: SourceError): void {
  const last = errors.at(-1);
  if (last && error.message.indexOf('invalid type') > 0) return;
  if (last?.message === error.message && lineOf(last.pos) === lineOf(error.pos)) return;
  errors.push(error);
  if (errors.length >= MOST_ERRORS && !options.allErrors) throw new TooManyErrors();
}

export const inNewScope = (c: Context): Context => ({ ...c, scope: { parent: c.scope, names: null } });

export function lookUp(scope: Scope, name: string): Entity | undefined {
  for (let s: Scope | null = scope; s; s = s.parent) {
    const entity = s.names?.get(name);
    if (entity) return entity;
  }
  return undefined;
}

export function fileScopeOf(scope: Scope): Scope {
  let s = scope;
  while (!s.dotImports && s.parent) s = s.parent;
  return s;
}

export function reportRedeclared(c: Context, place: Place, name: string, other: Pos): void {
  const earlier = other ? seeAlso(other, `other declaration of ${name}`) : '';
  report(c, place, 'redeclared', msg`${name} redeclared in this block${earlier}`);
}

/** Returns false if the name is taken. */
export function declare(c: Context, ident: tree.Ident, entity: Entity): boolean {
  c.info.defs.set(ident, entity);
  if (ident.name === '_') return true;
  c.scope.names ??= new Map();
  const other = c.scope.names.get(ident.name);
  if (other) reportRedeclared(c, ident, ident.name, other.pos);
  else c.scope.names.set(ident.name, entity);
  return !other;
}

/** Runs work that looks inside types, as soon as none of them can be half declared. */
export function whenComplete(c: Context, work: () => void): void {
  if (c.check.trail.length === 0) work();
  else c.check.postponed.push(work);
}

export function runPostponed({ postponed }: PackageCheck): void {
  for (const work of postponed.splice(0)) work();
}

export function record<T extends Operand | null>(c: Context, x: T): T {
  if (x) c.info.types.set(x.expr, x);
  return x;
}
