/** `/go help`, derived from the command list. */

import { type CommandSpec, givenByName, usage, visibleCommands } from './command.ts';
import { code, plain } from './markup.ts';
import type { Block } from './reply.ts';

/** One line for each command. */
export function commandListBlocks(commands: readonly CommandSpec[]): Block[] {
  const lines = visibleCommands(commands).map((command) => `${code(usage(command))} ${plain(command.summary)}`);
  return [{ kind: 'prose', text: lines.join('\n') }];
}

/** All about one command. */
export function commandHelpBlocks(command: CommandSpec): Block[] {
  const options = command.options.map((option) => {
    const shown = givenByName(option) ? `--${option.name}` : option.name.toUpperCase();
    return `${code(shown)} ${plain(option.help)}`;
  });
  const paragraphs = [`${code(usage(command, true))}\n${plain(command.summary)}`, command.help, options.join('\n')];
  return paragraphs.flatMap((text): Block[] => (text ? [{ kind: 'prose', text }] : []));
}
