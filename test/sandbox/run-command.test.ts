import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { packagePath } from '../../src/paths.ts';

const cwd = mkdtempSync(join(tmpdir(), 'gocoach-run-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const program = (body: string, imports = '') => `package main\n${imports}\nfunc main() {\n${body}\n}\n`;

function gocoachRun(files: Record<string, string | Buffer>, args: string[], input = '') {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const command = [packagePath('dist/gocoach.js'), 'run', ...args];
  const { stdout, stderr, status } = spawnSync(process.execPath, command, { cwd, input, encoding: 'utf8' });
  return { stdout, stderr, status };
}

test('passes on arguments, input, both streams and the exit code', () => {
  const source = program(
    'var s string\nfmt.Scan(&s)\nfmt.Println(s, os.Args[1:])\nprintln("e")\nos.Exit(7)',
    'import ("fmt"; "os")',
  );
  expect(gocoachRun({ 'a.go': source }, ['a.go', '--', '--json', 'é'], 'ü\n')).toEqual({
    stdout: 'ü [--json é]\n',
    stderr: 'e\n',
    status: 7,
  });
});

test('is strict, and reads the program from standard input', () => {
  expect(gocoachRun({}, ['-'], program('fmt.Println()'))).toEqual({
    stdout: '',
    stderr: '# command-line-arguments\n./main.go:4:1: undefined: fmt\n',
    status: 1,
  });
});

test.each([
  [['absent.go'], 'cannot read absent.go: no such file or directory', 1],
  [['.'], 'it is a folder', 1],
  [[], 'name a Go file', 2],
  [['-x', 'a.go'], 'unknown option -x', 2],
  [['a.go', 'b'], 'put -- first', 2],
])('%j names its problem', (args, problem, status) => {
  expect(gocoachRun({}, args)).toEqual({ stdout: '', stderr: expect.stringContaining(problem), status });
});

test('--json gives a whole line for each file, in order, whatever its encoding or fate', () => {
  const accented = program('print("é€")');
  const files = {
    'bom.go': `\ufeff${accented}`,
    'utf16.go': Buffer.from(`\ufeff${accented}`, 'utf16le'),
    'ansi.go': Buffer.from(accented.replace('€', '\x80'), 'latin1'),
    'panic.go': program('panic(1)'),
    'unused.go': program('x := 1'),
    'exec.go': program('', 'import _ "os/exec"'),
    'huge.go': '/'.repeat(2 ** 20),
    'binary.go': Buffer.from('\x7fELF\0\0', 'latin1'),
  };
  const names = [...Object.keys(files), 'absent.go'];
  const lines = gocoachRun(files, ['--json', ...names])
    .stdout.trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const keys = ['file', 'status', 'stdout', 'stderr', 'exitCode', 'diagnostics', 'notes', 'warnings', 'ms'];
  for (const line of lines) expect(Object.keys(line)).toEqual(keys);
  expect(lines.map(({ file }) => file)).toEqual(names);
  expect(lines).toMatchObject([
    ...Array(3).fill({ status: 'ok', stderr: 'é€', exitCode: 0 }),
    { status: 'panic', exitCode: 2 },
    { status: 'compile-error', diagnostics: [{ line: 4, column: 1, message: 'declared and not used: x' }] },
    { status: 'unsupported', stderr: expect.stringContaining('os/exec') },
    { status: 'too-large' },
    { status: 'compile-error', stderr: expect.stringContaining('a compiled program') },
    { status: 'compile-error', stderr: expect.stringContaining('no such file') },
  ]);
});
