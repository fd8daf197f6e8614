import type { Block } from '../../src/chat/reply.ts';
import { arrangeChoices, byId, gradeAnswer, recordAnswer } from '../../src/teach/index.ts';
import { choiceLetter } from '../quiz.ts';
import { button, lessonButton, runButton } from '../support/buttons.ts';
import { type Command, Refusal } from '../support/command.ts';
import { changeProgress } from '../support/learning.ts';

export const choose: Command = {
  name: 'choose',
  summary: 'Answer a quiz question',
  hidden: true,
  options: [],

  async answer(context) {
    const { q, seed, pick, on } = context.request.options;
    const question = byId(context.catalogue.questions, q);
    const grade = question && gradeAnswer(question, Number(seed), Number(pick));
    if (!question || !grade)
      throw new Refusal('That question has changed since it was asked', '`/go quiz` asks another.');
    const progress = await changeProgress(context, (before) => recordAnswer(before, q, grade.correct, context.now));

    const rightLetter = choiceLetter(arrangeChoices(question, Number(seed)).indexOf(grade.right));
    const verdict: Block[] = grade.correct
      ? [{ kind: 'status', tone: 'success', text: `Right: ${grade.right.text}` }]
      : [
          { kind: 'status', tone: 'failure', text: `Not ${choiceLetter(Number(pick))}` },
          { kind: 'prose', text: grade.picked.reason },
          { kind: 'prose', text: `The answer is **${rightLetter}**: ${grade.right.text}` },
        ];
    const again: Block[] = grade.correct ? [] : [{ kind: 'aside', text: 'This question will come back later.' }];

    // Once a lesson's few questions are answered, go on in its track instead of going round them.
    const lessonHasMore = context.catalogue.questions.some(
      ({ id, lesson }) => lesson === question.lesson && !progress.answered[id],
    );
    const topic = on === 'lesson' && lessonHasMore ? question.lesson : question.track;
    return {
      notes: [question.lesson],
      blocks: [...verdict, { kind: 'prose', text: grade.right.reason }, ...again],
      buttons: [
        { ...button('Next question', 'quiz', on === 'any' ? {} : { topic }), style: 'primary' },
        runButton(`question.${question.id}`),
        lessonButton(question.lesson),
      ],
    };
  },
};
