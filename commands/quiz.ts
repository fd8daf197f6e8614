import { randomInt } from 'node:crypto';
import { arrangeChoices, chooseQuestion, findTopic } from '../src/teach/index.ts';
import { button } from './support/buttons.ts';
import { type Command, PRIVATE_OPTION, Refusal } from './support/command.ts';
import { completeTopic, progressOf, unsureReply } from './support/learning.ts';

export const choiceLetter = (index: number) => String.fromCharCode(65 + index);

export const quiz: Command = {
  name: 'quiz',
  summary: 'Answer a question; the ones that you miss come back',
  options: [{ kind: 'text', name: 'topic', help: 'A track or a lesson', completes: true }, PRIVATE_OPTION],
  complete: completeTopic,

  async answer(context) {
    const query = context.request.options.topic ?? '';
    const found = findTopic(context.catalogue, query);
    if (found.kind === 'unsure') return unsureReply(context, query, found.nearest);
    const question = chooseQuestion(context.catalogue, await progressOf(context), found.topic, context.now);
    if (!question) throw new Refusal('There are no questions on that', '`/go quiz` picks one from any track.');

    const seed = randomInt(1000);
    const choices = arrangeChoices(question, seed);
    // The question's id names its lesson and its track, so the next one needs only to know which of them was asked for.
    const on = found.topic.lesson ? 'lesson' : found.topic.track ? 'track' : 'any';
    return {
      blocks: [
        { kind: 'heading', text: question.prompt },
        { kind: 'code', text: question.code },
        { kind: 'prose', text: choices.map(({ text }, index) => `**${choiceLetter(index)}**  ${text}`).join('\n') },
      ],
      buttons: choices.map((_, index) =>
        button(choiceLetter(index), 'choose', { q: question.id, seed: String(seed), pick: String(index), on }),
      ),
    };
  },
};
