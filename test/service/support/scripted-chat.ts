/** A platform that keeps its messages in a list and fails when told to, for tests of the queues between. */
import type { Adapter, Bot, DeliveryError, ReplyTarget, Responder, SentMessage } from '../../../src/chat/adapter.ts';
import { markupText } from '../../../src/chat/markup.ts';
import type { Block, Form, Reply } from '../../../src/chat/reply.ts';
import type { Request } from '../../../src/chat/request.ts';

export interface Message {
  /** The request that it first answered, or the channel that it was posted to. */
  to: string;
  reply: Reply;
  text: string;
}

export type Asking = Partial<Omit<Request, 'origin' | 'snippet'> & Request['origin']> & {
  code?: string;
  manager?: boolean;
};

function blockText(block: Block): string {
  if (block.kind === 'output') return block.parts.map(({ text }) => text).join('');
  if (block.kind === 'code') return block.text;
  if (block.kind === 'note') return `${markupText(block.title)}\n${markupText(block.text)}`;
  return markupText([block.text, ...((block.kind === 'status' && block.details) || [])].join(' · '));
}

let requests = 0;

export function scriptedChat() {
  const platform = 'scripted';
  const messages: Message[] = [];
  const forms = new Map<string, Form>();
  const removals: string[] = [];
  /** Each attempt to send takes the first of these: an error to fail with, or a promise to wait for. */
  const script: (DeliveryError | Promise<void>)[] = [];

  async function send(to: string, reply: Reply, index?: number): Promise<SentMessage> {
    const step = script.shift();
    if (step instanceof Error) throw step;
    await step;
    const at = index ?? messages.length;
    messages[at] = { to: messages[at]?.to ?? to, reply, text: reply.blocks.map(blockText).join('\n') };
    return { kind: 'sent', platform, data: { at } };
  }

  const adapter: Adapter = {
    platform,
    start: async () => {},
    stop: async () => {},
    check: async () => [],
    delete: async () => {},
    deliver: ({ data }, reply) => send(String(data.id), { ...reply, private: Boolean(data.private) }),
    update: ({ data }, reply) => send('', reply, Number(data.at)),
    post: (channel, reply) => send(channel, reply),
  };

  /** Resolves, with the request's id, once the gateway has answered or queued it. */
  async function ask(bot: Bot, asking: Asking): Promise<string> {
    const { id = `request-${++requests}`, command = 'run', via = 'command', code, revision, manager = true } = asking;
    const { user = 'ann', scope = 'server', channel = 'general' } = asking;
    const responder: Responder = {
      reply: async (reply) => void (await send(id, reply)),
      defer: async (placement): Promise<ReplyTarget> => ({
        kind: 'target',
        platform,
        data: { id, private: placement?.private ?? false },
      }),
      form: async (form) => void forms.set(id, form),
      remove: async () => void removals.push(id),
      mayManageChannel: async () => manager,
    };
    const options = { ...asking.options, ...(code !== undefined && { code }) };
    const snippet = code === undefined ? undefined : { source: code, repairs: [] };
    await bot.handle(
      { id, command, via, options, snippet, revision, origin: { platform, user, scope, channel } },
      responder,
    );
    return id;
  }

  return {
    adapter,
    messages,
    forms,
    removals,
    script,
    ask,
    to: (id: string) => messages.filter(({ to }) => to === id),
  };
}
