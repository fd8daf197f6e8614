import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { lineOf, type SourceError } from '../../src/go/syntax/position.ts';
import { goRoot } from '../oracle/go.ts';
import { meetsBuildConstraint } from './build-constraints.ts';
import { errorsOfFile } from './installed-packages.ts';
import type { Part } from './part.ts';

export interface TestFile {
  name: string;
  path: string;
  source: string;
}

export function goFilesUnder(folder: string): TestFile[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.go'));
  return names
    .filter((name) => !name.includes('.dir/'))
    .sort()
    .map((name) => ({ name, path: join(folder, name), source: readFileSync(join(folder, name), 'utf8') }));
}

/** The `// errorcheck` programs of Go's test/ folder that need no compiler flag. */
export const errorCheckPrograms = (): TestFile[] =>
  goFilesUnder(join(goRoot(), 'test')).filter(
    ({ source }) => /^\/\/ errorcheck\s*$/m.test(source.split(/^package /m)[0]) && meetsBuildConstraint(source),
  );

/** The patterns of the `// ERROR "..."` marks, by line. */
function marksOf(file: string, source: string): Map<number, RegExp[]> {
  const marks = new Map<number, RegExp[]>();
  for (const [index, line] of source.split('\n').entries()) {
    const mark = line.includes('////') ? null : /\/\/ (?:GC_)?ERROR (.*)/.exec(line);
    const patterns = [...(mark?.[1].matchAll(/"([^"]*)"/g) ?? [])].map(([, pattern]) =>
      pattern.replace(/LINE([+-]\d+)?/g, (_, offset) => `${file}:${index + 1 + Number(offset ?? 0)}`),
    );
    if (patterns.length > 0)
      marks.set(
        index + 1,
        patterns.map((pattern) => new RegExp(pattern)),
      );
  }
  return marks;
}

/** As in Go's own runner: each mark must match an error on its line, and each error must be matched by a mark. */
function firstDisagreement(file: string, source: string, errors: SourceError[]): string | null {
  const marks = marksOf(file, source);
  for (const [line, patterns] of marks) {
    const found = errors.filter(({ pos }) => lineOf(pos) === line);
    const unmet = patterns.find((pattern) => !found.some(({ message }) => pattern.test(message)));
    if (unmet) return `line ${line}: wanted ${unmet}, got ${JSON.stringify(found.map(({ message }) => message))}`;
  }
  const extra = errors.find(({ pos, message }) => !marks.get(lineOf(pos))?.some((pattern) => pattern.test(message)));
  return extra ? `line ${lineOf(extra.pos)}: unexpected ${JSON.stringify(extra.message)}` : null;
}

export const errorChecks: Part = {
  name: 'errorcheck',
  async *run(wanted) {
    for (const { name, path, source } of errorCheckPrograms().filter((file) => wanted(file.name))) {
      const errors = errorsOfFile(path, source).map((error) => ({
        ...error,
        message: error.message.replaceAll(path, basename(path)),
      }));
      const detail = firstDisagreement(basename(path), source, errors);
      yield { name, group: 'programs', verdict: detail ? 'fail' : 'pass', detail: detail ?? '' };
    }
  },
};
