/** Shortens a reply until it suits a phone's screen and the platform's limits. What is cut is attached whole. */

import { fileName } from './inert.ts';
import { markupText, plain } from './markup.ts';
import { type Block, type Button, type OutputPart, type Reply, type ReplyFile, textFile } from './reply.ts';

/** How much of one block is shown. */
export interface Room {
  lines: number;
  characters: number;
}

export const PHONE_OUTPUT: Room = { lines: 20, characters: 1000 };
const CODE: Room = { lines: 70, characters: 3000 };
const PROSE_CHARACTERS = 3000;
const MAX_BLOCKS = 40;
const MAX_BUTTONS = 25;
const MAX_FILES = 10;
/** With more changes of stream than this, separate boxes would fill the screen. */
const MAX_OUTPUT_PARTS = 4;

export interface Fitted {
  blocks: Block[];
  buttons: Button[];
  files: ReplyFile[];
}

function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}

/** At most `length` characters, ending in `…` if any were cut. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, isLowSurrogate(text, length - 1) ? length - 2 : length - 1)}…`;
}

/** The start and end of `text`, in whole lines where they fit; nothing if all of it fits. */
function startAndEnd(text: string, room: Room, file: string): string | undefined {
  const lines = text.split('\n');
  if (lines.length <= room.lines && text.length <= room.characters) return undefined;
  const share = (fraction: number, total: number) => Math.max(1, Math.floor(fraction * total));
  let headEnd = Math.min(lines.slice(0, share(0.6, room.lines - 1)).join('\n').length, share(0.6, room.characters));
  const tailLength = Math.min(lines.slice(-share(0.4, room.lines - 1)).join('\n').length, share(0.4, room.characters));
  let tailStart = text.length - tailLength;
  const lastBreak = text.lastIndexOf('\n', headEnd);
  if (lastBreak > headEnd / 2) headEnd = lastBreak;
  const firstBreak = text.indexOf('\n', tailStart - 1);
  if (firstBreak >= 0 && firstBreak < tailStart + tailLength / 2) tailStart = firstBreak + 1;
  if (isLowSurrogate(text, headEnd)) headEnd--;
  if (isLowSurrogate(text, tailStart)) tailStart++;

  const cut = text.slice(headEnd, tailStart);
  const wholeLines = cut.length > 1 && cut.startsWith('\n') && cut.endsWith('\n');
  const count = wholeLines ? cut.split('\n').length - 2 : [...cut].length;
  const amount = `${count.toLocaleString('en')} more ${wholeLines ? 'line' : 'character'}${count === 1 ? '' : 's'}`;
  return `${text.slice(0, headEnd)}\n… ${amount} in ${file} …\n${text.slice(tailStart)}`;
}

/** Both streams as one text, in order, with the lines of stderr marked. */
function interleaved(parts: OutputPart[]): string {
  const pieces = parts.map(({ stream, text }) => {
    const lines = text.replace(/\n$/, '');
    return stream === 'stderr' ? `[stderr] ${lines.replaceAll('\n', '\n[stderr] ')}` : lines;
  });
  return `${pieces.join('\n')}\n`;
}

/** Divides `total` so that small needs are met in full and large ones share the rest. */
function divide(total: number, needs: number[]): number[] {
  const shares = [...needs];
  let left = total;
  const order = needs.map((_, index) => index).sort((a, b) => needs[a] - needs[b]);
  order.forEach((index, rank) => {
    shares[index] = Math.min(needs[index], Math.floor(left / (needs.length - rank)));
    left -= shares[index];
  });
  return shares;
}

type Attach = (name: string, text: string) => void;

function fitOutput(all: OutputPart[], room: Room, attach: Attach): OutputPart[] {
  const written = all.filter((part) => part.text);
  const parts: OutputPart[] =
    written.length > MAX_OUTPUT_PARTS ? [{ stream: 'stdout', text: interleaved(written) }] : written;
  const texts = parts.map((part) => part.text.replace(/\r?\n$/, ''));
  const lines = divide(
    room.lines,
    texts.map((text) => text.split('\n').length),
  );
  const characters = divide(
    room.characters,
    texts.map((text) => text.length),
  );
  return parts.map(({ stream }, index) => {
    const file = stream === 'stdout' ? 'output.txt' : 'stderr.txt';
    const short = startAndEnd(
      texts[index],
      { lines: Math.max(3, lines[index]), characters: Math.max(20, characters[index]) },
      file,
    );
    if (short) attach(file, parts.flatMap((part) => (part.stream === stream ? part.text : [])).join(''));
    return { stream, text: short ?? texts[index] };
  });
}

const MARKS = { success: '✓', failure: '✗', warning: '⚠', info: '•' };

export function statusLine({ tone, text, details = [] }: Block & { kind: 'status' }): string {
  return [`${MARKS[tone]} ${text}`, ...details].join(' · ');
}

/** A block as unstyled text. */
export function blockText(block: Block): string {
  switch (block.kind) {
    case 'status':
      return markupText(statusLine(block));
    case 'note':
      return `${markupText(block.title)}\n${markupText(block.text)}`;
    case 'code':
      return block.text;
    case 'output':
      return block.parts
        .map((part, index) => [streamLabel(block.parts, index)?.concat(':') ?? [], part.text].flat().join('\n'))
        .join('\n');
    default:
      return markupText(block.text);
  }
}

/** Blocks as unstyled text, with output close under its status. */
export function blocksText(blocks: Block[], show: (block: Block) => string = blockText): string {
  const gap = (index: number) =>
    blocks[index].kind === 'output' && blocks[index - 1].kind === 'status' ? '\n' : '\n\n';
  return blocks.map((block, index) => (index ? gap(index) : '') + show(block)).join('');
}

/** stdout needs no label until stderr has come before it. */
export function streamLabel(parts: OutputPart[], index: number): string | undefined {
  return parts[index].stream === 'stderr' || index > 0 ? parts[index].stream : undefined;
}

function fitAtScale(reply: Reply, output: Room, scale: number): Fitted {
  const attached = new Map<string, string>();
  const attach: Attach = (name, text) => attached.set(name, text);
  const scaled = (room: Room): Room => ({
    lines: Math.ceil(room.lines * scale),
    characters: Math.ceil(room.characters * scale),
  });
  const attachWords = () => attached.has('reply.txt') || attach('reply.txt', blocksText(reply.blocks));
  const words = (markup: string) => {
    const length = Math.ceil(PROSE_CHARACTERS * scale);
    if (markup.length <= length) return markup;
    attachWords();
    return plain(shorten(markupText(markup.slice(0, 2 * length)), length));
  };
  const fitBlock = (block: Block, index: number): Block => {
    switch (block.kind) {
      case 'output':
        return { ...block, parts: fitOutput(block.parts, scaled(output), attach) };
      case 'code': {
        const [stem, extension] = block.language === 'text' ? ['text', 'txt'] : ['code', 'go'];
        const file = `${stem}${attached.has(`${stem}.${extension}`) ? index : ''}.${extension}`;
        const text = block.text.replace(/\n$/, '');
        const short = startAndEnd(text, scaled(CODE), file);
        if (short) attach(file, block.text);
        return { ...block, text: short ?? text };
      }
      case 'status':
        return { ...block, text: words([block.text, ...(block.details ?? [])].join(' · ')), details: [] };
      case 'note':
        return { ...block, title: words(block.title), text: words(block.text) };
      default:
        return { ...block, text: words(block.text) };
    }
  };

  const filled = reply.blocks.filter((block) =>
    block.kind === 'output' ? block.parts.some((part) => part.text) : block.kind === 'status' || block.text.trim(),
  );
  const blocks = filled.slice(0, Math.max(3, Math.ceil(MAX_BLOCKS * scale))).map(fitBlock);
  if (blocks.length < filled.length) attachWords();
  if (attached.has('reply.txt')) blocks.push({ kind: 'aside', text: 'The whole reply is in reply.txt.' });
  if (!blocks.length && !reply.files?.length) blocks.push({ kind: 'aside', text: '(nothing to show)' });
  const own = (reply.files ?? []).map((file) => ({ ...file, name: fileName(file.name) }));
  const files = [...own, ...[...attached].map(([name, text]) => textFile(name, text))];
  return { blocks, buttons: (reply.buttons ?? []).slice(0, MAX_BUTTONS), files: files.slice(0, MAX_FILES) };
}

/**
 * Renders the fullest version of `reply` that `render` accepts. Escaping can multiply a text's length, so the only
 * sure way to meet a limit is to render and measure; `render` returns nothing when the result is too long.
 */
export function fitReply<Message>(
  reply: Reply,
  output: Room,
  render: (fitted: Fitted) => Message | undefined,
): Message {
  for (let scale = 1; scale > 0.005; scale *= 0.7) {
    const message = render(fitAtScale(reply, output, scale));
    if (message !== undefined) return message;
  }
  throw new RangeError('a reply is too long for the platform even at its shortest');
}
