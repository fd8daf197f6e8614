/**
 * Installs gocoach outside the checkout, from an `npm pack` tarball and from a local git URL, and chats with each.
 * It downloads the dependencies twice, so it is for CI rather than `npm test`. The git install takes what is committed.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/paths.ts';

const TYPED_NIL = `type MyErr struct{}
func (*MyErr) Error() string { return "failed" }
func check() error { var e *MyErr; return e }
fmt.Println(check() == nil)`;

const scratch = mkdtempSync(join(tmpdir(), 'gocoach-install-'));
const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    encoding: 'utf8',
    timeout: 600_000,
    stdio: ['ignore', 'pipe', 'inherit'],
  });

function check(name: string, from: string): void {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{"private":true}');
  npm(cwd, 'install', '--no-audit', '--no-fund', '--prefer-offline', from);

  const texts = [
    `/go run ${TYPED_NIL}`,
    '/go run for {}',
    '/go run fmt.Println(1<<62 + 1)',
    '/go fmt x:=1',
    '/go learn typed-nil',
  ];
  const output = execFileSync(join(cwd, 'node_modules', '.bin', 'gocoach'), ['chat', '--json'], {
    cwd,
    env: { PATH: process.env.PATH },
    input: texts.map((text) => JSON.stringify({ user: 'ci', text })).join('\n'),
    encoding: 'utf8',
    timeout: 120_000,
  });
  const [typedNil, loop, exact, formatted, lesson] = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.match(typedNil.text, /\bfalse$/m);
  assert.equal(typedNil.notes[0], 'typed-nil');
  assert.equal(loop.status, 'timeout');
  assert.match(exact.text, /\b4611686018427387905$/m);
  assert.match(formatted.text, /x := 1/);
  assert.equal(lesson.notes[0], 'typed-nil');
  console.log(`installed from ${name}: ok`);
}

try {
  const tarball = npm(packagePath(), 'pack', '--pack-destination', scratch).trim().split('\n').at(-1) ?? '';
  check('tarball', join(scratch, tarball));
  check('git', `git+${pathToFileURL(packagePath()).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
