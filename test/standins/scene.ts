/** A platform as its users see it. Both stand-ins offer this, so one test can drive either. */

import type { Faults } from './server.ts';

export interface Shown {
  id: string;
  channel: string;
  thread?: string;
  /** Only the asker sees it. */
  private: boolean;
  /** In the platform's own markup on Discord; the text of the blocks on Slack. */
  text: string;
  buttons: { id: string; label: string }[];
  files: { name: string; data: Buffer; alt?: string }[];
  edits: number;
  deleted: boolean;
}

export interface ShownForm {
  title: string;
  values: Record<string, string>;
  /** Fields that are left out keep their values. */
  submit(values?: Record<string, string>): Exchange;
}

/** One thing that a user did, and what came of it. */
export interface Exchange {
  /** Whether the bot has told the platform, in time, that it got the event. Discord asks no such thing for messages. */
  acknowledged: boolean;
  /** The answers that can be seen now. Discord's "thinking" placeholder is none. */
  replies(): Shown[];
  /** Waits for an answer, or for one that passes `test`. */
  reply(test?: (shown: Shown) => boolean): Promise<Shown>;
  form(): Promise<ShownForm>;
  /** Sends the very same event again. */
  repeat(): void;
}

export interface Said extends Exchange {
  /** The id of the user's own message. */
  id: string;
  edit(text: string): void;
}

export interface Upload {
  name: string;
  data: Buffer;
  mediaType?: string;
  /** What the platform says, where that is to differ from the truth. */
  statedSize?: number;
}

/** Ids are any digits on Discord and any capitals and digits on Slack. Channels exist as soon as they are named. */
export interface Who {
  user?: string;
  channel?: string;
  server?: string;
  direct?: boolean;
  manager?: boolean;
  files?: Upload[];
}

export interface StandIn extends Faults {
  /** The base URL for the platform's clients. */
  apiUrl: string;
  /** The channel that `Who` means by default. */
  channel: string;
  /** Every message that the bot has sent. */
  shown: Shown[];
  /** Requests that no correct client would send: bodies over a limit, pings left on. Tests expect none. */
  violations: string[];
  /** Resolves once this many bots are connected. */
  connected(count?: number): Promise<void>;
  command(name: string, options?: Record<string, string>, who?: Who): Exchange;
  /** Mentions the bot or, with `direct`, writes to it. */
  say(text: string, who?: Who): Said;
  /** Chooses "Run Go" on someone else's message. */
  shortcut(text: string, who?: Who): Exchange;
  press(message: Shown, label: string, who?: Who): Exchange;
  /** Moves the platform's clock on, so that deadlines pass and tokens expire. */
  advance(ms: number): void;
  /** Asks the connected bots to reconnect. */
  reconnect(): void;
  /** Removes the bot's access to a channel. */
  lockOut(channel: string): void;
  revokeToken(): void;
  close(): Promise<void>;
}

/** Polls, since what is awaited may be brought about by any request. */
export async function until<Found>(
  what: string,
  find: () => Found | undefined | false,
  timeoutMs = 30_000,
): Promise<Found> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = 1; ; pause = Math.min(2 * pause, 25)) {
    const found = find();
    if (found !== undefined && found !== false) return found;
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** An exchange together with what the stand-in records in it. */
export interface Ongoing extends Exchange {
  answers: Shown[];
  openedForm?: ShownForm;
}

export function ongoing(repeat: () => void): Ongoing {
  const exchange: Ongoing = {
    acknowledged: false,
    answers: [],
    replies: () => exchange.answers.filter((shown) => !shown.deleted && (shown.text || shown.files.length)),
    reply: (test = () => true) =>
      until('a reply', () => exchange.replies().find(test)).catch((error) => {
        throw new Error(`${error.message}; there is ${JSON.stringify(exchange.replies().map((shown) => shown.text))}`);
      }),
    form: () => until('a form', () => exchange.openedForm),
    repeat,
  };
  return exchange;
}

export function buttonId(message: Shown, label: string): string {
  const button = message.buttons.find((candidate) => candidate.label === label);
  if (!button || message.deleted)
    throw new Error(`no button ${label} among ${message.buttons.map((other) => other.label)}`);
  return button.id;
}

/** Collects what is wrong with a body. */
export function checker() {
  const faults: string[] = [];
  const expect = (holds: unknown, fault: string) => void (holds || faults.push(fault));
  return {
    faults,
    expect,
    length(name: string, value: { length: number } | undefined, least: number, most: number) {
      const length = value?.length ?? 0;
      expect(length >= least && length <= most, `${name} has length ${length}, not ${least} to ${most}`);
    },
    unique: (name: string, values: unknown[]) => expect(new Set(values).size === values.length, `${name} repeat`),
  };
}
