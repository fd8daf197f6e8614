import { spend } from './budget.ts';
import type { Alias, Func, InstanceCache, Named, Signature, Type, TypeParam, Var } from './model.ts';
import { invalidType, newNamed } from './universe.ts';

export type Mapping = Map<TypeParam, Type>;

export const mappingOf = (params: TypeParam[], args: Type[]): Mapping =>
  new Map(params.map((param, i) => [param, args[i] ?? invalidType]));

export function unalias(t: Type): Type {
  let type = t;
  while (type.kind === 'alias') type = type.target;
  return type;
}

/** A type parameter is its own underlying type here; `coreType` looks into its constraint. */
export function underlying(t: Type): Type {
  const type = unalias(t);
  return type.kind === 'named' ? (type.expansion ?? expand(type)) : type;
}

function expand(t: Named): Type {
  const declared = t.origin ?? t;
  if (!declared.source) return invalidType;
  // Stands in while the chain of declarations is followed, in case that leads back here.
  t.expansion = invalidType;
  let type: Type = invalidType;
  try {
    type = t.origin ? substitute(underlying(declared), instanceMapping(t, declared), t) : underlying(declared.source);
  } finally {
    // An invalid type may only be one whose declaration is not finished.
    t.expansion = type === invalidType ? null : type;
  }
  return type;
}

function instanceMapping(t: Named, origin: Named): Mapping {
  const mapping = mappingOf(origin.typeParams, t.typeArgs);
  origin.outerTypeArgs.forEach((param, i) => {
    if (param.kind === 'typeParam') mapping.set(param, t.outerTypeArgs[i]);
  });
  return mapping;
}

export function instantiateNamed(origin: Named, typeArgs: Type[], outerTypeArgs = origin.outerTypeArgs): Named {
  // A library type outlives the program that instantiates it, so it must not remember its instances.
  if (origin.object.pkg?.library) return newNamed(origin.object, origin, typeArgs, outerTypeArgs);
  origin.instances ??= { instance: null, next: new Map() };
  let cache = origin.instances;
  for (const arg of [...outerTypeArgs, ...typeArgs]) {
    const next: InstanceCache = cache.next.get(arg) ?? { instance: null, next: new Map() };
    cache.next.set(arg, next);
    cache = next;
  }
  cache.instance ??= newNamed(origin.object, origin, typeArgs, outerTypeArgs);
  return cache.instance;
}

export function instantiateAlias(generic: Alias, typeArgs: Type[]): Alias {
  let target: Type = invalidType;
  return {
    kind: 'alias',
    object: generic.object,
    typeParams: generic.typeParams,
    typeArgs,
    // On demand, since a type that the alias mentions may instantiate it before it has a target.
    get target() {
      if (target === invalidType) target = substitute(generic.target, mappingOf(generic.typeParams, typeArgs));
      return target;
    },
  };
}

export function instantiateSignature(generic: Signature, typeArgs: Type[]): Signature {
  return { ...substituteSignature(generic, mappingOf(generic.typeParams, typeArgs)), typeParams: [] };
}

/** The list itself where no element changes, so that callers can tell. */
function mapList<T>(list: T[], change: (item: T) => T): T[] {
  const changed = list.map(change);
  return changed.every((item, i) => item === list[i]) ? list : changed;
}

function retype<T extends { type: Type }>(item: T, mapping: Mapping, self?: Named): T {
  const type = substitute(item.type, mapping, self);
  return type === item.type ? item : { ...item, type };
}

function substituteSignature(t: Signature, mapping: Mapping, self?: Named): Signature {
  const params = mapList(t.params, (v) => retype(v, mapping, self));
  const results = mapList(t.results, (v) => retype(v, mapping, self));
  return params === t.params && results === t.results ? t : { ...t, params, results };
}

const sameTypes = (a: Type[], b: Type[]): boolean => a.length === b.length && a.every((type, i) => type === b[i]);

/**
 * Replaces type parameters, and returns `t` itself where it has none of them. `self` is the instance being expanded:
 * reusing it keeps a recursive type a finite graph.
 */
export function substitute(t: Type, mapping: Mapping, self?: Named): Type {
  spend();
  switch (t.kind) {
    case 'basic':
      return t;
    case 'typeParam':
      return mapping.get(t) ?? t;
    case 'pointer':
    case 'slice':
    case 'array':
    case 'chan': {
      const elem = substitute(t.elem, mapping, self);
      return elem === t.elem ? t : { ...t, elem };
    }
    case 'map': {
      const key = substitute(t.key, mapping, self);
      const elem = substitute(t.elem, mapping, self);
      return key === t.key && elem === t.elem ? t : { kind: 'map', key, elem };
    }
    case 'struct': {
      const fields = mapList(t.fields, (field) => retype(field, mapping, self));
      return fields === t.fields ? t : { kind: 'struct', fields, tags: t.tags };
    }
    case 'signature':
      return substituteSignature(t, mapping, self);
    case 'tuple': {
      const types = substituteAll(t.types, mapping, self);
      return types === t.types ? t : { kind: 'tuple', types };
    }
    case 'union': {
      const terms = mapList(t.terms, (term) => retype(term, mapping, self));
      return terms === t.terms ? t : { kind: 'union', terms };
    }
    case 'interface': {
      const methods = mapList(t.methods, (method) => retype(method, mapping, self));
      const embedded = substituteAll(t.embedded, mapping, self);
      return methods === t.methods && embedded === t.embedded
        ? t
        : { kind: 'interface', methods, embedded, form: t.form };
    }
    case 'alias':
      return substituteAlias(t, mapping, self);
    case 'named': {
      if (t.typeArgs.length === 0 && t.outerTypeArgs.length === 0) return t;
      const args = substituteAll(t.typeArgs, mapping, self);
      const outer = substituteAll(t.outerTypeArgs, mapping, self);
      if (args === t.typeArgs && outer === t.outerTypeArgs) return t;
      const origin = t.origin ?? t;
      const isSelf = self?.origin === origin && sameTypes(args, self.typeArgs) && sameTypes(outer, self.outerTypeArgs);
      return isSelf ? self : instantiateNamed(origin, args, outer);
    }
  }
}

function substituteAll(types: Type[], mapping: Mapping, self?: Named): Type[] {
  return mapList(types, (type) => substitute(type, mapping, self));
}

function substituteAlias(t: Alias, mapping: Mapping, self?: Named): Type {
  const generic = t.object.type;
  if (t.object.local || generic.kind !== 'alias') {
    const target = substitute(t.target, mapping, self);
    return target === t.target ? t : target;
  }
  const args = substituteAll(t.typeArgs, mapping, self);
  return args === t.typeArgs ? t : instantiateAlias(generic, args);
}

/** The method that `t` itself declares under that name, with the type arguments of an instance filled in. */
export function declaredMethod(t: Named, name: string): Func | undefined {
  const known = t.methods.get(name);
  if (known || !t.origin) {
    known?.complete?.();
    return known;
  }
  const origin = declaredMethod(t.origin, name);
  if (origin?.type.kind !== 'signature') return origin;
  const mapping = mappingOf(origin.type.receiverTypeParams, t.typeArgs);
  const receiver: Var | null = origin.type.receiver && retype(origin.type.receiver, mapping, t);
  const type: Signature = { ...substituteSignature(origin.type, mapping, t), receiver, receiverTypeParams: [] };
  const method: Func = { ...origin, type, origin };
  t.methods.set(name, method);
  return method;
}

export function declaredMethods(t: Named): Func[] {
  return [...(t.origin ?? t).methods.keys()].flatMap((name) => declaredMethod(t, name) ?? []);
}

/** The types that `t` is written with; a named type's are its type arguments. */
export function componentsOf(t: Type): Type[] {
  spend();
  switch (t.kind) {
    case 'basic':
    case 'typeParam':
      return [];
    case 'alias':
      return [t.target];
    case 'named':
      return [...t.outerTypeArgs, ...t.typeArgs];
    case 'map':
      return [t.key, t.elem];
    case 'struct':
      return t.fields.map((field) => field.type);
    case 'signature':
      return [...t.params, ...t.results].map((v) => v.type);
    case 'tuple':
      return t.types;
    case 'union':
      return t.terms.map((term) => term.type);
    case 'interface':
      return [...t.methods.map((method) => method.type), ...t.embedded];
    default:
      return [t.elem];
  }
}

/** The type parameters that occur in `t`. */
export function typeParamsIn(t: Type): TypeParam[] {
  const reached = new Set([t]);
  for (const type of reached) for (const component of componentsOf(type)) reached.add(component);
  return [...reached].filter((type) => type.kind === 'typeParam');
}
