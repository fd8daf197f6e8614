/** What a picture should open on, and the button that asks for one. */
import type { Button } from '../../src/chat/reply.ts';
import type { Outcome, Status } from '../../src/go/run.ts';
import type { View } from '../../src/pictures/index.ts';
import { byId, type Catalogue, chooseNotes } from '../../src/teach/index.ts';
import { button } from './buttons.ts';
import type { ProgramRef } from './programs.ts';

export interface Focus {
  view?: View;
  line?: number;
}

const ABOUT_DEFERS = ['defer', 'defer-arguments', 'panic', 'recover'];

/** The view for `lessonId`, or else for the best note about the run, and the line that its note is about. */
export function focusOf(outcome: Outcome, catalogue: Catalogue, lessonId?: string): Focus {
  const { notes } = chooseNotes(outcome, catalogue);
  const note = lessonId ? notes.find(({ lesson }) => lesson === lessonId) : notes[0];
  const lesson = byId(catalogue.lessons, lessonId ?? note?.lesson ?? '');
  if (!lesson) return {};
  const view = lesson.track === 'concurrency' ? 'goroutines' : ABOUT_DEFERS.includes(lesson.id) ? 'defers' : 'memory';
  return { view };
}

/** A program that ended so has run, and has something to show. */
export const hasRun = (status: Status): boolean =>
  ['ok', 'panic', 'deadlock', 'timeout', 'memory', 'output-limit'].includes(status);

export function showButton(from: ProgramRef, lesson?: string): Button {
  return button('Show me', 'trace', { from, ...(lesson && { topic: lesson }) });
}
