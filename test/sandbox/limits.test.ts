import { afterAll, describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS, type Status } from '../../src/go/run.ts';
import { createSandbox, type Sandbox } from '../../src/sandbox/index.ts';

const hasty = createSandbox({ size: 1, warmUp: false, limits: { ...DEFAULT_LIMITS, timeMs: 400 } });
const small = createSandbox({
  size: 1,
  warmUp: false,
  limits: { ...DEFAULT_LIMITS, timeMs: 50_000, memoryBytes: 16 * 2 ** 20, outputBytes: 10_000 },
});
afterAll(() => Promise.all([hasty.close(), small.close()]));

async function expectEnding(sandbox: Sandbox, code: string, status: Status, kept = 'before\n'): Promise<void> {
  const result = await sandbox.run({ source: `println("before")\n${code}`, mode: 'fragment' });
  expect(result.status, result.cause).toBe(status);
  expect(result.cause).not.toBe('');
  expect(result.stderr.slice(0, kept.length)).toBe(kept);
  expect(await sandbox.run({ source: 'println("after")', mode: 'fragment' })).toMatchObject({
    status: 'ok',
    stderr: 'after\n',
  });
}

describe('a program that is stopped keeps its output and leaves the next run unharmed', () => {
  test.each([
    ['an endless loop', 'for {}'],
    ['one under recover', 'func f() { defer func() { recover(); f() }(); for {} }\nf()'],
    ['one in a goroutine', 'go func() { for {} }()\nselect {}'],
  ])('%s', (_, code) => expectEnding(hasty, code, 'timeout'));

  test.each([
    ['one huge make', 's := make([]int, 1<<33)\nprintln(len(s))'],
    ['many small objects', 'type N struct{ next *N }\nvar n *N\nfor { n = &N{n} }'],
    ['a growing byte slice', 'b := []byte{1}\nfor { b = append(b, b...) }'],
    [
      'many byte slices',
      'var all [][]byte\nfor { b := make([]byte, 4<<20); for i := 0; i < len(b); i += 4096 { b[i] = 1 }; all = append(all, b) }',
    ],
    ['a growing string', 's := "ab"\nfor { s += s }'],
    ['a growing map', 'm := map[int]int{}\nfor i := 0; ; i++ { m[i] = i }'],
    ['ever more goroutines', 'c := make(chan int)\nfor { go func() { <-c }() }'],
    ['growth under recover', 'defer func() { recover() }()\ns := []int{1}\nfor { s = append(s, s...) }'],
  ])('%s', (_, code) => expectEnding(small, code, 'memory'));

  test('a flood of output', async () => {
    await expectEnding(small, 'for { println("again") }', 'output-limit', 'before\nagain\n');
    const { stdout } = await small.run({ source: 'for { os.Stdout.WriteString("x") }', mode: 'fragment' });
    expect(stdout).toBe('x'.repeat(10_000));
  });
});

describe('a program that is too much to compile', () => {
  const doubling = (first: string, next: (n: number) => string) =>
    [first, ...Array.from({ length: 60 }, (_, n) => next(n))].join('\n');

  test.each<[string, string, Status]>([
    ['nested parentheses', `_ = ${'('.repeat(20_000)}1${')'.repeat(20_000)}`, 'too-large'],
    ['oversized source', `// ${'é'.repeat(140_000)}`, 'too-large'],
    ['a huge constant', 'const c = 1 << 1000 << 1000 << 100000000\nprintln(c)', 'compile-error'],
    ['endless instantiation', 'func f[T any]() { f[[]T]() }\nf[int]()', 'compile-error'],
    [
      'a doubling string constant',
      doubling('const s0 = "ab"', (n) => `const s${n + 1} = s${n} + s${n}`),
      'compile-error',
    ],
    [
      'a doubling type',
      `${doubling('type T0 = int', (n) => `type T${n + 1} = func(T${n}, T${n})`)}\nvar x T60 = 1`,
      'compile-error',
    ],
  ])('%s', (_, code, status) => expectEnding(small, code, status, ''));

  test('doubling instantiation', async () => {
    const chain = doubling('func f0[T any]() {}', (n) => `func f${n + 1}[T any]() { f${n}[[]T](); f${n}[*T]() }`);
    const { status } = await hasty.run({ source: `${chain}\nf60[int]()`, mode: 'fragment' });
    expect(['too-large', 'timeout']).toContain(status);
  });

  test('the deepest nesting that parses also runs', async () => {
    const source = `x := 1\nprintln(${'-('.repeat(450)}x${')'.repeat(450)}${'+x'.repeat(1000)})`;
    expect(await small.run({ source, mode: 'fragment' })).toMatchObject({ status: 'ok', stderr: '1001\n' });
  });
});

describe('gofmt', () => {
  test('formats a file or a list of statements', async () => {
    expect(await small.format('package main\nfunc main( ){x:=1}')).toEqual({
      status: 'ok',
      source: 'package main\n\nfunc main() { x := 1 }\n',
    });
    expect(await small.format('if x{\ny("é")}')).toEqual({ status: 'ok', source: 'if x {\n\ty("é")\n}' });
  });

  test('formats a fragment that mixes functions and statements', async () => {
    const source = 'x := 1\n\nfunc f() {\n\tg()\n}\nf()\n';
    expect(await small.format('x:=1\n\n\n\nfunc f( ){\ng()}\nf( )\n')).toEqual({ status: 'ok', source });
  });

  test("points at the learner's own line and column", async () => {
    expect(await small.format('x := 1\ny := )')).toMatchObject({ status: 'syntax-error', line: 2, column: 6 });
    expect(await small.format('y := )')).toMatchObject({ status: 'syntax-error', line: 1, column: 6 });
  });

  test.each([900, 20_000])('survives %i nested parentheses', async (depth) => {
    expect((await small.format(`x := ${'f('.repeat(depth)}${')'.repeat(depth)}`)).status).toBe('too-large');
    expect(await small.format('x:=1')).toEqual({ status: 'ok', source: 'x := 1' });
  });
});
