/** Discord's events as `Incoming`. They are read from the gateway's payloads, so nothing depends on a cache. */

import {
  type APIApplicationCommandAutocompleteInteraction,
  type APIApplicationCommandInteractionDataOption,
  type APIAttachment,
  type APIInteraction,
  type APIModalSubmitInteraction,
  ApplicationCommandOptionType,
  ApplicationCommandType,
  ComponentType,
  type GatewayMessageCreateDispatchData,
  InteractionType,
} from 'discord.js';
import { type Attachment, download } from '../../chat/attachment.ts';
import type { Content, Incoming } from '../../chat/intake.ts';
import { holdsCode } from '../../chat/parse.ts';
import { refusal } from '../../chat/reply.ts';
import type { Origin } from '../../chat/request.ts';
import { PLATFORM } from './send.ts';

const CANNOT_READ = refusal(
  'Discord does not let me read that message',
  'Open its menu (right-click, or press and hold) and choose **Apps**, then **Run Go**.',
);

function originOf(guild: string | undefined, channel: string, user: string): Origin {
  return { platform: PLATFORM, scope: guild ?? `dm-${user}`, channel, user };
}

function attachmentOf({ filename, size, content_type, url }: APIAttachment): Attachment {
  return { name: filename, size, mediaType: content_type, open: async () => (await download(url)).body };
}

/** Only the first mention, and none inside a string: the code may well hold another. */
function withoutMention(text: string, botId: string): string {
  return text.replace(new RegExp(`(?<!")<@!?${botId}>[,:]?[ \\t]?`), '');
}

function contentOf(message: { content: string; attachments: APIAttachment[] }, botId: string): Content {
  return { text: withoutMention(message.content, botId), attachments: message.attachments.map(attachmentOf) };
}

function subcommandOf(options: readonly APIApplicationCommandInteractionDataOption[] = []) {
  const [first] = options;
  return first?.type === ApplicationCommandOptionType.Subcommand
    ? { name: first.name, options: first.options ?? [] }
    : { name: 'help', options: [] };
}

function fieldsOf({ data }: APIModalSubmitInteraction): Record<string, string> {
  const inputs = data.components.flatMap((holder) => {
    if (holder.type === ComponentType.Label) return [holder.component];
    return holder.type === ComponentType.ActionRow ? holder.components : [];
  });
  return Object.fromEntries(
    inputs.flatMap((input) => (input.type === ComponentType.TextInput ? [[input.custom_id, input.value]] : [])),
  );
}

export function focusOf({
  data,
}: APIApplicationCommandAutocompleteInteraction): [command: string, option: string, typed: string] {
  const { name, options } = subcommandOf(data.options);
  const focused = options.find((option) => 'focused' in option && option.focused);
  return [name, focused?.name ?? '', String(focused?.value ?? '')];
}

export function fromInteraction(interaction: APIInteraction, botId: string): Incoming | undefined {
  const user = (interaction.member?.user ?? interaction.user)?.id ?? '';
  const envelope = {
    id: `${PLATFORM}-${interaction.id}`,
    origin: originOf(interaction.guild_id, interaction.channel?.id ?? '', user),
  };
  if (interaction.type === InteractionType.MessageComponent) {
    return { ...envelope, via: 'button', input: { kind: 'action', id: interaction.data.custom_id } };
  }
  if (interaction.type === InteractionType.ModalSubmit) {
    return {
      ...envelope,
      via: 'form',
      input: { kind: 'action', id: interaction.data.custom_id, fields: fieldsOf(interaction) },
    };
  }
  if (interaction.type !== InteractionType.ApplicationCommand) return undefined;

  const { data } = interaction;
  if (data.type === ApplicationCommandType.Message) {
    const { text, attachments } = contentOf(data.resolved.messages[data.target_id], botId);
    return { ...envelope, via: 'shortcut', input: { kind: 'chosen', text }, attachments };
  }
  if (data.type !== ApplicationCommandType.ChatInput) return undefined;
  const { name, options } = subcommandOf(data.options);
  const given = options.filter(
    (option) => option.type !== ApplicationCommandOptionType.Attachment && option.value !== false,
  );
  return {
    ...envelope,
    via: 'command',
    input: {
      kind: 'options',
      command: name,
      options: Object.fromEntries(given.map((option) => [option.name, String(option.value)])),
    },
    attachments: Object.values(data.resolved?.attachments ?? {}).map(attachmentOf),
  };
}

/** Nothing unless a person addressed the bot: by name in a server, or directly. */
export function fromMessage(
  message: GatewayMessageCreateDispatchData,
  botId: string,
  edited: boolean,
): Incoming | undefined {
  // An update also comes when a link's preview is ready or a message is pinned.
  if (edited && (!message.edited_timestamp || message.content === undefined)) return undefined;
  if (message.author.bot || message.webhook_id) return undefined;
  const { text, attachments } = contentOf(message, botId);
  if (message.guild_id ? text === message.content : !message.content && !attachments.length) return undefined;

  const key = `${PLATFORM}-${message.id}`;
  const version = edited ? Date.parse(message.edited_timestamp ?? '') : 0;
  const quoted = message.referenced_message;
  const findCode = async () => {
    if (!quoted || quoted.author.id === botId) return undefined;
    const content = contentOf(quoted, botId);
    if (!quoted.content && !content.attachments.length) return CANNOT_READ;
    return content.attachments.length || holdsCode(content.text) ? content : undefined;
  };
  return {
    id: version ? `${key}-${version}` : key,
    origin: originOf(message.guild_id, message.channel_id, message.author.id),
    via: 'message',
    revision: { key, version },
    input: { kind: 'message', text },
    attachments,
    findCode,
  };
}
