import { forEachChild, walk } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Func, Info, Package, Signature, Type, Var } from '../types/index.ts';
import { calleeOf } from './blocking.ts';
import { Body, type Scope } from './body.ts';
import { fromHalves, halvedArguments, takeResult, variableHalves } from './halves.ts';
import { isAggregate } from './kinds.ts';
import { stepCheck } from './loops.ts';
import { type Convention, conventionOf } from './mixing.ts';
import { parametersOf, signatureOf, symbolOf, textLiteral, traceName } from './names.ts';
import { bind, declare, initialiser, isHalved, load, type Place, variablePlace } from './places.ts';
import { step } from './probes.ts';
import { leave, statementList } from './statements.ts';
import { type CompiledPackage, siteMarker, type Unit } from './unit.ts';
import { analyseUsage, builtinOf, coreKind, variableOf } from './usage.ts';
import { clone, zero } from './values.ts';

/** The scope of code that has no Go source. */
export const syntheticScope = (unit: Unit): Scope => ({
  ...ownScope(unit, unit.options.packages[0].info),
  learner: false,
});

export function ownScope(unit: Unit, info: Info): Scope {
  return { unit, info, usage: unit.usage, typeArgs: null, learner: unit.options.fileNames !== null, locals: new Map() };
}

/** A generic function is compiled afresh for each list of type arguments, in the unit that needs it. */
export function functionSymbol(unit: Unit, func: Func, typeArgs: Type[]): string {
  const own = unit.ownPackage(func.pkg);
  if (!own && typeArgs.length === 0) return unit.external(func.pkg as Package, symbolOf(func));
  const symbol = symbolOf(func) + (typeArgs.length > 0 ? `$${unit.typeIds.list(typeArgs)}` : '');
  return unit.define(symbol, () => {
    const decl = func.decl as tree.FuncDecl;
    if (!decl.body) return `var ${symbol}=$natives[${textLiteral(func.name)}];`;
    const signature = signatureOf(func);
    const scope = own ? ownScope(unit, own.info) : importedScope(unit, func);
    const params = [...signature.receiverTypeParams, ...signature.typeParams];
    if (params.length > 0) scope.typeArgs = new Map(params.map((param, i) => [param, typeArgs[i]]));
    const generator = unit.options.blocking?.callKind({ kind: 'declared', func }, scope.learner) === 'always';
    const body = new Body(scope, traceName(func), generator);
    const convention = conventionOf(unit, func);
    body.activation.convention = convention;
    const { code, recovers } = writeFunction(
      body,
      convention ? halvedSymbol(symbol) : symbol,
      signature,
      decl.body,
      [],
    );
    if (scope.learner) unit.entries.push([symbol, body.site(decl.body.pos)]);
    const whole = convention ? wholeEntry(unit, symbol, signature, convention) : '';
    return `${whole}${code}${recovers ? `${symbol}.recovers=true;` : ''}`;
  });
}

/** The form of a function that takes or gives halves. */
export const halvedSymbol = (symbol: string): string => `${symbol}$$halved`;

/** Calls that form, for all who do not know of it. */
function wholeEntry(unit: Unit, symbol: string, signature: Signature, convention: Convention): string {
  const body = new Body(syntheticScope(unit), '', false);
  const params = parametersOf(signature);
  const args = params.map((param, i) =>
    convention.params.has(param) ? halvedArguments(body, { code: `a${i}`, type: param.type }) : `a${i}`,
  );
  const result = body.hoist(`${halvedSymbol(symbol)}(${args})`);
  body.emit(`return ${convention.result ? takeResult(body, signature.results[0].type, result).code : result};`);
  return body.finish(
    symbol,
    params.map((_, i) => `a${i}`),
  );
}

function importedScope(unit: Unit, func: Func): Scope {
  const { info } = (unit.options.imported.get((func.pkg as Package).path) as CompiledPackage).checked();
  const node = func.decl as tree.FuncDecl;
  unit.options.blocking?.analyse(info, node, null);
  return { unit, info, usage: analyseUsage([{ info, node }]), typeArgs: null, learner: false, locals: new Map() };
}

export function functionLiteral(outer: Body, e: tree.FuncLit): string {
  const number = ++outer.activation.literals;
  const name = /\.func\d+(\.\d+)*$/.test(outer.name) ? `${outer.name}.${number}` : `${outer.name}.func${number}`;
  const body = new Body(outer.scope, name, outer.unit.options.blocking?.isGenerator(e) ?? false);
  const signature = outer.info.types.get(e)?.type as Signature;
  const symbol = outer.unit.uniqueName('func');
  const free = body.generator && body.scope.learner ? freeVariables(outer, e) : null;
  const captures = body.scope.learner && outer.unit.options.heap ? freeVariables(outer, e) : null;
  const { code, recovers } = writeFunction(body, symbol, signature, e.body, free ?? []);
  if (body.scope.learner) outer.unit.entries.push([symbol, body.site(e.body.pos)]);
  const wrap = (closure: string) => {
    const value = `${recovers ? outer.rt('recovering') : ''}(${closure}${outer.marker()})`;
    if (!captures) return value;
    // The closures of one JavaScript scope keep each other's variables alive, so this one gets a scope of its own.
    const maker = `$make${symbol}`;
    outer.unit.define(maker, () => `function ${maker}(${captures}){const f=${value};f.holds=[${captures}];return f}`);
    return `${maker}(${captures})`;
  };
  if (!free) return wrap(code);
  // Each generator closure would get a prototype and a hidden class of its own, so the generator is declared once and
  // is handed its free variables. Those that can change are cells here.
  outer.unit.define(`$${symbol}`, () => `var $${symbol}=${code};`);
  const params = signature.params.map((_, i) => `a${i}`);
  return wrap(`function ${symbol}(${params}){return $${symbol}(${[...free, ...params]})}`);
}

function freeVariables({ info, scope }: Body, e: tree.FuncLit): string[] {
  const names = new Set<string>();
  walk(e, (node) => {
    const variable = node.kind === 'Ident' && variableOf(info, node);
    const name = variable && scope.locals.get(variable);
    if (name) names.add(name);
    return true;
  });
  return [...names];
}

/** What a function's own statements hold, those of function literals aside. */
function survey({ info, activation, unit }: Body, block: tree.Block) {
  const found = { defers: false, recovers: false, rangesOverFunction: false, mayRecurse: false };
  const visit = (node: tree.Node): void => {
    if (node.kind === 'FuncLit') return;
    if (node.kind === 'CallStmt') found.defers ||= node.keyword === 'defer';
    else if (node.kind === 'Range') found.rangesOverFunction ||= coreKind(info, node.x) === 'signature';
    else if (node.kind === 'Branch' && node.keyword === 'goto' && node.label)
      activation.gotoTargets.add(node.label.name);
    else if (node.kind === 'Call') {
      const callee = calleeOf(info, node);
      found.recovers ||= builtinOf(info, node) === 'recover';
      found.mayRecurse ||= callee?.kind === 'declared' ? !!unit.ownPackage(callee.func.pkg) : callee !== null;
    }
    forEachChild(node, visit);
  };
  visit(block);
  return found;
}

/** What a recursive call costs on the virtual clock. */
const CALL_STEPS = 4;

const isNamed = (variable: Var): boolean => variable.name !== '' && variable.name !== '_';

function writeFunction(body: Body, symbol: string, signature: Signature, block: tree.Block, leading: string[]) {
  const { unit, activation } = body;
  const { defers, recovers, rangesOverFunction, mayRecurse } = survey(body, block);
  body.pos = block.pos;

  if (recovers) body.emit(`const $claimed=${body.call('claimPanic')};`);
  const params = parametersOf(signature).map((p) => parameter(body, p));
  if (mayRecurse && unit.keepsTime) body.emit(stepCheck(body, false, CALL_STEPS));

  const statements = step(body, 'functionBody', (_, { body: list }) => statementList(body, list));
  activation.resultTypes = signature.results.map((result) => body.concrete(result.type));
  if (!defers && !rangesOverFunction && !signature.results.some((result) => result.name !== '')) {
    statements(signature, block);
    return { code: body.finish(symbol, [...leading, ...params]), recovers };
  }

  const results = signature.results.map((result) => resultPlace(body, result));
  activation.results = results;
  activation.exit = { body, code: 'break $body;' };
  body.emit(defers ? `let $deferred=${body.call('startDeferring')},$thrown;$body:try{` : '$body:{');
  statements(signature, block);
  body.pos = block.end;
  body.emit(defers ? '}catch(e){$thrown=e}' : '}');
  if (defers) runDeferred(body);
  // Where a closure or a pointer can still reach a result, the caller gets a copy.
  leave(
    body,
    results.map((place) => ({ code: clone(unit, place.type, load(body, place).code), type: place.type })),
  );
  return { code: body.finish(symbol, [...leading, ...params]), recovers };
}

/** A function copies its own struct and array arguments; the engine drops a copy that never escapes. */
function parameter(body: Body, variable: Var): string {
  const inHalves = body.activation.convention?.params.has(variable);
  if (inHalves) {
    const parts = variableHalves(body.unit.uniqueName('given'));
    if (isNamed(variable)) bind(body, variable, fromHalves(body, variable.type, parts));
    return `${parts.low},${parts.high}`;
  }
  if (!isNamed(variable)) return body.unit.uniqueName('unused');
  const place = variablePlace(body, variable);
  if (isHalved(body, place)) bind(body, variable, { code: place.name, type: place.type });
  else if (place.shared || isAggregate(place.type)) {
    body.emit(`${place.name}=${initialiser(place, clone(body.unit, place.type, place.name))};`);
  }
  return place.name;
}

function resultPlace(body: Body, variable: Var): Place {
  if (isNamed(variable)) {
    declare(body, variable, null);
    return { ...variablePlace(body, variable), source: body.scope.usage.declarations.get(variable) };
  }
  const [name, type] = [body.unit.uniqueName('result'), body.concrete(variable.type)];
  body.emit(`let ${name}=${zero(body.unit, type)};`);
  return { kind: 'variable', type, name, shared: false, variable: null };
}

function runDeferred(body: Body): void {
  const site = body.scope.learner ? body.unit.site(body.pos, body.name, true) : 0;
  const marker = body.scope.learner ? siteMarker(site) : '';
  if (!body.generator || !body.activation.deferredCanBlock)
    body.emit(`${marker}${body.call('runDeferred', '$deferred,$thrown')};`);
  else
    body.emit(
      `${marker}yield(${body.rt('state')}.site=${site},${body.call('runDeferredBlocking', '$deferred,$thrown')});`,
    );
}
