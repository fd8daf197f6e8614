/** What a picture should open on, and the button that asks for one. */
import type { Button } from '../../src/chat/reply.ts';
import type { Outcome, Status } from '../../src/go/run.ts';
import type { View } from '../../src/pictures/index.ts';
import { byId, type Catalogue, chooseNotes, type Lesson } from '../../src/teach/index.ts';
import { button } from './buttons.ts';
import type { ProgramRef } from './programs.ts';

export interface Focus {
  view?: View;
  line?: number;
}

const ABOUT_DEFERS = ['defer', 'defer-arguments', 'panic', 'recover'];

function viewFor({ id, track }: Lesson, { trace }: Outcome): View {
  if (track === 'concurrency') return 'goroutines';
  return ABOUT_DEFERS.includes(id) && trace?.steps.some(({ kind }) => kind === 'defer') ? 'defers' : 'memory';
}

/** The view and the line for a note about the run: the one on `lessonId`, or else the best. */
export function focusOf(outcome: Outcome, catalogue: Catalogue, lessonId?: string): Focus {
  const { notes } = chooseNotes(outcome, catalogue);
  const note = lessonId ? notes.find(({ lesson }) => lesson === lessonId) : notes[0];
  const lesson = byId(catalogue.lessons, lessonId ?? note?.lesson ?? '');
  return lesson ? { view: viewFor(lesson, outcome), line: note?.line || undefined } : {};
}

/** A lesson's example is about its topic from the first line, so only a trap that it springs picks a line. */
export function exampleFocus(outcome: Outcome, catalogue: Catalogue, lessonId: string): Focus {
  const focus = focusOf(outcome, catalogue, lessonId);
  return chooseNotes(outcome, catalogue).warnings.includes(lessonId) ? focus : { view: focus.view };
}

/** A program that ended so has run, and has something to show. */
export const hasRun = (status: Status): boolean =>
  ['ok', 'panic', 'deadlock', 'timeout', 'memory', 'output-limit'].includes(status);

export function showButton(from: ProgramRef, lesson?: string): Button {
  return button('Show me', 'trace', { from, ...(lesson && { topic: lesson }) });
}
