/** What the model of memory refuses, and that the code which supports it changes nothing else. */
import { relative } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findPrograms, programInput, readProgram, readRecording } from '../../scripts/oracle/recording.ts';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

const run = (source: string) => sandbox.run({ source, mode: 'fragment', seed: 1 });

test.each([
  ['outside the variable', 'a := [2]int{}\nfmt.Println(*(*int)(unsafe.Add(unsafe.Pointer(&a), 16)))'],
  ['outside the variable', 'n := int32(1)\nfmt.Println(*(*int64)(unsafe.Pointer(&n)))'],
  ['outside the variable', 'n := 1\nfmt.Println(unsafe.Slice(&n, 2))'],
  [
    'outside the variable',
    `a, b := 1, 2
x, _ := uintptr(unsafe.Pointer(&a)), uintptr(unsafe.Pointer(&b))
fmt.Println(*(*int)(unsafe.Pointer(x + 8)))`,
  ],
  ['as raw memory', 'var x any = 1\nfmt.Println(*(*[2]uintptr)(unsafe.Pointer(&x)))'],
  ['as raw memory', 'm := map[int]int{}\nfmt.Println(**(**int)(unsafe.Pointer(&m)))'],
  ['bits of a NaN', 'f := math.NaN()\nfmt.Println(*(*uint64)(unsafe.Pointer(&f)))'],
  ['neither 0 nor 1', 'b := byte(2)\nfmt.Println(*(*bool)(unsafe.Pointer(&b)))'],
  ['that a string shares', 'b := []byte("abc")\ns := unsafe.String(&b[0], 3)\nb[0] = 0\nfmt.Println(s)'],
  ['that a string shares', 's := strings.Repeat("a", 3)\n*unsafe.StringData(s) = 0\nfmt.Println(s)'],
  ['share their bytes', 's := "a b"\nfmt.Println(unsafe.StringData(s) == unsafe.StringData(strings.Fields(s)[0]))'],
])('%s is refused before anything is printed: %s', async (cause, source) => {
  expect(await run(source)).toMatchObject({ status: 'unsupported', stdout: '', cause: expect.stringContaining(cause) });
});

test.each(['Mallocs', 'Frees', 'HeapObjects'])('MemStats.%s, which is not measured, is refused', async (field) => {
  const result = await run(`var m runtime.MemStats\nruntime.ReadMemStats(&m)\nfmt.Println(m.${field})`);
  expect(result).toMatchObject({ status: 'unsupported', cause: expect.stringContaining(field) });
});

// Go follows this line with its own goroutines, whose numbers vary, so there is no recording.
test('a finalizer of the wrong type is fatal', async () => {
  const { exitCode, stderr } = await run('runtime.SetFinalizer(new(int), func(*string) {})');
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/^fatal error: runtime.SetFinalizer: cannot pass \*int to finalizer func\(\*string\)\n/);
});

test('variables with finalizers do not pile up in a program that never calls GC', async () => {
  const result = await run(`type buffer struct{ numbers []int }
for range 1000 { runtime.SetFinalizer(&buffer{make([]int, 1<<17)}, func(*buffer) {}) }`);
  expect(result).toMatchObject({ status: 'ok', stderr: '' });
});

test("an earlier run's data does not count in the statistics", async () => {
  await run('kept := make([]int, 8<<20)\nfmt.Println(len(kept))');
  const { stdout } = await run(`data := make([]int, 1<<20)
var m runtime.MemStats
runtime.GC()
runtime.ReadMemStats(&m)
fmt.Println((m.Alloc+1<<19)>>20, len(data))`);
  expect(stdout).toBe('8 1048576\n');
});

test('a traced run stops at a collection, which its own references would change', async () => {
  const source = 'runtime.SetFinalizer(new([4]int), func(any) {})\nfmt.Println("before")\nruntime.GC()';
  const result = await sandbox.run({ source, mode: 'fragment', seed: 1, trace: 'whole' });
  expect(result).toMatchObject({ status: 'unsupported', stdout: 'before\n' });
});

test('a run that is cut off in a collection leaves the sandbox fit for the next', async () => {
  const hurried = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 2000 } });
  const measuring = (rest: string) =>
    hurried.run({ source: `var m runtime.MemStats\nruntime.ReadMemStats(&m)\n${rest}`, mode: 'fragment' });
  try {
    expect((await measuring('for { runtime.GC() }')).status).toBe('timeout');
    expect((await measuring('fmt.Println(m.NumForcedGC, m.Sys > 0)')).stdout).toBe('0 true\n');
  } finally {
    await hurried.close();
  }
});

test('tracing reads nothing through a view', async () => {
  const source =
    'n := int32(1)\np, s := (*int64)(unsafe.Pointer(&n)), unsafe.Slice(&n, 2)\nfmt.Println(p != nil, len(s))';
  const result = await sandbox.run({ source, mode: 'fragment', seed: 1, trace: 'whole' });
  expect(result).toMatchObject({ status: 'ok', stdout: 'true 2\n' });
});

/** Mentions that make the compiler follow pointers and strings, and clear dead variables. No line moves. */
const withMemoryModel = (source: string): string =>
  `${source.replace(/^package main$/m, '$&; import (modelRuntime "runtime"; modelUnsafe "unsafe")')}
var _, _ = modelRuntime.SetFinalizer, modelUnsafe.StringData("")\n`;

const ROOT = packagePath('test/go/programs');

for (const path of findPrograms([ROOT])) {
  const recording = readRecording(path);
  if (!recording?.compiled || /^-- .* --$/m.test(readProgram(path))) continue;
  test(`${relative(ROOT, path)} does the same under the model of memory`, async () => {
    const source = withMemoryModel(readProgram(path));
    const result = await sandbox.run({ source, mode: 'strict', seed: 1, ...programInput(source) });
    const stdout = result.output.map(({ stream, bytes }) => (stream === 'stdout' ? bytes : '')).join('');
    expect({ stdout, exitCode: result.exitCode }, result.cause).toEqual({
      stdout: recording.stdout,
      exitCode: recording.exitCode,
    });
  });
}
