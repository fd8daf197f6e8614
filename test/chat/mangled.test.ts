/** Programs that were written for other tests, mangled in every way at once, are read back exactly. */

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCode } from '../../src/chat/paste/index.ts';
import { packagePath } from '../../src/paths.ts';
import { hostileText } from '../adapters/hostile.ts';
import { CHARACTER_MANGLERS, LAYOUT_MANGLERS } from './manglers.ts';

const FOLDER = packagePath('test', 'go', 'programs');
const programs = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.go'))
  .sort()
  .map((name) => readFileSync(`${FOLDER}/${name}`, 'utf8').trim())
  .filter((source) => source.length < 4000 && !/^-- |\r/m.test(source));
const bodies = programs.flatMap(
  (source) => /^func main\(\) \{\n\t([^`]*?)\n\}$/m.exec(source)?.[1].replaceAll('\n\t', '\n') ?? [],
);

test('mangled programs and fragments', () => {
  const pick = (manglers: object) => fc.constantFrom(...Object.keys(manglers));
  const restored = (source: string, characters: string, layout: string) => {
    expect(readCode(LAYOUT_MANGLERS[layout](CHARACTER_MANGLERS[characters](source)))?.source).toBe(`${source}\n`);
  };
  // `go f()` on a fence's line is ambiguous; paste.test.ts has those cases.
  const source = fc.constantFrom(...programs, ...bodies.filter((body) => !/^go (?!func)/.test(body)));
  fc.assert(fc.property(source, pick(CHARACTER_MANGLERS), pick(LAYOUT_MANGLERS), restored), { seed: 6, numRuns: 400 });
});

test('whatever a literal holds, it is kept', () => {
  const kept = (text: string, layout: string) => {
    const inside = text.slice(0, 200).replace(/[\r\ufeff]/g, '');
    const source = `s := ${JSON.stringify(inside)}\nr := \`.${inside.replaceAll('`', '')}\`\nf(s, r)`;
    expect(readCode(LAYOUT_MANGLERS[layout](source))?.source).toBe(`${source}\n`);
  };
  const typographic = fc
    .array(
      fc.constantFrom(
        '“',
        '”',
        '’',
        '\u00a0',
        '\u200b',
        '…',
        '&amp;',
        '\n1 a',
        '\n> b',
        '\nwhy is it?',
        ', ',
        '\n-- a.go --\n',
      ),
    )
    .map((pieces) => pieces.join(''));
  fc.assert(fc.property(fc.oneof(hostileText, typographic), fc.constantFrom(...Object.keys(LAYOUT_MANGLERS)), kept), {
    seed: 6,
    numRuns: 400,
  });
});
