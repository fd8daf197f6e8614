import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/paths.ts';

/** A row of the table. The peer is measured in the same run, so the ratio holds on a faster or slower machine. */
export interface Figure {
  name: string;
  ours: string;
  peer: string;
  result: string;
}

export const GOCOACH = packagePath('dist', 'gocoach.js');

export const scratch = mkdtempSync(join(tmpdir(), 'gocoach-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = (): string => mkdtempSync(join(scratch, 'data-'));

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const ms = (value: number): string => `${value.toFixed(value < 20 ? 1 : 0)} ms`;
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 20 ? 1 : 0)}×`;

/** Runs a command that must succeed. */
export function timed(command: string, args: string[], env: NodeJS.ProcessEnv = {}): { ms: number; stdout: string } {
  const start = performance.now();
  const run = spawnSync(command, args, {
    cwd: scratch,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    timeout: 180_000,
  });
  if (run.status !== 0) throw new Error(`${command} ${args[0] ?? ''} failed: ${run.error?.message ?? run.stderr}`);
  return { ms: performance.now() - start, stdout: run.stdout };
}

let serial = Date.now() % 1e9;

export function save(source: string): string {
  const file = join(scratch, `program${++serial}.go`);
  writeFileSync(file, source);
  return file;
}

/** A small program that no cache, ours or Go's, has seen. */
export function newSnippet(): string {
  const n = ++serial;
  return `package main

import "fmt"

type item${n} struct {
	name  string
	count int
}

func main() {
	items := []item${n}{{"pen", ${n}}, {"ink", 2}}
	total := 0
	for _, it := range items {
		total += it.count
	}
	fmt.Printf("%v: %d\\n", items, total)
}
`;
}

/** The lines of `gocoach run --json`, which must all be `ok`. */
export function runWarm(files: string[]): { ms: number; stdout: string }[] {
  const { stdout } = timed(process.execPath, [GOCOACH, 'run', '--json', ...files], { GOCOACH_TIME_LIMIT: '60s' });
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const failed = results.find(({ status }) => status !== 'ok');
  if (failed) throw new Error(`${failed.file}: ${failed.stderr}`);
  return results;
}

/** `go run` of a new snippet, with the standard library in Go's build cache. A machine's speed drifts, so ask beside each figure. */
export const goRun = (): number =>
  median(Array.from({ length: 11 }, () => timed('go', ['run', save(newSnippet())]).ms));
