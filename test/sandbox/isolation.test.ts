import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { confinement } from '../../src/sandbox/child.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

const folder = mkdtempSync(join(tmpdir(), 'gocoach-isolation-'));
const hostFile = join(folder, 'host.txt');
writeFileSync(hostFile, 'host');
vi.stubEnv('DISCORD_TOKEN', 'made-up');

const sandbox = createSandbox({ size: 1, warmUp: false, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
const run = (source: string, fileName?: string) => sandbox.run({ source, fileName, mode: 'fragment' });
afterAll(async () => {
  await sandbox.close();
  rmSync(folder, { recursive: true });
});

describe('a program', () => {
  test('can neither read nor change a file of the host', async () => {
    const path = JSON.stringify(hostFile);
    const { stderr } = await run(
      `_, err := os.ReadFile(${path})\nos.WriteFile(${path}, nil, 0)\nprintln(os.IsNotExist(err))`,
    );
    expect([stderr, readFileSync(hostFile, 'utf8')]).toEqual(['true\n', 'host']);
  });

  test("does not see the host's environment", async () => {
    expect((await run('_, set := os.LookupEnv("DISCORD_TOKEN")\nprintln(set)')).stderr).toBe('false\n');
  });

  test('does not reach a server on the host', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const { stderr } = await run(
      `println("trying")\nif _, err := http.Get("${url}"); err == nil { println("reached") }`,
    );
    server.close();
    expect([stderr, connections]).toEqual(['trying\n', 0]);
  });

  test('sees nothing of an earlier run', async () => {
    const look = '_, err := os.Stat("left")\nprintln(os.Getenv("LEFT"), err == nil, io.EOF == nil)';
    expect((await run(`os.Setenv("LEFT", "1")\nos.Create("left")\nio.EOF = nil\n${look}`)).stderr).toBe(
      '1 true true\n',
    );
    expect((await run(look)).stderr).toBe(' false false\n');
  });
});

describe('Go text stays text', () => {
  const escapes = ['"', "'", '`', '\\', '*/', '\n', '\u2028', '${', '}))'];
  const texts = escapes.map((start) => `${start};throw 1;//`);

  test.each(texts)('%j as a literal, a key, a tag, a comment and a file name', async (text) => {
    const quoted = JSON.stringify(text);
    const source = `// ${text.replace('\n', '')}
type T struct{ F int ${quoted} }
for k := range map[string]int{${quoted}: 1} {
	switch k { case ${quoted}: fmt.Print(k, reflect.TypeOf(T{}).Field(0).Tag) }
}
panic(${quoted})`;
    const result = await run(source, `${text}.go`);
    expect(result).toMatchObject({ status: 'panic', stdout: text + text });
    expect(result.stderr).toContain(`${text}.go:6`);
  });

  test.each([
    'constructor',
    '__proto__',
    'arguments',
    'await',
    'yield',
    'eval',
    'this',
    'globalThis',
    'Math',
    'then',
    'ª',
  ])('%s as every kind of name', async (name) => {
    const source = `type A struct{ ${name} int }
type B struct{}
func (B) ${name}() int { return 2 }
func ${name}(${name} int) int { ${name}: for { break ${name} }; return ${name} * 3 }
func main() { println(A{1}.${name}, any(B{}).(interface{ ${name}() int }).${name}(), ${name}(1)) }`;
    expect(await run(source)).toMatchObject({ status: 'ok', stderr: '1 2 3\n' });
  });
});

test("the child's flags deny other files and new processes", () => {
  const attempts = [
    `fs.readFileSync(process.argv[1])`,
    `fs.writeFileSync(process.argv[1], '')`,
    `child_process.execFileSync(process.execPath, ['-v'])`,
  ];
  const script = attempts.map((attempt) => `try { ${attempt} } catch (error) { console.log(error.code) }`).join('\n');
  const { stdout } = spawnSync(process.execPath, [...confinement(), '-e', script, hostFile], { encoding: 'utf8' });
  expect(stdout).toBe('ERR_ACCESS_DENIED\n'.repeat(3));
});

describe.runIf(existsSync('/proc/self/environ'))('the process', () => {
  function childOf(parent: number): number {
    const rows = execFileSync('ps', ['-o', 'pid=,args=', '--ppid', String(parent)], { encoding: 'utf8' }).split('\n');
    return Number.parseInt(rows.find((row) => row.includes('main.cjs')) ?? '', 10);
  }

  test('has an empty environment', async () => {
    await run('println()');
    expect(readFileSync(`/proc/${childOf(process.pid)}/environ`, 'utf8')).toBe('');
  });

  test.each([
    ['SIGKILL', 'internal-error', 30_000],
    ['SIGSTOP', 'timeout', 1500],
  ] as const)('is replaced after %s, and its output kept', async (signal, status, timeMs) => {
    await sandbox.close();
    const own = createSandbox({ size: 1, warmUp: false, limits: { ...DEFAULT_LIMITS, timeMs } });
    const result = await own.run({ source: 'print("so far")\nfor {}', mode: 'fragment' }, () => {
      process.kill(childOf(process.pid), signal);
    });
    const next = await own.run({ source: 'print(1)', mode: 'fragment' });
    await own.close();
    expect(result).toMatchObject({ status, stderr: 'so far' });
    expect(next).toMatchObject({ status: 'ok', stderr: '1' });
  });

  test('does not outlive its parent', async () => {
    const parent = spawn(process.execPath, [packagePath('dist/gocoach.js'), 'run', '-']);
    parent.stdin.end('package main\nfunc main() { println(); for {} }');
    await once(parent.stderr, 'data');
    const child = childOf(parent.pid as number);
    expect(existsSync(`/proc/${child}`)).toBe(true);
    parent.kill('SIGKILL');
    const isRunning = () => existsSync(`/proc/${child}`) && !/\) Z/.test(readFileSync(`/proc/${child}/stat`, 'utf8'));
    await expect.poll(isRunning, { timeout: 3000 }).toBe(false);
  });
});
