import { type Context, report } from './context.ts';
import { unalias, underlying } from './instances.ts';
import { joined, type Message, msg, seeAlso } from './message.ts';
import type { Entity, Named, Type, TypeParam } from './model.ts';
import { invalidType } from './universe.ts';

/** One line for each step of a cycle. */
export const cycleLines = (cycle: Entity[]): Message =>
  joined(
    cycle.map(({ name, pos }, i) => seeAlso(pos, `${name} refers to ${cycle[(i + 1) % cycle.length].name}`)),
    '',
  );

function reportCycle(c: Context, found: Entity[]): void {
  const first = found.reduce((a, b) => (b.pos < a.pos ? b : a));
  if (c.check.broken.has(first)) return;
  c.check.broken.add(first);
  const start = found.indexOf(first);
  const cycle = [...found.slice(start), ...found.slice(0, start)];
  const isType = first.kind === 'typeName';
  const heading = isType ? 'invalid recursive type' : 'invalid cycle in declaration';
  const message =
    cycle.length === 1
      ? msg`${heading}: ${first.name} refers to itself`
      : msg`${heading}${isType ? '' : ' of'} ${first.name}${cycleLines(cycle)}`;
  report({ ...c, repeatedAt: null }, first, isType ? 'recursive-type' : 'declaration-cycle', message);
}

/** Values alone are left to the order of initialisation; types alone may recur through a defined type. */
function isHarmless(cycle: Entity[]): boolean {
  if (cycle.every((entity) => entity.kind === 'func')) return true;
  const values = cycle.filter((entity) => entity.kind === 'const' || entity.kind === 'var').length;
  return (
    values === cycle.length || (values === 0 && cycle.some((e) => e.kind === 'typeName' && e.type.kind === 'named'))
  );
}

/** Runs `work` with `entity` on the trail of declarations being checked. */
export function whileDeclaring(c: Context, entity: Entity, work: () => void): void {
  const { trail, unverified } = c.check;
  trail.push(entity);
  work();
  trail.pop();
  if (entity.kind !== 'typeName') return;
  if (entity.type.kind === 'named') unverified.push(entity.type);
  if (trail.findLast((outer) => outer.kind === 'typeName')) return;
  for (const type of unverified.splice(0)) heldParamsOf(c, type, []);
}

/** Checks a package-level entity's declaration, unless that has been done. Returns false for an invalid cycle. */
export function ensureDeclared(c: Context, entity: Entity): boolean {
  const declaration = c.check.declarations.get(entity);
  if (declaration?.state === 'waiting') {
    declaration.state = 'checking';
    whileDeclaring(c, entity, declaration.check);
    declaration.state = 'done';
  } else if (declaration ? declaration.state === 'checking' : entity.kind === 'typeName' && entity.local) {
    const start = c.check.trail.lastIndexOf(entity);
    const cycle = start < 0 ? [] : c.check.trail.slice(start);
    if (isHarmless(cycle)) return true;
    reportCycle(c, cycle);
    return false;
  }
  return true;
}

function unfinishedPart(t: Type, deep: boolean, seen: Set<Type>): Named | null {
  const type = unalias(t);
  if (seen.has(type)) return null;
  seen.add(type);
  if (type.kind === 'named') {
    const declared = type.origin ?? type;
    if (!declared.source) return declared;
    return unfinishedPart(underlying(type) === invalidType ? declared.source : underlying(type), deep, seen);
  }
  if (!deep) return null;
  const parts =
    type.kind === 'array' ? [type.elem] : type.kind === 'struct' ? type.fields.map((field) => field.type) : [];
  return parts.reduce<Named | null>((found, part) => found ?? unfinishedPart(part, deep, seen), null);
}

/** A type cannot have values inside its own declaration. `deep` also looks at what it contains, as its size needs. */
export function requireFinishedType(c: Context, t: Type, deep = false): boolean {
  const { trail } = c.check;
  const unfinished = trail.length > 0 ? unfinishedPart(t, deep, new Set()) : null;
  if (unfinished) reportCycle(c, trail.slice(trail.lastIndexOf(unfinished.object)));
  return !unfinished;
}

/** Searches what `t` contains by value for a type on `path`, and gathers the type parameters among it. */
function searchContents(c: Context, t: Type, path: Named[], held: Set<TypeParam>, seen: Set<Type>): void {
  const type = unalias(t);
  if (seen.has(type)) return;
  seen.add(type);
  const search = (part: Type) => searchContents(c, part, path, held, seen);
  if (type.kind === 'typeParam') held.add(type);
  else if (type.kind === 'array') search(type.elem);
  else if (type.kind === 'struct') for (const field of type.fields) search(field.type);
  else if (type.kind === 'union') for (const term of type.terms) search(term.type);
  else if (type.kind === 'interface') type.embedded.forEach(search);
  else if (type.kind === 'named' && (type.origin || type.object.pkg === c.check.pkg)) {
    const declared = type.origin ?? type;
    const params = heldParamsOf(c, type, path);
    path.push(type);
    for (const [i, arg] of type.typeArgs.entries()) if (params.has(declared.typeParams[i])) search(arg);
    path.pop();
  }
}

/** Reports a type that contains itself, and so would have no finite size. */
function heldParamsOf(c: Context, type: Named, path: Named[]): Set<TypeParam> {
  const declared = type.origin ?? type;
  const known = c.check.heldParams.get(declared);
  if (known) return known;
  const held = new Set<TypeParam>();
  const start = path.findIndex((outer) => outer.object === type.object);
  if (start >= 0) {
    const cycle = [type, ...path.slice(start + 1)];
    const place = (step: Named) => c.check.instancePlaces.get(step);
    reportCycle(
      c,
      cycle.map((step) => (place(step) ? { ...step.object, pos: place(step) ?? 0 } : step.object)),
    );
    for (const step of [declared, ...cycle]) if (!step.origin) step.source = step.expansion = invalidType;
    return held;
  }
  path.push(type);
  searchContents(c, declared.source ?? invalidType, path, held, new Set());
  path.pop();
  c.check.heldParams.set(declared, held);
  return held;
}
