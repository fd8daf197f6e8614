import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseFile } from '../../../src/go/syntax/index.ts';
import {
  type CheckedPackage,
  type CheckOptions,
  checkPackage,
  constantToNumber,
  identical,
  methodSet,
  substitute,
  type Type,
  typeString,
  underlying,
} from '../../../src/go/types/index.ts';
import { library } from './load.ts';

function check(declarations: string, options: Partial<CheckOptions> = {}): CheckedPackage {
  const { file, errors } = parseFile('main.go', `package main\n${declarations}`, 0);
  expect(errors).toEqual([]);
  return checkPackage('main', [file], { importPackage: library.importPackage, ...options });
}

function accepted(declarations: string): CheckedPackage {
  const checked = check(declarations);
  expect(checked.errors).toEqual([]);
  return checked;
}

function typeNamed({ info }: CheckedPackage, name: string): Type {
  const entity = [...info.defs.values()].find((each) => each.name === name);
  if (!entity) throw new Error(`${name} is not declared`);
  return entity.type;
}

const lines = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');

describe('what the emitter is told', () => {
  it('gives an untyped operand the type of its place', () => {
    const { info } = accepted(
      'var n uint\nvar a int8 = 11 << n\nvar b any = 22.0\nvar c = 33<<n == 44\nvar d float32 = 55',
    );
    const literals = [...info.types].flatMap(([e, { type }]) =>
      e.kind === 'BasicLit' ? `${e.text} ${typeString(type)}` : [],
    );
    expect(literals.sort()).toEqual(['11 int8', '22.0 float64', '33 int', '44 int', '55 float32']);
  });

  it('orders initialisation by what functions and methods refer to', () => {
    const { info } = accepted(`
      type T struct{}
      func (T) get() int { return d }
      func pair() (int, int) { return T{}.get(), 0 }
      var a = c + 1
      var b, c = pair()
      var d = 1
      var e = 2`);
    expect(info.initOrder.map(({ lhs }) => lhs.map(({ name }) => name).join())).toEqual(['d', 'b,c', 'a', 'e']);
  });

  it('records inferred type arguments, of functions passed as arguments too', () => {
    const { info, pkg } = accepted(`
      type Names []string
      func Map[S ~[]E, E, R any](s S, f func(E) R) []R { return nil }
      func Box[T any](v T) *T { return &v }
      var _ = Map(Names{}, Box)`);
    const instances = [...info.instances].map(([{ name }, args]) => `${name}[${args.map((t) => typeString(t, pkg))}]`);
    expect(instances).toEqual(['Map[Names,string,*string]', 'Box[string]']);
  });

  it('makes a type inside a generic function differ from instance to instance', () => {
    const checked = accepted('func f[T any]() { type Local struct{ v T } }\nvar i int\nvar s string');
    const param = typeNamed(checked, 'T');
    if (param.kind !== 'typeParam') throw new Error('T is a type parameter');
    const instance = (name: string) =>
      substitute(typeNamed(checked, 'Local'), new Map([[param, typeNamed(checked, name)]]));
    expect(typeString(underlying(instance('s')))).toBe('struct{v string}');
    expect([identical(instance('i'), instance('i')), identical(instance('i'), instance('s'))]).toEqual([true, false]);
  });

  it('leaves hidden, ambiguous and pointer methods out of a method set', () => {
    const checked = accepted(`
      type A struct{}
      func (A) Both() {}
      func (A) Hidden() {}
      func (*A) Pointer() {}
      type B struct{}
      func (B) Both() {}
      func (*B) Through() {}
      type C struct{ A; *B; Hidden int }
      var value C
      var pointer *C`);
    const names = (name: string) =>
      methodSet(typeNamed(checked, name)).map(({ object, path }) => `${object.name}@${path}`);
    expect([names('value'), names('pointer')]).toEqual([['Through@1'], ['Pointer@0', 'Through@1']]);
  });

  it('rounds a decimal constant as JavaScript does', () => {
    const literal = fc.tuple(fc.bigInt({ min: 1n, max: 10n ** 25n }), fc.integer({ min: -350, max: 310 }));
    const property = fc.property(literal, ([digits, exponent]) => {
      const constant = accepted(`const c = ${digits}e${exponent}`).pkg.members.get('c');
      expect(constant?.kind === 'const' && constantToNumber(constant.value, 64)).toBe(Number(`${digits}e${exponent}`));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('rounds to float32 once, and not by way of float64', () => {
    const constant = accepted('const c = 1 + 0x1p-24 + 0x1p-80').pkg.members.get('c');
    expect(constant?.kind === 'const' && constantToNumber(constant.value, 32)).toBe(1 + 2 ** -23);
  });
});

describe('the library', () => {
  it('says that a member is unsupported where Go has it', () => {
    const source = 'import "strings"\nvar a = strings.Rare\nvar b = new(strings.Builder).Rare\nvar c = strings.Wrong';
    const { errors } = check(source, { missingMember: (_, name) => name === 'Rare' });
    expect(errors.map(({ code, message }) => `${code}: ${message}`)).toEqual([
      'unsupported: strings.Rare is not supported',
      'unsupported: strings.Builder.Rare is not supported',
      'undefined-in-package: undefined: strings.Wrong',
    ]);
  });

  it('keeps nothing of a program that has used it', () => {
    const { pkg } = accepted(`
      import ("iter"; "slices"; "sync/atomic")
      type Mine struct{}
      var p atomic.Pointer[Mine]
      var _ iter.Seq[*Mine] = slices.Values([]*Mine{p.Load()})`);
    const reached = new Set<unknown>(pkg.imports);
    for (const value of reached) {
      if (typeof value === 'function') throw new Error('a closure may hold anything');
      if (typeof value !== 'object' || value === null) continue;
      for (const part of value instanceof Map ? [...value].flat() : Object.values(value)) reached.add(part);
    }
    expect(reached.size).toBeGreaterThan(1000);
    expect(reached.has(pkg)).toBe(false);
  });
});

describe('programs made to be slow', () => {
  const doubling = (name: string) =>
    `type ${name}0 = int\n${lines(60, (i) => `type ${name}${i + 1} = struct{ a, b ${name}${i} }`)}`;

  it.each([
    ['aliases of exponential size', `${doubling('A')}\n${doubling('B')}\nvar _ A60 = B60{}`],
    [
      'a message of exponential size',
      `func d[T any](T) (s struct{ a, b T }) { return }\nvar _ int = ${'d('.repeat(60)}1${')'.repeat(60)}`,
    ],
    ['a string of exponential size', `const s0 = "ab"\n${lines(60, (i) => `const s${i + 1} = s${i} + s${i}`)}`],
    ['declarations that each need the next', `${lines(20_000, (i) => `const c${i} = c${i + 1}`)}\nconst c20000 = 0`],
  ])('gives up on %s', (_, source) => {
    expect(check(source).errors.map(({ code }) => code)).toEqual(['too-complex']);
  });

  it.each([
    [
      'a struct of exponential size',
      `type T0 int8\n${lines(45, (i) => `type T${i + 1} struct{ a, b T${i} }`)}\nvar p *T45\nvar _ = *p == *p`,
    ],
    ['a long sum', `var n uint\nvar _ int = 1 << n${' + 1 << n'.repeat(9000)}`],
    ['huge exponents', 'const c = 1e600000000 / 1e599999999\nvar _ [1]int = [c / 9.99 / (c / 9.99)]int{}'],
  ])('accepts %s', (_, source) => {
    expect(check(source).errors).toEqual([]);
  });
});
