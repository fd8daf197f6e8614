/** Finds the code in a message that has no fence: whole lines of it, inline code, or code within a sentence. */

import { INVISIBLE, type Repairs } from './characters.ts';
import { bracketBalance, fileHeadingEnd, lineEnd, logicalLineEnd, skeleton, stretchAt } from './literals.ts';
import { isProse, isSentence, isStatement, TOOL_OUTPUT } from './sentences.ts';

const SKIPPED_PROSE = 'skipped the text around the code';
const DECLARATION = /^\s*(?:package|import|func|type|var|const)\b/;
const CODE_START =
  /(?<![\w.])(?:package main\b|import [("“]|func \w+\(|(?:for|if|switch) [^{]{0,80}(?::=|[<>=])[^{]{0,80}\{|for \{|(?:\w+, )*\w+ :=|var \w+ [^ ]+ ?[=;]|(?:defer |go )?[a-z]\w*\.[A-Z]\w*\(|(?:print|println|len|cap)\()/;

/** Words that the code itself uses: a line with one of them alone is a bare expression or a label. */
function namesIn(text: string): (word: string) => boolean {
  const uses =
    /(?:break|continue|goto|var|const) ([\p{L}_][\p{L}\p{N}_]*)|(?<![\p{L}\p{N}_])([\p{L}_][\p{L}\p{N}_]*)(?=(?:, \w+){0,5} ?:?=)|^[ \t]*(?!code|example|this)([a-z]\w*):\s{1,40}for\b/gmu;
  const names = new Set(
    [
      ...text
        .replace(INVISIBLE, '')
        .replace(/[^\S\n]/g, ' ')
        .matchAll(uses),
    ].map((use) => use[1] ?? use[2] ?? use[3]),
  );
  return (word) => names.has(word);
}

/** `fmt.Println(1/2) why is this 0?` without the question. */
function withoutTrailingWords(line: string, depth: number): string {
  let open = depth;
  let cut = -1;
  for (let at = 0; at < line.length; ) {
    const stretch = stretchAt(line, at);
    if (stretch?.kind === 'comment') break;
    if (!stretch) open += bracketBalance(line[at]);
    if (!stretch && open <= 0 && ')}'.includes(line[at]) && line[at + 1] === ' ' && line.length - at < 400) {
      const tail = line.slice(at + 2);
      const words = tail.replace(/^(?:<-+|[-–—]+) /, '');
      if (!/[{};]|:=/.test(tail) && (isSentence(words) || /^(?:please|pl[sz]|thanks|thx)\W*$/i.test(words)))
        cut = at + 1;
      if (cut >= 0) break;
    }
    at = stretch?.end ?? at + 1;
  }
  return cut < 0 ? line : line.slice(0, cut);
}

/** Where code starts in `try this: x := 1`, or -1. Without the colon it might only be mentioned. */
function startAfterLeadIn(line: string, alone: boolean): number {
  const head = line.slice(0, 600);
  const start = head.search(CODE_START);
  const leadIn = head.slice(0, Math.max(0, start));
  const isLabel = /^\s*\w+:\s+(?:for|switch)\b/.test(head);
  if (start <= 0 || isLabel || TOOL_OUTPUT.test(line) || /[`"{}=]|\/\//.test(leadIn)) return -1;
  if (!isProse(leadIn) && !(alone && /^[\p{L}'’]+ $/u.test(leadIn) && isProse(line))) return -1;
  return alone || /[:?!.]\s+$/.test(leadIn) ? start : -1;
}

/** Keeps the lines that are code. Prose between them becomes blank, so that the lines keep their distances. */
function codeLines(text: string, repairs: Repairs): string {
  const isName = namesIn(text);
  // Around a whole program there can be no bare expression, so what is no statement there is not code.
  const whole = /^package main\s/m.test(text) && /^func main\(/m.test(text);
  const isLoose = (line: string) => !isStatement(line) && !/[{(;]\s*$|^\s*[{})]/.test(line);
  const kept: string[] = [];
  let depth = 0;
  let continued = false;
  let inProgram = false;
  const lastBrace = text.lastIndexOf('}');
  let after: 'start' | 'code' | 'prose' | 'tool output' = 'start';
  for (let at = 0; at < text.length; ) {
    const line = text.slice(at, lineEnd(text, at));
    const headingEnd = fileHeadingEnd(text, at);
    if (headingEnd !== undefined) {
      kept.push(text.slice(at, headingEnd));
      [at, depth, continued, after] = [headingEnd + 1, 0, false, 'code'];
      continue;
    }
    const leadIn: number = after === 'start' ? startAfterLeadIn(line, false) : -1;
    const remark = /^\s*(?:$|\/[/*])/.test(line);
    let skip: boolean;
    if (remark || leadIn >= 0) skip = false;
    // Inside brackets a sentence is a mistake in the code, unless it ends a paste whose brackets never close.
    else if (depth > 0 || continued) skip = /^\S/.test(line) && isSentence(line) && at > lastBrace;
    else if (isProse(line, isName) || (whole && !inProgram && isLoose(line))) skip = true;
    else if (after === 'start' && /^\p{Lu}\p{Ll}+$/u.test(line) && at + line.length + 1 < text.length) skip = true;
    else if (after === 'tool output') skip = !DECLARATION.test(line) && !line.includes(':=');
    else skip = after === 'prose' && !isStatement(line);

    if (skip) {
      if (TOOL_OUTPUT.test(line) && !/^\s*[$%] /.test(line)) after = 'tool output';
      else if (after !== 'start') after = after === 'tool output' && !line.endsWith(':') ? after : 'prose';
      repairs.add(SKIPPED_PROSE);
      kept.push('');
      at += line.length + 1;
      continue;
    }
    const start = at + Math.max(0, leadIn);
    const logical = text.slice(start, logicalLineEnd(text, start));
    const code = withoutTrailingWords(logical, depth);
    if (leadIn >= 0 || code !== logical) repairs.add(SKIPPED_PROSE);
    kept.push(code);
    at = start + logical.length + 1;
    if (remark) continue;
    const bare = skeleton(code).trimEnd();
    depth = Math.max(0, depth + bracketBalance(bare));
    continued = /(?:[,.=*/%&|]|[^+]\+|[^-]-)$/.test(bare.slice(-2));
    inProgram = at <= lastBrace;
    after = 'code';
  }
  return after === 'start' && repairs.has(SKIPPED_PROSE) ? '' : kept.join('\n');
}

/** In a sentence, `err != nil` and `defer` are mentioned; `len("é")` and `1<<10` are there to be run. */
function runsAlone(span: string): boolean {
  const bare = skeleton(span).slice(0, 600);
  return /:=|\w\.\w+\(|\w\([^)]|\{.*\}|^var /s.test(bare) || (/[\d"]/.test(bare) && !/(?<![\w.])[a-z_]/i.test(bare));
}

/** Whether what is left of a message without its inline code, which stands as `""`, is only words. */
function isAllWords(around: string[]): boolean {
  // A backtick that touches a bracket, an assignment or a word belongs to a raw string, or to nothing.
  const touches = around.some(
    (piece, index) =>
      (index > 0 && /^[\w)]/.test(piece)) || (index < around.length - 1 && /[(=]\s?$/.test(piece.slice(-2))),
  );
  return (
    !touches &&
    around
      .join('""')
      .split('\n')
      .every((line) => /^\s*(?:""[\s.,?!]*)*$/.test(line) || isProse(line))
  );
}

/** The contents of inline code, if the backticks of `text` mark that rather than raw strings. */
function inlineCode(text: string): string[] | undefined {
  const pieces = text.trim().split(/(?<!`)(``?)(?!`)(.{1,4000}?)(?<!`)\1(?!`)/s);
  if (pieces.length === 1) return undefined;
  const spans = pieces.filter((_, index) => index % 3 === 2).map((span) => span.replace(/^ (?=\S)/, ''));
  const around = pieces.filter((_, index) => index % 3 === 0);
  if (around.every((piece) => !piece.trim())) return spans;
  if (isAllWords(around)) {
    const alone = (index: number) =>
      /(?:^|\n|: )$/.test(around[index].slice(-2)) && /^(?:\n|$)/.test(around[index + 1]);
    return spans.filter((span, index) => runsAlone(span) || (alone(index) && /\W/.test(span)));
  }
  // Inline code that holds a raw string: only the outermost backticks are the chat's.
  const [, before, , inside, behind] =
    /^([^`]*)(``?)([^`].*)\2([^`]*)$/s.exec(text.length < 8000 ? text.trim() : '') ?? [];
  const holdsRawString = inside && /^[^`]*[(=,+] ?`/.test(inside) && isStatement(inside.split('\n')[0]);
  return holdsRawString && isAllWords([before, behind]) ? [inside] : undefined;
}

/** `what does fmt.Println(1/2) print?`, from the first sign of code to the last closing bracket. */
function codeInSentence(text: string): string | undefined {
  for (const line of text.split('\n')) {
    const start = startAfterLeadIn(line, true);
    const end = Math.max(line.lastIndexOf(')'), line.lastIndexOf('}')) + 1;
    const code = start < 0 ? '' : withoutTrailingWords(line.slice(start, end), 0);
    if (code && bracketBalance(skeleton(code)) === 0) return code;
  }
  return undefined;
}

/** The pieces of code in `text`; none if it is all words. */
export function findUnfencedCode(text: string, repairs: Repairs): string[] {
  const inline = inlineCode(text);
  if (inline) return inline;
  const made: Repairs = new Set();
  const lines = codeLines(text, made);
  const code = lines.trim() ? lines : codeInSentence(text);
  if (!code) return [];
  for (const repair of made) repairs.add(repair);
  return [code];
}
