import { markdownBlocks } from '../src/chat/markup.ts';
import type { Reply } from '../src/chat/reply.ts';
import { byId, type Catalogue, chooseTip, findTopic, type Tip } from '../src/teach/index.ts';
import { lessonButton, runButton } from './support/buttons.ts';
import { type Command, PRIVATE_OPTION } from './support/command.ts';
import { completeTopic, unsureReply } from './support/learning.ts';

export const tip: Command = {
  name: 'tip',
  summary: 'Get one short tip now',
  options: [{ kind: 'text', name: 'topic', help: 'A track or a lesson', completes: true }, PRIVATE_OPTION],
  complete: completeTopic,

  async answer(context) {
    const { catalogue, records, learner } = context;
    const query = context.request.options.topic ?? '';
    const found = findTopic(catalogue, query);
    if (found.kind === 'unsure') return unsureReply(context, query, found.nearest);
    const { lesson, track } = found.topic;
    const tips = catalogue.tips.filter((candidate) => !lesson || candidate.lesson === lesson);
    const choice = chooseTip({ ...catalogue, tips }, (await records.tipsSeen.get(learner)) ?? [], track);
    await records.tipsSeen.put(learner, choice.posted);
    return tipReply(choice.tip, catalogue, 'Go tip');
  },
};

export function tipReply(tip: Tip, catalogue: Catalogue, label: string): Reply {
  const title = byId(catalogue.lessons, tip.lesson)?.title ?? tip.lesson;
  return {
    notes: [tip.lesson],
    blocks: [
      { kind: 'heading', text: label },
      ...markdownBlocks(tip.text),
      { kind: 'code', text: tip.code },
      { kind: 'aside', text: `From the lesson “${title}”` },
    ],
    buttons: [runButton(`tip.${tip.id}`), lessonButton(tip.lesson)],
  };
}
