/** Reads what people wrote out of Slack's messages. */

import { type Attachment, download } from '../../chat/attachment.ts';
import type { Content } from '../../chat/intake.ts';
import { unwrapLinks } from '../../chat/paste/characters.ts';
import { readPaste } from '../../chat/paste/index.ts';
import { TOOL_OUTPUT } from '../../chat/paste/sentences.ts';
import { type Reply, refusal } from '../../chat/reply.ts';
import { type Api, type Connection, hasCode } from './api.ts';

interface RichText {
  type: string;
  elements?: RichText[];
  text?: unknown;
  url?: string;
  user_id?: string;
  name?: string;
  style?: unknown;
}

interface SlackFile {
  name?: string;
  size?: number;
  mimetype?: string;
  filetype?: string;
  url_private_download?: string;
}

/** The fields that we read, which Slack's own types spread over many kinds of event. */
export interface SlackMessage {
  ts: string;
  thread_ts?: string;
  user?: string;
  bot_id?: string;
  text?: string;
  blocks?: RichText[];
  files?: SlackFile[];
  edited?: { ts: string };
}

const THREAD_PAGES = 5;
const NO_HISTORY = refusal(
  'I may not read the messages above',
  'Open the **⋮** menu of the message with the code and choose **Run Go**, or mention me together with the code.',
);

function decodeEntities(text: string): string {
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}

/** In a message's `text` every `<` is markup, since those that were typed are escaped. */
function typedText(text: string, botId: string): string {
  const unmarked = unwrapLinks(text.replace(new RegExp(`<@${botId}(?:\\|[^<>]*)?>[,:]?[ \\u00a0]?`), ''));
  return decodeEntities(
    unmarked.replace(
      /<([@#!])([^<>|]+)(?:\|([^<>]*))?>/g,
      (_, sigil, id, label) => (sigil === '#' ? '#' : '@') + (label || id),
    ),
  );
}

/** Slack does not document whether a command's text is escaped. If it has a bare `<`, `>` or `&`, it is not. */
export function slashText(text: string): string {
  const unlinked = unwrapLinks(text);
  return /[<>]|&(?!(?:lt|gt|amp);)/.test(unlinked) ? text : decodeEntities(unlinked);
}

function richText(node: RichText, botId: string): string {
  if (node.type === 'user') return node.user_id === botId ? '' : `@${node.user_id}`;
  if (node.type === 'emoji') return `:${node.name}:`;
  if (!node.elements) {
    const text = typeof node.text === 'string' ? node.text : (node.url ?? '');
    return (node.style as { code?: boolean } | undefined)?.code ? `\`${text}\`` : text;
  }
  const inside = node.elements.map((child) => richText(child, botId)).join(node.type === 'rich_text_list' ? '\n' : '');
  if (node.type !== 'rich_text_preformatted') return inside;
  // Slack has no language tags, so one that was typed is still at the start of the block.
  return `\n\`\`\`${/^(?:go|golang|stdin|input)\s/i.test(inside) ? '' : '\n'}${inside}\n\`\`\`\n`;
}

function hasCodeBlock(nodes: RichText[] = []): boolean {
  return nodes.some((node) => node.type === 'rich_text_preformatted' || hasCodeBlock(node.elements));
}

export interface Reader {
  content(message: SlackMessage): Content;
  /** The nearest code above `message` in its thread. */
  codeAbove(channel: string, message: SlackMessage): Promise<Content | Reply | undefined>;
}

export function createReader(api: Api, { botToken, apiUrl }: Connection, botId: string): Reader {
  async function open(address: string | undefined): Promise<AsyncIterable<Uint8Array>> {
    const url = address ? new URL(address) : undefined;
    // The token goes with the request, and a file's address can point anywhere.
    const ours = apiUrl
      ? url?.origin === new URL(apiUrl).origin
      : url?.protocol === 'https:' && url.hostname.endsWith('.slack.com');
    if (!url || !ours) throw new Error('it is not stored in Slack');
    const response = await download(url.href, { authorization: `Bearer ${botToken}` });
    if (!response.headers.get('content-type')?.startsWith('text/html')) return response.body;
    await response.body.cancel();
    throw new Error('Slack sent its sign-in page, so the app lacks the files:read scope');
  }

  function attachmentOf({ name = 'snippet', size, mimetype, filetype, url_private_download }: SlackFile): Attachment {
    const untitledGo = filetype === 'go' && !name.endsWith('.go');
    return {
      name: untitledGo ? `${name}.go` : name,
      size,
      mediaType: mimetype,
      open: () => open(url_private_download),
    };
  }

  /** Rich text is exact inside code blocks; outside them it has lost the `*` and `_` that Slack took for styles. */
  function content({ text = '', blocks = [], files = [] }: SlackMessage): Content {
    const exact = hasCodeBlock(blocks) ? blocks.map((block) => richText(block, botId)).join('\n') : undefined;
    return { text: exact ?? typedText(text, botId), attachments: files.map(attachmentOf) };
  }

  function hasGo({ text, attachments }: Content): boolean {
    if (attachments.some((file) => file.name.endsWith('.go'))) return true;
    const source = text.includes('```') ? readPaste(text)?.source : undefined;
    return source !== undefined && !TOOL_OUTPUT.test(source);
  }

  return {
    content,
    async codeAbove(channel, { ts, thread_ts }) {
      if (!thread_ts || thread_ts === ts) return undefined;
      const above: SlackMessage[] = [];
      let cursor: string | undefined;
      try {
        for (let page = 0; page === 0 || (cursor && page < THREAD_PAGES); page++) {
          const result = await api.call((client) =>
            client.conversations.replies({ channel, ts: thread_ts, latest: ts, limit: 200, cursor }),
          );
          above.push(...((result.messages ?? []) as SlackMessage[]));
          cursor = result.response_metadata?.next_cursor;
        }
      } catch (error) {
        if (hasCode(error, 'missing_scope', 'not_in_channel', 'channel_not_found', 'ratelimited')) return NO_HISTORY;
        throw error;
      }
      const written = above.filter((message) => message.user !== botId && Number(message.ts) < Number(ts));
      return written.map(content).findLast(hasGo);
    },
  };
}
