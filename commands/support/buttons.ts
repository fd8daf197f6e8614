/** The buttons that several replies share. Each names a command and carries all that it needs, so it outlives a restart. */
import type { Button } from '../../src/chat/reply.ts';
import { type Context, isPrivate, privacy } from './command.ts';
import type { ProgramRef } from './programs.ts';
import { digest } from './records.ts';

export function button(label: string, command: string, options?: Record<string, string>): Button {
  return { label, action: { command, options } };
}

export const lessonButton = (lesson: string, label = 'Lesson') => button(label, 'learn', { topic: lesson });
export const quizButton = (lesson: string) => button('Quiz me', 'quiz', { topic: lesson });
export const runButton = (from: ProgramRef) => button('Run', 'run', { from });
export const formatButton = (from: ProgramRef) => button('Format', 'fmt', { from });

export function editButton(from: ProgramRef, { request }: Context): Button {
  return button('Edit and run', 'edit', { from, ...privacy(isPrivate(request)) });
}

/** Short whatever the platform's ids look like. */
export const authorMark = (learner: string) => digest(12, 'author', learner);

export function deleteButton({ learner }: Context): Button {
  return { ...button('Delete', 'delete', { author: authorMark(learner) }), style: 'danger' };
}
