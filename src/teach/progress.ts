import { byId } from './catalogue.ts';
import { type Catalogue, type Exercise, type Lesson, TRACKS, type Track } from './model.ts';

/** Times are milliseconds since the epoch. */
export interface Answered {
  at: number;
  /** Right answers, each given when due, since the last miss. */
  streak: number;
  /** When a missed question comes back; absent if it was never missed or is now learnt. */
  dueAt?: number;
}

/** All that the tutor remembers of a learner. Plain JSON; every update returns a new value. */
export interface Progress {
  /** Lesson ids, the most recently read last. */
  read: string[];
  /** When each lesson was last put before the learner, whole or as a note. */
  shown: Record<string, number>;
  answered: Record<string, Answered>;
  solved: string[];
  /** How many hints of each exercise have been given. */
  hints: Record<string, number>;
}

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const REVIEW_INTERVALS = [10 * MINUTE, DAY, 3 * DAY, 7 * DAY, 21 * DAY];
const LATELY = 7 * DAY;

export function emptyProgress(): Progress {
  return { read: [], shown: {}, answered: {}, solved: [], hints: {} };
}

export function markShown(progress: Progress, lessonIds: readonly string[], now: number): Progress {
  return { ...progress, shown: { ...progress.shown, ...Object.fromEntries(lessonIds.map((id) => [id, now])) } };
}

export function shownLately(progress: Progress, now: number): string[] {
  return Object.keys(progress.shown).filter((id) => now - progress.shown[id] < LATELY);
}

export function markRead(progress: Progress, lessonId: string, now: number): Progress {
  return {
    ...markShown(progress, [lessonId], now),
    read: [...progress.read.filter((id) => id !== lessonId), lessonId],
  };
}

export function recordAnswer(progress: Progress, questionId: string, correct: boolean, now: number): Progress {
  const after = reschedule(progress.answered[questionId], correct, now);
  return { ...progress, answered: { ...progress.answered, [questionId]: after } };
}

function reschedule(before: Answered | undefined, correct: boolean, now: number): Answered {
  if (!correct) return { at: now, streak: 0, dueAt: now + REVIEW_INTERVALS[0] };
  if (before?.dueAt === undefined) return { at: now, streak: before?.streak ?? 1 };
  // Pressing the right button just after reading the answer shows nothing about memory.
  if (now < before.dueAt) return { ...before, at: now };
  const streak = before.streak + 1;
  return streak < REVIEW_INTERVALS.length
    ? { at: now, streak, dueAt: now + REVIEW_INTERVALS[streak] }
    : { at: now, streak };
}

export function isDue(progress: Progress, questionId: string, now: number): boolean {
  return (progress.answered[questionId]?.dueAt ?? Number.POSITIVE_INFINITY) <= now;
}

export function markSolved(progress: Progress, exerciseId: string): Progress {
  return progress.solved.includes(exerciseId) ? progress : { ...progress, solved: [...progress.solved, exerciseId] };
}

/** The hints given so far and one more, while there is one. */
export function takeHint(progress: Progress, exercise: Exercise): { hints: string[]; progress: Progress } {
  const hints = exercise.hints.slice(0, (progress.hints[exercise.id] ?? 0) + 1);
  return { hints, progress: { ...progress, hints: { ...progress.hints, [exercise.id]: hints.length } } };
}

/** The first unread lesson after the one last read, or else the first unread one of all. */
export function nextLesson(catalogue: Catalogue, progress: Progress): Lesson | undefined {
  const start = catalogue.lessons.findIndex(({ id }) => id === progress.read.at(-1)) + 1;
  const unread = ({ id }: Lesson) => !progress.read.includes(id);
  return catalogue.lessons.slice(start).find(unread) ?? catalogue.lessons.find(unread);
}

export interface Count {
  done: number;
  total: number;
}

export interface Standing {
  track: Track;
  lessons: Count;
  questions: Count;
  exercises: Count;
}

export type NextStep =
  | { kind: 'review'; due: number }
  | { kind: 'quiz'; lesson: Lesson }
  | { kind: 'exercise'; exercise: Exercise }
  | { kind: 'lesson'; lesson: Lesson }
  | { kind: 'finished' };

export function summarise(
  catalogue: Catalogue,
  progress: Progress,
  now: number,
): { tracks: Standing[]; next: NextStep } {
  const tracks = TRACKS.map((track) => {
    const count = (items: readonly { id: string; track: string }[], isDone: (id: string) => boolean): Count => {
      const own = items.filter((item) => item.track === track.id);
      return { done: own.filter(({ id }) => isDone(id)).length, total: own.length };
    };
    return {
      track,
      lessons: count(catalogue.lessons, (id) => progress.read.includes(id)),
      questions: count(catalogue.questions, (id) => (progress.answered[id]?.streak ?? 0) > 0),
      exercises: count(catalogue.exercises, (id) => progress.solved.includes(id)),
    };
  });
  return { tracks, next: nextStep(catalogue, progress, now) };
}

/** Practice of what has been read comes before more reading. */
function nextStep(catalogue: Catalogue, progress: Progress, now: number): NextStep {
  const due = catalogue.questions.filter(({ id }) => isDue(progress, id, now)).length;
  if (due > 0) return { kind: 'review', due };

  const isRead = (id: string) => progress.read.includes(id);
  const question = catalogue.questions.find(({ id, lesson }) => isRead(lesson) && !progress.answered[id]);
  const unquizzed = question && byId(catalogue.lessons, question.lesson);
  if (unquizzed) return { kind: 'quiz', lesson: unquizzed };

  const exercise = catalogue.exercises.find(
    ({ id, lessons }) => !progress.solved.includes(id) && lessons.every(isRead),
  );
  if (exercise) return { kind: 'exercise', exercise };

  const lesson = nextLesson(catalogue, progress);
  return lesson ? { kind: 'lesson', lesson } : { kind: 'finished' };
}
