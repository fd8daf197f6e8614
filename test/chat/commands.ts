import type { CommandSpec, OptionSpec } from '../../src/chat/command.ts';

const PRIVATE: OptionSpec = { kind: 'flag', name: 'private', help: 'Only you see it' };
const CODE: OptionSpec = { kind: 'code', name: 'code', help: 'The code' };

/** A command list with every kind of option. */
export const COMMANDS: CommandSpec[] = [
  {
    name: 'run',
    summary: 'Run code',
    receives: 'code',
    options: [CODE, { kind: 'named', name: 'stdin', help: 'Its input' }, PRIVATE],
  },
  { name: 'fmt', aliases: ['format'], summary: 'Format code', options: [CODE] },
  {
    name: 'learn',
    summary: 'Read a lesson',
    receives: 'question',
    options: [{ kind: 'text', name: 'topic', help: 'A topic', completes: true }, PRIVATE],
  },
  { name: 'exercise', summary: 'Solve one', options: [{ kind: 'word', name: 'id', help: 'Which' }, CODE] },
  {
    name: 'tips',
    summary: 'Daily tips',
    options: [
      { kind: 'word', name: 'action', help: 'What to do', choices: ['on', 'off'], required: true },
      { kind: 'word', name: 'time', help: 'When' },
    ],
  },
  { name: 'help', summary: 'List the commands', options: [{ kind: 'word', name: 'command', help: 'One command' }] },
  { name: 'step', summary: 'A button', hidden: true, options: [] },
];
