import { code, markdownBlocks, plain } from '../src/chat/markup.ts';
import type { Block, Button, Reply } from '../src/chat/reply.ts';
import {
  buildAttempt,
  byId,
  chooseExercise,
  type Exercise,
  type Feedback,
  findTopic,
  gradeAttempt,
  markSolved,
} from '../src/teach/index.ts';
import { button, lessonButton } from './support/buttons.ts';
import { type Command, type Context, MAX_COMPLETIONS, PRIVATE_OPTION, Refusal } from './support/command.ts';
import { changeProgress, completeTopic, progressOf, unsureReply } from './support/learning.ts';
import { keepProgram, type ProgramRef } from './support/programs.ts';
import { causeLine, resultBlocks } from './support/result.ts';
import { counted, excerpt } from './support/wording.ts';

export const exercise: Command = {
  name: 'exercise',
  aliases: ['exercises'],
  summary: 'Get a small task, or have your answer to one tested',
  help: 'To answer, press **Solve**, or send `/go exercise`, the name of the exercise, and your code.',
  options: [
    { kind: 'word', name: 'topic', help: 'A track, a lesson or an exercise', completes: true },
    { kind: 'code', name: 'code', help: 'Your answer to that exercise' },
    PRIVATE_OPTION,
  ],

  complete(option, typed, catalogue) {
    const part = typed.trim().toLowerCase();
    const named = catalogue.exercises.filter(({ id }) => part !== '' && id.includes(part));
    const exercises = named.map(({ id, title }) => ({ label: `${id}: ${title.replaceAll('`', '')}`, value: id }));
    return [...exercises, ...completeTopic(option, typed, catalogue)].slice(0, MAX_COMPLETIONS);
  },

  async answer(context) {
    const { catalogue, request } = context;
    const { topic = '', code: rest = '' } = request.options;
    // In `/go exercise nil maps` the second word arrives as code. Every real answer has a brace.
    if (request.snippet && (request.via === 'form' || request.snippet.source.includes('{'))) {
      exerciseOf(context);
      return { queue: { source: request.snippet.source } };
    }
    const query = `${topic} ${rest}`.trim();
    const named = byId(catalogue.exercises, query.toLowerCase().replace(/\s+/g, '-'));
    if (named) return taskReply(named, context);
    const found = findTopic(catalogue, query);
    if (found.kind === 'unsure') return unsureReply(context, query, found.nearest);
    const chosen = chooseExercise(catalogue, await progressOf(context), found.topic);
    if (!chosen) throw new Refusal('There is no exercise on that', '`/go exercise` picks one from any track.');
    return taskReply(chosen, context);
  },

  async work(program, context) {
    const task = exerciseOf(context);
    const attempt = buildAttempt(task.cases, program.source);
    const result = await context.sandbox.run({ source: attempt.source, mode: 'fragment' });
    const feedback = gradeAttempt(task, attempt, result);
    if (feedback.kind === 'passed') {
      await changeProgress(context, (progress) => markSolved(progress, task.id));
      return {
        status: result.status,
        blocks: [
          {
            kind: 'status',
            tone: 'success',
            text: 'solved',
            details: [task.title, `passed ${counted(feedback.total, 'test')}`],
          },
        ],
        buttons: [{ ...button('Next exercise', 'exercise'), style: 'primary' }, solutionButton(task)],
      };
    }
    // What the run printed, added or was warned about may be the hidden tests' doing, so only the errors are shown.
    const blocks =
      feedback.kind === 'not-run'
        ? resultBlocks({ ...result, ...feedback, output: [], added: [], vet: [] }, program, [])
        : failureBlocks(feedback);
    const from = result.status === 'too-large' ? undefined : await keepProgram(program, context);
    return { status: result.status, blocks, buttons: taskButtons(task, 'Try again', from) };
  },
};

/** The exercise that a button, a form or a typed answer names. */
export function exerciseOf({ catalogue, request }: Context): Exercise {
  const id = request.options.topic ?? '';
  const found = byId(catalogue.exercises, id.toLowerCase());
  if (found) return found;
  throw new Refusal(
    /^[\w-]+$/.test(id) ? `There is no exercise named ${code(excerpt(id))}` : 'Which exercise is that the answer to?',
    'Put its name before your code. `/go exercise` shows an exercise with its name.',
  );
}

export const solutionButton = ({ id }: Exercise) => button('Show a solution', 'solution', { topic: id });
export const hintButton = ({ id }: Exercise, label = 'Hint') => button(label, 'hint', { topic: id });

export function solveButton({ id }: Exercise, label = 'Solve', from?: ProgramRef): Button {
  return { ...button(label, 'solve', { topic: id, ...(from && { from }) }), style: 'primary' };
}

function taskButtons(task: Exercise, label?: string, from?: ProgramRef): Button[] {
  return [solveButton(task, label, from), hintButton(task), lessonButton(task.lessons[0])];
}

async function taskReply(task: Exercise, context: Context): Promise<Reply> {
  const solved = (await progressOf(context)).solved.includes(task.id) ? 'You have solved this one before. ' : '';
  return {
    notes: task.lessons,
    blocks: [
      { kind: 'heading', text: `Exercise: ${task.title}` },
      ...markdownBlocks(task.task),
      { kind: 'code', text: task.starter },
      {
        kind: 'aside',
        text: `${solved}Press **Solve**, or send ${code(`/go exercise ${task.id}`)} followed by your code.`,
      },
    ],
    buttons: taskButtons(task),
  };
}

function failureBlocks(feedback: Exclude<Feedback, { kind: 'passed' | 'not-run' }>): Block[] {
  if (feedback.kind === 'mismatch') {
    return [
      { kind: 'status', tone: 'failure', text: 'the tests cannot call your code' },
      { kind: 'code', language: 'text', text: feedback.message },
      { kind: 'prose', text: 'Keep the names and signatures that the task gives.' },
    ];
  }
  const { passed, total, failing, printed } = feedback;
  const got = feedback.kind === 'wrong' ? `got   ${excerpt(feedback.got, 400)}\n` : '';
  const details = feedback.kind === 'stopped' ? [plain(causeLine(feedback.cause))] : [];
  const blocks: Block[] = [
    { kind: 'status', tone: 'failure', text: `test ${passed + 1} of ${total} fails`, details },
    { kind: 'code', text: failing.code },
    { kind: 'code', language: 'text', text: `${got}want  ${failing.want}` },
  ];
  if (printed) {
    blocks.push(
      { kind: 'aside', text: 'During that test, your code printed:' },
      { kind: 'output', parts: [{ stream: 'stdout', text: printed }] },
    );
  }
  return blocks;
}
