import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findLesson, findTopic, loadCatalogue, suggestLessons } from '../../src/teach/index.ts';

const catalogue = loadCatalogue();

/** The questions of a file, by what the search does with them. */
function outcomes(file: string) {
  const sorted: Record<'right' | 'offered' | 'missed' | 'wrong' | 'declined', string[]> = {
    right: [],
    offered: [],
    missed: [],
    wrong: [],
    declined: [],
  };
  for (const [, labels, question] of readFileSync(new URL(file, import.meta.url), 'utf8').matchAll(
    /^(\w.*?): (.*)/gm,
  )) {
    const fair = ({ id }: { id: string }) => labels.split(' ').includes(id);
    const found = findLesson(catalogue, question);
    if (found.kind === 'lesson') sorted[fair(found.lesson) ? 'right' : 'wrong'].push(question);
    else sorted[labels === 'none' ? 'declined' : found.nearest.some(fair) ? 'offered' : 'missed'].push(question);
  }
  const total = Object.values(sorted).flat().length - sorted.declined.length;
  return { ...sorted, share: (...groups: string[][]) => groups.flat().length / total };
}

test('the questions that the search was tuned on find their lessons', () => {
  const { right, wrong, missed, share } = outcomes('questions.txt');
  expect([...wrong, ...missed]).toEqual([]);
  expect(share(right)).toBeGreaterThan(0.8);
});

test.each(['unseen-questions.txt', 'more-unseen-questions.txt'])(
  'most in %s do too, and few get a wrong lesson',
  (file) => {
    const { right, offered, wrong, share } = outcomes(file);
    expect(share(right, offered)).toBeGreaterThan(0.85);
    expect(share(wrong)).toBeLessThan(0.1);
  },
);

test('every lesson is found by its id however it is typed, and by its title', () => {
  for (const lesson of catalogue.lessons) {
    for (const query of [lesson.id, ` ${lesson.id.toUpperCase().replaceAll('-', ' ')} `, lesson.title]) {
      expect(findLesson(catalogue, query), query).toEqual({ kind: 'lesson', lesson });
    }
  }
});

test('every phrase finds its own lesson, or at least offers it', () => {
  const lost = catalogue.lessons.flatMap((lesson) =>
    lesson.asks.filter((ask) => {
      const found = findLesson(catalogue, ask);
      return !(found.kind === 'lesson' ? [found.lesson] : found.nearest).includes(lesson);
    }),
  );
  expect(lost).toEqual([]);
});

test.each(['', ' ', '__proto__', '\u0000\ud800', 'x'.repeat(100_000)])('odd text finds nothing (%#)', (query) => {
  expect(findLesson(catalogue, query)).toMatchObject({ kind: 'unsure' });
});

test('a topic is nothing, a track or a lesson', () => {
  expect(findTopic(catalogue, ' ')).toEqual({ kind: 'topic', topic: {} });
  expect(findTopic(catalogue, 'Error')).toEqual({ kind: 'topic', topic: { track: 'errors' } });
  expect(findTopic(catalogue, 'enums')).toEqual({ kind: 'topic', topic: { lesson: 'iota' } });
  expect(findTopic(catalogue, 'pizza')).toEqual({ kind: 'unsure', nearest: [] });
});

test('completion offers matching ids first, within the limit', () => {
  expect(suggestLessons(catalogue, 'defe', 2).map(({ id }) => id)).toEqual(['defer', 'defer-arguments']);
  expect(suggestLessons(catalogue, '', 25)).toEqual(catalogue.lessons.slice(0, 25));
});
