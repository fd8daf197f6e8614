/**
 * Finds the comments and literals of pasted Go, so that repairs can step around them. The real scanner cannot do
 * this job: a paste holds prose, fences and curly quotes, and is read before it reaches the sandbox. Every function
 * here takes time in proportion to the text, whatever the text is.
 */

export interface Stretch {
  /** `curled` is a string or rune with a typographic quote at one end or both. */
  kind: 'comment' | 'string' | 'raw' | 'rune' | 'curled';
  start: number;
  end: number;
  /** An unclosed stretch runs to the end of its line, or of the text if it may hold line breaks. */
  closed: boolean;
}

const DOUBLE_QUOTES = '"“”„‟″＂«»';
const RUNE = /'(?:\\[^\n][0-9a-fA-F]{0,8}|[^\\\n'])'/uy;
const CURLED_RUNE = /['‘’‚‛′](?:\\[^\n][0-9a-fA-F]{0,8}|[^\\\n])['‘’‛′]/uy;
const CURLED_WORDS = /[‘‚][^‘’\n]{0,200}’/y;
/** What Go allows after a string. */
const AFTER_STRING = /[^\S\n]{0,40}(?:$|[\n,)\]}+:;=!<>[{&|`]|\/[/*]|(?:\.{3}|…)\))/y;

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

export function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function until(text: string, kind: Stretch['kind'], start: number, opener: string, closer: string): Stretch {
  const at = text.indexOf(closer, start + opener.length);
  return { kind, start, end: at < 0 ? text.length : at + closer.length, closed: at >= 0 };
}

/**
 * Keyboards choose a quote's direction from the character before it, so `“sum: “` is as common as `“sum”`. The closing
 * quote is therefore known by what follows it. Quotes that open a word inside the string are paired off.
 */
function curledString(text: string, start: number): Stretch {
  let nested = false;
  let last = -1;
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '\\' && text[at + 1] !== '\n') at++;
    else if (DOUBLE_QUOTES.includes(text[at])) {
      last = at;
      if (nested) nested = false;
      else if (matchAt(AFTER_STRING, text, at + 1) !== undefined) break;
      else nested = true;
    }
  }
  return { kind: 'curled', start, end: last < 0 ? Math.min(at, text.length) : last + 1, closed: last >= 0 };
}

function straightString(text: string, start: number): Stretch {
  let curledEnd = -1;
  let at = start + 1;
  for (; at < text.length && text[at] !== '\n' && text[at] !== '"'; at++) {
    if (text[at] === '\\' && text[at + 1] !== '\n') at++;
    else if (curledEnd < 0 && '”“'.includes(text[at]) && matchAt(AFTER_STRING, text, at + 1) !== undefined) {
      curledEnd = at + 1;
    }
  }
  const closed = text[at] === '"';
  // In `f("a”, "b”)` the second straight quote opens a string: no literal is followed directly by a letter.
  const valid = closed && !/[\p{L}\p{N}%]/u.test(text[at + 1] ?? '');
  if (!valid && curledEnd >= 0) return { kind: 'curled', start, end: curledEnd, closed: true };
  return { kind: 'string', start, end: closed ? at + 1 : Math.min(at, text.length), closed };
}

function rune(text: string, start: number): Stretch | undefined {
  const straight = matchAt(RUNE, text, start);
  if (straight) return { kind: 'rune', start, end: start + straight.length, closed: true };
  const curled = matchAt(CURLED_RUNE, text, start) ?? matchAt(CURLED_WORDS, text, start);
  return curled && curled !== "'''" ? { kind: 'curled', start, end: start + curled.length, closed: true } : undefined;
}

/** The comment or literal that starts at `at`, if one does. */
export function stretchAt(text: string, at: number): Stretch | undefined {
  const character = text[at];
  if (character === '"') return straightString(text, at);
  if (character === '`') return until(text, 'raw', at, '`', '`');
  if (character === '/') {
    if (text[at + 1] === '*') return until(text, 'comment', at, '/*', '*/');
    const inAddress = /https?:$/.test(text.slice(Math.max(0, at - 6), at));
    if (text[at + 1] !== '/' || inAddress) return undefined;
    return { kind: 'comment', start: at, end: lineEnd(text, at), closed: true };
  }
  if (character < '\x80' && character !== "'") return undefined;
  if (DOUBLE_QUOTES.includes(character)) return curledString(text, at);
  return "'‘’‚‛′".includes(character) ? rune(text, at) : undefined;
}

/** Rebuilds `text` from what lies between its comments and literals, and from those themselves. */
export function rewrite(
  text: string,
  between: (code: string) => string,
  within: (piece: string, stretch: Stretch) => string,
): string {
  let result = '';
  let done = 0;
  for (let at = 0; at < text.length; ) {
    const stretch = stretchAt(text, at);
    if (!stretch) at++;
    else {
      result += between(text.slice(done, at)) + within(text.slice(at, stretch.end), stretch);
      done = at = stretch.end;
    }
  }
  return result + between(text.slice(done));
}

/** `text` without its comments, and with `""` for each literal. */
export function skeleton(text: string): string {
  return rewrite(
    text,
    (code) => code,
    (_, { kind }) => (kind === 'comment' ? ' ' : '""'),
  );
}

/** How many more brackets a skeleton opens than it closes. */
export function bracketBalance(bare: string): number {
  let balance = 0;
  for (const character of bare) {
    if ('([{（｛'.includes(character)) balance++;
    else if (')]}）｝'.includes(character)) balance--;
  }
  return balance;
}

/** The end of the line that starts at `from`, or of a later one if a raw string or comment carries it on. */
export function logicalLineEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at] !== '\n') at = stretchAt(text, at)?.end ?? at + 1;
  return at;
}

/**
 * If the line at `at` starts another file, as `-- name --` does in the Playground, where Go next continues: after
 * that line, or after the whole file if it is data.
 */
export function fileHeadingEnd(text: string, at: number): number | undefined {
  const heading = matchAt(/-- \S.{0,200}? --(?=\n|$)/y, text, at);
  if (!heading) return undefined;
  const next = heading.endsWith('.go --') ? at + heading.length : text.indexOf('\n-- ', at);
  return next < 0 ? text.length : next;
}
