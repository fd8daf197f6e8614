import { afterAll, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { chooseNotes, loadCatalogue } from '../../src/teach/index.ts';

const catalogue = loadCatalogue();
const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
const hasty = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 1000 } });
afterAll(() => Promise.all([sandbox.close(), hasty.close()]));

const run = (source: string, seed = 1, where = sandbox) => where.run({ source, mode: 'fragment', seed });

test('a concept that was shown lately gives way, and a mistake does not', async () => {
  const sound = await run('type P struct{}\nfunc (P) M() {}\nP{}.M()');
  const lessons = (shown: string[]) => chooseNotes(sound, catalogue, shown).notes.map(({ lesson }) => lesson);
  expect(lessons([])).toEqual(['methods', 'structs']);
  expect(lessons(['methods'])).toEqual(['structs']);
  expect(lessons(['methods', 'structs'])).toEqual([]);
  const faulty = await run('n := 1\ndefer fmt.Println(n)\nn++');
  expect(chooseNotes(faulty, catalogue, ['defer-arguments']).notes[0].lesson).toBe('defer-arguments');
});

test('what stopped the program comes before a trap, and both are warnings', async () => {
  const { notes, warnings } = chooseNotes(await run('var d []int\ncopy(d, []int{1})\nfmt.Println(d[0])'), catalogue);
  expect(notes.map(({ lesson, line }) => [lesson, line])).toEqual([
    ['index-out-of-range', 3],
    ['slice-copy', 2],
  ]);
  expect(warnings).toEqual(['index-out-of-range', 'slice-copy']);
});

test('a trap that the run does not reach gets no warning', async () => {
  const source =
    'type C struct{ n int }\nfunc (c C) Add(n int) { c.n += n }\nc := C{}\nc.Add(0)\nif len(os.Args) > 1 { c.Add(1) }';
  expect(chooseNotes(await run(source), catalogue).warnings).toEqual([]);
});

test('a timeout names the loop where the time went', async () => {
  const result = await run('n := 0\nfor n < 3 {\n}', 1, hasty);
  expect(chooseNotes(result, catalogue).notes[0].text).toContain('the loop on line 2. Nothing in it changes `n < 3`');
});

test('a note names the file where there are several', async () => {
  const source =
    'package main\nfunc main() { f() }\n-- f.go --\npackage main\nfunc f() { var m map[int]int; m[1] = 1 }';
  expect(chooseNotes(await run(source), catalogue).notes[0].text).toMatch(/^Line 2 of `f.go` stores into `m`/);
});

test('goroutines that have signalled are not abandoned, whatever the schedule', async () => {
  const source = `jobs, results := make(chan int), make(chan int, 4)
for range 3 { go func() { for j := range jobs { fmt.Println(j); results <- j } }() }
for i := range 4 { jobs <- i }
close(jobs)
for range 4 { <-results }`;
  for (let seed = 1; seed <= 10; seed++) expect(chooseNotes(await run(source, seed), catalogue).warnings).toEqual([]);
});

test('a program too tangled to analyse still runs', async () => {
  const lines = Array.from({ length: 1500 }, (_, i) => `s${i + 1} := append(s${i}[:0], ${i})`);
  const result = await run(`func main() {\ns0 := []int{0}\n${lines.join('\n')}\nfmt.Println(s1500)\n}`);
  expect([result.status, result.stdout]).toEqual(['ok', '[1499]\n']);
});
