import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSnippets, snippetFiles } from '../../../scripts/oracle/snippets.ts';
import { columnOf, lineOf } from '../../../src/go/syntax/position.ts';
import { vet } from '../../../src/go/types/vet/index.ts';
import { packagePath } from '../../../src/paths.ts';
import { load } from './load.ts';

/** Vet groups its warnings by check, and knows a lone file's package by the name that the go command gives it. */
const expected = (recorded: string): string[] =>
  recorded
    .replaceAll('command-line-arguments.', 'main.')
    .split(/^(?:\.\/)?main\.go:/m)
    .slice(1)
    .map((warning) => warning.replace(/\n$/, ''))
    .sort();

describe.each(snippetFiles(packagePath('test/go/vet')).map((file) => [basename(file, '.txt'), file]))(
  'vet: %s',
  (_, file) => {
    it.each(readSnippets(file))('$name', ({ source, recorded }) => {
      expect(recorded, 'record it with `npm run record:mistakes`').toBeDefined();
      const { packages, stderr, unsupported } = load(source);
      expect(unsupported ?? stderr).toBe('');
      const warnings = packages.flatMap(vet).map(({ pos, message }) => `${lineOf(pos)}:${columnOf(pos)}: ${message}`);
      expect(warnings.sort()).toEqual(expected(recorded ?? ''));
    });
  },
);
