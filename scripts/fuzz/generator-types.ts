/** The types that generated programs use, and the literals of each. */
import type { Dice } from './dice.ts';

export const INTEGERS = [
  'int',
  'int8',
  'int16',
  'int32',
  'int64',
  'uint',
  'uint8',
  'uint16',
  'uint32',
  'uint64',
] as const;
export const FLOATS = ['float32', 'float64'] as const;

export type Integer = (typeof INTEGERS)[number];
export type GoType = Integer | (typeof FLOATS)[number] | 'bool' | 'string' | 'any' | keyof typeof COMPOSITES;

/** Slices always have three elements or more, and pointers and maps are never nil, so that few programs panic early. */
export const COMPOSITES = {
  Pair: { a: 'int8', b: 'uint64' },
  Record: { n: 'int', pair: 'Pair', row: '[3]int32', text: 'string' },
  '[3]int32': 'int32',
  '[3]Pair': 'Pair',
  '[]int': 'int',
  '[]uint8': 'uint8',
  '[]Pair': 'Pair',
  'map[uint8]Pair': 'Pair',
  '*int': 'int',
  '*Pair': 'Pair',
  '*Record': 'Record',
} as const;

export const COMPOSITE_TYPES = Object.keys(COMPOSITES) as GoType[];
export const ALL_TYPES: GoType[] = [...INTEGERS, ...FLOATS, 'bool', 'string', 'any', ...COMPOSITE_TYPES];

export const isInteger = (type: GoType): type is Integer => /^u?int/.test(type);
export const isFloat = (type: GoType): boolean => type.startsWith('float');
export const isComparable = (type: GoType): boolean => !/^(?:\[\]|map)/.test(type);

/** The types of a struct's fields by name, or the type of what anything else holds. */
export const partsOf = (type: GoType): Record<string, GoType> | GoType | undefined =>
  (COMPOSITES as Partial<Record<GoType, Record<string, GoType> | GoType>>)[type];

/** What every generated program may use. `id` keeps a literal from being a constant. */
export const PRELUDE = `type Pair struct {
	a int8
	b uint64
}

type Record struct {
	n    int
	pair Pair
	row  [3]int32
	text string
}

func (p Pair) bumped() Pair { p.a++; return p }

func (p *Pair) bump() { p.b += uint64(p.a) }

func id[T any](v T) T { return v }

// Go leaves the conversion of a float that does not fit to the machine.
func tame(f float64) float64 {
	if f > -1e18 && f < 1e18 {
		return f
	}
	return 0.5
}

func short(s string) string { return s[:min(len(s), 12)] }
`;

/** Favours the edges: of the type, of 32 bits, and of what a double holds exactly. */
export function integerLiteral(type: Integer, dice: Dice): string {
  const bits = Number(/\d+/.exec(type)?.[0] ?? 64);
  const near = dice.pick([0, 0, 0, 3, 7, 8, 15, 26, 27, 31, 32, 52, 53, 62, 63, bits - 1, bits]);
  const digits = dice.chance(0.25) ? (BigInt(dice.below(2 ** 32)) << 32n) + BigInt(dice.below(2 ** 32)) : 0n;
  const size = (1n << BigInt(near)) + BigInt(dice.below(5) - 2) + (digits >> BigInt(dice.below(64)));
  const value = dice.chance(0.3) ? -size : size;
  return String(type.startsWith('u') ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
}

export const FLOAT_LITERALS = ['0', '1', '-1', '0.1', '2.5', '-7.75', '1e-30', '3e30', '16777217', '9007199254740993'];
export const STRING_LITERALS = ['""', '"go"', '"é世"', '"\\xff\\x00"', '"a b"', '"😀"'];
