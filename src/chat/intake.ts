/** The half of receiving that is the same on every platform: from a decoded event to a `Request`, handled once. */

import { createHash } from 'node:crypto';
import { parseActionId } from './action.ts';
import { type Bot, DeliveryError, type Log, type Responder } from './adapter.ts';
import { type Attachment, isMedia, readAttachment, tooLarge } from './attachment.ts';
import { type CommandSpec, codeOption } from './command.ts';
import { code } from './markup.ts';
import { checkOptions, holdsCode, implied, type Parsed, parseCommand } from './parse.ts';
import { combinePieces } from './paste/combine.ts';
import { readCode } from './paste/index.ts';
import { type Reply, refusal } from './reply.ts';
import type { Request, Snippet } from './request.ts';

/** A message's text, with the platform's escaping undone, and its files. */
export interface Content {
  text: string;
  attachments: Attachment[];
}

export type Input =
  /** What followed `/go`. */
  | { kind: 'slash'; text: string }
  | { kind: 'message'; text: string }
  /** Someone else's message, to be run: it is never read as a command. */
  | { kind: 'chosen'; text: string }
  /** A command that the platform has parsed. */
  | { kind: 'options'; command: string; options: Record<string, string> }
  /** A button, or a form with its fields. */
  | { kind: 'action'; id: string; fields?: Record<string, string> };

export interface Incoming extends Pick<Request, 'id' | 'origin' | 'via' | 'revision'> {
  input: Input;
  attachments?: Attachment[];
  /** For a message without code: the code that it points at, or a reply that says why that cannot be read. */
  findCode?(): Promise<Content | Reply | undefined>;
}

export interface Intake {
  /** Never rejects. An event that repeats a recent one is ignored. */
  receive(incoming: Incoming, responder: Responder): Promise<void>;
  /** Resolves when no request is being handled. */
  idle(): Promise<void>;
}

const REMEMBERED_IDS = 2000;
const MAX_ATTACHMENTS = 5;

/** A short name for `text` that is safe in any id. */
export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 24);
}

function parseInput(input: Input, commands: readonly CommandSpec[]): Parsed {
  if (input.kind === 'slash' || input.kind === 'message')
    return parseCommand(input.text, commands, input.kind === 'slash');
  if (input.kind === 'chosen') return implied('code', holdsCode(input.text) ? input.text : '', commands);
  const action = input.kind === 'action' ? parseActionId(input.id) : input;
  const command = commands.find(({ name }) => name === action.command);
  if (command) return checkOptions(command, { ...action.options, ...(input.kind === 'action' && input.fields) });
  const what = input.kind === 'action' ? 'button' : 'command';
  return {
    kind: 'misuse',
    reply: refusal(`Unknown ${what} ${code(action.command.slice(0, 40))}`, '`/go help` lists the commands.'),
  };
}

/** Attached Go files come first, then pasted code, then any other text file. */
async function readContent({ text, attachments }: Content, maxBytes: number): Promise<Snippet | Reply | undefined> {
  const pasted = attachments.length && !holdsCode(text) ? undefined : readCode(text);
  const texts = attachments.filter((file) => !isMedia(file)).slice(0, MAX_ATTACHMENTS);
  const goFiles = texts.filter((file) => /\.go$/i.test(file.name));
  const chosen = goFiles.length ? goFiles : pasted ? [] : [texts[0] ?? attachments[0]].filter(Boolean);
  const files: Snippet[] = [];
  for (const file of chosen) {
    const read = await readAttachment(file, maxBytes);
    if ('blocks' in read) return read;
    files.push(read);
  }
  const snippet = files[0] ?? pasted;
  if (!snippet) return undefined;
  const repairs = new Set(files.length ? files.flatMap((file) => file.repairs) : snippet.repairs);
  const source = files.length > 1 ? combinePieces(files, repairs) : snippet.source;
  if (pasted && files.length) repairs.add('used the attachment, not the message');
  for (const file of attachments) if (!chosen.includes(file)) repairs.add(`skipped ${file.name.slice(0, 40)}`);
  return { ...snippet, source, repairs: [...repairs] };
}

async function toRequest(incoming: Incoming, bot: Bot): Promise<Request | Reply> {
  const { input, attachments = [], findCode, ...envelope } = incoming;
  // Twice the limit leaves room for fences and prose; the sandbox applies the limit itself to the code.
  if ('text' in input && input.text.length > 2 * bot.maxSourceBytes)
    return tooLarge('That message', bot.maxSourceBytes);
  let parsed = parseInput(input, bot.commands);
  if (parsed.kind === 'misuse') return parsed.reply;

  const option = codeOption(parsed.command);
  let content: Content = { text: (option && parsed.options[option.name]) ?? '', attachments };
  const wantsCode = parsed.implied || (option !== undefined && option === parsed.command.options[0]);
  const namesItsCode = !parsed.implied && /^\s*(?!(?:this|that|it|above|please)\b)\S+\s*$/i.test(content.text);
  let borrowed = false;
  if (wantsCode && findCode && !attachments.length && !namesItsCode && !holdsCode(content.text)) {
    const found = await findCode();
    if (found && 'blocks' in found) return found;
    borrowed = found !== undefined;
    content = found ?? content;
  }
  if (!option && parsed.implied && (borrowed || attachments.length)) parsed = implied('code', '', bot.commands);
  if (parsed.kind === 'misuse') return parsed.reply;

  const request: Request = { ...envelope, command: parsed.command.name, options: parsed.options };
  const codeName = codeOption(parsed.command)?.name;
  if (!codeName) return request;
  const snippet = await readContent(content, bot.maxSourceBytes);
  if (snippet && 'blocks' in snippet) return snippet;
  if (!snippet) {
    return input.kind === 'chosen' ? refusal('That message has no Go code') : request;
  }
  if (borrowed) snippet.repairs.unshift('used the code above');
  if (borrowed || snippet.fileName) request.options[codeName] = snippet.source;
  return { ...request, snippet };
}

export function createIntake(bot: Bot, log: Log): Intake {
  const seen = new Set<string>();
  const busy = new Set<Promise<void>>();

  async function handle(incoming: Incoming, responder: Responder): Promise<void> {
    const report = (error: unknown, message: string) => {
      const { name, message: cause } = error instanceof Error ? error : new Error(String(error));
      log.error({ request: incoming.id, error: `${name}: ${cause}` }, message);
    };
    try {
      const request = await toRequest(incoming, bot);
      await ('blocks' in request ? responder.reply(request) : bot.handle(request, responder));
    } catch (error) {
      report(error, 'a request failed');
      // Where the platform itself refused us, an apology would be refused too.
      if (error instanceof DeliveryError && error.remedy !== 'retry') return;
      const apology: Reply = {
        ...refusal('Something went wrong on my side', 'Please try again.'),
        status: 'internal-error',
      };
      await responder.reply(apology).catch((second) => report(second, 'the apology for a failed request was not sent'));
    }
  }

  return {
    async receive(incoming, responder) {
      if (seen.has(incoming.id)) return;
      seen.add(incoming.id);
      if (seen.size > REMEMBERED_IDS) seen.delete(seen.values().next().value as string);
      const work = handle(incoming, responder);
      busy.add(work);
      await work;
      busy.delete(work);
    },
    async idle() {
      while (busy.size) await Promise.all(busy);
    },
  };
}
