import type { Dice } from './dice.ts';
import {
  ALL_TYPES,
  FLOAT_LITERALS,
  FLOATS,
  type GoType,
  INTEGERS,
  type Integer,
  integerLiteral,
  isComparable,
  isFloat,
  isInteger,
  partsOf,
  STRING_LITERALS,
} from './generator-types.ts';

export interface Variable {
  name: string;
  type: GoType;
}

export interface Scope {
  dice: Dice;
  variables: Variable[];
}

/** Every addressable place that can be reached from a variable. `?` stands for an index. */
function placesIn({ name, type }: Variable): Variable[] {
  const parts = partsOf(type);
  if (!parts || type.startsWith('map')) return [{ name, type }];
  const inner: Variable[] =
    typeof parts === 'string'
      ? [{ name: type.startsWith('*') ? `(*${name})` : `${name}[?]`, type: parts }]
      : Object.entries(parts).map(([field, type]) => ({ name: `${name}.${field}`, type }));
  return [{ name, type }, ...inner.flatMap(placesIn)];
}

export const typesInScope = (scope: Scope): GoType[] => scope.variables.flatMap(placesIn).map(({ type }) => type);

export function place(scope: Scope, type: GoType): string | null {
  const { dice, variables } = scope;
  const chosen = dice.pick(variables.flatMap(placesIn).filter((candidate) => candidate.type === type));
  const index = () => (dice.chance(0.6) ? dice.below(3) : `uint8(${value(scope, dice.pick(INTEGERS), 0)})%3`);
  return chosen?.name.replace(/\?/g, () => String(index())) ?? null;
}

function literal(scope: Scope, type: GoType, depth: number): string {
  const { dice } = scope;
  if (isInteger(type)) return `id[${type}](${integerLiteral(type, dice)})`;
  if (isFloat(type)) return `id[${type}](${dice.pick(FLOAT_LITERALS)})`;
  if (type === 'string') return `id(${dice.pick(STRING_LITERALS)})`;
  if (type === 'bool') return `id(${dice.chance(0.5)})`;
  const part = (of: GoType) => value(scope, of, depth - 1);
  const parts = partsOf(type);
  if (!parts) return `any(${part(dice.pick<GoType>([...INTEGERS, 'string', 'Pair', 'Record', '[3]int32']))})`;
  if (typeof parts !== 'string') return `(${type}{${Object.values(parts).map(part).join(', ')}})`;
  if (type.startsWith('*')) return `new(${part(parts)})`;
  if (type.startsWith('map')) return `${type}{${dice.below(3)}: ${part(parts)}}`;
  return `${type}{${Array.from({ length: type.startsWith('[]') ? 4 : 3 }, () => part(parts)).join(', ')}}`;
}

export function shiftCount(scope: Scope): string {
  return scope.dice.chance(0.5)
    ? String(scope.dice.below(70))
    : `(uint8(${value(scope, scope.dice.pick(INTEGERS), 0)}) % 70)`;
}

type Maker = () => string;

function integerMakers(scope: Scope, type: Integer, sub: (type: GoType) => string): Maker[] {
  const { dice } = scope;
  // Constant operands take other paths through the compiler.
  const operand = () => (dice.chance(0.3) ? `(${integerLiteral(type, dice)})` : sub(type));
  const binary = () => `(${sub(type)} ${dice.pick(['+', '-', '*', '+', '-', '*', '&', '|', '^', '&^'])} ${operand()})`;
  return [
    binary,
    binary,
    binary,
    () => `(${sub(type)} ${dice.pick(['/', '%'])} (${operand()} | ${dice.pick([1, 2, 64])}))`,
    () => `(${sub(type)} ${dice.pick(['<<', '>>'])} ${shiftCount(scope)})`,
    () => `(${dice.pick(['-', '^'])}${sub(type)})`,
    () => `${type}(${sub(dice.pick(INTEGERS))})`,
    () => `${type}(${sub(dice.pick(INTEGERS))})`,
    () => `${type}(int64(tame(float64(${sub(dice.pick(FLOATS))}))))`,
    () => `${dice.pick(['min', 'max'])}(${sub(type)}, ${operand()})`,
    () => `${type}(len(${sub(dice.pick<GoType>(['string', '[]int', 'map[uint8]Pair']))}))`,
  ];
}

function makers(scope: Scope, type: GoType, depth: number): Maker[] {
  const { dice } = scope;
  const sub = (of: GoType): string => value(scope, of, depth - 1);
  if (isInteger(type)) return integerMakers(scope, type, sub);
  if (isFloat(type)) {
    return [
      // The conversion forbids fusing a product with a sum.
      () => `${type}(${sub(type)} ${dice.pick(['+', '-', '*', '/'])} ${sub(type)})`,
      () => `${type}(${sub(dice.pick([...INTEGERS, ...FLOATS]))})`,
      () => `(-${sub(type)})`,
    ];
  }
  if (type === 'bool') {
    const compare = (of: GoType, operators: string[]) => `(${sub(of)} ${dice.pick(operators)} ${sub(of)})`;
    return [
      () => compare(dice.pick<GoType>([...INTEGERS, ...FLOATS, 'string']), ['<', '<=', '>', '>=', '==', '!=']),
      () => compare(dice.pick(ALL_TYPES.filter(isComparable)), ['==', '!=']),
      () => compare('bool', ['&&', '||']),
      () => `!${sub('bool')}`,
    ];
  }
  if (type === 'string') {
    return [
      () => `short(${sub(type)} + ${sub(type)})`,
      () => `string(${sub(dice.pick<GoType>(['int32', '[]uint8']))})`,
      () => `string([]rune(${sub(type)}))`,
    ];
  }
  if (type === 'Pair') return [() => `${sub(type)}.bumped()`, () => `${sub('map[uint8]Pair')}[${sub('uint8')}%3]`];
  const held = partsOf(type) as GoType;
  if (type.startsWith('*')) return [() => `(&${place(scope, held) ?? `[]${held}{${sub(held)}}[0]`})`];
  if (type === '[]Pair') return [() => `${place(scope, '[3]Pair') ?? sub(type)}[:]`];
  if (type.startsWith('[]')) return [() => `${sub(type)}[:3]`];
  return [() => `id(${sub(type)})`];
}

/** An expression with no side effect, so that the order of evaluation, which Go leaves open, cannot matter. */
export function value(scope: Scope, type: GoType, depth: number): string {
  const { dice } = scope;
  if (depth > 0 && dice.chance(0.75)) return dice.pick(makers(scope, type, depth))();
  return (dice.chance(0.75) ? place(scope, type) : null) ?? literal(scope, type, depth);
}
