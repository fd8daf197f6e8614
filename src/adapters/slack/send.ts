/** Sending, editing and deleting messages. None of it needs the socket. */

import { setTimeout as sleep } from 'node:timers/promises';
import type { types } from '@slack/bolt';
import { type Adapter, DeliveryError, type Log, type ReplyTarget, type SentMessage } from '../../chat/adapter.ts';
import { digest } from '../../chat/intake.ts';
import { plain } from '../../chat/markup.ts';
import type { Reply, ReplyFile } from '../../chat/reply.ts';
import { type Api, hasCode } from './api.ts';
import { createFiles } from './files.ts';
import { renderMessage, withPictures } from './render.ts';

export const PLATFORM = 'slack';

/** Where a reply goes, or went. Values that do not apply are empty. */
export type Place = {
  /** Names the reply, so that one whose fate is unknown can be looked for. */
  key: string;
  channel: string;
  thread: string;
  user: string;
  responseUrl: string;
  private: boolean;
  replace: boolean;
};
/** `ts` is empty unless the message can be edited through the Web API. `files` are ids, joined by commas. */
type Sent = Place & { ts: string; files: string };
type Body = { text: string; blocks: types.KnownBlock[] };

export type Sender = Pick<Adapter, 'deliver' | 'update' | 'delete' | 'post'>;

const INERT = { mrkdwn: false, parse: 'none', unfurl_links: false, unfurl_media: false } as const;
/** Slack refuses a picture in a block until it has processed the upload. */
const PICTURE_WAITS_MS = [400, 1200];
const MAX_DOUBTFUL = 1000;

export function placeIn(channel: string, key: string, rest: Partial<Place> = {}): Place {
  const given = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  return { key, channel, thread: '', user: '', responseUrl: '', private: false, replace: false, ...given };
}

export function targetOf(place: Place): ReplyTarget {
  return { kind: 'target', platform: PLATFORM, data: place };
}

function isFinal(error: unknown): boolean {
  return error instanceof DeliveryError && error.remedy !== 'retry' && error.code !== 'invalid_blocks';
}

export function createSender(api: Api, log: Log): Sender {
  const files = createFiles(api, log);
  /** Posts that failed in a way that leaves open whether Slack took them. */
  const doubtful = new Set<string>();
  const inThread = ({ thread }: Place) => (thread ? { thread_ts: thread } : {});

  /** Needs a history scope. Without one, a second copy is the lesser evil. */
  async function findPosted({ channel, thread }: Place, mark: string): Promise<string | undefined> {
    const recent = { channel, oldest: String(Math.floor(Date.now() / 1000) - 3600), limit: 200 };
    const found = await api
      .call<{ messages?: { ts?: string; blocks?: { block_id?: string }[] }[] }>((client) =>
        thread ? client.conversations.replies({ ...recent, ts: thread }) : client.conversations.history(recent),
      )
      .catch((error) => {
        if (!isFinal(error)) throw error;
      });
    return found?.messages?.find((message) => message.blocks?.[0]?.block_id === mark)?.ts;
  }

  async function postMessage(place: Place, { text, blocks }: Body): Promise<string> {
    const mark = digest(place.key);
    const marked = blocks.map((block, index) => (index ? block : { ...block, block_id: mark }));
    let ts = doubtful.has(mark) ? await findPosted(place, mark) : undefined;
    try {
      ts ??= (
        await api.call((client) =>
          client.chat.postMessage({ channel: place.channel, text, blocks: marked, ...inThread(place), ...INERT }),
        )
      ).ts;
    } catch (error) {
      if (doubtful.size >= MAX_DOUBTFUL) doubtful.clear();
      if (error instanceof DeliveryError && error.remedy === 'retry' && !error.retryAfterMs) doubtful.add(mark);
      throw error;
    }
    doubtful.delete(mark);
    return ts ?? '';
  }

  /** A response URL needs no membership of the channel but runs out; the Web API is the other way round. */
  async function transmit(place: Place, body: Body): Promise<string> {
    const { channel, user, responseUrl, replace } = place;
    const viaUrl = async () => {
      const placement = replace
        ? {}
        : { response_type: place.private ? 'ephemeral' : 'in_channel', ...inThread(place) };
      await api.respond(responseUrl, { ...body, ...INERT, ...placement, replace_original: replace });
      return '';
    };
    const viaApi = async () => {
      if (!place.private) return postMessage(place, body);
      await api.call((client) =>
        client.chat.postEphemeral({ channel, user, ...body, ...inThread(place), parse: 'none' }),
      );
      return '';
    };
    if (!responseUrl) return viaApi();
    const [first, second] = place.private && place.thread && !replace ? [viaApi, viaUrl] : [viaUrl, viaApi];
    return first().catch((error) => (isFinal(error) ? second() : Promise.reject(error)));
  }

  /** Shows pictures inside the message if Slack will, and returns the files that remain to be shared. */
  async function sendWithPictures(
    reply: Reply,
    send: (body: Body) => Promise<string>,
  ): Promise<[ts: string, rest: ReplyFile[]]> {
    const { files: all, ...body } = renderMessage(reply);
    const pictures = all.filter((file) => file.mediaType.startsWith('image/'));
    const held = await Promise.all(pictures.map(async (file) => ({ id: await files.hold(file), file }))).catch(
      (error) => {
        if (isFinal(error)) return [];
        throw error;
      },
    );
    for (const waitMs of held.length ? [0, ...PICTURE_WAITS_MS] : []) {
      await sleep(waitMs);
      try {
        return [
          await send({ ...body, blocks: withPictures(body.blocks, held) }),
          all.filter((file) => !pictures.includes(file)),
        ];
      } catch (error) {
        if (!hasCode(error, 'invalid_blocks')) throw error;
      }
    }
    return [await send(body), all];
  }

  async function publish(place: Place, reply: Reply, send: (body: Body) => Promise<string>): Promise<SentMessage> {
    const [ts, rest] = await sendWithPictures(reply, send);
    const tell = async (text: string) => {
      const { files: _, ...body } = renderMessage({ blocks: [{ kind: 'aside', text: plain(text) }] });
      if (place.user) await transmit({ ...place, private: true, replace: false }, body);
    };
    const shared = await files.share(rest, { ...place, thread: place.thread || undefined }, tell);
    const data: Sent = { ...place, ts, files: shared.join(',') };
    return { kind: 'sent', platform: PLATFORM, data };
  }

  const create = (place: Place, reply: Reply) => publish(place, reply, (body) => transmit(place, body));
  const removeFiles = (sent: Sent) => files.remove(sent.files.split(',').filter(Boolean));

  return {
    deliver: (target, reply) => create(target.data as Place, reply),
    post: (channel, reply, key) => create(placeIn(channel, key), reply),
    async update(message, reply) {
      const sent = message.data as Sent;
      const { channel, ts } = sent;
      // A private answer to a mention cannot be edited at all, so another takes over from it.
      const again = {
        ...sent,
        replace: !!sent.responseUrl,
        private: sent.responseUrl ? sent.private : !!reply.private,
      };
      const updated = ts
        ? await publish(
            sent,
            reply,
            async (body) =>
              (await api.call((client) => client.chat.update({ channel, ts, ...body, parse: 'none' }))).ts ?? ts,
          )
        : await create(again, reply);
      await removeFiles(sent);
      return updated;
    },
    async delete(message) {
      const sent = message.data as Sent;
      if (sent.ts) {
        await api
          .call((client) => client.chat.delete({ channel: sent.channel, ts: sent.ts }))
          .catch((error) => {
            if (!hasCode(error, 'message_not_found')) throw error;
          });
      } else if (sent.responseUrl) await api.respond(sent.responseUrl, { delete_original: true });
      await removeFiles(sent);
    },
  };
}
