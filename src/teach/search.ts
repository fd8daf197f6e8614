import MiniSearch from 'minisearch';
import { byId, findTrack } from './catalogue.ts';
import type { Catalogue, Lesson, Topic } from './model.ts';
import { keywordsOf, pairsOf } from './terms.ts';

export type Found =
  | { kind: 'lesson'; lesson: Lesson }
  /** Best first; empty when nothing is even close. */
  | { kind: 'unsure'; nearest: Lesson[] };

const NEAREST = 4;
const LONGEST_QUERY = 300;
const SHORTLIST = 30;
/**
 * To be sure, a lesson must have one phrase this like the question, have this much of the question among all its
 * phrases, and be this far ahead of the next.
 */
const ALIKE = 0.4;
const COVERED = 0.65;
const CLEAR_LEAD = 0.2;

const BOOST = { id: 2, title: 1.5, asks: 3, note: 0.7, explanation: 0.5 };
const PHRASE_FIELDS = ['id', 'title', 'asks'];

interface Index {
  words: MiniSearch<Lesson>;
  /** For each lesson, the keywords of its id, of its title and of each of its phrases. */
  phrases: Map<Lesson, Set<string>[]>;
  /** How much a keyword tells: the fewer lessons' phrases have it, the more. */
  weightOf(keyword: string): number;
}

const indexes = new WeakMap<Catalogue, Index>();

function buildIndex({ lessons }: Catalogue): Index {
  const words = new MiniSearch<Lesson>({
    fields: Object.keys(BOOST),
    stringifyField: (value: string | string[]) => [value].flat().join('\n'),
    tokenize: (text, field = '') => [
      ...keywordsOf(text),
      ...(PHRASE_FIELDS.includes(field) ? text.split('\n').flatMap(pairsOf) : []),
    ],
  });
  words.addAll(lessons);

  const phrases = new Map<Lesson, Set<string>[]>();
  const counts = new Map<string, number>();
  for (const lesson of lessons) {
    const own = [lesson.id, lesson.title, ...lesson.asks].map(keywordsOf);
    phrases.set(
      lesson,
      own.map((keywords) => new Set(keywords)),
    );
    for (const keyword of new Set(own.flat())) counts.set(keyword, (counts.get(keyword) ?? 0) + 1);
  }
  return { words, phrases, weightOf: (keyword) => Math.log(1 + lessons.length / (counts.get(keyword) ?? 2)) };
}

/** A word that no lesson has is taken for a slip of the keyboard, or for one half typed. */
function respell({ words }: Index, keyword: string): string {
  const tokenize = (text: string) => [text];
  if (keyword.length < 4 || words.search(keyword, { tokenize }).length > 0) return keyword;
  const fuzzy = keyword.length > 7 ? 2 : keyword.length > 4 && 1;
  const hits = words.search(keyword, { tokenize, fields: PHRASE_FIELDS, boost: BOOST, fuzzy, prefix: true });
  return hits.flatMap(({ terms }) => terms).find((term) => !term.includes(' ')) ?? keyword;
}

function compare({ phrases, weightOf }: Index, lesson: Lesson, keywords: string[]) {
  const own = phrases.get(lesson) ?? [];
  const weigh = (terms: string[]) => terms.reduce((sum, term) => sum + weightOf(term), 0);
  // From 0 to 1: the weight that the two share, as a part of their mean weight.
  const likeness = own.map(
    (phrase) => (2 * weigh(keywords.filter((term) => phrase.has(term)))) / weigh([...keywords, ...phrase]),
  );
  const alike = Math.max(...likeness);
  const covered = weigh(keywords.filter((term) => own.some((phrase) => phrase.has(term)))) / weigh(keywords);
  // A question that is just one of the phrases, or better still the id, settles the matter.
  const bonus = likeness[0] > 0.99 ? 2 : alike > 0.99 ? 1 : 0;
  return { closeness: bonus + alike + covered / 2, convincing: alike >= ALIKE && covered >= COVERED };
}

/** Whole lessons draw up a shortlist, and their closest single phrases settle it. */
function rankLessons(catalogue: Catalogue, index: Index, query: string): Found {
  const keywords = [...new Set(keywordsOf(query).map((keyword) => respell(index, keyword)))];
  const hits = index.words.search(query, { boost: BOOST, tokenize: () => [...keywords, ...new Set(pairsOf(query))] });
  const ranked = hits
    .slice(0, SHORTLIST)
    .flatMap(({ id, score }) => {
      const lesson = byId(catalogue.lessons, id);
      if (!lesson) return [];
      const { closeness, convincing } = compare(index, lesson, keywords);
      return { lesson, convincing, rank: closeness + score / hits[0].score / 2 };
    })
    .sort((a, b) => b.rank - a.rank);

  const [best, next] = ranked;
  return best?.convincing && best.rank - (next?.rank ?? 0) >= CLEAR_LEAD
    ? { kind: 'lesson', lesson: best.lesson }
    : { kind: 'unsure', nearest: ranked.slice(0, NEAREST).map(({ lesson }) => lesson) };
}

/** An id, with or without its hyphens. */
function namedLesson({ lessons }: Catalogue, query: string): Lesson | undefined {
  const typed = query.toLowerCase().replace(/[\s_`-]/g, '');
  const named = lessons.find(({ id }) => id.replaceAll('-', '') === typed);
  // `if` and `for` are filler in a sentence, but topics when they stand alone.
  return named ?? (keywordsOf(query).length === 0 ? lessons.find(({ id }) => id.startsWith(`${typed}-`)) : undefined);
}

/** Takes a lesson's id or a question in plain words. */
export function findLesson(catalogue: Catalogue, question: string): Found {
  const query = question.slice(0, LONGEST_QUERY);
  const named = namedLesson(catalogue, query);
  if (named) return { kind: 'lesson', lesson: named };

  const index = indexes.get(catalogue) ?? buildIndex(catalogue);
  indexes.set(catalogue, index);
  return rankLessons(catalogue, index, query);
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
