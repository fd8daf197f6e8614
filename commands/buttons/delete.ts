import { authorMark } from '../support/buttons.ts';
import { type Command, Refusal } from '../support/command.ts';

export const remove: Command = {
  name: 'delete',
  summary: 'Delete a reply',
  hidden: true,
  options: [],

  answer({ request, learner }) {
    if (request.options.author !== authorMark(learner)) {
      throw new Refusal('Only the person who asked for this reply can delete it');
    }
    return { remove: true };
  },
};
