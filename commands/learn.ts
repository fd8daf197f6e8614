import { code, markdownBlocks } from '../src/chat/markup.ts';
import type { Reply } from '../src/chat/reply.ts';
import {
  byId,
  findLesson,
  findTrack,
  type Lesson,
  lessonAfter,
  lessonsOfTrack,
  markRead,
  nextLesson,
  summarise,
  type Track,
} from '../src/teach/index.ts';
import { button, editButton, lessonButton, quizButton, runButton } from './support/buttons.ts';
import { type Command, type Context, PRIVATE_OPTION } from './support/command.ts';
import { changeProgress, completeTopic, lessonLine, progressOf, unsureReply } from './support/learning.ts';
import { showButton } from './support/pictures.ts';

export const learn: Command = {
  name: 'learn',
  aliases: ['lesson', 'lessons'],
  summary: 'Read a lesson, or see the tracks and what to read next',
  help: 'Name a lesson, as in `/go learn typed-nil`, or a track, or ask: `/go learn why is my error not nil`.',
  receives: 'question',
  options: [{ kind: 'text', name: 'topic', help: 'A lesson, a track or a question', completes: true }, PRIVATE_OPTION],
  complete: completeTopic,

  answer(context) {
    const { catalogue, request } = context;
    const { topic, track: chosenTrack } = request.options;
    // `errors` and `interfaces` each name a lesson and a track. Typed, they mean the lesson; a button can say `track`.
    const track = findTrack(
      chosenTrack ?? (topic && !byId(catalogue.lessons, topic.trim().toLowerCase()) ? topic : ''),
    );
    if (track) return trackReply(track, context);
    if (!topic) return overviewReply(context);
    const found = findLesson(catalogue, topic);
    return found.kind === 'lesson' ? lessonReply(found.lesson, context) : unsureReply(context, topic, found.nearest);
  },
};

async function lessonReply(lesson: Lesson, context: Context): Promise<Reply> {
  await changeProgress(context, (progress) => markRead(progress, lesson.id, context.now));
  const next = lessonAfter(context.catalogue, lesson.id);
  const reading = lesson.reading.map(({ title, url }) => `[${title}](${url})`);
  const related = lesson.related.length > 0 ? `Related: ${lesson.related.map(code).join(', ')}\n` : '';
  return {
    notes: [lesson.id],
    blocks: [
      { kind: 'heading', text: lesson.title },
      ...markdownBlocks(lesson.explanation),
      { kind: 'code', text: lesson.example.code },
      { kind: 'aside', text: 'Result:' },
      { kind: 'output', parts: [{ stream: 'stdout', text: lesson.example.output }] },
      { kind: 'aside', text: related + [lesson.credit, ...reading].filter(Boolean).join(' · ') },
    ],
    buttons: [
      runButton(`lesson.${lesson.id}`),
      showButton(`lesson.${lesson.id}`),
      editButton(`lesson.${lesson.id}`, context),
      quizButton(lesson.id),
      ...(next ? [lessonButton(next.id, `Next: ${next.id}`)] : []),
    ],
  };
}

async function trackReply(track: Track, context: Context): Promise<Reply> {
  const { read } = await progressOf(context);
  const lessons = lessonsOfTrack(context.catalogue, track.id);
  const next = lessons.find(({ id }) => !read.includes(id));
  const lines = lessons.map((lesson) => `${lessonLine(lesson)}${read.includes(lesson.id) ? ' ✓' : ''}`);
  return {
    blocks: [
      { kind: 'heading', text: `${track.title}: ${track.summary.replace(/^./, (first) => first.toLowerCase())}` },
      { kind: 'prose', text: lines.join('\n') },
      { kind: 'aside', text: 'Open one with `/go learn` and its name.' },
    ],
    buttons: [...(next ? [lessonButton(next.id, `Read ${next.id}`)] : []), quizButton(track.id)],
  };
}

async function overviewReply(context: Context): Promise<Reply> {
  const progress = await progressOf(context);
  const { tracks } = summarise(context.catalogue, progress, context.now);
  const next = nextLesson(context.catalogue, progress);
  const lines = tracks.map(
    ({ track, lessons }) => `**${track.title}:** ${track.summary} (${lessons.done} of ${lessons.total} read)`,
  );
  return {
    blocks: [
      { kind: 'heading', text: 'Learn Go' },
      { kind: 'prose', text: lines.join('\n') },
      {
        kind: 'prose',
        text: next ? `Read next: ${lessonLine(next)}` : 'You have read every lesson. `/go quiz` keeps them fresh.',
      },
      { kind: 'aside', text: 'Or ask in your own words: `/go learn why is my error not nil`.' },
    ],
    buttons: [
      ...(next ? [{ ...lessonButton(next.id, `Read ${next.id}`), style: 'primary' as const }] : []),
      ...tracks.map(({ track }) => button(track.title, 'learn', { track: track.id })),
    ],
  };
}
