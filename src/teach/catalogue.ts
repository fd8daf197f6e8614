import { readFileSync } from 'node:fs';
import { packagePath } from '../paths.ts';
import { type Catalogue, type Lesson, type Topic, TRACKS, type Track, type TrackId } from './model.ts';

export const cataloguePath = (): string => packagePath('dist', 'catalogue.json');

let loaded: Catalogue | undefined;

/** The lessons and exercises as the build left them; read once. */
export function loadCatalogue(): Catalogue {
  try {
    loaded ??= JSON.parse(readFileSync(cataloguePath(), 'utf8')) as Catalogue;
  } catch (cause) {
    throw new Error(`cannot read the lessons from ${cataloguePath()}; run "npm run build"`, { cause });
  }
  return loaded;
}

export function byId<T extends { id: string }>(items: readonly T[], id: string): T | undefined {
  return items.find((item) => item.id === id);
}

/** Takes a track's name as typed: any case, singular or plural. */
export function findTrack(name: string): Track | undefined {
  const typed = name.trim().toLowerCase();
  return TRACKS.find(({ id }) => id === typed || id === `${typed}s`);
}

export function lessonsOfTrack(catalogue: Catalogue, track: TrackId): Lesson[] {
  return catalogue.lessons.filter((lesson) => lesson.track === track);
}

export function lessonAfter(catalogue: Catalogue, id: string): Lesson | undefined {
  const index = catalogue.lessons.findIndex((lesson) => lesson.id === id);
  return index < 0 ? undefined : catalogue.lessons[index + 1];
}

export function onTopic(item: { track: TrackId; lesson: string }, topic: Topic): boolean {
  return (topic.track ?? item.track) === item.track && (topic.lesson ?? item.lesson) === item.lesson;
}
