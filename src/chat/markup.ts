/** The small markup that prose blocks are written in: writing a learner's text into it, and reading it back. */

import type { Block, Markup } from './reply.ts';

export type Span =
  { kind: 'text' | 'code'; text: string; bold: boolean; italic: boolean } | { kind: 'link'; text: string; url: string };

/** Any text as inline code, on one line. */
export function code(text: string): Markup {
  const line = text.replace(/\r\n|[\r\n]/g, ' ') || ' ';
  const longestRun = (line.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const ticks = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(line) && line.trim() ? ' ' : '';
  return ticks + padding + line + padding + ticks;
}

/** Any text, shown as it is. */
export function plain(text: string): Markup {
  return text.replace(/[\\`*[\]]/g, '\\$&');
}

const TOKEN = /\\([!-/:-@[-`{-~])|(`+)|\[([^\][\n]{1,200})\]\((https?:\/\/[^\s()<>|]{1,500})\)|(\*{1,2})/g;

/** Where the run of exactly `ticks` that closes a code span starts, or -1. */
function closingTicks(markup: string, ticks: string, from: number): number {
  const runs = /`+|\n\n/g;
  runs.lastIndex = from;
  for (let run = runs.exec(markup); run && run[0] !== '\n\n'; run = runs.exec(markup)) {
    if (run[0] === ticks) return run.index;
  }
  return -1;
}

/** Stars open emphasis only at the start of a word and with a partner on the line, so `*T` and `a * b` stay text. */
function opensEmphasis(markup: string, at: number, stars: string): boolean {
  if (/[\p{L}\p{N}\]*]/u.test(markup[at - 1] ?? '')) return false;
  const rest = markup.slice(at + stars.length, at + 500).replace(/`[^`\n]*`|\\./g, 'x');
  const closed = stars === '*' ? /^[^\s*](?:[^*\n]*[^\s*])?\*(?![\p{L}\p{N}*])/u : /^[^\s*](?:.*?\S)??\*\*/;
  return closed.test(rest);
}

export function parseMarkup(markup: Markup): Span[] {
  const spans: Span[] = [];
  const style = { bold: false, italic: false };
  const addText = (text: string) => {
    const last = spans.at(-1);
    if (last?.kind === 'text' && last.bold === style.bold && last.italic === style.italic) last.text += text;
    else if (text) spans.push({ kind: 'text', text, ...style });
  };
  const tokens = new RegExp(TOKEN);
  let done = 0;
  for (let token = tokens.exec(markup); token; token = tokens.exec(markup)) {
    const [whole, escaped, ticks, label, url, stars] = token;
    addText(markup.slice(done, token.index));
    if (ticks) {
      const end = closingTicks(markup, ticks, tokens.lastIndex);
      if (end < 0) addText(ticks);
      else {
        const text = markup.slice(tokens.lastIndex, end).replaceAll('\n', ' ');
        const padded = text.startsWith(' ') && text.endsWith(' ') && text.trim();
        spans.push({ kind: 'code', text: padded ? text.slice(1, -1) : text, ...style });
        tokens.lastIndex = end + ticks.length;
      }
    } else if (stars) {
      const emphasis = stars === '*' ? 'italic' : 'bold';
      if (style[emphasis] || opensEmphasis(markup, token.index, stars)) style[emphasis] = !style[emphasis];
      else addText(stars);
    } else if (url) spans.push({ kind: 'link', text: label.replaceAll('`', ''), url });
    else addText(escaped ?? whole);
    done = tokens.lastIndex;
  }
  addText(markup.slice(done));
  return spans;
}

/** The words of `markup`, for places that show no styles. Code keeps its backticks and a link its address. */
export function markupText(markup: Markup): string {
  return parseMarkup(markup).map(spanText).join('');
}

export function spanText(span: Span): string {
  if (span.kind === 'link') return span.text === span.url ? span.url : `${span.text} (${span.url})`;
  return span.kind === 'code' ? `\`${span.text}\`` : span.text;
}

/** Our own Markdown, such as a lesson, as blocks: headings, fenced code, and paragraphs with their lines joined. */
export function markdownBlocks(markdown: string): Block[] {
  const blocks: Block[] = [];
  const pieces = markdown.split(/^```(\w*)[^\n]*\n([\s\S]*?)\n?^```[ \t]*$/m);
  for (let index = 0; index < pieces.length; index += 3) {
    for (const paragraph of pieces[index].split(/\n\s*\n|^(#+ .*)$/m)) {
      const text = paragraph?.trim().replace(/[ \t]*\n(?![ \t]*(?:[-*]|\d+\.) )[ \t]*/g, ' ');
      if (!text) continue;
      if (/^#+ /.test(text)) blocks.push({ kind: 'heading', text: text.replace(/^#+ /, '') });
      else blocks.push({ kind: 'prose', text: text.replace(/^([ \t]*)[-*] /gm, '$1• ') });
    }
    if (index + 2 < pieces.length) {
      blocks.push({ kind: 'code', text: pieces[index + 2], language: pieces[index + 1] === 'go' ? 'go' : 'text' });
    }
  }
  return blocks;
}
