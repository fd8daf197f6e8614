import { visibleCommands } from '../src/chat/command.ts';
import { commandHelpBlocks, commandListBlocks } from '../src/chat/help.ts';
import { code } from '../src/chat/markup.ts';
import { button } from './support/buttons.ts';
import { type Command, Refusal } from './support/command.ts';
import { excerpt } from './support/wording.ts';

export const help: Command = {
  name: 'help',
  summary: 'List the commands, or explain one',
  options: [{ kind: 'word', name: 'command', help: 'The command to explain' }],

  answer({ commands, request, limits }) {
    const name = request.options.command?.toLowerCase();
    if (name === undefined) {
      const [seconds, mebibytes] = [limits.timeMs / 1000, Math.round(limits.memoryBytes / 2 ** 20)];
      return {
        private: true,
        blocks: [
          { kind: 'prose', text: 'I run Go and explain what it did. Try `/go run fmt.Println(7 / 2)`.' },
          ...commandListBlocks(commands),
          {
            kind: 'aside',
            text: `A program gets ${seconds} s, ${mebibytes} MiB and the standard library, with no network.`,
          },
        ],
        buttons: [button('Start learning', 'learn'), button('Quiz me', 'quiz')],
      };
    }
    const command = visibleCommands(commands).find((one) => one.name === name || one.aliases?.includes(name));
    if (!command) {
      throw new Refusal(
        `There is no command ${code(excerpt(name))}`,
        `\`/go help\` lists them. For a topic in Go, try ${code(`/go learn ${excerpt(name)}`)}.`,
      );
    }
    return { private: true, blocks: commandHelpBlocks(command) };
  },
};
