import type { Exercise } from '../model.ts';
import {
  allowSections,
  codeOf,
  type Document,
  fail,
  itemsOf,
  lessonIdsOf,
  outputOf,
  proseOf,
  sectionOf,
} from './document.ts';
import { checkFits, type Place } from './lesson.ts';

/** Blank lines separate the cases. */
export function casesOf(document: Document): { code: string }[] {
  return codeOf(sectionOf(document, 'Tests'))
    .text.trim()
    .split(/\n\s*\n/)
    .map((code) => ({ code }));
}

export function readExercise(document: Document, place: Place, lessonIds: ReadonlySet<string>): Exercise {
  allowSections(document, ['Task', 'Hints'], ['Starter', 'Solution', 'Tests']);
  const section = (heading: string) => sectionOf(document, heading);
  const cases = casesOf(document);
  const recorded = outputOf(section('Tests'));
  const wants = recorded.text.split('\n');
  if (wants.length !== cases.length) {
    const problem = `${cases.length} cases have ${wants.length} recorded values; run "npm run record:lessons"`;
    fail(section('Tests'), problem, recorded.line);
  }
  const exercise: Exercise = {
    ...place,
    title: document.head.heading,
    lessons: lessonIdsOf(document, 'Lessons', lessonIds),
    task: proseOf(section('Task')),
    starter: codeOf(section('Starter')).text,
    hints: itemsOf(section('Hints'), 2).map(({ text }) => text),
    solution: codeOf(section('Solution')).text,
    cases: cases.map(({ code }, index) => ({ code, want: wants[index] })),
  };
  checkFits(section('Task'), [exercise.title, exercise.task, exercise.starter]);
  return exercise;
}
