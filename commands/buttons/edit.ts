import { type Command, privacy } from '../support/command.ts';
import { loadProgram, runFields } from '../support/programs.ts';

export const edit: Command = {
  name: 'edit',
  summary: 'Open code in a form, to change it and run it',
  hidden: true,
  options: [],

  async answer(context) {
    const { from = '', private: hidden } = context.request.options;
    const program = await loadProgram(from, context);
    return {
      form: {
        title: 'Edit and run',
        action: { command: 'run', options: privacy(hidden !== undefined) },
        fields: runFields(program),
      },
      fallback: {
        blocks: [
          { kind: 'prose', text: 'Copy this, change it, and send it with `/go run`.' },
          { kind: 'code', text: program.source },
        ],
      },
    };
  },
};
