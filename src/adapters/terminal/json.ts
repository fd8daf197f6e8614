/** `gocoach chat --json`: one line of JSON in, one line out. */

import type { Readable, Writable } from 'node:stream';
import { refusal } from '../../chat/reply.ts';
import type { Frontend, Turn } from './frontend.ts';
import { jsonReply } from './render.ts';

const EXPECTED =
  'Send `{"user": "ada", "text": "…"}` or `{"user": "ada", "press": "a button\'s id"}`, one on each line.';

function readTurn(line: string, number: number): Turn {
  const bad = (cause: string): Turn => ({ reply: refusal(`Line ${number} ${cause}`, EXPECTED) });
  let value: unknown;
  try {
    value = JSON.parse(line.replace(/^\ufeff/, ''));
  } catch {
    return bad('is not valid JSON');
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return bad('is not a JSON object');
  const { user = 'you', text, press } = value as Record<string, unknown>;
  if (typeof user !== 'string' && typeof user !== 'number') return bad('has a `user` that is not a string');
  if (text != null && press != null) return bad('has both `text` and `press`');
  if (typeof text === 'string' && !text.trim()) return bad('has an empty `text`, so there is no code to run');
  if (typeof text === 'string') return { user: String(user), input: { kind: 'message', text } };
  if (typeof press === 'string') return { user: String(user), input: { kind: 'action', id: press } };
  return bad('needs `text` or `press`, as a string');
}

/** Only a line feed ends a line: readline would also split at U+2028, which JSON allows inside a string. */
async function* lines(input: Readable): AsyncGenerator<string> {
  let pending = '';
  for await (const chunk of input.setEncoding('utf8')) {
    const pieces = (chunk as string).split('\n');
    pieces[0] = pending + pieces[0];
    pending = pieces.pop() ?? '';
    yield* pieces;
  }
  yield pending;
}

export function jsonFrontend(input: Readable, output: Writable): Frontend {
  let closed = false;
  async function* turns(): AsyncGenerator<Turn> {
    let number = 0;
    try {
      for await (const line of lines(input)) {
        number++;
        if (closed) return;
        if (line.trim()) yield readTurn(line, number);
      }
    } catch (error) {
      if (!closed) throw error;
    }
  }
  return {
    turns: turns(),
    showsUnasked: false,
    show: (reply, fitted, paths) => output.write(`${JSON.stringify(jsonReply(reply, fitted, paths))}\n`),
    close() {
      closed = true;
      input.destroy();
    },
  };
}
