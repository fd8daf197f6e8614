/** `gocoach chat` for a person at a keyboard. */

import { EventEmitter, on } from 'node:events';
import { open } from 'node:fs/promises';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { Attachment } from '../../chat/attachment.ts';
import type { CommandSpec } from '../../chat/command.ts';
import type { Input } from '../../chat/intake.ts';
import type { Reply } from '../../chat/reply.ts';
import { createComposer } from './composer.ts';
import type { Frontend, Turn } from './frontend.ts';
import { buttonsOf, fitToScreen, type Look, screenText } from './render.ts';

/** Lines that come closer together than this were pasted. */
const PASTE_GAP_MS = 30;

const FIRST_SNIPPET = `a := []int{1, 2, 3}
b := append(a[:2], 99)
fmt.Println(a, b)`;

const WELCOME: Reply = {
  blocks: [
    { kind: 'heading', text: 'gocoach runs Go and explains what it did' },
    {
      kind: 'prose',
      text: [
        'Paste or type Go; `package main` and imports are optional. An empty line runs what you have typed.',
        'A number presses a button. `/open FILE` runs a file, `/go help` lists the commands, and Ctrl-D leaves.',
      ].join('\n'),
    },
    { kind: 'prose', text: 'What do you think this prints? Type `1` to find out.' },
    { kind: 'code', text: FIRST_SNIPPET },
  ],
};

function localFile(path: string): Attachment {
  return { name: basename(path), open: async () => (await open(path)).createReadStream() };
}

export function promptFrontend(input: Readable, output: Writable, commands: readonly CommandSpec[]): Frontend {
  const screen = output as Writable & { isTTY?: boolean; columns?: number };
  const terminal = !!screen.isTTY && !!(input as Readable & { isTTY?: boolean }).isTTY;
  const look = (): Look => ({
    colour: !!screen.isTTY && !process.env.NO_COLOR,
    columns: Math.min(screen.columns || 100, 100),
  });
  const reader = createInterface({
    input,
    output: terminal ? output : undefined,
    terminal,
    crlfDelay: Number.POSITIVE_INFINITY,
  });
  const composer = createComposer(commands);
  const events = new EventEmitter();
  const messages = on(events, 'message');
  let choices: Input[] = [{ kind: 'message', text: FIRST_SNIPPET }];
  let burst: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  let unanswered = 0;
  let closed = false;

  function prompt(): void {
    reader.setPrompt(composer.isEmpty() ? 'go> ' : '... ');
    if (terminal && !closed && !unanswered) reader.prompt(true);
  }

  function send(texts: string[]): void {
    unanswered += texts.length;
    for (const text of texts) events.emit('message', text);
  }

  function endBurst(): void {
    clearTimeout(timer);
    if (burst.length) send(composer.add(burst, !closed && !!reader.line));
    burst = [];
    prompt();
  }

  reader.on('line', (line) => {
    burst.push(line);
    reader.setPrompt('... ');
    clearTimeout(timer);
    timer = setTimeout(endBurst, PASTE_GAP_MS);
  });
  reader.on('SIGINT', () => {
    if (composer.isEmpty() && !reader.line) return reader.close();
    composer.take();
    reader.write(null, { ctrl: true, name: 'e' });
    reader.write(null, { ctrl: true, name: 'u' });
    output.write('\n');
    prompt();
  });
  reader.on('close', () => {
    closed = true;
    endBurst();
    if (!composer.isEmpty()) send([composer.take()]);
    if (terminal) output.write('\n');
    events.emit('message', undefined);
  });

  function toTurn(text: string): Turn {
    const choice = /^\s*\d{1,2}\s*$/.test(text) ? choices[Number(text) - 1] : undefined;
    const path = /^\/open\s+["']?(.+?)["']?\s*$/.exec(text)?.[1];
    if (path) return { user: 'you', input: { kind: 'message', text: '' }, attachments: [localFile(path)] };
    return { user: 'you', input: choice ?? { kind: 'message', text } };
  }

  async function* turns(): AsyncGenerator<Turn> {
    output.write(`${screenText(fitToScreen(WELCOME), [], look())}\n\n`);
    prompt();
    for await (const [text] of messages as AsyncIterable<[string | undefined]>) {
      if (text === undefined || /^\/?(?:quit|exit)$/.test(text.trim())) break;
      yield toTurn(text);
      unanswered--;
      prompt();
    }
    reader.close();
  }

  return {
    turns: turns(),
    showsUnasked: true,
    show(_, fitted, paths) {
      if (fitted.buttons.length) choices = buttonsOf(fitted).map(({ id }) => ({ kind: 'action', id }));
      output.write(`${terminal && !unanswered ? '\n' : ''}${screenText(fitted, paths, look())}\n\n`);
      prompt();
    },
    close: () => reader.close(),
  };
}
