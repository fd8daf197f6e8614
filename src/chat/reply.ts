/** What the bot says, in no platform's syntax. Plain data, so it can cross the queue. */

import type { OutputChunk, Status } from '../go/run.ts';
import type { Action } from './action.ts';

/**
 * Text with `inline code`, **bold**, *italics* and [links](https://go.dev); a backslash escapes punctuation and line
 * breaks are kept. Put a learner's text in through `code()` or `plain()` from markup.ts.
 */
export type Markup = string;

export interface OutputPart {
  stream: 'stdout' | 'stderr';
  text: string;
}

/** Give blocks whole and raw. Adapters make them inert, shorten what is long and attach what they cut. */
export type Block =
  /** `✓ ran · added package main`: the mark comes from `tone`, and `details` follow `text`. */
  | { kind: 'status'; tone: 'success' | 'failure' | 'warning' | 'info'; text: Markup; details?: Markup[] }
  | { kind: 'heading'; text: Markup }
  | { kind: 'prose'; text: Markup }
  /** Small print: credit, hints. */
  | { kind: 'aside'; text: Markup }
  /** Fixed-width text; highlighted as Go unless `language` says `text`. */
  | { kind: 'code'; text: string; language?: 'go' | 'text' }
  | { kind: 'output'; parts: OutputPart[] }
  | { kind: 'note'; title: Markup; text: Markup };

export interface Button {
  label: string;
  action: Action;
  style?: 'primary' | 'danger';
}

export interface ReplyFile {
  name: string;
  /** `image/png` is shown as a picture. */
  mediaType: string;
  base64: string;
  /** What a picture shows, for those who cannot see it. */
  alt?: string;
}

export interface Placement {
  /** Only the asker sees it. The answer to a message cannot be hidden on Discord. */
  private?: boolean;
  /** In answer to a button: takes the place of the message that holds the button. */
  replace?: boolean;
}

export interface Reply extends Placement {
  blocks: Block[];
  /** At most 25. */
  buttons?: Button[];
  files?: ReplyFile[];
  /** How the program ended, where one was run. `chat --json` reports it. */
  status?: Status;
  /** Lesson ids, best first. `chat --json` reports them. */
  notes?: string[];
}

export interface FormField {
  /** The option that the value arrives as. */
  name: string;
  /** At most 45 characters. */
  label: string;
  value?: string;
  placeholder?: string;
  multiline?: boolean;
  required?: boolean;
}

/** Submitting it invokes `action`, with the fields as further options. */
export interface Form {
  /** At most 24 characters. */
  title: string;
  action: Action;
  /** One to five. */
  fields: FormField[];
}

/** A program's bytes as text. A character that was written in two pieces stays whole. */
export function outputBlock(chunks: readonly OutputChunk[]): Block {
  const decoder = () => new TextDecoder('utf-8', { ignoreBOM: true });
  const decoders = { stdout: decoder(), stderr: decoder() };
  const parts: OutputPart[] = [];
  const add = (stream: OutputPart['stream'], text: string) => {
    const last = parts.at(-1);
    if (last?.stream === stream) last.text += text;
    else if (text) parts.push({ stream, text });
  };
  for (const { stream, bytes } of chunks) {
    add(stream, decoders[stream].decode(Buffer.from(bytes, 'latin1'), { stream: true }));
  }
  add('stdout', decoders.stdout.decode());
  add('stderr', decoders.stderr.decode());
  return { kind: 'output', parts };
}

export function textFile(name: string, text: string): ReplyFile {
  return { name, mediaType: 'text/plain', base64: Buffer.from(text).toString('base64') };
}

/** A private reply that says why a request cannot be carried out, and what to do instead. */
export function refusal(cause: Markup, advice?: Markup): Reply {
  const blocks: Block[] = [{ kind: 'status', tone: 'failure', text: cause }];
  if (advice) blocks.push({ kind: 'prose', text: advice });
  return { blocks, private: true };
}
