import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exprString, parseFile, parseFragment, walk } from '../../src/go/syntax/index.ts';
import { columnOf, lineOf } from '../../src/go/syntax/position.ts';
import { KEYWORDS, PUNCTUATION } from '../../src/go/syntax/tokens.ts';
import type { Decl, Expr } from '../../src/go/syntax/tree.ts';

const parse = (code: string) => parseFile('main.go', `package main\n${code}\n`, 0);

function declaration(code: string): Decl {
  const { file, errors } = parse(code);
  expect(errors).toEqual([]);
  return file.decls[0];
}

function expression(code: string): Expr {
  const decl = declaration(`var _ = ${code}`);
  if (decl.kind !== 'VarDecl') throw new Error('not a variable');
  return decl.values[0];
}

function grouped(e: Expr): string {
  if (e.kind === 'Binary') return `(${grouped(e.x)} ${e.op} ${grouped(e.y)})`;
  return e.kind === 'Unary' ? `(${e.op}${grouped(e.x)})` : exprString(e);
}

describe('expressions', () => {
  test.each([
    ['a || b && c == d + e * f', '(a || (b && (c == (d + (e * f)))))'],
    ['a - b - c', '((a - b) - c)'],
    ['a | b << c &^ d', '(a | ((b << c) &^ d))'],
    ['-a.b * *c[0]', '((-a.b) * (*c[0]))'],
    ['<-chan int(c)', '(<-chan int(c))'],
  ])('%s groups as %s', (code, expected) => {
    expect(grouped(expression(code))).toBe(expected);
  });

  test.each([
    'f(a, b...)[1:2:3].(T)',
    'Map[K, []V]{}',
    '(<-chan int)(nil)',
    'make(chan (<-chan int))',
    'new(func(a, b int, c ...string) (n int, err error))',
    'new(struct{a, b int; T `tag`})',
    'new(interface{m(int) bool; ~int | string})',
  ])('%s prints as written', (code) => {
    expect(exprString(expression(code))).toBe(code);
  });

  test.each([
    ['"é\\xff\\u00e9\\101"', '\xc3\xa9\xff\xc3\xa9A'],
    ['`a\r\n\\n`', 'a\n\\n'],
    ["'😀'", '128512'],
    ['0x_1F', '0x1F'],
  ])('%s has its value', (code, value) => {
    expect(expression(code)).toMatchObject({ value });
  });
});

test.each([
  ['type T[P any] int', 1],
  ['type T[P, Q *int] int', 2],
  ['type T[P *C,] int', 1],
  ['type T[P *struct{}] int', 1],
  ['type T[P []E] int', 1],
  ['type T[P *C | ~int] int', 1],
  ['type T [P]int', 0],
  ['type T [P * C]int', 0],
  ['type T [P(C)]int', 0],
  ['type T [p.N + 1]int', 0],
  ['type T [len([2]int{})]int', 0],
  ['type T [max(1, 2)]int', 0],
])('%s has %i type parameters', (code, count) => {
  expect(declaration(code)).toHaveProperty('typeParams.length', count);
});

test('columns count bytes', () => {
  const [{ pos }] = parse('var _ = "é世😀" x').errors;
  expect([lineOf(pos), columnOf(pos)]).toEqual([2, 21]);
});

test('each mistake earns one error, and later ones are found', () => {
  const { errors } = parse(`func f() {
	while x < 3 {
		x++
	}
	g(1,
		2
	)
	if x
	{
	} else {
	}
}
type T struct {
	a: int
	b int
	c: int
}
x := 1
y := 2`);
  expect(errors.map(({ pos, code }) => `${lineOf(pos)} ${code}`)).toEqual([
    '3 while',
    '7 missing-comma',
    '9 brace-on-next-line',
    '15 colon-type',
    '17 colon-type',
    '19 statement-outside-function',
  ]);
});

test('a shared type is walked once', () => {
  let visits = 0;
  walk(declaration(`type T ${'struct{ a, b '.repeat(40)}int${'}'.repeat(40)}`), () => ++visits > 0);
  expect(visits).toBeLessThan(300);
});

test.each(['(', '[]', '-+', '*', 'f(', 'T{', 'func(){', 'a[', 'struct{a ', 'map[', 'chan ', 'a+', 'a().'])(
  'a long run of %s is too deep',
  (piece) => {
    expect(parse(`var _ = ${piece.repeat(25_000)}`).errors.map(({ code }) => code)).toEqual(['too-deep']);
  },
);

test('any sequence of tokens parses or has an error', () => {
  const token = fc.constantFrom(
    ...KEYWORDS,
    ...PUNCTUATION,
    'a',
    'a',
    '1',
    '"',
    '`',
    '/*',
    '\n',
    '{',
    '}',
    'func f() {',
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 30, size: 'max' }), (tokens) => {
      for (const { whole, errors } of [parse(tokens.join(' ')), parseFragment('main.go', tokens.join(' '), 0)]) {
        expect(whole || errors.length > 0).toBe(true);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
