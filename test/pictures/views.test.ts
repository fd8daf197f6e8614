/** What the pictures say, read from their text. */
import { describe, expect, test } from 'vitest';
import { exampleFocus, focusOf } from '../../commands/support/pictures.ts';
import { chooseView, lengthOf, openingOf, pictureOf } from '../../src/pictures/index.ts';
import type { Shape } from '../../src/pictures/scene.ts';
import { byId, loadCatalogue } from '../../src/teach/index.ts';
import { memoryAt, picturesOf, traced } from './rig.ts';

/** The lines of the memory picture after the last line of a snippet, or after `line`, without the heading. */
function memoryOf(source: string, line = source.split('\n').length): string[] {
  return memoryAt(traced(source), line)
    .text.split('\n')
    .slice(3)
    .map((text) => text.trim());
}

const timelineOf = (source: string): string =>
  picturesOf(traced(source), 'goroutines')
    .map(({ text }) => text)
    .join('\n');

describe('memory', () => {
  test('slices share one array, whose spare capacity and last change are marked', () => {
    const source = 'a := make([]int, 2, 4)\nb := append(a[1:], 7)\nb[0] = 5';
    expect(memoryOf(source)).toEqual([
      'main',
      'a []int = (len 2, cap 4 → A[0])',
      'b []int = (len 2, cap 3 → A[1])',
      'A: backing array [4]int = [0 5 7 0], spare: [3]',
      'just changed: A[1]',
    ]);
    const { shapes } = memoryAt(traced(source), 3).scene;
    const count = (is: (shape: Shape) => unknown) => shapes.filter(is).length;
    expect(count((shape) => shape.kind === 'line' && shape.arrow)).toBe(2);
    // One of each is in the key.
    expect(count((shape) => shape.kind === 'box' && shape.fill === 'changed')).toBe(2);
    expect(count((shape) => shape.kind === 'box' && shape.dashed)).toBe(2);
  });

  test('a slice of an array variable points into that variable', () => {
    expect(memoryOf('a := [3]int{1, 2, 3}\ns := a[1:]\ns[0]++').slice(1)).toEqual([
      'a [3]int = [1 3 3]',
      's []int = (len 2, cap 2 → a[1])',
      'just changed: a[1]',
    ]);
  });

  test('pointers lead to variables, fields and elements, and round a cycle', () => {
    const source =
      'type T struct{ y int; next *T }\nt := T{}\nts := []T{{}, {}}\np, q := &t.y, &ts[1]\nt.next = &t\n*p = q.y + 4';
    expect(memoryOf(source)).toEqual(
      expect.arrayContaining(['t T = {y:4 next:→ t}', 'p *int = → t.y', 'q *T = → A[1]', 'just changed: t.y']),
    );
  });

  test('an interface is a pair, and a nil pointer in it leaves it a type', () => {
    expect(memoryOf('var p *int\nvar a, b any = p, nil\n_, _ = a, b')).toEqual(
      expect.arrayContaining(['a any = (type *int, value nil)', 'b any = nil (no type, no value)']),
    );
  });

  test('maps and channels are shared by those who hold them', () => {
    const source = `m := map[[2]int]string{{1, 2}: "a"}
n, k := m, map[string]bool{"x": true}
c := make(chan int, 2)
c <- len(n) + len(k)
close(c)`;
    expect(memoryOf(source).slice(1)).toEqual([
      'm map[[2]int]string = → A',
      'n map[[2]int]string = → A',
      'k map[string]bool = → B',
      'c chan int = → C',
      'A: map[[2]int]string (len 1) = map[[1 2]:"a"]',
      'B: map[string]bool (len 1) = map["x":true]',
      'C: chan int (len 1, cap 2, closed) = [2]',
    ]);
  });

  test('copies of a closure share a variable that has outlived its frame', () => {
    const source =
      'func counter() func() { n := 0; return func() { n++ } }\nfunc main() {\nc := counter()\nd := c\nd()\n}';
    expect(memoryOf(source, 5).slice(1)).toEqual([
      'c func() = counter.func1{n:→ A}',
      'd func() = counter.func1{n:→ A}',
      'A: int (n) = 1',
    ]);
  });

  test('each iteration has its own variable', () => {
    expect(memoryOf('var ps []*int\nfor i := 0; i < 2; i++ {\nps = append(ps, &i)\n}', 3).join('\n')).toMatch(
      /i int = 1\nA: .* = \[→ B → i[ \]].*\nB: int = 0/,
    );
  });

  test('only variables in scope are shown', () => {
    const source =
      'if x := 1; x > 0 {\na := 1; _ = a\n} else { _ = x }\nif false { a := 1; _ = a } else {\nb := 2; _ = b\n}';
    expect(memoryOf(source, 2)).toEqual(['main', 'x int = 1', 'a int = 1']);
    expect(memoryOf(source, 5)).toEqual(['main', 'b int = 2']);
  });

  test('locks and wait groups show their state, and other library values stay closed', () => {
    const source = `var mu, free sync.Mutex
var rw sync.RWMutex
var wg sync.WaitGroup
var sb strings.Builder
mu.Lock(); rw.RLock(); wg.Add(2); sb.WriteString("x"); _ = &free`;
    expect(memoryOf(source).slice(1)).toEqual([
      'mu sync.Mutex = locked',
      'free sync.Mutex = unlocked',
      'rw sync.RWMutex = readers: 1',
      'wg sync.WaitGroup = count 2',
      'sb strings.Builder = {…}',
    ]);
  });

  test("a goroutine's step shows main's variables too, and admits to other goroutines", () => {
    const source = 'n := 0\nfor range 2 { go func() {\nn = 1\nselect {}\n}() }\ntime.Sleep(time.Second)\n_ = n';
    expect(memoryOf(source, 3).join('\n')).toMatch(
      /^main\nn int = 1\nmain.func1 \[g\d\]\nn \(captured\) = → n\nOther goroutines/,
    );
  });

  test('a step in another file shows that file', () => {
    const source = 'package main\nfunc main() { f(1) }\n-- other.go --\npackage main\nfunc f(n int) {\n\tn += 41\n}';
    expect(memoryAt(traced(source), 3).text).toMatch(/^3 \| n \+= 41\nLine 3 has run \(other\.go\).*n int = 42/s);
  });
});

describe('goroutines', () => {
  test('a send that meets its receive is one row, and a buffered one is joined to a later row', () => {
    const source = `direct, queue := make(chan string), make(chan int, 2)
go func() { queue <- 1; queue <- 2; direct <- "done" }()
<-direct
<-queue`;
    const text = timelineOf(source);
    expect(text).toContain('g6 sends "done" to main on `direct` (line 2)');
    expect(text).toContain('main receives 1 from `queue` (line 4)');
    const [{ scene }] = picturesOf(traced(source), 'goroutines');
    const arrows = scene.shapes.flatMap((shape) =>
      shape.kind === 'line' && shape.arrow && !shape.dashed ? shape : [],
    );
    expect(arrows.map(({ points }) => Math.sign(points[points.length - 1][1] - points[0][1]))).toEqual([0, 1]);
  });

  test('locks, sleeps and the clock are shown, up to a deadlock', () => {
    const text = timelineOf(`var a, b sync.Mutex
go func() { b.Lock(); time.Sleep(time.Second); a.Lock() }()
a.Lock()
time.Sleep(90 * time.Second)
b.Lock()`);
    expect(text).toMatch(/g6 b\.Lock\(\).*clock 1s\n {2}g6 wakes.*g6 waits in a\.Lock.*clock 1m30s/s);
    expect(text).toMatch(
      /main waits for ever in b\.Lock \(line 5\)\n {2}g6 waits for ever in a\.Lock \(line 2\)\n {2}deadlock/,
    );
  });

  test('readers, deferred unlocks and wait groups are followed', () => {
    const text = timelineOf(
      'var rw sync.RWMutex\nvar wg sync.WaitGroup\nwg.Go(func() { rw.RLock(); defer rw.RUnlock() })\nwg.Wait()\nrw.Lock()',
    );
    expect(text).toMatch(/g6 rw\.RLock\(\).*g6 rw\.RUnlock\(\).*g6 wg\.Done\(\).*main can go on.*main rw\.Lock\(\)/s);
  });

  test('a goroutine that main leaves behind is named', () => {
    expect(timelineOf('c := make(chan int)\ngo func() { c <- 1 }()\ntime.Sleep(time.Second)')).toContain(
      'g6 still waits to send on `c` (line 2)',
    );
  });

  test('a program without goroutines, channels or locks has no such view', () => {
    expect(lengthOf(traced('fmt.Println(1)'), 'goroutines')).toBe(0);
  });
});

describe('defers', () => {
  const texts = picturesOf(
    traced(`func inner(s []int) {
	defer fmt.Println("inner", s)
	_ = s[5]
}
func outer() {
	n := 1
	defer func() { recover() }()
	defer fmt.Println(n)
	n = 2
	inner([]int{7})
}
func main() { outer() }`),
    'defers',
  ).map(({ text }) => text);

  test('a panic is followed from its line, through each frame, to where it is recovered', () => {
    expect(texts.map((text) => text.split('\n')[1]).slice(3)).toEqual([
      'Line 3 panics.',
      'Unwinding reaches inner: its deferred calls run now, newest first.',
      'The call deferred on line 2 has run.',
      'Unwinding reaches outer: its deferred calls run now, newest first.',
      'The call deferred on line 8 has run.',
      'The deferred call recovered: outer will return normally.',
    ]);
  });

  test('saved arguments stand beside what their variables hold now', () => {
    expect(texts[6].split('\n').slice(3)).toEqual([
      'main, line 12',
      'outer, line 10',
      '  now: n = 2',
      '  runs first: fmt.Println(1), deferred on line 8; saved: n = 1',
      '  runs 2nd: func() {…}(), deferred on line 7',
      'inner, line 3 (unwound)',
      '  has run: fmt.Println("inner", [7]), deferred on line 2; saved: s = [7]',
      'panic: runtime error: index out of range [5] with length 1',
    ]);
  });
});

describe('a picture opens', () => {
  const catalogue = loadCatalogue();

  function opening(source: string, lesson?: string): string {
    const run = traced(source);
    const focus = lesson ? exampleFocus(run, catalogue, lesson) : focusOf(run, catalogue);
    const view = chooseView(run, focus.view) ?? 'memory';
    const { title, text } = pictureOf(run, view, openingOf(run, view, focus.line));
    return `${title}\n${text}`;
  }

  test('at the step that the note is about, even late in a long run', () => {
    const source = `type E struct{}
func (*E) Error() string { return "" }
func f(i int) error { var e *E; if i < 400 { return nil }; return e }
func main() {
	for i := range 500 {
		err := f(i)
		if err != nil { continue }
	}
}`;
    expect(opening(source)).toMatch(/^Memory.*\n7 \| if err != nil.*i int = 400\n.*\(type \*E, value nil\)/s);
  });

  test('at a crash, with the values that caused it', () => {
    expect(opening('s := []int{1}\nfor i := range 3 {\nfmt.Println(s[i])\n}')).toMatch(
      /^Memory.*Line 3 panics.*i int = 1/s,
    );
  });

  test('at a crash before main starts', () => {
    expect(opening('var n = len(os.Args)\nvar x = []int{1}[n]\nfunc main() { _ = x }')).toMatch(
      /\n2 \| var x.*Stopped here: panic.*n int = 1/s,
    );
  });

  test.each([
    ['typed-nil', /^Memory.*\(type \*ParseError, value nil\)/s],
    ['slice-aliasing', /^Memory.*\["home" "pool" "shop"\]/s],
    ['defer-arguments', /^Defers.*now: state = "baked".*saved: state = "raw"/s],
    ['recover', /^Defers.*recovered: "jammed"/s],
    ['deadlock', /^Goroutines.*main waits for ever to receive from `ch`/s],
  ])('on the point of the lesson %s', (id, point) => {
    expect(opening(byId(catalogue.lessons, id)?.example.code ?? '', id)).toMatch(point);
  });
});
