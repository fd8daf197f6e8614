import type { Button } from '../src/chat/reply.ts';
import { type Count, type NextStep, summarise } from '../src/teach/index.ts';
import { button, lessonButton, quizButton } from './support/buttons.ts';
import type { Command } from './support/command.ts';
import { progressOf } from './support/learning.ts';
import { counted } from './support/wording.ts';

export const progress: Command = {
  name: 'progress',
  summary: 'See where you stand in each track, and your next step',
  options: [],

  async answer(context) {
    const { tracks, next } = summarise(context.catalogue, await progressOf(context), context.now);
    const cell = ({ done, total }: Count) => `${done}/${total}`;
    const rows = [
      ['', 'read', 'quiz', 'solved'],
      ...tracks.map(({ track, lessons, questions, exercises }) => [
        track.title,
        ...[lessons, questions, exercises].map(cell),
      ]),
    ];
    const table = rows.map(([title, ...cells]) => title.padEnd(11) + cells.map((text) => text.padStart(7)).join(''));
    const [text, step] = describeStep(next);
    return {
      private: true,
      blocks: [
        { kind: 'heading', text: 'Your progress' },
        { kind: 'code', language: 'text', text: table.join('\n') },
        { kind: 'prose', text },
      ],
      buttons: [{ ...step, style: 'primary' }],
    };
  },
};

function describeStep(step: NextStep): [text: string, button: Button] {
  switch (step.kind) {
    case 'review':
      return [`Next: another try at ${counted(step.due, 'question')} that you missed.`, button('Review', 'quiz')];
    case 'quiz':
      return [`Next: a question on “${step.lesson.title}”.`, quizButton(step.lesson.id)];
    case 'exercise':
      return [
        `Next: the exercise “${step.exercise.title}”.`,
        button('Exercise', 'exercise', { topic: step.exercise.id }),
      ];
    case 'lesson':
      return [`Next: the lesson “${step.lesson.title}”.`, lessonButton(step.lesson.id)];
    case 'finished':
      return ['You have read every lesson, tried every question and solved every exercise.', button('Quiz me', 'quiz')];
  }
}
