/** Where `go` cannot be the judge: what the model of memory refuses, and the figures that are our own. */
import { afterAll, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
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
