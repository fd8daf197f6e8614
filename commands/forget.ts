import type { Block } from '../src/chat/reply.ts';
import type { Command } from './support/command.ts';
import { channelKey } from './support/records.ts';
import { counted, listed } from './support/wording.ts';

export const forget: Command = {
  name: 'forget',
  summary: 'Erase your progress, your stored code and your shares, for good',
  options: [],

  async answer({ records, learner, request }) {
    const erased = await records.erase(learner);
    const [snippets = 0, shares = 0] = [erased.get('snippet'), erased.get('share')];
    const things = [
      ...(erased.has('progress') || erased.has('tips-seen') ? ['your progress'] : []),
      ...(snippets > 0 ? [counted(snippets, 'stored snippet')] : []),
      ...(shares > 0 ? [counted(shares, 'share')] : []),
    ];
    const blocks: Block[] = [
      things.length > 0
        ? { kind: 'status', tone: 'success', text: `Erased ${listed(things)}. I now hold nothing about you.` }
        : { kind: 'status', tone: 'success', text: 'I hold nothing about you.' },
    ];
    if (await records.subscriptions.get(channelKey(request.origin))) {
      blocks.push({ kind: 'aside', text: 'Daily tips belong to this channel and go on; `/go tips off` ends them.' });
    }
    return { blocks, private: true };
  },
};
