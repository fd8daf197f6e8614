import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSnippets, snippetFiles } from '../../../scripts/oracle/snippets.ts';
import { TYPE_ERROR_CODES } from '../../../src/go/types/index.ts';
import { packagePath } from '../../../src/paths.ts';
import { load } from './load.ts';

const files = snippetFiles(packagePath('test/go/mistakes'));

/** After a syntax error the compiler often goes on to blame sound code. We do not, so only the first is compared. */
const comparable = (output: string): string =>
  output.includes('syntax error') ? output.split('\n').slice(0, 2).join('\n') : output;

describe.each(files.map((file) => [basename(file, '.txt'), file]))('mistakes with %s', (_, file) => {
  it.each(readSnippets(file))('$name', ({ source, recorded }) => {
    expect(recorded, 'go must reject it; record it with `npm run record:mistakes`').toBeTruthy();
    expect(comparable(load(source).stderr)).toBe(comparable(recorded ?? ''));
  });
});

it('has a mistake for every code of an error that Go reports too', () => {
  const snippets = files.flatMap(readSnippets);
  const earned = new Set(snippets.flatMap(({ source }) => load(source).diagnostics.map(({ code }) => code)));
  // checker.test.ts has the examples of these two.
  expect(Object.keys(TYPE_ERROR_CODES).filter((code) => !earned.has(code))).toEqual(['unsupported', 'too-complex']);
});
