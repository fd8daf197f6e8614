import { describe, expect, test } from 'vitest';
import {
  arrangeChoices,
  chooseExercise,
  chooseQuestion,
  chooseTip,
  emptyProgress,
  gradeAnswer,
  loadCatalogue,
  markRead,
  markShown,
  markSolved,
  nextLesson,
  type Progress,
  recordAnswer,
  shownLately,
  summarise,
  TRACKS,
  type TrackId,
  takeHint,
} from '../../src/teach/index.ts';

const catalogue = loadCatalogue();
const DAY = 86_400_000;
const START = Date.UTC(2030, 0, 1);

describe('quizzes', () => {
  test('exactly one choice is right, and it is as often in each place', () => {
    const places = [0, 0, 0];
    for (const question of catalogue.questions.filter(({ wrong }) => wrong.length === 2)) {
      for (const seed of [1, 2, 3]) {
        const right = [0, 1, 2].filter((index) => gradeAnswer(question, seed, index)?.correct);
        expect(right.map((index) => arrangeChoices(question, seed)[index])).toEqual([question.right]);
        places[right[0]]++;
      }
    }
    expect(Math.min(...places) / Math.max(...places)).toBeGreaterThan(0.75);
  });

  test('a choice that does not exist is not graded', () => {
    for (const index of [-1, 9, Number.NaN]) expect(gradeAnswer(catalogue.questions[0], 1, index)).toBeUndefined();
  });

  test('a missed question returns after growing intervals, and then rests', () => {
    const { id } = catalogue.questions[40];
    let now = START;
    let progress = recordAnswer(emptyProgress(), id, false, now);
    const gaps: number[] = [];
    for (let due = progress.answered[id].dueAt; due !== undefined; due = progress.answered[id].dueAt) {
      expect(chooseQuestion(catalogue, progress, {}, due - 1)?.id).not.toBe(id);
      expect(chooseQuestion(catalogue, progress, {}, due)?.id).toBe(id);
      gaps.push(due - now);
      now = due;
      progress = recordAnswer(progress, id, true, now);
    }
    expect(gaps).toEqual([600_000, DAY, 3 * DAY, 7 * DAY, 21 * DAY]);
    expect(recordAnswer(progress, id, false, now).answered[id]).toMatchObject({ streak: 0, dueAt: now + 600_000 });
  });

  test('a right answer straight after a miss does not cancel the review', () => {
    const missed = recordAnswer(emptyProgress(), 'defer.q1', false, START);
    const again = recordAnswer(missed, 'defer.q1', true, START + 1000);
    expect(again.answered['defer.q1']).toMatchObject({ streak: 0, dueAt: missed.answered['defer.q1'].dueAt });
  });

  test('lessons already read come first, and a topic is used up before it repeats', () => {
    expect(chooseQuestion(catalogue, markRead(emptyProgress(), 'mutex', START), {}, START)?.lesson).toBe('mutex');
    let progress = emptyProgress();
    const asked = [1, 2, 3].map((step) => {
      const id = chooseQuestion(catalogue, progress, { lesson: 'defer' }, START + step)?.id ?? '';
      progress = recordAnswer(progress, id, true, START + step);
      return id;
    });
    expect(asked).toEqual(['defer.q1', 'defer.q2', 'defer.q1']);
  });
});

describe('tips', () => {
  function post(days: number, history: string[], track?: TrackId) {
    let posted = history;
    const ids = Array.from({ length: days }, () => {
      const choice = chooseTip(catalogue, posted, track);
      posted = choice.posted;
      return choice.tip.id;
    });
    return { ids, posted };
  }

  test('none repeats until all have been posted, and the history stays bounded', () => {
    const count = catalogue.tips.length;
    const { ids, posted } = post(count + 5, []);
    expect(new Set(ids.slice(0, count)).size).toBe(count);
    expect(ids.slice(count)).toEqual(ids.slice(0, 5));
    expect(posted).toHaveLength(count);
  });

  test('a track gets only its own, and a change of track repeats none', () => {
    const own = catalogue.tips.filter(({ track }) => track === 'errors').map(({ id }) => id);
    const first = post(own.length, ['a-removed-lesson.t1'], 'errors');
    expect(first.ids.toSorted()).toEqual(own.toSorted());
    expect(post(60, first.posted).ids.filter((id) => own.includes(id))).toEqual([]);
  });
});

describe('exercises', () => {
  test('every track and every lesson leads to one', () => {
    for (const { id } of TRACKS) expect(chooseExercise(catalogue, emptyProgress(), { track: id })?.track).toBe(id);
    const without = catalogue.lessons.filter(({ id }) => !chooseExercise(catalogue, emptyProgress(), { lesson: id }));
    expect(without).toEqual([]);
    expect(chooseExercise(catalogue, emptyProgress(), { lesson: 'typed-nil' })?.id).toBe('phantom-error');
  });

  test('a solved one gives way to the next', () => {
    const [first, second] = catalogue.exercises;
    expect(chooseExercise(catalogue, markSolved(emptyProgress(), first.id), {})).toBe(second);
  });

  test('hints come one more at a time, until there are no more', () => {
    const [exercise] = catalogue.exercises;
    let progress = emptyProgress();
    const counts = [1, 2, 3].map(() => {
      const taken = takeHint(progress, exercise);
      progress = taken.progress;
      return taken.hints.length;
    });
    expect(counts).toEqual([1, 2, 2]);
  });
});

describe('progress', () => {
  test('reading goes on from the last lesson read', () => {
    expect(nextLesson(catalogue, emptyProgress())?.id).toBe('packages');
    expect(nextLesson(catalogue, markRead(emptyProgress(), 'defer', START))?.id).toBe('defer-arguments');
    expect(nextLesson(catalogue, markRead(emptyProgress(), 'context', START))?.id).toBe('packages');
  });

  test('a lesson counts as shown lately for a week', () => {
    const progress = markShown(emptyProgress(), ['maps'], START);
    expect([6, 8].map((days) => shownLately(progress, START + days * DAY))).toEqual([['maps'], []]);
  });

  test('a due review is the next step', () => {
    const progress = recordAnswer(emptyProgress(), 'maps.q1', false, START);
    expect(summarise(catalogue, progress, START + DAY).next).toEqual({ kind: 'review', due: 1 });
  });

  test('following the next step, stored as JSON each time, completes every track', () => {
    let progress: Progress = emptyProgress();
    const steps = catalogue.lessons.length + catalogue.questions.length + catalogue.exercises.length;
    for (let step = 0; step < steps; step++) {
      const { next } = summarise(catalogue, progress, START);
      if (next.kind === 'lesson') progress = markRead(progress, next.lesson.id, START);
      if (next.kind === 'exercise') progress = markSolved(progress, next.exercise.id);
      if (next.kind === 'quiz') {
        const question = chooseQuestion(catalogue, progress, { lesson: next.lesson.id }, START);
        progress = recordAnswer(progress, question?.id ?? '', true, START);
      }
      progress = JSON.parse(JSON.stringify(progress));
    }
    const { next, tracks } = summarise(catalogue, progress, START);
    expect(next).toEqual({ kind: 'finished' });
    const counts = tracks.flatMap(({ lessons, questions, exercises }) => [lessons, questions, exercises]);
    expect(counts.filter(({ done, total }) => done !== total || total === 0)).toEqual([]);
  });
});
