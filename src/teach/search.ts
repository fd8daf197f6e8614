import MiniSearch from 'minisearch';
import { byId, findTrack } from './catalogue.ts';
import type { Catalogue, Lesson, Topic } from './model.ts';

export type Found =
  | { kind: 'lesson'; lesson: Lesson }
  /** Best first; empty when nothing is even close. */
  | { kind: 'unsure'; nearest: Lesson[] };

const NEAREST = 4;

const indexes = new WeakMap<Catalogue, MiniSearch<Lesson>>();

function indexOf(catalogue: Catalogue): MiniSearch<Lesson> {
  let index = indexes.get(catalogue);
  if (!index) {
    index = new MiniSearch<Lesson>({ fields: ['id', 'title', 'asks', 'note'] });
    index.addAll(catalogue.lessons);
    indexes.set(catalogue, index);
  }
  return index;
}

/** Takes a lesson's id or a question in plain words. */
export function findLesson(catalogue: Catalogue, query: string): Found {
  const named = byId(catalogue.lessons, query.trim().toLowerCase().replace(/\s+/g, '-'));
  if (named) return { kind: 'lesson', lesson: named };
  const hits = indexOf(catalogue).search(query, { fuzzy: 0.2 }).slice(0, NEAREST);
  return { kind: 'unsure', nearest: hits.flatMap(({ id }) => byId(catalogue.lessons, id) ?? []) };
}

/** What a quiz or an exercise should be about: nothing in particular, a track, or a lesson. */
export function findTopic(
  catalogue: Catalogue,
  query: string,
): { kind: 'topic'; topic: Topic } | Extract<Found, { kind: 'unsure' }> {
  if (query.trim() === '') return { kind: 'topic', topic: {} };
  const track = findTrack(query);
  if (track) return { kind: 'topic', topic: { track: track.id } };
  const found = findLesson(catalogue, query);
  return found.kind === 'lesson' ? { kind: 'topic', topic: { lesson: found.lesson.id } } : found;
}

/** Lessons for a half-typed topic, for completion menus. */
export function suggestLessons(catalogue: Catalogue, typed: string, limit: number): Lesson[] {
  const part = typed.trim().toLowerCase();
  const named = catalogue.lessons.filter(({ id }) => id.includes(part));
  const found = findLesson(catalogue, typed);
  return [...new Set([...named, ...(found.kind === 'lesson' ? [found.lesson] : found.nearest)])].slice(0, limit);
}
