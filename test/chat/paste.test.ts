import { describe, expect, test } from 'vitest';
import { isUnfinished, readCode, readPaste } from '../../src/chat/paste/index.ts';

const F = '```';
const CODE = 'x := 7\nfmt.Println("x:", x/2)';
const ONE = 'fmt.Println("hi")';
const PROGRAM = 'package main\n\nimport "fmt"\n\nfunc main() {\n\tfmt.Println("hi")\n}';
const each = (text: string, line: (text: string, number: number) => string) =>
  text
    .split('\n')
    .map((one, index) => line(one, index + 1))
    .join('\n');

type Case = [paste: string, source: string, ...repairs: string[]];

function reads(cases: Case[]): void {
  test.each(cases)('%j', (paste, source, ...repairs) => {
    expect(readPaste(paste)).toEqual({ source: `${source}\n`, repairs });
  });
}

const unchanged = (sources: string[]) =>
  reads(
    sources.flatMap((source): Case[] => [
      [source, source],
      [`${F}go\n${source}\n${F}`, source],
    ]),
  );

describe('fences', () => {
  const tags = ['', 'go', 'Go', 'GO', 'golang', ' go', 'go ', 'js', 'text', 'go title="main.go"', 'go:main.go', '{go}'];
  reads([
    ...tags.map((tag): Case => [`${F}${tag}\n${CODE}\n${F}`, CODE]),
    [`~~~go\n${CODE}\n~~~`, CODE],
    [`\`${F}go\n${CODE}\n\`${F}`, CODE],
    [`\`${F}go\n${CODE}\n${F}`, CODE],
    [`'''go\n${CODE}\n'''`, CODE],
    [`${F}${CODE}${F}`, CODE],
    [`${F} ${ONE} ${F}`, ONE],
    [`${F}go ${CODE}${F}`, CODE],
    [`${F}golang ${ONE}${F}`, ONE],
    [`${F}go ${PROGRAM}\n${F}`, PROGRAM],
    [`${F}go ${ONE}${F}`, ONE, 'read "go" as the language tag'],
    [`${F}go ${ONE}\ntime.Sleep(1)${F}`, `go ${ONE}\ntime.Sleep(1)`],
    [`${F}go func() { println(1) }()${F}`, 'go func() { println(1) }()'],
    [`${F}\ngo ${ONE}\n${F}`, `go ${ONE}`],
    [`${F}\ngo\n${CODE}\n${F}`, CODE],
    [`${F}42\n${F}`, '42'],
    [`${F}true${F}`, 'true'],
    [`${F}go\n\n\n${CODE}\n\n${F}`, CODE],
    [`Why's this 3? I "expected 3.5\n${F}go\n${CODE}\n${F}\nIt's \`x/2\`, isn't it?`, CODE],
    [`see https://go.dev ${F}${ONE}${F} thanks`, ONE],
    [`the \` key is broken ${F}${ONE}${F}`, ONE],
    [`${F}${ONE} // hi${F} why?`, `${ONE} // hi`],
    [`${F}go\n${CODE}`, CODE, 'closed the code block'],
    [`${F}go\n${CODE}\n\`\``, CODE, 'closed the code block'],
    [`${F}go\n${CODE}\n\``, CODE, 'closed the code block'],
    [`${F}go\n${CODE}\n\nwhy is it 3?`, CODE, 'closed the code block', 'skipped the text around the code'],
    [`${CODE}\n${F}`, CODE],
    [`${F}go\n${CODE}\n~~~`, CODE, 'closed the code block'],
    [`${F}go\n${F}go\n${CODE}\n${F}\n${F}`, CODE],
    [`${CODE}\n${F}\nwhy is it 3?`, CODE],
    [`${F}fmt.Println(\`a\`)${F}`, 'fmt.Println(`a`)'],
    [`${F}s := \`a\`${F}`, 's := `a`'],
    [`${F}go\ns := \`a\`${F}\nwhy?`, 's := `a`'],
    [`${F}go\ns := \`never closed\n${F}`, 's := `never closed'],
    [`${F}fmt.Println("never closed)${F}`, 'fmt.Println("never closed)'],
    [`~~~\ns := \`\n~~~\n\`\n~~~`, 's := `\n~~~\n`'],
  ]);
});

describe('inline code', () => {
  reads([
    [`\`${ONE}\``, ONE],
    [`\`${CODE}\``, CODE],
    ['`` fmt.Println(`a`) ``', 'fmt.Println(`a`)'],
    ['`fmt.Println(`a`)`', 'fmt.Println(`a`)'],
    ['`1 << 10`', '1 << 10'],
    ['what is `1<<10`?', '1<<10'],
    [`why does \`${ONE}\` print \`hi\`?`, ONE],
    [`\`${ONE}\` prints nothing for me`, ONE],
    [`run this: \`${ONE}\``, ONE],
    ['`x := 7`\n`fmt.Println(x)`', 'x := 7\nfmt.Println(x)', 'joined 2 code blocks'],
    ['if `x := 7`, what does `fmt.Println(x)` do?', 'x := 7\nfmt.Println(x)', 'joined 2 code blocks'],
  ]);
});

describe('prose without a fence', () => {
  const skipped = 'skipped the text around the code';
  const before = [
    'Why does this print 3?',
    "Hi! I'm new, can't see what's wrong:",
    'hey',
    'Code:',
    'hi all,',
    'if I run this it panics',
    'for some reason this fails:',
    'Warum ist das 3?',
    '为什么输出是3？',
    'Почему так',
    'Hello, why is `x/2` three',
    'help!!',
    'why does fmt.Println(x) (not Printf) do this',
    '**My code**',
    '1. why is this 3',
    '$ cat main.go',
    'Question: is x / 2 = 3.5?',
    'Ok, so here it is',
    'go gives me an error here',
    'try this',
    'Example',
    'I tried `x := 5` but:',
    'Why does `len(s)` give 6?',
  ];
  const after = [
    'thanks',
    'Thanks!',
    'Any ideas?',
    'I expected 3.5 :(',
    'it prints "x: 3"',
    'Output:\n3\n[1 2]',
    '🤔',
    'why?',
    '(Go 1.26, on Linux)',
    'x should be 3.5, no?',
    'Expected: 3.5\nGot: 3',
    './prog.go:5:2: declared and not used: x',
    'panic: boom\n\ngoroutine 1 [running]:\nmain.main()\n\t/tmp/x.go:8 +0x1d\nexit status 2',
    'https://go.dev/play/p/abc',
    '- why is that',
    'I get {1 2}',
    'thanks ;)',
    'hi there\n42',
    '[1 2 3]',
    '3 is what I get',
  ];
  reads([
    ...before.map((words): Case => [`${words}\n${CODE}`, CODE, skipped]),
    ...after.map((words): Case => [`${PROGRAM}\n${words}`, PROGRAM, skipped]),
    [`main.go\n${PROGRAM}`, PROGRAM, skipped],
    [`try this: ${CODE}`, CODE, skipped],
    [`what's wrong here? ${PROGRAM}`, PROGRAM, skipped],
    [`what does ${ONE} print?`, ONE, skipped],
    [`please ${ONE}`, ONE, skipped],
    ['what about ` here\nf(`a`)', 'f(`a`)', skipped],
    ['What\'s len("é")?', 'len("é")', skipped],
    [`${ONE} why is this slow?`, ONE, skipped],
    ['type T int\nand then I do this:\nfmt.Println(T(1))', 'type T int\n\nfmt.Println(T(1))', skipped],
    ['func main() {\n\tprintln(1)\n\nwhy does it not compile?', 'func main() {\n\tprintln(1)', skipped],
  ]);

  test.each([
    'why is my error not nil?',
    'what does `defer` do',
    'why is `err != nil` true?',
    'for loops confuse me a lot',
    'thanks!',
    '',
    `${F}go\n${F}`,
  ])('%j has no code', (words) => {
    expect(readPaste(words)).toBeUndefined();
  });

  test('where code was asked for, words go to the compiler and emptiness does not', () => {
    expect(readCode('print hello world')?.source).toBe('print hello world\n');
    for (const empty of ['', ' \n', `${F}${F}`, `${F}go\n\n${F}`, '``']) expect(readCode(empty)).toBeUndefined();
  });
});

describe('margins', () => {
  const [quoted, numbered] = ['removed the > quotation', 'removed line numbers'];
  const RAW = 's := `a\n  b\n> c`\n\nprintln(s)';
  const numberings: ((line: string, n: number) => string)[] = [
    (line, n) => `${n} ${line}`,
    (line, n) => `${n}\t${line}`,
    (line, n) => `${n}. ${line}`,
    (line, n) => `${n}: ${line}`,
    (line, n) => `${n}) ${line}`.trimEnd(),
    (line, n) => `${String(n + 7).padStart(4)}  ${line}`,
    (line, n) => `${String(n + 7).padEnd(4)}${line}`,
    (line, n) => `${String(n).padStart(3, '0')} | ${line}`,
    (line, n) => `${n}${line}`,
    (line, n) => `[${n}] ${line}`,
    (line, n) => `L${n}: ${line}`,
    (line, n) => `${n} - ${line}`,
    (line, n) => (line ? `${n} │ ${line}` : ''),
  ];
  reads([
    ...numberings.flatMap((number): Case[] => [
      [each(RAW, number), RAW, numbered],
      [`${F}\n${each(PROGRAM, number)}\n${F}`, PROGRAM, numbered],
    ]),
    [`1 ${ONE}`, ONE, numbered],
    ['1 x := 2\n2 -x', 'x := 2\n-x', numbered],
    [`1\n2\n3\n4\n5\n6\n7\n${PROGRAM}`, PROGRAM, numbered],
    [`1\n2\n${CODE}`, CODE, numbered],
    [`1 x := 2\n2 x * 3\n3 42`, 'x := 2\nx * 3\n42', numbered],
    [`from the book:\n${each(CODE, numberings[0])}\nwhy 3?`, CODE, numbered, 'skipped the text around the code'],
    [each(RAW, (line) => `> ${line}`.trimEnd()), RAW, quoted],
    [each(CODE, (line) => `>${line}`), CODE, quoted],
    [each(CODE, (line) => `> > ${line}`), CODE, quoted],
    [each(CODE, (line) => `&gt; ${line}`), CODE, quoted],
    [`>>> ${CODE}`, CODE, quoted],
    [`${each(`${F}go\n${RAW}\n${F}`, (line) => `> ${line}`)}\nwhy?`, RAW, quoted],
    [`${F}\n${each(CODE, (line) => `> ${line}`)}\n${F}`, CODE, quoted],
    [`> does it round?\n${F}\n${RAW}\n${F}`, RAW, quoted],
    [each(CODE, (line, n) => `> ${n}  ${line}`), CODE, quoted, numbered],
  ]);
});

describe('characters', () => {
  const [quotes, entities] = ['straightened quotes', 'decoded HTML entities'];
  reads([
    ['f(“a”, “b”)', 'f("a", "b")', quotes],
    ['f(“sum: “, x, “ “, “”)', 'f("sum: ", x, " ", "")', quotes],
    ['f(”a”, „b“, «c»)', 'f("a", "b", "c")', quotes],
    ['f("a”, "b”)', 'f("a", "b")', quotes],
    ['f(“a", "b")', 'f("a", "b")', quotes],
    ['f(“it’s \\”so\\”\\n”)', 'f("it\'s \\"so\\"\\n")', quotes],
    ['f(“say “hi”, then go”)', 'f("say “hi”, then go")', quotes],
    ['f(“, “, “)”, “//”, “%d: [“)', 'f(", ", ")", "//", "%d: [")', quotes],
    ['f(‘a’, ’\\n’, ‘ ‘, ‘\\’’, ‘“’, ‘世’)', "f('a', '\\n', ' ', '\\'', '\"', '世')", quotes],
    ['f(“a”, "“b”", `“c”`) // “d”', 'f("a", "“b”", `“c”`) // “d”', quotes],
    ['import “fmt”', 'import "fmt"', quotes],
    ['x\u00a0:=\u20031\nf("\u00a0")', 'x := 1\nf("\u00a0")', 'replaced no-break spaces'],
    ['\ufeffx :\u200b= 1\nf\u200d("\u200b")', 'x := 1\nf("\u200b")', 'removed invisible characters'],
    [`${F}go\r\nx := 1\r\nf(x)\r\n${F}\r\n`, 'x := 1\nf(x)', 'converted line endings'],
    ['x := 1\rf(x)', 'x := 1\nf(x)', 'converted line endings'],
    [
      'for i := 3; i > –1; i— {\n\tf(s…)\n}\nn—',
      'for i := 3; i > -1; i-- {\n\tf(s...)\n}\nn--',
      'restored ASCII punctuation',
    ],
    ['if a &lt; b &amp;&amp; f("&lt;&amp;lt;") {}', 'if a < b && f("<&lt;") {}', entities],
    ['if a &lt; b { f("<b>&amp;") }', 'if a < b { f("<b>&amp;") }', entities],
    ['f(&quot;a&quot;)', 'f("a")', entities],
    ['f(<http://user.name|user.name>, "<https://go.dev>")', 'f(user.name, "https://go.dev")', 'unwrapped links'],
    ['<http://u.id|u.id> = 1', 'u.id = 1', 'unwrapped links'],
  ]);
});

describe('valid Go is left alone', () => {
  unchanged([
    `f("${F}go")\nf("${F}")`,
    `// a ${F} fence\nf(1)`,
    's := ``\nf(s, \'`\', "`")',
    "f(\"“a”, ‘b’ — …\u00a0\u200b\", '’', '“', `”`)",
    'f("a”, “b")',
    'f("&lt;b&gt; <http://a.com|a.com>")',
    's := `\n> quoted\n1 one\n2 two\nwhy is this here?\n~~~\n`\nf(s)',
    'm := map[int]string{\n1: "a",\n2: "b",\n}',
    '/* Why is this here?\n1. one\n2. two */\nf()',
    '// why is this 3?\nf()',
    'lt := 1\np := &lt; f(p)',
    'outer:\nfor {\n\tbreak outer\n}',
    'help := 1\nhelp',
    'x := 1 +\n\ty\nx',
    'x := 5\nx * 2\nx - 1\n-x\n"a" + "b"',
    'a, b = b, a',
    'var a, b chan int',
    'type Celsius float64',
    'type P struct {\nfirst name string\n}',
    '1 + 2\n2 * 3',
    '1e3',
    '1 - x',
    '1 | x',
    '[2]int{}\n[3]int{}',
    'L1: for { break L1 }',
    '`a` + `b`',
    'var s = `a`',
    's := `a`\nt := `b`',
    'go worker(1)',
    '世界 := 1\n世界',
    'ch <- 1\n<-ch\n*p = 2\n_ = x',
    'package main\n-- notes.txt --\nIt’s “data” here.',
  ]);
});

describe('mistakes are left for the compiler', () => {
  unchanged([
    'x := 1',
    'int x = 5',
    'x := 5\nprint x + 1',
    'public func f() {}',
    '# add them up\nf()',
    'f()\nthrow err',
    'let x = 5\nprint x',
    'String s = "a";',
    'while x < 3 {\n}',
    'x := 1\nwhile x < 3:\n\tprint(x)',
    'def f(x):\n\treturn x',
    'Package main\nFunc main() {\n}',
    'fmt.Println "hi"',
    "fmt.Println('hello')",
    'y := x > 0 ? 1 : 2',
    'func main()\n{\n}',
    'x: = 5',
    'x := 1\nx int = 2',
    'f(1)\n}',
    'func main() {\nthis is not a comment\n}',
    'import fmt\nf()',
  ]);
});

describe('several blocks', () => {
  const block = (code: string, tag = 'go') => `${F}${tag}\n${code}\n${F}`;
  const HELPER = 'func two() int { return 2 }';
  reads([
    [`${block(HELPER)}\nthen\n${block('two()')}`, `${HELPER}\ntwo()`, 'joined 2 code blocks'],
    [`${block(HELPER)}\n${block(PROGRAM)}`, `${PROGRAM}\n${HELPER}`, 'joined 2 code blocks'],
    [`${block(PROGRAM)}\nor\n${block(PROGRAM.replace('hi', 'ho'))}`, PROGRAM, 'used the first of 2 code blocks'],
    [`${block(CODE)}\nversus\n${block('x := 7.0\nf(x)')}`, CODE, 'used the first of 2 code blocks'],
    [`this line\n${block(ONE)}\nin\n${block(PROGRAM)}`, PROGRAM, 'used code block 2 of 2'],
    [block('f()') + block('g()'), 'f()\ng()', 'joined 2 code blocks'],
    [`${CODE}\n${block('x: 3', '')}`, CODE, 'skipped a block that is not Go'],
    [`${block(CODE)}\nprints\n${block('x: 3', '')}`, CODE, 'skipped a block that is not Go'],
    [
      `I get\n${block('panic: boom\nmain.main()', '')}\nfrom\n${block(CODE, '')}`,
      CODE,
      'skipped a block that is not Go',
    ],
    [
      `${block('go run .', 'sh')}\n${block(CODE)}\n${block('{"a": 1}', 'json')}`,
      CODE,
      'skipped 2 blocks that are not Go',
    ],
    [`${block('x := 7', '')}\n${block('x / 2', '')}`, 'x := 7\nx / 2', 'joined 2 code blocks'],
    [
      `main.go\n${block(PROGRAM)}\n**a/a.go**\n${block('package a')}`,
      `-- main.go --\n${PROGRAM}\n-- a/a.go --\npackage a`,
      'took 2 code blocks as files',
    ],
  ]);

  test.each([`with this input:\n${block('1 “2”', '')}`, block('1 “2”', 'stdin')])(
    'a block marked as input is stdin',
    (input) => {
      expect(readPaste(`${block(CODE)}\n${input}`)).toEqual({
        source: `${CODE}\n`,
        stdin: '1 “2”\n',
        repairs: ['used the input block as stdin'],
      });
    },
  );
});

test('an open fence, bracket, raw string or comment wants more lines', () => {
  expect([`${F}go`, 'for {', 's := `a', '/* a', 'f(1,'].filter((text) => !isUnfinished(text))).toEqual([]);
  expect([`${F}f({${F}`, 'f("{")', 'f() // {', 'what is a map :('].filter(isUnfinished)).toEqual([]);
});
