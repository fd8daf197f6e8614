import { whyMethodMissing } from './implements.ts';
import { type Mapping, substitute, typeParamsIn, unalias } from './instances.ts';
import { type Message, msg } from './message.ts';
import type { Type, TypeParam } from './model.ts';
import type { Operand } from './operand.ts';
import { defaultType, isUntyped, widerUntyped } from './predicates.ts';
import { constraintSet, coreType } from './type-sets.ts';
import { type Bindings, unify } from './unification.ts';
import { invalidType } from './universe.ts';

/** An argument, and the type of the parameter that it is passed to. */
export interface Equation {
  param: Type;
  arg: Operand;
}

export type InferenceFailure =
  /** The argument's type cannot be made to match `expected`. */
  | { kind: 'mismatch'; equation: Equation; expected: Type | null; nothingKnown: boolean }
  | { kind: 'unknown'; param: TypeParam }
  | { kind: 'other'; culprit: Operand | null; message: Message };

const knownTypes = (bindings: Bindings): Mapping =>
  new Map([...bindings].flatMap(([param, { type }]) => (type ? [[param, type]] : [])));

const mentionsAny = (t: Type, bindings: Bindings): boolean => typeParamsIn(t).some((param) => bindings.has(param));

function useTypedArguments(bindings: Bindings, equations: Equation[]): InferenceFailure | null {
  for (const equation of equations) {
    const { param, arg } = equation;
    if (isUntyped(arg.type) || !(mentionsAny(param, bindings) || mentionsAny(arg.type, bindings))) continue;
    if (unify(bindings, param, arg.type, 'assignment')) continue;
    const known = knownTypes(bindings);
    const inferred = substitute(param, known);
    return {
      kind: 'mismatch',
      equation,
      expected: inferred === param ? null : inferred,
      nothingKnown: known.size === 0,
    };
  }
  return null;
}

/** Null unless what is known of `param` contradicts its constraint. */
function useConstraint(bindings: Bindings, param: TypeParam): Message | null {
  const { terms, methods } = constraintSet(param);
  const known = bindings.get(param)?.type;
  const single = terms?.length === 1 && !terms[0].tilde ? terms[0].type : null;
  const core = single ?? coreType(param);
  if (!known) {
    if (single) unify(bindings, param, single, 'loose');
    return null;
  }
  const failure = msg`${param} (type ${known}) does not satisfy ${param.constraint}`;
  if (core && !unify(bindings, known, core, 'loose')) return failure;
  const solved = substitute(known, knownTypes(bindings));
  if (core && mentionsAny(solved, bindings)) return null;
  const missing = whyMethodMissing(solved, methods, (a, b) => unify(bindings, a, b, 'exact'));
  return missing && msg`${failure} ${missing}`;
}

function useConstraints(bindings: Bindings): InferenceFailure | null {
  for (let before = -1, now = knownTypes(bindings).size; now > before; now = knownTypes(bindings).size) {
    before = now;
    for (const param of bindings.keys()) {
      const message = useConstraint(bindings, param);
      if (message) return { kind: 'other', culprit: null, message };
    }
  }
  return null;
}

function useUntypedArguments(bindings: Bindings, equations: Equation[]): InferenceFailure | null {
  const kinds = new Map<TypeParam, Type>();
  for (const { param: written, arg } of equations) {
    const param = unalias(written);
    if (param.kind !== 'typeParam' || bindings.get(param)?.type !== null) continue;
    if (!isUntyped(arg.type) || arg.mode === 'nil') continue;
    const earlier = kinds.get(param) ?? arg.type;
    const wider = widerUntyped(earlier, arg.type);
    if (!wider) {
      return {
        kind: 'other',
        culprit: arg,
        message: msg`mismatched types ${earlier} and ${arg.type} (cannot infer ${param})`,
      };
    }
    kinds.set(param, wider);
  }
  for (const [param, kind] of kinds) unify(bindings, param, defaultType(kind), 'loose');
  return null;
}

/** Writes the solutions without each other. One that is missing, or depends on itself, is left out. */
function eliminate(bindings: Bindings): Mapping {
  const solved: Mapping = new Map();
  const visited = new Set<TypeParam>();
  const solve = (param: TypeParam): boolean => {
    const type = bindings.get(param)?.type;
    if (visited.has(param) || !type) return solved.has(param);
    visited.add(param);
    if (!typeParamsIn(type).every((other) => !bindings.has(other) || solve(other))) return false;
    solved.set(param, substitute(type, solved));
    return true;
  };
  for (const param of bindings.keys()) solve(param);
  return solved;
}

/** Finds a type for each parameter; `given` has those that were written. The parameters must not be in use elsewhere. */
export function inferTypes(params: TypeParam[], given: Mapping, equations: Equation[]): Type[] | InferenceFailure {
  const bindings: Bindings = new Map(params.map((param) => [param, { type: given.get(param) ?? null }]));
  const failure =
    useTypedArguments(bindings, equations) ?? useConstraints(bindings) ?? useUntypedArguments(bindings, equations);
  if (failure) return failure;
  const solved = eliminate(bindings);
  const unknown = params.find((param) => !solved.has(param));
  if (unknown) return { kind: 'unknown', param: unknown };
  return params.map((param) => solved.get(param) ?? invalidType);
}
