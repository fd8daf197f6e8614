/** What a platform must provide, and what it is given. A new platform implements `Adapter` and nothing else. */

import type { CommandSpec, Completion } from './command.ts';
import type { Form, Placement, Reply } from './reply.ts';
import type { Request } from './request.ts';

/** Data that only the adapter named by `platform` understands. Survives JSON. */
interface Handle {
  platform: string;
  data: Record<string, string | number | boolean>;
}

/** Where the answer to one request goes. It may hold a short-lived token: never log it. */
export interface ReplyTarget extends Handle {
  kind: 'target';
}

/** A message that the bot has sent. Those that answer a request with a `revision` hold no secret. */
export interface SentMessage extends Handle {
  kind: 'sent';
}

/**
 * How a request is answered. Call exactly one of `reply`, `defer`, `form` and `remove`; after `defer`, `reply` may
 * still be called if the work could not be queued. Adapters meet the platform's deadline for an acknowledgement
 * themselves, however long the handler takes. Methods reject with `DeliveryError`.
 */
export interface Responder {
  /** Answers now. For a request with a `revision`, use `defer` and `Adapter.deliver`, so that edits find the reply. */
  reply(reply: Reply): Promise<void>;
  /** Promises an answer through `Adapter.deliver`. The placement given here is the one that counts. */
  defer(placement?: Placement): Promise<ReplyTarget>;
  /** Opens a form, or replies with `fallback` where it cannot: after a mention, in the terminal, for too long a value. */
  form(form: Form, fallback: Reply): Promise<void>;
  /** Deletes the message that holds the pressed button. */
  remove(): Promise<void>;
  /** Whether the asker may manage this channel. Always true in a direct message. */
  mayManageChannel(): Promise<boolean>;
}

/** The part of pino that adapters use. They log neither tokens nor code. */
export interface Log {
  info(fields: object, message: string): void;
  warn(fields: object, message: string): void;
  error(fields: object, message: string): void;
}

/** The bot, as an adapter sees it. */
export interface Bot {
  commands: readonly CommandSpec[];
  /** If it throws before answering, the adapter logs that and apologises. */
  handle(request: Request, responder: Responder): Promise<void>;
  complete(command: string, option: string, typed: string): Completion[] | Promise<Completion[]>;
  /** Larger attachments are refused. */
  maxSourceBytes: number;
}

/** One line of `gocoach doctor`. */
export interface Check {
  name: string;
  result: 'ok' | 'warning' | 'failed';
  /** What was found and, unless all is well, how to fix it. */
  detail: string;
}

/** The methods that send reject with `DeliveryError`, try once, and work without `start`. */
export interface Adapter {
  readonly platform: string;
  /** Connects and registers commands. Rejects with a one-line message that says what to fix. */
  start(bot: Bot): Promise<void>;
  /** Stops taking requests and waits for the handlers under way. Sending still works afterwards. */
  stop(): Promise<void>;
  /** Answers a deferred request. Repeating it does not show a second reply, as far as the platform allows. */
  deliver(target: ReplyTarget, reply: Reply): Promise<SentMessage>;
  update(message: SentMessage, reply: Reply): Promise<SentMessage>;
  /** Succeeds if the message is already gone. */
  delete(message: SentMessage): Promise<void>;
  /** Posts unasked. `key` is the same for each attempt at one post, so that a retry can be recognised. */
  post(channel: string, reply: Reply, key: string): Promise<SentMessage>;
  check(): Promise<Check[]>;
}

/**
 * - `retry`: a rate limit, an outage or silence. Try again, not before `retryAfterMs` if that is given.
 * - `pause`: the channel is gone or has locked us out. Stop posting there.
 * - `drop`: this message can never be delivered.
 * - `alert`: our token or scopes are wrong. Nothing will get through until the operator acts.
 */
export type Remedy = 'retry' | 'pause' | 'drop' | 'alert';

/** Its message is safe to log. It has no `cause`, since the clients' own errors carry tokens. */
export class DeliveryError extends Error {
  override readonly name = 'DeliveryError';
  readonly remedy: Remedy;
  /** The platform's name for the fault, such as `50013` or `not_in_channel`. */
  readonly code: string;
  readonly retryAfterMs: number | undefined;

  constructor(remedy: Remedy, code: string, message: string, retryAfterMs?: number) {
    super(message);
    this.remedy = remedy;
    this.code = code;
    this.retryAfterMs = retryAfterMs;
  }
}
