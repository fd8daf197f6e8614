import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Catalogue, TRACKS } from '../model.ts';
import { ContentError, type Document, orderOf, parseDocument } from './document.ts';
import { readExercise } from './exercise.ts';
import { type Place, readLesson } from './lesson.ts';

export interface Entry extends Place {
  document: Document;
}

/** Every `<track>/<id>.md` under the folder, in teaching order. */
export function readFolder(root: string, folder: 'lessons' | 'exercises'): Entry[] {
  const entries: (Entry & { trackIndex: number; order: number })[] = [];
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((each) => /\.md$/i.test(each)).sort()) {
    const file = join(folder, name);
    const id = basename(name, '.md');
    const trackIndex = TRACKS.findIndex((track) => track.id === dirname(name));
    const reject = (problem: string) => new ContentError(file, 1, problem);
    if (trackIndex < 0) throw reject(`move it into a track's folder: ${TRACKS.map((track) => track.id).join(', ')}`);
    if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id)) throw reject('name it with lower-case letters, digits and hyphens');
    if (entries.some((entry) => entry.id === id)) throw reject(`another track already has "${id}"`);
    const document = parseDocument(file, readFileSync(join(root, file), 'utf8'));
    entries.push({ id, track: TRACKS[trackIndex].id, document, trackIndex, order: orderOf(document) });
  }
  return entries.sort((a, b) => a.trackIndex - b.trackIndex || a.order - b.order);
}

/** Throws a ContentError, which names the file and line, at the first thing that is malformed. */
export function compileCatalogue(root: string): Catalogue {
  const entries = readFolder(root, 'lessons');
  const lessonIds = new Set(entries.map(({ id }) => id));
  const read = entries.map(({ document, id, track }) => readLesson(document, { id, track }, lessonIds));
  return {
    lessons: read.map(({ lesson }) => lesson),
    questions: read.flatMap(({ questions }) => questions),
    tips: read.flatMap(({ tips }) => tips),
    exercises: readFolder(root, 'exercises').map(({ document, id, track }) =>
      readExercise(document, { id, track }, lessonIds),
    ),
  };
}
