/** Whether `go run -race` finds a race in each program of test/go/races. Reading the verdicts needs no Go. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { packagePath } from '../../src/paths.ts';
import { runWithGo } from './go.ts';
import { findPrograms } from './recording.ts';

export const VERDICTS_FILE = packagePath('test/go/races/verdicts.json');

export const readVerdicts = (): Record<string, boolean> => JSON.parse(readFileSync(VERDICTS_FILE, 'utf8'));

export const racePrograms = (): { name: string; source: string }[] =>
  findPrograms([packagePath('test/go/races')]).map((path) => ({
    name: basename(path),
    source: readFileSync(path, 'utf8'),
  }));

export async function racesWithGo(source: string): Promise<boolean> {
  const { compiled, stderr } = await runWithGo(source, { race: true });
  if (!compiled) throw new Error(stderr);
  return stderr.includes('WARNING: DATA RACE');
}
