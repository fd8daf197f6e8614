/** Makes well-typed functions that end, and whose output Go's specification fixes. */
import { createDice } from './dice.ts';
import { place, type Scope, shiftCount, typesInScope, type Variable, value } from './generator-expressions.ts';
import { ALL_TYPES, COMPOSITE_TYPES, type GoType, INTEGERS, isInteger, partsOf } from './generator-types.ts';

interface Context extends Scope {
  /** Labels of the loops around, within this function. */
  loops: string[];
  depth: number;
  /** Whether the program may start goroutines, which makes us compile it in another way. */
  concurrent: boolean;
  fresh(prefix: string): string;
}

const expr = (c: Context, type: GoType): string => value(c, type, 1 + c.dice.below(3));

function print(variables: Variable[]): string {
  const shown = variables.map(({ name, type }) => (type.startsWith('*') ? `*${name}` : name));
  return `fmt.Println(${shown.join(', ')})`;
}

/** A place and its type. There is always one, since a program starts with declarations. */
function target(c: Context): Variable {
  const type = c.dice.pick(typesInScope(c));
  return { name: place(c, type) as string, type };
}

function declare(c: Context, type: GoType): string {
  const name = c.fresh('v');
  const line = `var ${name} ${type} = ${expr(c, type)}`;
  c.variables.push({ name, type });
  return line;
}

/** A block prints what it declared, which also uses it. */
function block(c: Context, declared: Variable[] = [], changes: Partial<Context> = {}): string {
  const inner: Context = { ...c, variables: [...c.variables, ...declared], depth: c.depth + 1, ...changes };
  const lines = Array.from({ length: 1 + c.dice.below(4) }, () => statement(inner));
  const own = inner.variables.slice(c.variables.length);
  return `{\n${[...lines, ...(own.length > 0 ? [print(own)] : [])].join('\n')}\n}`;
}

function update(c: Context): string {
  const { name, type } = target(c);
  if (type === 'Pair') return `${name}.bump()`;
  if (type === 'map[uint8]Pair') {
    const key = `${expr(c, 'uint8')}%3`;
    return c.dice.chance(0.7) ? `${name}[${key}] = ${expr(c, 'Pair')}` : `delete(${name}, ${key})`;
  }
  if (type.startsWith('[]')) {
    // Each append either fits, or has no room at all and is clipped again: how much a slice grows is not specified.
    const element = expr(c, partsOf(type) as GoType);
    return c.dice.pick([
      `copy(${name}[${c.dice.below(3)}:], ${expr(c, type)})`,
      `${name} = append(${name}[:2], ${element})`,
      `${name} = append(${name}[:3:3], ${element})[:4:4]`,
    ]);
  }
  if (!isInteger(type)) return `${name} = ${expr(c, type)}`;
  return c.dice.pick([
    () => `${name}${c.dice.pick(['++', '--'])}`,
    () => `${name} ${c.dice.pick(['+', '-', '*', '&', '|', '^', '&^'])}= ${expr(c, type)}`,
    () => `${name} ${c.dice.pick(['/', '%'])}= ${expr(c, type)}${c.dice.chance(0.95) ? ' | 1' : ''}`,
    () => `${name} ${c.dice.pick(['<<', '>>'])}= ${shiftCount(c)}`,
  ])();
}

function assign(c: Context): string {
  const targets = Array.from({ length: c.dice.pick([1, 1, 2, 3]) }, () => target(c));
  return `${targets.map(({ name }) => name).join(', ')} = ${targets.map(({ type }) => expr(c, type)).join(', ')}`;
}

function loop(c: Context): string {
  const [label, name] = [c.fresh('L'), c.fresh('i')];
  const over = c.dice.pick<GoType>(['[3]int32', '[3]Pair', '[]Pair', '[]int', 'string', 'int']);
  const element = over === 'string' ? 'int32' : (partsOf(over) as GoType | undefined);
  const head = element ? `_, ${name} := range (${expr(c, over)})` : `${name} := 0; ${name} < 3; ${name}++`;
  const body = block(c, element ? [{ name, type: element }] : [], { loops: [...c.loops, label] });
  return `${label}:\nfor ${head} {\nif ${expr(c, 'bool')} && ${expr(c, 'bool')} {\ncontinue ${label}\n}\n${body}\n}`;
}

function choice(c: Context): string {
  if (c.dice.chance(0.3)) {
    const name = c.fresh('t');
    const types: GoType[] = [c.dice.pick(INTEGERS), 'Pair', 'Record'];
    const clauses = types.map((type) => `case ${type}:\n${block(c, [{ name, type }])}`);
    return `switch ${name} := ${expr(c, 'any')}.(type) {\n${clauses.join('\n')}\n}`;
  }
  const type = c.dice.pick(INTEGERS);
  const heads = ['case 0:', `case 1, ${expr(c, type)}:`].toSpliced(c.dice.below(3), 0, 'default:');
  const clauses = heads.map((head, i) => `${head}\n${block(c)}${i < 2 && c.dice.chance(0.3) ? '\nfallthrough' : ''}`);
  return `switch ${expr(c, type)} & 3 {\n${clauses.join('\n')}\n}`;
}

/** Passes a value to a closure that is called at once, deferred, or run as a goroutine that is waited for. */
function call(c: Context): string {
  const parameter = { name: c.fresh('p'), type: c.dice.pick(ALL_TYPES) };
  const head = `func(${parameter.name} ${parameter.type})`;
  const body = block(c, [parameter], { loops: [] });
  const argument = expr(c, parameter.type);
  if (!c.concurrent || c.dice.chance(0.4)) return `${c.dice.pick(['', '', 'defer '])}${head} ${body}(${argument})`;
  const done = c.fresh('done');
  const report = `defer func() { ${done} <- recover() }()`;
  return `${done} := make(chan any)\ngo ${head} {\n${report}\n${body}\n}(${argument})\nfmt.Println(<-${done})`;
}

function statement(c: Context): string {
  const { dice } = c;
  const jump = () => `if ${expr(c, 'bool')} {\n${dice.pick(['break', 'continue'])} ${dice.pick(c.loops)}\n}`;
  const simple = [
    assign,
    assign,
    update,
    update,
    update,
    () => declare(c, dice.pick(ALL_TYPES)),
    () => print([target(c)]),
  ];
  const nested = [loop, choice, call, () => `if ${expr(c, 'bool')} ${block(c)} else ${block(c)}`];
  return dice.pick([...simple, ...(c.depth < 2 ? nested : []), ...(c.loops.length > 0 ? [jump] : [])])(c);
}

/** The declaration of `func program<seed>()`, which needs `PRELUDE` and fmt. */
export function generateFunction(seed: number): string {
  const dice = createDice(seed);
  let names = 0;
  const fresh = (prefix: string): string => `${prefix}${++names}`;
  const c: Context = { dice, variables: [], loops: [], depth: 0, concurrent: dice.chance(0.3), fresh };
  const lines = [
    'defer func() { fmt.Println("end", recover()) }()',
    ...[INTEGERS, INTEGERS, ALL_TYPES, COMPOSITE_TYPES, COMPOSITE_TYPES, COMPOSITE_TYPES].map((types) =>
      declare(c, dice.pick(types)),
    ),
    ...Array.from({ length: 10 }, () => statement(c)),
    print(c.variables),
  ];
  return `func program${seed}() {\n${lines.join('\n')}\n}\n`;
}
