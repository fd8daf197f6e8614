/** A traced run is the same run. `PROGRAMS=.` compares every recorded program. */
import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { findPrograms, programInput, readProgram } from '../../scripts/oracle/recording.ts';
import type { RunRequest } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { tangledGoroutines } from './generators.ts';
import { execute } from './rig.ts';

/** Where exactly the stack runs out depends on the size of its frames. */
const withoutOverflow = (output: string) => output.replace(/(fatal error: stack overflow).*/s, '$1');

function expectSameRun(request: RunRequest): string {
  const [plain, { trace, ...replayed }] = [execute(request), execute({ ...request, trace: 'whole' })];
  expect(plain.trace).toBeUndefined();
  expect(trace?.steps.length, replayed.cause).toBeGreaterThan(0);
  expect(withoutOverflow(replayed.output)).toBe(withoutOverflow(plain.output));
  expect([replayed.status, replayed.exitCode]).toEqual([plain.status, plain.exitCode]);
  expect(replayed.facts.map(({ kind }) => kind)).toEqual(plain.facts.map(({ kind }) => kind));
  return plain.output;
}

const ROOT = packagePath('test/go/programs');
const chosen = process.env.PROGRAMS ?? '(control|closures|defer)/.*(goto|label|loop|range|recover)';
const programs = findPrograms([ROOT]).filter((path) => new RegExp(chosen).test(path));

test.each(programs.map((path) => [relative(ROOT, path), path]))('%s', (_, path) => {
  const source = readProgram(path);
  expectSameRun({ source, mode: 'strict', seed: 1, ...programInput(source) });
});

test.each([21, 22])('goroutines keep their schedule with seed %i', (seed) => {
  expectSameRun({ source: tangledGoroutines(seed), mode: 'fragment', seed });
});

test('preemption, the clock, map order and random numbers fall as they did', () => {
  const source = `start := time.Now()
m := map[[2]int]int{}
var wg sync.WaitGroup
for id := range 3 {
	wg.Go(func() {
		for i := range 120000 {
			if i%40000 == 0 { fmt.Println(id, i, time.Since(start), rand.Int()) }
		}
	})
}
for i := range 20 { m[[2]int{i, i}] = i }
for k := range m { fmt.Print(k) }
wg.Wait()`;
  const outputs = [1, 2].map((seed) => expectSameRun({ source, mode: 'fragment', seed }));
  expect(outputs[0]).not.toBe(outputs[1]);
});

test('a slice that a closure shares keeps its capacity', () => {
  const source = `var s []int
size := func() int { return len(s) }
s = append(s, 1)
var t []int
t = append(t, size())
fmt.Println(cap(s), cap(t))`;
  expectSameRun({ source, mode: 'fragment', seed: 1 });
});

test('no method of the program is called, nor even compiled, to show a value', () => {
  const source = `type T struct{}
func (T) String() string { go fmt.Println("started"); return "called" }
func main() {
	var t T
	_ = t
	start := time.Now()
	select { case <-time.After(time.Second): }
	fmt.Println(time.Since(start))
}`;
  expect(expectSameRun({ source, mode: 'fragment', seed: 1 })).not.toMatch(/started|called/);
});
