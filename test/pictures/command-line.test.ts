import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runToEnd, temporaryFolder } from '../service/support/gocoach.ts';

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const trace = (args: string[], input = '') => runToEnd(['trace', ...args], folder, {}, input);

test('writes a PNG of the chosen step and prints it in words, given input and arguments', async () => {
  writeFileSync(join(folder, 'a.go'), 'var n int\nfmt.Scan(&n)\nfmt.Println(os.Args[1], n, "\\x1b[2J")\npanic(n)\n');
  const { code, stdout } = await trace(['a.go', '--step', '3', '--', 'word'], '42\n');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Memory, step 3 of 5\n.*n int = 42\nprinted: word 42 \\x1b\[2J\n$/s);
  const png = readFileSync(join(folder, 'a.png'));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1000]);
});

test.each([
  [['-'], 'x := 1', 1, 'declared and not used: x'],
  [['-', '--view', 'defers'], 'println()', 1, 'this run has no defers to draw'],
  [['-', '--out', 'main.go'], '', 2, '--out names a .png file'],
])('%j on %j gives a cause and no picture', async (args, source, exitCode, cause) => {
  const { code, stderr } = await trace(args, source);
  expect([code, stderr]).toEqual([exitCode, expect.stringContaining(cause)]);
  expect(existsSync(join(folder, 'trace.png'))).toBe(false);
});
