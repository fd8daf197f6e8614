/** The buttons under an exercise. */
import { code } from '../../src/chat/markup.ts';
import { takeHint } from '../../src/teach/index.ts';
import { exerciseOf, hintButton, solutionButton, solveButton } from '../exercise.ts';
import { button } from '../support/buttons.ts';
import { type Command, privacy } from '../support/command.ts';
import { changeProgress } from '../support/learning.ts';
import { codeField, loadProgram } from '../support/programs.ts';

export const solve: Command = {
  name: 'solve',
  summary: 'Open an exercise in a form',
  hidden: true,
  options: [],

  async answer(context) {
    const { id, starter } = exerciseOf(context);
    const { from } = context.request.options;
    const source = from ? (await loadProgram(from, context)).source : starter;
    return {
      form: {
        title: 'Your answer',
        // An answer in the channel would spoil the exercise for the next reader.
        action: { command: 'exercise', options: { topic: id, ...privacy(true) } },
        fields: [codeField(source)],
      },
      fallback: {
        blocks: [
          { kind: 'prose', text: `Copy this, change it, and send it after ${code(`/go exercise ${id}`)}.` },
          { kind: 'code', text: source },
        ],
      },
    };
  },
};

export const hint: Command = {
  name: 'hint',
  summary: 'Give the next hint for an exercise',
  hidden: true,
  options: [],

  async answer(context) {
    const task = exerciseOf(context);
    const progress = await changeProgress(context, (before) => takeHint(before, task).progress);
    const given = task.hints.slice(0, progress.hints[task.id]);
    return {
      blocks: given.map((text, index) => ({
        kind: 'prose',
        text: `**Hint ${index + 1} of ${task.hints.length}:** ${text}`,
      })),
      buttons: [
        solveButton(task),
        given.length < task.hints.length ? hintButton(task, 'Another hint') : solutionButton(task),
      ],
    };
  },
};

export const solution: Command = {
  name: 'solution',
  summary: 'Show a solution to an exercise',
  hidden: true,
  options: [],

  answer(context) {
    const task = exerciseOf(context);
    return {
      blocks: [
        { kind: 'heading', text: `One solution: ${task.title}` },
        { kind: 'code', text: task.solution },
      ],
      buttons: [button('Next exercise', 'exercise')],
    };
  },
};
