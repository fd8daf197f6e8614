/** Files on Slack are messages of their own, visible to a whole channel, and only members of it can share them. */

import type { Log } from '../../chat/adapter.ts';
import type { ReplyFile } from '../../chat/reply.ts';
import { type Api, hasCode } from './api.ts';

export interface Audience {
  channel: string;
  thread?: string;
  /** Who asked, if anyone did. */
  user?: string;
  private?: boolean;
}

export interface Files {
  /** Uploads a file without sharing it, for an image block to show. */
  hold(file: ReplyFile): Promise<string>;
  /** Never rejects: the reply is already out, and a retry would repeat it. Resolves to the ids of what was shared. */
  share(files: ReplyFile[], audience: Audience, tell: (text: string) => Promise<unknown>): Promise<string[]>;
  remove(ids: string[]): Promise<void>;
}

export function createFiles(api: Api, log: Log): Files {
  async function upload(files: ReplyFile[], channel?: string, thread?: string): Promise<string[]> {
    const file_uploads = files.map(({ name, base64, alt }) => ({
      filename: name,
      file: Buffer.from(base64, 'base64'),
      alt_text: alt?.slice(0, 1000),
    }));
    const destination = channel && thread ? { channel_id: channel, thread_ts: thread } : { channel_id: channel };
    const { files: batches } = await api.call((client) => client.filesUploadV2({ file_uploads, ...destination }));
    return batches.flatMap((batch) => batch.files ?? []).flatMap((file) => file.id ?? []);
  }

  async function sendDirectly(files: ReplyFile[], user: string): Promise<string[]> {
    const { channel } = await api.call((client) => client.conversations.open({ users: user }));
    return upload(files, channel?.id);
  }

  return {
    hold: async (file) => (await upload([file]))[0],
    async share(files, { channel, thread, user, private: hidden }, tell) {
      if (!files.length) return [];
      const names = files.map((file) => file.name).join(' and ');
      const notify = (text: string) => tell(text).catch(() => {});
      try {
        const shared = hidden
          ? undefined
          : await upload(files, channel, thread).catch((error) => {
              if (!user || !hasCode(error, 'not_in_channel', 'channel_not_found')) throw error;
            });
        if (shared || !user) return shared ?? [];
        const ids = await sendDirectly(files, user);
        await notify(
          `I sent you ${names} as a direct message.${hidden ? '' : ' Invite me to this channel to get files here.'}`,
        );
        return ids;
      } catch (error) {
        log.warn({ error: (error as Error).message }, 'a file could not be shared on Slack');
        await notify(`I could not attach ${names}: ${(error as Error).message}.`);
        return [];
      }
    },
    async remove(ids) {
      const removals = ids.map((file) => api.call((client) => client.files.delete({ file })));
      for (const result of await Promise.allSettled(removals)) {
        if (result.status === 'rejected') log.warn({ error: result.reason.message }, 'an outdated file stays on Slack');
      }
    },
  };
}
