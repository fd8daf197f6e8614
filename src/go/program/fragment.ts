/** Shares out a fragment's top-level code between the package and a supplied `func main`. */
import { walk } from '../syntax/index.ts';
import type { SourceError } from '../syntax/position.ts';
import type { Assign, ConstDecl, Decl, Expr, File, Ident, Node, Stmt, TypeDecl, VarDecl } from '../syntax/tree.ts';
import { freeNames, identsAmong } from './free-names.ts';
import { defaultName } from './go-api.ts';
import { declaredNames, importPath } from './missing-imports.ts';

export interface Arrangement {
  /** The statements of `main`. */
  body: Stmt[];
  /**
   * Package-level declarations whose values are copies, there only to give the variables their types. The originals
   * are assigned in `body`, in the learner's order.
   */
  typeOnly: VarDecl[];
  errors: SourceError[];
}

type Declaration = VarDecl | Assign;
type Step = Stmt | VarDecl;

const BUILTINS =
  'append cap clear close complex copy delete imag len make max min new panic print println real recover';

const isDeclaration = (step: Step): step is Declaration =>
  step.kind === 'VarDecl' || (step.kind === 'Assign' && step.define && step.lhs.every((e) => e.kind === 'Ident'));

const namesOf = (step: Declaration): Ident[] => (step.kind === 'VarDecl' ? step.names : identsAmong(step.lhs));
const valuesOf = (step: Declaration): Expr[] => (step.kind === 'VarDecl' ? step.values : step.rhs);

/** The names that code takes from around it. A call of `max` means the built-in, even beside a variable `max`. */
function namesUsed(node: Node): string[] {
  return freeNames(node)
    .filter(({ ident, parent }) => parent?.kind !== 'Call' || !BUILTINS.split(' ').includes(ident.name))
    .map(({ ident }) => ident.name);
}

/** The top-level variables that must be visible outside `main`: those that `decls` use, and those that they need. */
function sharedVariables(file: File, steps: Step[], decls: Decl[]): Set<string> {
  const taken = new Set(decls.flatMap(declaredNames));
  for (const decl of file.imports) taken.add(decl.name?.name ?? defaultName(importPath(decl)));
  const declarations = new Map<string, Declaration>();
  for (const step of steps.filter(isDeclaration)) {
    for (const { name } of namesOf(step)) if (!taken.has(name) && !declarations.has(name)) declarations.set(name, step);
  }
  const pending = decls.flatMap(namesUsed);
  const hasInit = decls.some((decl) => decl.kind === 'FuncDecl' && declaredNames(decl)[0] === 'init');
  for (const step of steps) {
    if (!hasInit || step.kind !== 'VarDecl') break;
    for (const { name } of step.names) pending.push(name);
  }
  const shared = new Set<string>();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const declaration = declarations.get(name);
    if (!declaration || shared.has(name)) continue;
    shared.add(name);
    for (const used of namesUsed(declaration)) pending.push(used);
  }
  return shared;
}

/** Whether a declaration means the same whenever it runs. */
function isTimeless(decl: VarDecl, shared: Set<string>): boolean {
  let timeless = !namesUsed(decl).some((name) => shared.has(name));
  walk(decl, (node) => {
    const constructs = node.kind === 'Call' && node.fun.kind === 'Ident' && ['make', 'new'].includes(node.fun.name);
    if (node.kind === 'Call' && !constructs) timeless = false;
    return node.kind !== 'FuncLit';
  });
  return timeless;
}

const asStmt = (step: Step): Stmt =>
  step.kind === 'VarDecl' ? { kind: 'DeclStmt', pos: step.pos, end: step.end, decls: [step] } : step;

function assign(at: Declaration, lhs: Expr[], rhs: Expr[]): Assign {
  const opPos = at.kind === 'Assign' ? at.opPos : at.pos;
  return { kind: 'Assign', pos: at.pos, end: at.end, define: false, opPos, lhs, rhs };
}

/** Declares the shared variables among a declaration's names, with the types that it would give them. */
function declareForType(step: Declaration, isNew: (name: Ident) => boolean): VarDecl[] {
  const { pos, end } = step;
  const type = step.kind === 'VarDecl' ? step.type : null;
  const names = namesOf(step);
  const values = valuesOf(step);
  const declare = (names: Ident[], values: Expr[]): VarDecl =>
    structuredClone({ kind: 'VarDecl', pos, end, names, type, values });
  if (type) return [declare(names.filter(isNew), [])];
  if (names.length === values.length)
    return names.flatMap((name, i) => (isNew(name) ? declare([name], [values[i]]) : []));
  return [
    declare(
      names.map((name) => (isNew(name) ? name : { ...name, name: '_' })),
      values,
    ),
  ];
}

/** Rewrites a declaration to assign its shared variables and to declare only the others, of which some are new. */
function declareRest(step: Declaration, shared: Set<string>): Stmt[] {
  const moved = namesOf(step).filter(({ name }) => shared.has(name));
  const standIn = (name: Ident): Ident =>
    shared.has(name.name) ? { ...name, name: `${name.name}_${step.pos}` } : name;
  const names = namesOf(step).map(standIn);
  return [
    asStmt(step.kind === 'VarDecl' ? { ...step, names } : { ...step, lhs: names }),
    assign(step, moved, moved.map(standIn)),
  ];
}

/** Returns what is left. One that shares its name with a variable stays too, so that the clash is reported. */
function moveTypesAndConstants(file: File, statements: Stmt[]): Step[] {
  const items = statements.flatMap<Stmt | VarDecl | ConstDecl | TypeDecl>((s) => (s.kind === 'DeclStmt' ? s.decls : s));
  const movable = (item: Node) => item.kind === 'ConstDecl' || item.kind === 'TypeDecl';
  const variables = new Set(
    items.flatMap((item) => (!movable(item) && isDeclaration(item) ? namesOf(item) : [])).map(({ name }) => name),
  );
  for (const name of ['_', ...file.decls.flatMap(namesUsed)]) variables.delete(name);
  const hasStatements = statements.some((stmt) => stmt.kind !== 'DeclStmt');
  return items.flatMap((item): Step[] => {
    if (!movable(item)) return [item];
    if (hasStatements && declaredNames(item).some((name) => variables.has(name))) {
      return [{ kind: 'DeclStmt', pos: item.pos, end: item.end, decls: [item] }];
    }
    file.decls.push(item);
    return [];
  });
}

/**
 * Types, constants and functions go to the package. A variable stays in `main`, where Go insists that it is used,
 * unless package-level code mentions it or the fragment has no statements. `siblings` are the package's other files.
 */
export function arrangeFragment(file: File, statements: Stmt[], siblings: File[]): Arrangement {
  const steps = moveTypesAndConstants(file, statements);
  const firstStatement = steps.findIndex((step) => step.kind !== 'VarDecl');
  const decls = [file, ...siblings].flatMap((each) => each.decls);
  const shared = firstStatement < 0 ? new Set<string>() : sharedVariables(file, steps, decls);
  const result: Arrangement = { body: [], typeOnly: [], errors: [] };
  const declared = new Set(['_']);

  for (const [index, step] of steps.entries()) {
    if (!isDeclaration(step)) {
      result.body.push(step);
      continue;
    }
    const names = namesOf(step);
    const fresh = new Set(names.filter(({ name }) => step.kind === 'VarDecl' || !declared.has(name)));
    for (const { name } of names) declared.add(name);
    const staysLocal = ({ name }: Ident) => !shared.has(name) && name !== '_';
    const anyShared = names.some(({ name }) => shared.has(name));
    const early = firstStatement < 0 || (anyShared && !names.some(staysLocal) && index < firstStatement);
    if (step.kind === 'VarDecl' && (early || (anyShared && !names.some(staysLocal) && isTimeless(step, shared)))) {
      file.decls.push(step);
    } else if (!anyShared) result.body.push(asStmt(step));
    else {
      if (fresh.size === 0 && step.kind === 'Assign') {
        result.errors.push({
          pos: step.opPos,
          code: 'no-new-variables',
          message: 'no new variables on left side of :=',
        });
      }
      const isNewAndShared = (name: Ident) => fresh.has(name) && shared.has(name.name);
      if (names.some(isNewAndShared)) result.typeOnly.push(...declareForType(step, isNewAndShared));
      if ([...fresh].some(staysLocal)) result.body.push(...declareRest(step, shared));
      else if (valuesOf(step).length > 0) result.body.push(assign(step, names, valuesOf(step)));
    }
  }
  file.decls = [...file.decls, ...result.typeOnly].sort((a, b) => a.pos - b.pos);
  return result;
}
