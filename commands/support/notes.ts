/** The notes about a run, as the parts of a reply. */
import type { Block, Button } from '../../src/chat/reply.ts';
import type { RunResult } from '../../src/sandbox/index.ts';
import { chooseNotes, markShown, type Note, shownLately } from '../../src/teach/index.ts';
import { lessonButton, quizButton } from './buttons.ts';
import type { Context } from './command.ts';
import { changeProgress, progressOf } from './learning.ts';

export interface NoteParts {
  notes: string[];
  blocks: Block[];
  buttons: Button[];
}

export function noteParts(notes: readonly Note[]): NoteParts {
  const lessons = notes.map(({ lesson }) => lesson);
  const [first, ...others] = lessons;
  return {
    notes: lessons,
    blocks: notes.map(({ title, text }) => ({ kind: 'note', title, text })),
    buttons: first
      ? [lessonButton(first), ...others.map((id) => lessonButton(id, `Lesson: ${id}`)), quizButton(first)]
      : [],
  };
}

/** Someone who asks for an explanation wants it even if they have seen it. */
export const lessonsSeen = async (context: Context): Promise<string[]> =>
  context.request.command === 'explain' ? [] : shownLately(await progressOf(context), context.now);

/** Chooses for this learner, and remembers what they were shown. */
export async function notesAbout(result: RunResult, seen: string[], context: Context): Promise<NoteParts> {
  const { catalogue, now } = context;
  const parts = noteParts(chooseNotes(result, catalogue, seen).notes);
  if (parts.notes.length > 0) await changeProgress(context, (progress) => markShown(progress, parts.notes, now));
  return parts;
}
