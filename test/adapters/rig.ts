/** An adapter on its stand-in, with a bot whose answers the test scripts. */

import { readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { discordAdapter } from '../../src/adapters/discord/index.ts';
import { slackAdapter } from '../../src/adapters/slack/index.ts';
import { terminalAdapter } from '../../src/adapters/terminal/index.ts';
import type { JsonReply } from '../../src/adapters/terminal/render.ts';
import type { Adapter, Bot, Log, Responder } from '../../src/chat/adapter.ts';
import type { Reply } from '../../src/chat/reply.ts';
import type { Request } from '../../src/chat/request.ts';
import { COMMANDS } from '../chat/commands.ts';
import { startDiscord } from '../standins/discord.ts';
import { buttonId, type Ongoing, ongoing, type StandIn } from '../standins/scene.ts';
import { startSlack } from '../standins/slack.ts';

type Handler = (request: Request, responder: Responder) => Promise<unknown>;

export interface Script {
  bot: Bot;
  log: Log;
  requests: Request[];
  logged: string[];
  /** Sets how the bot answers from now on, and forgets earlier requests. */
  answerWith(handler: Handler | Reply): void;
}

/** What users can do on every platform. */
export type Scene = Pick<StandIn, 'command' | 'press' | 'violations'> & {
  say(text: string): ReturnType<StandIn['command']>;
};

export interface Rig<S = Scene> extends Script {
  scene: S;
  adapter: Adapter;
  /** Another adapter on the same platform, as in a process that did not receive the request. */
  elsewhere(): Adapter;
  close(): Promise<void>;
}

export const says = (text: string, more: Partial<Reply> = {}): Reply => ({
  blocks: [{ kind: 'prose', text }],
  ...more,
});
export const throughQueue = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

export function script(): Script {
  const requests: Request[] = [];
  const logged: string[] = [];
  const write = (fields: object, message: string) => void logged.push(`${message} ${JSON.stringify(fields)}`);
  let handler: Handler | Reply = says('done');
  return {
    requests,
    logged,
    log: { info: write, warn: write, error: write },
    answerWith(next) {
      handler = next;
      requests.length = 0;
    },
    bot: {
      commands: COMMANDS,
      maxSourceBytes: 8192,
      complete: (_, option, typed) =>
        Array.from({ length: 40 }, (_, n) => ({ label: `${option} ${'long '.repeat(n)}`, value: typed + n })),
      async handle(request, responder) {
        requests.push(request);
        await (typeof handler === 'function' ? handler(request, responder) : responder.reply(handler));
      },
    },
  };
}

async function connect<S extends StandIn>(scene: S, make: (log: Log) => Adapter): Promise<Rig<S>> {
  const scripted = script();
  const adapter = make(scripted.log);
  await adapter.start(scripted.bot);
  const close = async () => {
    await adapter.stop();
    await scene.close();
  };
  return { ...scripted, scene, adapter, elsewhere: () => make(scripted.log), close };
}

export async function discordRig(timeoutMs?: number, shards = 1) {
  const scene = await startDiscord(shards);
  return connect(scene, (log) => discordAdapter({ token: scene.token, apiUrl: scene.apiUrl, timeoutMs, log }));
}

export async function slackRig(timeoutMs?: number) {
  const scene = await startSlack();
  const { botToken, appToken, apiUrl } = scene;
  return connect(scene, (log) => slackAdapter({ botToken, appToken, apiUrl, timeoutMs, log }));
}

export async function terminalRig(): Promise<Rig> {
  const scripted = script();
  const [input, output] = [new PassThrough(), new PassThrough()];
  const filesDir = await mkdtemp(join(tmpdir(), 'gocoach-terminal-'));
  const adapter = terminalAdapter({ input, output, json: true, filesDir, log: scripted.log });
  await adapter.start(scripted.bot);
  const waiting: Ongoing[] = [];
  const violations: string[] = [];
  createInterface({ input: output }).on('line', (line) => {
    const { text, buttons = [], files = [] } = JSON.parse(line) as JsonReply;
    const saved = files.map((path) => ({ name: basename(path), data: readFileSync(path) }));
    const shown = { id: '', channel: '', private: false, text, buttons, files: saved, edits: 0, deleted: false };
    if (!waiting.shift()?.answers.push(shown)) violations.push(`a line that answers nothing: ${line}`);
  });
  const send = (line: object) => {
    const exchange = ongoing(() => input.write(`${JSON.stringify({ user: 'ada', ...line })}\n`));
    waiting.push(exchange);
    exchange.repeat();
    return exchange;
  };
  const scene: Scene = {
    violations,
    say: (text) => send({ text }),
    press: (message, label) => send({ press: buttonId(message, label) }),
    command(name, { code = '', ...options } = {}) {
      const named = Object.entries(options).map(([option, value]) => `--${option}=${JSON.stringify(value)}`);
      return send({ text: ['/go', name, ...named, code].join(' ') });
    },
  };
  const close = async () => {
    input.end();
    await adapter.finished;
    await rm(filesDir, { recursive: true });
  };
  return { ...scripted, scene, adapter, elsewhere: () => adapter, close };
}
