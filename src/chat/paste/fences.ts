/** Finds fenced blocks as people type them, which is far looser than Markdown. */

import { INVISIBLE } from './characters.ts';
import { lineEnd, matchAt, skeleton, stretchAt } from './literals.ts';
import { isKeyword } from './sentences.ts';

export interface FencedBlock {
  /** In lower case; empty if there is none. */
  tag: string;
  /** From the fence's line, as in `go title="util.go"`. */
  fileName?: string;
  body: string;
  closed: boolean;
  /** The text between the previous block and this one. */
  before: string;
  /** `go f()` stood on the fence's line, and `go` was read as the tag. */
  doubtfulTag?: boolean;
}

interface Fence {
  start: number;
  mark: string;
}

const FENCE = /`{3,}|~{3,}|´{3,}/y;
/** Typed by those who cannot find the backtick. Elsewhere on a line, this is an attempt at a rune. */
const APOSTROPHE_FENCE = /(?<=^|\n)['‘’]{3}|['‘’]{3}(?=\s{0,9}$)/y;

function fenceAt(text: string, at: number, opener?: string): Fence | undefined {
  if (!"`~´'‘’".includes(text[at])) return undefined;
  const quotes = matchAt(APOSTROPHE_FENCE, text, at) && (opener || at === 0 || text[at - 1] === '\n');
  const mark = quotes ? "'''" : matchAt(FENCE, text, at);
  if (!mark || (opener && (mark[0] !== opener[0] || (mark.length < opener.length && !standsLast(text, at, mark))))) {
    return undefined;
  }
  return { start: at, mark };
}

/** A closing fence that is too short still closes, if no other could. */
function standsLast(text: string, at: number, mark: string): boolean {
  return !text.includes(mark.slice(0, 3), at + mark.length);
}

function firstFenceIn(text: string, from: number, to: number, opener?: string): Fence | undefined {
  for (let at = from; at < to; at++) {
    const fence = text[at] === text[at - 1] && at > from ? undefined : fenceAt(text, at, opener);
    if (fence) return fence;
  }
  return undefined;
}

/** Returns a function that counts the fences after a position, for positions that only rise. */
function fenceCounter(text: string): (after: number) => number {
  const starts = [...text.matchAll(/`{3,}|~{3,}/g)].map((match) => match.index);
  let passed = 0;
  return (after) => {
    while (starts[passed] <= after) passed++;
    return starts.length - passed;
  };
}

/** The next fence that is not inside a literal: one that closes `opener`, or any if there is none. */
function nextFence(text: string, from: number, countAfter: (at: number) => number, opener?: string): Fence | undefined {
  for (let at = from; at < text.length; ) {
    const fence = at > from && text[at] === text[at - 1] && text[at] !== '`' ? undefined : fenceAt(text, at, opener);
    if (fence) return fence;
    const run = matchAt(/`{3,}/y, text, at);
    const stretch = run ? undefined : stretchAt(text, at);
    if (!stretch) {
      at += run?.length ?? 1;
      continue;
    }
    if (stretch.kind === 'raw' && stretch.closed) {
      // If the backtick that seems to end the raw string is part of a whole fence, the string was never closed.
      const ending = matchAt(/`+/y, text, stretch.end - 1) ?? '';
      if (ending.length === (opener?.length ?? 3) && !opener?.startsWith('~'))
        return { start: stretch.end - 1, mark: ending };
    } else if (!stretch.closed || stretch.kind === 'comment') {
      const inner = firstFenceIn(text, at + 1, stretch.end, opener);
      // A fence in a comment closes the block only if the fences after it pair off without it.
      if (inner && (!stretch.closed || (opener && countAfter(inner.start) % 2 === 0))) return inner;
    }
    at = stretch.end;
  }
  return undefined;
}

/** After a fence, `go f()` may be the tag and a call, or a go statement. Code that starts a goroutine waits for it. */
function readGoPrefix(code: string): 'tag' | 'doubtful tag' | 'statement' {
  if (/^func\s?\([^()]{0,200}\)\s?\{/.test(code)) return 'statement';
  const callee = /^([\w.]+)\(/.exec(code)?.[1];
  if (!callee || isKeyword(callee)) return 'tag';
  const bare = skeleton(code);
  return /\.Sleep\(|\.Wait\(|Gosched\(|<-|\bselect\b/.test(bare) && !/\bgo /.test(bare) ? 'statement' : 'doubtful tag';
}

function splitTag(inside: string): Pick<FencedBlock, 'tag' | 'fileName' | 'body' | 'doubtfulTag'> {
  const end = lineEnd(inside, 0);
  const info = inside.slice(0, end).replace(INVISIBLE, '').trim();
  const below = inside.slice(end + 1);
  if (!info) return { tag: '', body: below };
  if (below.trim() && info.length < 200) {
    const fileName = /^(?:go(?:lang)?[ :]+(?:\w+=)?)?"?([\w/-]+\.(?:go|mod|txt))"?$/i.exec(info)?.[1];
    if (fileName) return { tag: fileName.endsWith('.go') ? 'go' : 'text', fileName, body: below };
    if (/^\{?\.?go(?:lang)?\}?(?: \{[^}]*\}| \w+="[^"]*"| linenums| showLineNumbers)*$/i.test(info))
      return { tag: 'go', body: below };
    if (/^(?:[a-z][\w-]*|c\+\+|c#)$/i.test(info)) return { tag: info.toLowerCase(), body: below };
  }
  if (/^go(?:lang)?$/i.test(info)) return { tag: 'go', body: below };
  const prefix = /^[ \t]*(go(?:lang)?)[ \t\u00a0]+(?![:=])/i.exec(inside);
  if (!prefix) return { tag: '', body: inside.replace(/^ /, '') };
  const body = inside.slice(prefix[0].length);
  const reading = prefix[1] === 'go' ? readGoPrefix(body.replace(INVISIBLE, '')) : 'tag';
  return reading === 'statement' ? { tag: '', body: inside } : { tag: 'go', body, doubtfulTag: reading !== 'tag' };
}

/** The blocks of `text` in order, empty ones included. */
export function findFencedBlocks(text: string): FencedBlock[] {
  const blocks: FencedBlock[] = [];
  const countAfter = fenceCounter(text);
  let done = 0;
  for (let open = nextFence(text, 0, countAfter); open; open = nextFence(text, done, countAfter)) {
    const start = open.start + open.mark.length;
    const close = nextFence(text, start, countAfter, open.mark);
    // A fence with a tag opens a block, even if the last is still open; one of double length closes and opens.
    const reopens = close && matchAt(/(?<=\n)[`~]{3,5}go(?:lang)?\n/iy, text, close.start) !== undefined;
    const length = reopens ? 0 : close?.mark.length === 2 * open.mark.length ? open.mark.length : close?.mark.length;
    blocks.push({
      ...splitTag(text.slice(start, close?.start)),
      closed: !!length,
      before: text.slice(done, open.start),
    });
    done = close ? close.start + (length ?? 0) : text.length;
  }
  return blocks;
}
