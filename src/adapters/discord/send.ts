/** Sending, editing and deleting messages. None of it needs the gateway connection. */

import { type APIMessage, Routes } from 'discord.js';
import type { Adapter, ReplyTarget, SentMessage } from '../../chat/adapter.ts';
import { digest } from '../../chat/intake.ts';
import type { Reply } from '../../chat/reply.ts';
import {
  type Api,
  CANNOT_REPLY_WITHOUT_HISTORY,
  EXPIRED_TOKEN,
  hasCode,
  MISSING_PERMISSIONS,
  UNKNOWN_MESSAGE,
} from './api.ts';
import { type DiscordMessage, renderMessage } from './render.ts';

export const PLATFORM = 'discord';

/** A message that belongs to an interaction, and can be edited for as long as its token lasts. */
export type InteractionMessage = {
  application: string;
  token: string;
  message: string;
  channel: string;
  private: boolean;
};
/** A message to be answered in its channel. `key` is the id of the request. */
export type ChannelReply = { channel: string; replyTo: string; key: string };
type ChannelMessage = { channel: string; message: string };

export type Sender = Pick<Adapter, 'deliver' | 'update' | 'delete' | 'post'>;

export function targetOf(data: InteractionMessage | ChannelReply): ReplyTarget {
  return { kind: 'target', platform: PLATFORM, data };
}

function sentAs(data: InteractionMessage | ChannelMessage): SentMessage {
  return { kind: 'sent', platform: PLATFORM, data };
}

function routeOf(place: InteractionMessage | ChannelMessage) {
  return 'token' in place
    ? Routes.webhookMessage(place.application, place.token, place.message)
    : Routes.channelMessage(place.channel, place.message);
}

/** For a channel where we may write but not attach. */
function withoutFiles(reply: Reply): DiscordMessage {
  const notice = 'I need the Attach Files permission here to send the files that go with this.';
  const { body } = renderMessage({ ...reply, blocks: [...reply.blocks, { kind: 'aside', text: notice }] });
  return { body: { ...body, attachments: [] }, files: [] };
}

async function withFilesIfAllowed<Result>(
  reply: Reply,
  send: (message: DiscordMessage) => Promise<Result>,
): Promise<Result> {
  const message = renderMessage(reply);
  try {
    return await send(message);
  } catch (error) {
    if (message.files.length && hasCode(error, MISSING_PERMISSIONS)) return send(withoutFiles(reply));
    throw error;
  }
}

export function createSender(api: Api): Sender {
  async function create(channel: string, reply: Reply, key: string, replyTo?: string): Promise<SentMessage> {
    const reference = replyTo ? { message_reference: { message_id: replyTo, fail_if_not_exists: false } } : {};
    try {
      const created = await withFilesIfAllowed(reply, ({ body, files }) => {
        // Discord answers a repeated nonce with the message that it already has.
        const once = { nonce: digest(key), enforce_nonce: true };
        return api.asBot<APIMessage>('post', Routes.channelMessages(channel), {
          body: { ...body, ...once, ...reference },
          files,
        });
      });
      return sentAs({ channel, message: created.id });
    } catch (error) {
      if (replyTo && hasCode(error, CANNOT_REPLY_WITHOUT_HISTORY)) return create(channel, reply, key);
      throw error;
    }
  }

  async function edit(place: InteractionMessage | ChannelMessage, reply: Reply): Promise<SentMessage> {
    const call = 'token' in place ? api.asInteraction : api.asBot;
    await withFilesIfAllowed(reply, (message) => call('patch', routeOf(place), message));
    return sentAs(place);
  }

  return {
    async deliver(target, reply) {
      const place = target.data as InteractionMessage | ChannelReply;
      if (!('token' in place)) return create(place.channel, reply, place.key, place.replyTo);
      try {
        return await edit(place, reply);
      } catch (error) {
        if (!place.private && hasCode(error, ...EXPIRED_TOKEN)) return create(place.channel, reply, place.token);
        throw error;
      }
    },
    update: (message, reply) => edit(message.data as InteractionMessage | ChannelMessage, reply),
    async delete(message) {
      const place = message.data as InteractionMessage | ChannelMessage;
      await ('token' in place ? api.asInteraction : api.asBot)('delete', routeOf(place)).catch((error) => {
        if (!hasCode(error, UNKNOWN_MESSAGE)) throw error;
      });
    },
    post: (channel, reply, key) => create(channel, reply, key),
  };
}
