/** What the teaching commands share: a learner's progress, and finding the topic that they typed. */
import type { Completion } from '../../src/chat/command.ts';
import { code, plain } from '../../src/chat/markup.ts';
import type { Reply } from '../../src/chat/reply.ts';
import {
  type Catalogue,
  emptyProgress,
  type Lesson,
  type Progress,
  suggestLessons,
  TRACKS,
} from '../../src/teach/index.ts';
import { button } from './buttons.ts';
import { type Context, MAX_COMPLETIONS } from './command.ts';
import { excerpt } from './wording.ts';

export async function progressOf({ records, learner }: Context): Promise<Progress> {
  return (await records.progress.get(learner)) ?? emptyProgress();
}

export async function changeProgress(context: Context, change: (progress: Progress) => Progress): Promise<Progress> {
  const after = await context.records.progress.update(context.learner, (before) => change(before ?? emptyProgress()));
  return after ?? emptyProgress();
}

export const lessonLine = ({ id, title }: Lesson) => `${code(id)} · ${title}`;

/** Offers the nearest lessons, each with a button that repeats the command for it. */
export function unsureReply({ request }: Context, query: string, nearest: readonly Lesson[]): Reply {
  const quoted = `“${plain(excerpt(query))}”`;
  if (nearest.length === 0) {
    return {
      blocks: [
        { kind: 'status', tone: 'info', text: `I have no lesson on ${quoted}` },
        { kind: 'prose', text: '`/go learn` lists what there is, and `/go help` what else I can do.' },
      ],
      private: true,
    };
  }
  return {
    blocks: [
      { kind: 'status', tone: 'info', text: `I am not sure which lesson fits ${quoted}. These come nearest:` },
      { kind: 'prose', text: nearest.map(lessonLine).join('\n') },
    ],
    buttons: nearest.map(({ id }) => button(id, request.command, { topic: id })),
    private: true,
  };
}

export function completeTrack(typed: string): Completion[] {
  return TRACKS.filter(({ id }) => id.startsWith(typed.trim().toLowerCase())).map(({ id, summary }) => ({
    label: `${id}: ${summary}`,
    value: id,
  }));
}

export function completeTopic(_option: string, typed: string, catalogue: Catalogue): Completion[] {
  const lessons = suggestLessons(catalogue, typed, MAX_COMPLETIONS).map(({ id, title }) => ({
    label: `${id}: ${title.replaceAll('`', '')}`,
    value: id,
  }));
  const tracks = completeTrack(typed).filter(({ value }) => !lessons.some((lesson) => lesson.value === value));
  return [...tracks, ...lessons].slice(0, MAX_COMPLETIONS);
}
