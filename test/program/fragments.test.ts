import { afterAll, describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

const sandbox = createSandbox({ size: 1, limits: DEFAULT_LIMITS });
afterAll(() => sandbox.close());

const run = (source: string) => sandbox.run({ source, mode: 'fragment', seed: 1 });

async function output(source: string): Promise<string> {
  const { status, stdout, stderr, cause } = await run(source);
  expect(status, cause + stderr).toBe('ok');
  return stdout.trimEnd();
}

async function firstError(source: string): Promise<string> {
  const { status, diagnostics } = await run(source);
  expect(status).toBe('compile-error');
  return `${diagnostics[0].line}:${diagnostics[0].column}: ${diagnostics[0].message}`;
}

describe('what is supplied', () => {
  test.each([
    ['fmt.Println(1)', ['package main', 'import "fmt"', 'func main']],
    ['func main() { println(1) }', ['package main']],
    ['package main\nfunc main() { fmt.Println(os.Args) }', ['import "fmt"', 'import "os"']],
    ['package main\nimport "fmt"\nfunc main() { fmt.Println() }', []],
    ['1 + 2', ['package main', 'func main', 'fmt.Println']],
    ['_ = rand.Intn(2)', ['package main', 'import "math/rand"', 'func main']],
    ['_ = rand.IntN(2)', ['package main', 'import "math/rand/v2"', 'func main']],
    ['var _ = rand.Reader', ['package main', 'import "crypto/rand"', 'func main']],
    ['var _ = template.New', ['package main', 'import "text/template"', 'func main']],
    ['var _ template.HTML', ['package main', 'import "html/template"', 'func main']],
  ])('%j', async (source, added) => {
    expect((await run(source)).added).toEqual(added);
  });

  test('a variable or parameter that is named like a package is left alone', async () => {
    const source =
      'type T struct{ Len int }\nfunc f(list T) int { return list.Len }\ntime := T{2}\nprintln(f(time), time.Len)';
    expect(await run(source)).toMatchObject({ stderr: '2 2\n', added: ['package main', 'func main'] });
  });
});

describe('declarations among statements', () => {
  test.each([
    [
      'methods',
      'p := P{2}\ntype P struct{ n int }\nfunc (p P) twice() int { return p.n * 2 }\nfmt.Println(p.twice())',
      '4',
    ],
    ['generics', 'func first[T any](s []T) T { return s[0] }\nfmt.Println(first([]string{"a"}))', 'a'],
    [
      'a literal called at once',
      'func(n int) { fmt.Println(n) }(1)\nfunc() int { fmt.Println(2); return 0 }()',
      '1\n2',
    ],
    ['a late import', 'x := 1\nimport f "fmt"\nf.Println(x)', '1'],
    ['only declarations', 'type T int\nvar unused T\nfunc f() {}', ''],
    ['a function named Test', 'func Test() {}', ''],
    ['a library package', 'package shapes\nfunc init() { fmt.Println("ready") }', 'ready'],
    ['labels and return', 'outer:\nfor { for { break outer } }\ndefer fmt.Println("d")\nreturn', 'd'],
    [
      'init and a leading var',
      'var a = say("a")\nfunc say(s string) int { fmt.Print(s); return 1 }\nfunc init() { say("i") }\nsay("m")',
      'aim',
    ],
  ])('%s', async (_, source, expected) => {
    expect(await output(source)).toBe(expected);
  });
});

describe('functions that use top-level variables', () => {
  test.each([
    ['var', 'var n int\nfunc inc() { n++ }\ninc()\nfmt.Println(n)', '1'],
    [':=', 'n := 5\nfunc inc() { n++ }\ninc()\nfmt.Println(n)', '6'],
    [
      'in order, once',
      'func say(s string) string { fmt.Print(s); return s }\nsay("1")\nx := say("2")\nsay("3")\nfunc f() string { return x }\nfmt.Print(f())',
      '1232',
    ],
    ['after a change', 'a := 1\na = 2\nvar b = a * 10\nfunc f() int { return b }\nfmt.Println(f())', '20'],
    ['declared below', 'fmt.Println(f())\nvar limit = 3\nfunc f() int { return limit }', '3'],
    [
      'beside a local',
      'n, err := strconv.Atoi("7")\nm, err := strconv.Atoi("8")\nfunc f() int { return n }\nfmt.Println(f(), m, err)',
      '7 8 <nil>',
    ],
    ['reassigned by :=', 'a := 1\na, b := 2, 3\nfunc f() int { return a }\nfmt.Println(f(), b)', '2 3'],
    ['a variable named max', 'max := 1\nfunc f() int { return max(2, 3) }\nfmt.Println(max, f())', '1 3'],
    ['in a type', 'a := [2]int{}\ntype T [len(a)]bool\nfmt.Println(T{})', '[false false]'],
    [
      'a closure',
      'k := 2\ntwice := func(n int) int { return n * k }\nfunc f() int { return twice(4) }\nk++\nfmt.Println(f())',
      '12',
    ],
  ])('%s', async (_, source, expected) => {
    expect(await output(source)).toBe(expected);
  });
});

describe('bare expressions', () => {
  test.each([
    ['7 / 2', '3'],
    ['1 + 1\n'.repeat(12), '2\n'.repeat(12).trimEnd()],
    ['s := "héllo"\nlen(s)\ns[0]', '6\n104'],
    ['strings.ToUpper("go")', 'GO'],
    ['strconv.Atoi("1")', '1 <nil>'],
    ['fmt := 2\nfloat64(fmt) / 4', '0.5'],
    ['fmt.Println("once")', 'once'],
    ['func f() int { fmt.Println("f"); return 1 }\nf()', 'f'],
    ['append([]int{1}, 2)', '[1 2]'],
  ])('%j', async (source, expected) => {
    expect(await output(source)).toBe(expected);
  });
});

describe('real mistakes stay errors, on the line where they are', () => {
  test.each([
    ['x := 1\nfmt.Println(2)', '1:1: declared and not used: x'],
    ['var x int\nfmt.Println(2)', '1:5: declared and not used: x'],
    ['x := 1\nfunc f(x int) int { return x }\nf(2)', '1:1: declared and not used: x'],
    ['n, err := strconv.Atoi("7")\nfunc f() int { return n }\nf()', '1:4: declared and not used: err'],
    ['n := 1\nn := 2\nfunc f() int { return n }\nf()', '2:3: no new variables on left side of :='],
    ['import "os"\nfmt.Println(1)', '1:8: "os" imported and not used'],
    ['fmt.Printn(1)', '1:5: undefined: fmt.Printn'],
    ['fmt.Println(user.Name)', '1:13: undefined: user'],
    ['s := []int{}\nappend(s, 1)', '2:1: append(s, 1) (value of type []int) is not used'],
    ['x := 1\nx == 2\nfmt.Println(x)', '2:1: x == 2 (untyped bool value) is not used'],
    ['func main() {}\nmain()', '2:1: syntax error: non-declaration statement outside function body'],
    ['x := 1\nwhile x < 2 {\n}', '2:7: syntax error: unexpected name x at end of statement'],
    ['const n = 3\nn := 4', '2:1: cannot assign to n'],
    [
      '1 << 64',
      '1:1: cannot use 1 << 64 (untyped int constant 18446744073709551616) as int value in argument to fmt.Println (overflows)',
    ],
    ['break', '1:1: break is not in a loop, switch, or select'],
    ['package app\nfunc main() {}', '0:0: package command-line-arguments is not a main package'],
  ])('%j', async (source, expected) => {
    expect(await firstError(source)).toBe(expected);
  });

  test("a panic's trace has the learner's lines", async () => {
    const { status, stderr } = await run('var s []int\nfunc f() int {\n\treturn s[0]\n}\n\nf()');
    expect(status).toBe('panic');
    expect(stderr.match(/main\.go:\d+/g)).toEqual(['main.go:3', 'main.go:6']);
  });
});

describe('what Go has and we lack', () => {
  test.each([
    ['exec.Command("ls")', 'package os/exec is not available here'],
    ['runtime.SetCgoTraceback(0, nil, nil, nil)', 'runtime.SetCgoTraceback is not available here'],
    [
      'import "example.com/x"',
      'example.com/x is a third-party package, and only the standard library is available here',
    ],
  ])('%j', async (source, cause) => {
    expect(await run(source)).toMatchObject({ status: 'unsupported', cause, diagnostics: [] });
  });
});

describe('several files', () => {
  test('need no go.mod, package clauses or imports', async () => {
    const source =
      'fmt.Println(greet.Hello(), extra)\n-- extra.go --\nvar extra = 2\n-- greet/greet.go --\nfunc Hello() string { return strings.ToUpper("hi") }';
    expect(await output(source)).toBe('HI 2');
  });

  test("take the module's path from their imports", async () => {
    expect(await output('import "my/app/a"\nfmt.Println(a.N)\n-- a/a.go --\npackage a\nconst N = 1')).toBe('1');
  });

  test('number their lines from their own start', async () => {
    const { diagnostics } = await run('f()\n-- other.go --\nfunc f() {\n\tnope()\n}');
    expect(diagnostics).toMatchObject([{ file: 'other.go', line: 2, message: 'undefined: nope' }]);
  });

  test('may be data', async () => {
    expect(await output('b, _ := os.ReadFile("in/a.txt")\nfmt.Printf("%s", b)\n-- in/a.txt --\n"é"`\\\n')).toBe(
      '"é"`\\',
    );
  });

  test('are not started by an SQL comment', async () => {
    expect(await output('fmt.Print(`\n-- users --\n`)')).toBe('\n-- users --');
  });

  test.each(['../up.go', '/root.go', 'a"b.go', 'a.go --\n-- a.go'])('cannot be named %j', async (name) => {
    expect((await run(`-- ${name} --\n`)).diagnostics[0].code).toBe('invalid-archive');
  });

  test('for an old Go run unless shared loop variables could show', async () => {
    const old = '\n-- go.mod --\nmodule m\ngo 1.21';
    expect(await output(`func() { for i := range []int{1} { fmt.Print(i) } }()${old}`)).toBe('0');
    expect((await run(`for i := 0; i < 2; i++ { defer func() { println(i) }() }${old}`)).status).toBe('unsupported');
  });
});

describe('tests', () => {
  const verdicts = (stdout: string) => stdout.match(/^\s*(?:--- \w+: \S+|PASS|FAIL)/gm)?.map((line) => line.trim());

  test('and examples run when there is no main', async () => {
    const { stdout, exitCode } = await run(`func TestGood(t *testing.T) { t.Run("sub", func(*testing.T) {}) }
func TestBad(t *testing.T) { t.Errorf("got %d", 1) }
func Testify() {}
func ExampleUnchecked() { panic(1) }
func Example() {
	fmt.Println("b\\na")
	// Unordered output:
	// a
	// b
}`);
    expect(verdicts(stdout)).toEqual([
      '--- PASS: TestGood',
      '--- PASS: TestGood/sub',
      '--- FAIL: TestBad',
      '--- PASS: Example',
      'FAIL',
    ]);
    expect(stdout).toContain('main.go:2: got 1');
    expect(exitCode).toBe(1);
  });

  test('may be in an external test package, with a TestMain', async () => {
    const { stdout } = await run(`-- go.mod --
module calc
go 1.26
-- calc.go --
package calc
func One() int { return 1 }
-- calc_test.go --
package calc_test
func TestMain(m *testing.M) { fmt.Println("setup"); m.Run() }
func TestOne(t *testing.T) { t.Log(calc.One()) }`);
    expect(stdout).toMatch(/^setup\n[\s\S]*calc_test.go:3: 1\n--- PASS: TestOne/);
  });

  test('must have the right signature', async () => {
    expect(await firstError('func TestX(b *testing.B) {}')).toBe(
      '1:1: wrong signature for TestX, must be: func TestX(t *testing.T)',
    );
  });

  test('do not run beside a main', async () => {
    expect(await output('func main() { fmt.Print(1) }\n-- a_test.go --\nfunc TestX(t *testing.T) { t.Fail() }')).toBe(
      '1',
    );
  });
});
