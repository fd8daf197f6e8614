import type { Setup } from '../runtime/index.ts';
import type { CheckedPackage, Func, Type } from '../types/index.ts';
import { anyType, unalias } from '../types/index.ts';
import { assignAll } from './assignments.ts';
import { Blocking } from './blocking.ts';
import { Body } from './body.ts';
import { invoke } from './calls.ts';
import { descriptor, isShared } from './descriptors.ts';
import { beginEvaluation, operands } from './expressions.ts';
import { functionSymbol, ownScope } from './functions.ts';
import { variableHalves } from './halves.ts';
import { type HeapUse, heapUseOf } from './heap-use.ts';
import { packagePrefix, receiverBase, signatureOf, symbolOf } from './names.ts';
import { initialiser, isHalved, type Place, variablePlace } from './places.ts';
import type { Probe } from './probes.ts';
import { keepStringsInCells, stringOrigins } from './string-origins.ts';
import { type CompiledPackage, type PackageSummary, Unit } from './unit.ts';
import { unsafeUseOf } from './unsafe.ts';
import { analyseUsage, sharedAndChanged, type Usage } from './usage.ts';
import { zero } from './values.ts';

/** The name under which the learner's packages are defined in the runtime; no import path can be the same. */
export const PROGRAM_UNIT = '(program)';

export interface CompiledProgram {
  /** The body of a function of `$rt`. */
  code: string;
  heap: HeapUse | null;
  /** What the runtime must know about that code. */
  tables: Pick<Setup, 'concurrent' | 'sites' | 'lineSites' | 'watches' | 'entries'>;
}

export interface CompiledLibrary {
  /** Bodies of functions of `$rt` and `$natives`: for programs without goroutines, and with. */
  sequential: string;
  concurrent: string;
  summary: PackageSummary;
}

function declaredFunctions({ files, info }: CheckedPackage): Func[] {
  return files.flatMap((file) =>
    file.decls.flatMap((decl) => (decl.kind === 'FuncDecl' ? [info.defs.get(decl.name) as Func] : [])),
  );
}

const usageOf = (packages: CheckedPackage[]): Usage =>
  analyseUsage(packages.flatMap(({ files, info }) => files.map((node) => ({ info, node }))));

const isInit = (func: Func): boolean => func.name === 'init' && !signatureOf(func).receiver;

const isGeneric = (func: Func): boolean =>
  signatureOf(func).typeParams.length + signatureOf(func).receiverTypeParams.length > 0;

/** Declares a package's variables, and a function that initialises it and then calls `last`. */
function initialisation(unit: Unit, checked: CheckedPackage, last: Func[]): string {
  const { pkg, info } = checked;
  const symbol = `${packagePrefix(pkg)}$$init`;
  return unit.define(symbol, () => {
    const body = new Body(
      ownScope(unit, info),
      `${pkg.name === 'main' ? 'main' : pkg.path}.init`,
      unit.options.blocking !== null,
    );
    for (const member of pkg.members.values()) {
      if (member.kind !== 'var') continue;
      const place = variablePlace(body, member);
      const { high, low } = variableHalves(place.name);
      const whole = () => `${place.name}=${initialiser(place, zero(unit, place.type))}`;
      unit.atLoad(`var ${isHalved(body, place) ? `${high}=0,${low}=0` : whole()};`);
    }
    for (const { lhs, rhs } of info.initOrder) {
      body.statement(rhs.pos, () => {
        const places = lhs.map(
          (v): Place => (v.name === '_' ? { kind: 'blank', type: anyType } : variablePlace(body, v)),
        );
        beginEvaluation(body, [rhs]);
        assignAll(body, places, operands(body, [rhs], lhs.length));
      });
    }
    for (const func of [...declaredFunctions(checked).filter(isInit), ...last]) {
      invoke(body, functionSymbol(unit, func, []), [], { kind: 'declared', func });
    }
    return body.finish(symbol, []);
  });
}

/** Compiles the learner's packages, `main` last. Only what `main` and the initialisers can reach is emitted. */
export function compileProgram(
  packages: CheckedPackage[],
  imported: Map<string, CompiledPackage>,
  fileNames: string[],
  probes: (unit: Unit) => Probe[],
  ignoreRaces = false,
): CompiledProgram {
  const usage = usageOf(packages);
  const unsafe = unsafeUseOf(packages);
  const heap = heapUseOf(packages);
  if (unsafe.strings) keepStringsInCells(usage);
  const attempt = (concurrent: boolean): CompiledProgram | null => {
    // The race detector knows a variable by its cell, and a blocking closure is handed the cell.
    if (concurrent) for (const variable of sharedAndChanged(usage)) usage.addressed.add(variable);
    const blocking = concurrent ? new Blocking(packages, imported, usage) : null;
    const unit = new Unit({
      packages,
      imported,
      blocking,
      fileNames,
      usage,
      probes: (unit) => [...probes(unit), ...(unsafe.strings ? [stringOrigins()] : [])],
      unsafe,
      heap,
      detectsRaces: concurrent && !ignoreRaces,
    });
    const inits = packages.map((checked) => {
      const main = checked === packages.at(-1) ? [checked.pkg.members.get('main') as Func] : [];
      return `${concurrent ? 'yield ' : ''}${initialisation(unit, checked, main)}();`;
    });
    unit.writePending(() => !concurrent && unit.spawners.size > 0);
    if (!concurrent && unit.spawners.size > 0) return null;
    const { code, lineSites } = unit.link(`${concurrent ? '*' : ''}init(){${inits.join('')}}`);
    const { sites, watches, entries } = unit;
    return { code, heap, tables: { concurrent, sites, lineSites, watches, entries } };
  };
  const spawnsAtStart = [...imported.values()].some(({ summary }) => summary.spawning.includes('init'));
  // Finalizers run in a goroutine, and only generators let go of their dead variables.
  return (spawnsAtStart || heap ? null : attempt(false)) ?? (attempt(true) as CompiledProgram);
}

export function compileLibrary(checked: CheckedPackage, imported: Map<string, CompiledPackage>): CompiledLibrary {
  const blocking = new Blocking([checked], imported, null);
  const usage = usageOf([checked]);
  const functions = declaredFunctions(checked).filter((func) => func.name !== '_' && !isInit(func));
  const [sequential, concurrent] = [null, blocking].map((mode) => {
    const unit = new Unit({ packages: [checked], imported, blocking: mode, fileNames: null, usage });
    const symbols = functions.filter((func) => !isGeneric(func)).map((func) => functionSymbol(unit, func, []));
    for (const member of checked.pkg.members.values()) {
      if (member.kind === 'typeName' && declaresSharedType(member.type)) descriptor(unit, member.type);
      else if (member.kind !== 'var') continue;
      symbols.push(symbolOf(member));
    }
    const init = initialisation(unit, checked, []);
    unit.writePending(() => false);
    const spawning = spawningSymbols(unit).map((symbol) => (symbol === init ? 'init' : symbol));
    return { code: unit.link(`init:${init},${symbols}`).code, spawning };
  });

  const summary: PackageSummary = { blocking: {}, blockingMethods: [], spawning: sequential.spawning };
  for (const func of functions) {
    const kind = blocking.callKind({ kind: 'declared', func }, false);
    if (kind === 'never') continue;
    summary.blocking[symbolOf(func)] = kind;
    if (receiverBase(func)) summary.blockingMethods.push(func.name);
  }
  return { sequential: sequential.code, concurrent: concurrent.code, summary };
}

function declaresSharedType(type: Type): boolean {
  return type === unalias(type) && type.kind === 'named' && isShared(type);
}

/** Every symbol from which a `go` statement can be reached. */
function spawningSymbols(unit: Unit): string[] {
  const mentionedBy = new Map<string, string[]>();
  for (const [symbol, mentions] of unit.references) {
    for (const mention of mentions) mentionedBy.set(mention, [...(mentionedBy.get(mention) ?? []), symbol]);
  }
  const spawning = new Set(unit.spawners);
  for (const symbol of spawning) for (const user of mentionedBy.get(symbol) ?? []) spawning.add(user);
  return [...spawning].filter((symbol) => symbol.startsWith('_'));
}
