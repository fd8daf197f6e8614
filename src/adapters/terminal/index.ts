/** The terminal as a chat platform. It takes one request at a time, so replies come in the order of the input. */

import { randomUUID } from 'node:crypto';
import type { Readable, Writable } from 'node:stream';
import { type Adapter, DeliveryError, type Log, type Responder, type SentMessage } from '../../chat/adapter.ts';
import { createIntake, type Intake } from '../../chat/intake.ts';
import { type Reply, refusal } from '../../chat/reply.ts';
import type { Frontend, Turn } from './frontend.ts';
import { jsonFrontend } from './json.ts';
import { promptFrontend } from './prompt.ts';
import { fitToScreen, saveFiles } from './render.ts';

export interface TerminalOptions {
  input: Readable;
  output: Writable;
  json: boolean;
  /** Where the files of replies are saved. */
  filesDir: string;
  log: Log;
}

export interface TerminalAdapter extends Adapter {
  /** Resolves when the input has ended and all of it has been answered. */
  finished: Promise<void>;
}

const PLATFORM = 'terminal';
/** A job that was lost must not hold up all later input for ever. */
const ANSWER_TIMEOUT_MS = 300_000;
const DELETED: Reply = { blocks: [{ kind: 'status', tone: 'success', text: 'Deleted' }] };
const NO_ANSWER: Reply = { ...refusal('No answer came', 'Please try again.'), status: 'internal-error' };

export function terminalAdapter({ input, output, json, filesDir, log }: TerminalOptions): TerminalAdapter {
  /** Ids start with this, which tells our requests from those that an earlier process left in the queue. */
  const session = `${PLATFORM}-${randomUUID()}`;
  let frontend: Frontend | undefined;
  let current: { id: string; answer(reply: Reply): Promise<void> } | undefined;
  let count = 0;
  let stopped = false;
  let finish = () => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  let intake: Intake | undefined;
  const sent = (id: string): SentMessage => ({ kind: 'sent', platform: PLATFORM, data: { id } });

  async function show(reply: Reply): Promise<void> {
    const fitted = fitToScreen(reply);
    const paths = await saveFiles(fitted.files, filesDir).catch((error: Error) => {
      fitted.blocks.push(...refusal(`The attached files could not be saved: ${error.message}`).blocks);
      return [];
    });
    frontend?.show(reply, fitted, paths);
  }

  async function showUnasked(id: string, reply: Reply, remedy: 'retry' | 'drop'): Promise<SentMessage> {
    if (!frontend?.showsUnasked) throw new DeliveryError(remedy, 'no_reader', 'nobody is reading at the terminal');
    await show(reply);
    return sent(id);
  }

  async function take(turn: Turn, receiver: Intake): Promise<void> {
    if ('reply' in turn) return show(turn.reply);
    const id = `${session}-${++count}`;
    let deferred = false;
    let answer: (reply: Reply) => Promise<void> = async () => {};
    const answered = new Promise<void>((resolve, reject) => {
      answer = async (reply) => {
        if (current?.id !== id) return;
        current = undefined;
        await show(reply).then(resolve, reject);
      };
    });
    current = { id, answer };
    const responder: Responder = {
      reply: answer,
      form: (_, fallback) => answer(fallback),
      remove: () => answer(DELETED),
      mayManageChannel: async () => true,
      async defer() {
        deferred = true;
        return { kind: 'target', platform: PLATFORM, data: { id } };
      },
    };
    const origin = { platform: PLATFORM, scope: PLATFORM, channel: PLATFORM, user: turn.user };
    const via = turn.input.kind === 'action' ? 'button' : 'command';
    await receiver.receive({ id, origin, via, input: turn.input, attachments: turn.attachments }, responder);
    const timer = setTimeout(() => answer(NO_ANSWER), deferred ? ANSWER_TIMEOUT_MS : 0).unref();
    if (!deferred) timer.ref();
    await answered.finally(() => clearTimeout(timer));
  }

  async function converse(turns: AsyncIterable<Turn>, receiver: Intake): Promise<void> {
    for await (const turn of turns) {
      if (stopped) return;
      await take(turn, receiver).catch((error: Error) => {
        log.error({ error: error.message }, 'a reply could not be shown');
        return show(NO_ANSWER);
      });
    }
  }

  return {
    platform: PLATFORM,
    finished,
    async start(bot) {
      intake = createIntake(bot, log);
      frontend = json ? jsonFrontend(input, output) : promptFrontend(input, output, bot.commands);
      // The reader of a pipe may leave early, as `head` does.
      output.on('error', () => {
        stopped = true;
        frontend?.close();
      });
      converse(frontend.turns, intake)
        .catch((error: Error) => log.error({ error: error.message }, 'the input could not be read'))
        .finally(finish);
    },
    async stop() {
      stopped = true;
      frontend?.close();
      await intake?.idle();
    },
    async deliver(target, reply) {
      const id = String(target.data.id);
      if (current?.id === id) await current.answer(reply);
      else if (!id.startsWith(session)) await showUnasked(id, reply, 'drop');
      return sent(id);
    },
    update: (message, reply) => showUnasked(String(message.data.id), reply, 'drop'),
    // What has been printed cannot be taken back.
    async delete() {},
    post: (_, reply, key) => showUnasked(key, reply, 'retry'),
    check: async () => [],
  };
}
