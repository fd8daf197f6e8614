import { NO_POS } from '../syntax/position.ts';
import type { File } from '../syntax/tree.ts';
import { BudgetExceeded, withBudget } from './budget.ts';
import { type CheckOptions, type Context, type PackageCheck, report, runPostponed, TooManyErrors } from './context.ts';
import { ensureDeclared } from './cycles.ts';
import { inReportOrder } from './diagnostics.ts';
import { checkImportClashes, checkImportUsed, declareImports } from './imports.ts';
import { checkInstantiationCycles } from './infinite-instantiation.ts';
import { orderInitialization } from './init-order.ts';
import { runLateChecks } from './late-checks.ts';
import { msg } from './message.ts';
import type { CheckedPackage, Info, Package, PackageName } from './model.ts';
import { attachMethods, checkFieldsAgainstMethods, collectDeclaration } from './package-scope.ts';
import { universe } from './universe.ts';

/** Steps over types and large constants. Every package of Go's own library fits. */
const BUDGET = 2_000_000;

function checkFiles(c: Context): void {
  const { check } = c;
  const imports: PackageName[] = [];
  const contexts = check.files.map((file) => {
    const inFile: Context = { ...c, scope: { parent: c.scope, names: null, dotImports: new Map() } };
    if (file.packageName.name === '_') report(c, file.packageName, 'blank-name', 'invalid package name _');
    imports.push(...declareImports(inFile, file));
    for (const decl of file.decls) collectDeclaration(inFile, decl);
    return inFile;
  });
  contexts.forEach(checkImportClashes);
  attachMethods(c);
  for (const entity of check.declarations.keys()) if (entity.kind === 'typeName') ensureDeclared(c, entity);
  for (const entity of check.declarations.keys()) ensureDeclared(c, entity);
  for (const { type, kind } of check.declarations.keys()) {
    if (kind === 'typeName' && type.kind === 'named') checkFieldsAgainstMethods(c, type);
  }
  runPostponed(check);
  orderInitialization(c);
  if (check.options.library) return;
  for (const packageName of imports) checkImportUsed(c, packageName);
  if (check.errors.length === 0) checkInstantiationCycles(c);
  runLateChecks(c);
}

function checkGuarded(c: Context): void {
  const { errors } = c.check;
  try {
    withBudget(BUDGET, () => checkFiles(c));
  } catch (error) {
    if (error instanceof TooManyErrors) return;
    // A RangeError is the end of JavaScript's stack, after thousands of declarations that each need the next.
    if (!(error instanceof BudgetExceeded || error instanceof RangeError)) throw error;
    errors.push({ pos: c.check.progress, code: 'too-complex', message: 'program is too complex to check' });
  }
}

export function checkPackage(path: string, files: File[], options: CheckOptions): CheckedPackage {
  const name = files[0]?.packageName.name ?? 'main';
  const pkg: Package = { path, name, members: new Map(), imports: [], library: options.library ?? false };
  const info: Info = {
    types: new Map(),
    defs: new Map(),
    uses: new Map(),
    selections: new Map(),
    instances: new Map(),
    clauseVars: new Map(),
    initOrder: [],
  };
  const check: PackageCheck = {
    pkg,
    files,
    options,
    errors: [],
    declarations: new Map(),
    trail: [],
    postponed: [],
    unverified: [],
    heldParams: new Map(),
    instancePlaces: new Map(),
    used: new Set(),
    broken: new Set(),
    flows: [],
    prints: [],
    scannerErrors: false,
    effects: 0,
    progress: NO_POS,
    firstFailure: null,
  };
  const scope = { parent: { parent: null, names: universe }, names: pkg.members };
  const c: Context = { check, info, scope, owner: null, body: null, iota: null, repeatedAt: null };
  checkGuarded(c);
  // Unless the scanner has reported it, an expression fails silently only where it needs a type still being declared.
  const { firstFailure } = check;
  if (firstFailure && check.errors.length === 0 && !check.scannerErrors) {
    report(c, firstFailure, 'declaration-cycle', msg`invalid cycle in declaration: ${firstFailure} refers to itself`);
  }
  for (const entity of check.declarations.keys()) if (entity.kind === 'func') entity.complete = undefined;
  return { pkg, files, info, errors: inReportOrder(check.errors) };
}
