/** Replies as terminal text, and as the lines of `chat --json`. */

import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { uniqueActionIds } from '../../chat/action.ts';
import { blocksText, blockText, type Fitted, fitReply, type Room, statusLine } from '../../chat/fit.ts';
import { visible } from '../../chat/inert.ts';
import { digest } from '../../chat/intake.ts';
import { parseMarkup, spanText } from '../../chat/markup.ts';
import type { Block, Reply, ReplyFile } from '../../chat/reply.ts';

const SCREEN: Room = { lines: 60, characters: 4000 };
const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
};
const TONES = { success: 'green', failure: 'red', warning: 'yellow', info: 'cyan' } as const;

export interface Look {
  colour: boolean;
  columns: number;
}

/** One line of `chat --json`. */
export interface JsonReply {
  text: string;
  status?: string;
  notes?: string[];
  buttons?: { id: string; label: string }[];
  files?: string[];
}

export function fitToScreen(reply: Reply): Fitted {
  return fitReply(reply, SCREEN, (fitted) => fitted);
}

/** Files are kept under a digest of their content, so no reply overwrites another's. */
export function saveFiles(files: ReplyFile[], folder: string): Promise<string[]> {
  const save = async (file: ReplyFile) => {
    const own = resolve(folder, digest(file.base64).slice(0, 12));
    await mkdir(own, { recursive: true });
    await writeFile(join(own, file.name), Buffer.from(file.base64, 'base64'));
    return join(own, file.name);
  };
  return Promise.all(files.map(save));
}

export function buttonsOf({ buttons }: Fitted): { id: string; label: string }[] {
  const ids = uniqueActionIds(buttons.map((button) => button.action));
  return buttons.map((button, index) => ({ id: ids[index], label: visible(button.label) }));
}

export function jsonReply(reply: Reply, fitted: Fitted, paths: string[]): JsonReply {
  const shown = blocksText(fitted.blocks);
  const descriptions = fitted.files.flatMap(({ alt }) => (alt && !shown.includes(alt) ? alt : []));
  return {
    text: visible([shown, ...descriptions].filter(Boolean).join('\n\n')),
    status: reply.status,
    notes: reply.notes,
    buttons: fitted.buttons.length ? buttonsOf(fitted) : undefined,
    files: paths.length ? paths : undefined,
  };
}

/** Breaks lines at spaces. The colour codes that `paint` added take no room. */
function wrap(text: string, columns: number): string {
  const wrapLine = (line: string) => {
    let result = '';
    let width = -1;
    for (const word of line.split(' ')) {
      const length = word.replace(/\p{Cc}\[\d+m/gu, '').length;
      const breaks = width > 0 && width + 1 + length > columns;
      result += (width < 0 ? '' : breaks ? '\n' : ' ') + word;
      width = breaks ? length : width + 1 + length;
    }
    return result;
  };
  return text.split('\n').map(wrapLine).join('\n');
}

export function screenText(fitted: Fitted, paths: string[], { colour, columns }: Look): string {
  const paint = (style: keyof typeof STYLES, text: string) =>
    colour ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
  const prose = (markup: string) => {
    const spans = parseMarkup(markup).map((span) => {
      if (span.kind === 'link' || !colour) return visible(spanText(span));
      const text = span.kind === 'code' ? paint('cyan', visible(span.text)) : visible(span.text);
      return span.bold ? paint('bold', text) : span.italic ? paint('italic', text) : text;
    });
    return wrap(spans.join(''), columns);
  };
  const indented = (margin: string, text: string) => margin + visible(text).replaceAll('\n', `\n${margin}`);
  const show = (block: Block): string => {
    switch (block.kind) {
      case 'status':
        return paint(TONES[block.tone], wrap(visible(blockText({ kind: 'prose', text: statusLine(block) })), columns));
      case 'heading':
        return paint('bold', prose(block.text));
      case 'prose':
        return prose(block.text);
      case 'aside':
        return paint('dim', prose(block.text));
      case 'note':
        return `${paint('bold', prose(block.title))}\n${prose(block.text)}`;
      case 'code':
        return indented('    ', block.text);
      case 'output':
        return block.parts
          .map(({ stream, text }) =>
            indented(stream === 'stdout' ? paint('dim', '┃ ') : paint('red', 'stderr ┃ '), text),
          )
          .join('\n');
    }
  };
  const files = paths.map((path, index) => {
    const { alt } = fitted.files[index];
    return paint('dim', visible(`Saved ${path}${alt ? `\n${wrap(alt, columns)}` : ''}`));
  });
  const buttons = buttonsOf(fitted).map(({ label }, index) => `${paint('cyan', `[${index + 1}]`)} ${label}`);
  const row = buttons.join('  ');
  return [blocksText(fitted.blocks, show), ...files, row.length > 2 * columns ? buttons.join('\n') : row]
    .filter(Boolean)
    .join('\n');
}
