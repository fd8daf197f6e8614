import { afterAll, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { byId, chooseNotes, loadCatalogue } from '../../src/teach/index.ts';
import { readLabelled } from './labelled.ts';

const catalogue = loadCatalogue();
const programs = readLabelled(packagePath('test/notes/programs'));
const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

test('there are at least 200 programs, a quarter of them innocent', () => {
  expect(programs.length).toBeGreaterThanOrEqual(200);
  expect(programs.filter(({ sort }) => sort === 'innocent').length).toBeGreaterThanOrEqual(programs.length / 4);
  expect(programs.flatMap(({ lessons }) => lessons).filter((id) => !byId(catalogue.lessons, id))).toEqual([]);
});

for (const { name, sort, lessons, source, says } of programs) {
  test(name, async () => {
    const result = await sandbox.run({ source, mode: 'fragment', seed: 1 });
    const { notes, warnings } = chooseNotes(result, catalogue);
    const text = notes.map((note) => `${note.title}\n${note.text}`).join('\n');
    expect(result.status === 'ok', `${result.status}: ${result.cause}`).toBe(sort !== 'stop');
    expect(result.facts.filter(({ kind }) => kind === 'analysis-failed')).toEqual([]);
    if (sort !== 'innocent') expect(lessons, text).toContain(notes[0]?.lesson);
    if (sort !== 'stop') expect(warnings, text).toEqual(sort === 'trap' ? [notes[0].lesson] : []);
    for (const words of says) expect(text).toContain(words);
    expect(text).not.toMatch(/(?<![`\w])(?:undefined|NaN)(?![`\w])|`undefined`/);
  });
}
