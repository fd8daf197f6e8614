/** What the bot asks of Discord: its commands and its permissions. */

import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  InteractionContextType,
  PermissionFlagsBits,
  type RESTPutAPIApplicationCommandsJSONBody,
} from 'discord.js';
import { type CommandSpec, codeOption, type OptionSpec, visibleCommands } from '../../chat/command.ts';
import { shorten } from '../../chat/fit.ts';

/** Every command that takes code also takes it as an attachment, under this name. */
const FILE_OPTION = 'file';

const PERMISSIONS =
  PermissionFlagsBits.ViewChannel |
  PermissionFlagsBits.SendMessages |
  PermissionFlagsBits.SendMessagesInThreads |
  PermissionFlagsBits.EmbedLinks |
  PermissionFlagsBits.AttachFiles |
  PermissionFlagsBits.ReadMessageHistory;

export function inviteLink(applicationId: string): string {
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${PERMISSIONS}`;
}

function optionBody(option: OptionSpec): APIApplicationCommandBasicOption {
  // Code is never required here, since it may come as a file or through the form.
  const common = {
    name: option.name,
    description: shorten(option.help, 100),
    required: !!option.required && option.kind !== 'code',
  };
  if (option.kind === 'flag') return { ...common, type: ApplicationCommandOptionType.Boolean };
  const text = { ...common, type: ApplicationCommandOptionType.String } as const;
  if (option.kind === 'word' && option.choices) {
    return { ...text, choices: option.choices.map((value) => ({ name: value, value })) };
  }
  return 'completes' in option && option.completes ? { ...text, autocomplete: true } : text;
}

function optionBodies(command: CommandSpec): APIApplicationCommandBasicOption[] {
  const options = command.options.map(optionBody);
  if (codeOption(command)) {
    options.push({
      type: ApplicationCommandOptionType.Attachment,
      name: FILE_OPTION,
      description: 'A .go or .txt file with the code',
    });
  }
  return options.toSorted((a, b) => Number(!!b.required) - Number(!!a.required));
}

/** The whole list, since registering replaces it. A server's own commands cannot name contexts. */
export function commandBodies(
  commands: readonly CommandSpec[],
  forOneServer: boolean,
): RESTPutAPIApplicationCommandsJSONBody {
  const where = forOneServer ? {} : { contexts: [InteractionContextType.Guild, InteractionContextType.BotDM] };
  return [
    {
      type: ApplicationCommandType.ChatInput,
      name: 'go',
      description: 'Run Go and learn from what it did',
      options: visibleCommands(commands).map((command) => ({
        type: ApplicationCommandOptionType.Subcommand,
        name: command.name,
        description: shorten(command.summary, 100),
        options: optionBodies(command),
      })),
      ...where,
    },
    { type: ApplicationCommandType.Message, name: 'Run Go', ...where },
  ];
}
