/** Reads the code out of what someone pasted or attached. docs/pasting.md gives the rules as a user meets them. */

import { decodeText } from '../decode.ts';
import type { Snippet } from '../request.ts';
import { type Repairs, repairCharacters, repairLineEndings } from './characters.ts';
import { combinePieces, type Piece } from './combine.ts';
import { type FencedBlock, findFencedBlocks } from './fences.ts';
import { bracketBalance, fileHeadingEnd, logicalLineEnd, rewrite, skeleton } from './literals.ts';
import { removeLineNumbers, removeQuotation } from './margins.ts';
import { isProse, isStatement, TOOL_OUTPUT } from './sentences.ts';
import { findUnfencedCode } from './unfenced.ts';

/** More blocks than this are not one question; the bound also keeps comparing them cheap. */
const MAX_BLOCKS = 20;
/** What a page's language label and copy button leave above the code. */
const PAGE_FURNITURE = /^(?:[ \t]*(?:go|golang|copy|copy code|copyedit)[ \t]*\n){1,3}/i;

function trimBlankLines(text: string): string {
  const start = text.lastIndexOf('\n', text.length - text.trimStart().length) + 1;
  return text.slice(start).trimEnd();
}

function removeMargins(text: string, repairs: Repairs): string {
  return removeLineNumbers(removeQuotation(text.replace(PAGE_FURNITURE, ''), repairs), repairs);
}

/** In a paste of several files, those that are not Go are data, and stay as they are. */
function repairSource(source: string, repairs: Repairs): string {
  let repaired = '';
  let done = 0;
  for (let at = 0; at < source.length; ) {
    const end = fileHeadingEnd(source, at);
    if (end !== undefined) {
      repaired += repairCharacters(source.slice(done, at), repairs) + source.slice(at, end);
      done = end;
    }
    at = (end ?? logicalLineEnd(source, at)) + 1;
  }
  return repaired + repairCharacters(source.slice(done), repairs);
}

function lastLineBefore(block: FencedBlock): string {
  return block.before.trimEnd().slice(-120).split('\n').at(-1) ?? '';
}

function fileNameOf(block: FencedBlock): string | undefined {
  return (
    block.fileName ??
    /^[\s*_`#/]*(?:file:? )?([\w/-]+\.(?:go|mod|txt|csv|json))[*_`:\s]*$/i.exec(lastLineBefore(block))?.[1]
  );
}

function roleOf(block: FencedBlock): 'code' | 'input' | 'other' {
  if (/^(?:stdin|input|in)$/.test(block.tag)) return 'input';
  if (/^go(?:lang)?$/.test(block.tag) || fileNameOf(block)) return 'code';
  const lines = removeMargins(block.body, new Set()).split('\n');
  const first = lines.find((line) => skeleton(line).trim()) ?? '';
  const isCode =
    !TOOL_OUTPUT.test(first) && !isProse(first) && (isStatement(first) || /^[a-z]\w* [-+*/%<>] \w+$/.test(first));
  if (!isCode && /\b(?:stdin|input)\b(?!.*\b(?:output|prints?|get|got)\b)/i.test(lastLineBefore(block))) return 'input';
  const isResult = /\b(?:output|prints|got|expected|error)\W*$/i.test(lastLineBefore(block)) && !/[{(]|:=/.test(first);
  return isCode && !block.tag && !isResult ? 'code' : 'other';
}

/** The code of a block whose fence never closes runs on into whatever was said after it. */
function unclosedBody(body: string, repairs: Repairs): string {
  repairs.add('closed the code block');
  const ticks = body.match(/`/g)?.length ?? 0;
  const code = body
    .replace(/(?<=[\n)}])(?:``(?=\s*$|\n)|[`~]{3}(?=\s*$))/, '')
    .replace(ticks % 2 ? /(?<=[\n)}])`(?=\s*$)/ : /^$/, '');
  const found = findUnfencedCode(code, repairs);
  return found.length === 1 ? found[0] : code;
}

function readFenced(blocks: FencedBlock[], repairs: Repairs): { pieces: Piece[]; stdin?: string } {
  const roles = blocks.map(roleOf);
  // The code may stand unfenced above a block that holds its input or output.
  const loose = roles.includes('code') ? [] : readUnfenced(blocks[0].before, new Set());
  const isLooseCode =
    loose.length === 1 &&
    loose[0].source.split('\n').some(isStatement) &&
    blocks[0].before.includes(`${loose[0].source.split('\n')[0]}\n`);
  if (!roles.includes('code') && !isLooseCode) {
    // A lone block is meant to be run, whatever it is tagged and however little it looks like Go.
    const likeliest = blocks.findIndex(
      (block, index) =>
        roles[index] === 'other' && /\bfunc\b|:=|\w\(/.test(block.body) && !TOOL_OUTPUT.test(block.body),
    );
    roles[likeliest < 0 ? Math.max(0, roles.indexOf('other')) : likeliest] = 'code';
  }
  const pieces = blocks
    .filter((_, index) => roles[index] === 'code')
    .map((block): Piece => {
      const fileName = fileNameOf(block);
      if (fileName && !fileName.endsWith('.go') && blocks.length > 1)
        return { fileName, source: block.body.replace(/\n$/, '') };
      if (block.doubtfulTag) repairs.add('read "go" as the language tag');
      const body = removeMargins(block.body, repairs);
      return {
        fileName,
        source: trimBlankLines(repairSource(block.closed ? body : unclosedBody(body, repairs), repairs)),
      };
    });
  if (isLooseCode) pieces.push(...readUnfenced(blocks[0].before, repairs));
  const input = blocks[roles.indexOf('input')]?.body;
  if (input !== undefined) repairs.add('used the input block as stdin');
  const skipped = roles.filter((role) => role !== 'code').length - (input === undefined ? 0 : 1);
  if (skipped)
    repairs.add(skipped === 1 ? 'skipped a block that is not Go' : `skipped ${skipped} blocks that are not Go`);
  return { pieces, stdin: input === undefined || input.endsWith('\n') ? input : `${input}\n` };
}

function readUnfenced(text: string, repairs: Repairs): Piece[] {
  const found = findUnfencedCode(removeMargins(text, repairs), repairs).slice(0, MAX_BLOCKS);
  return found.map((code) => ({ source: trimBlankLines(repairSource(code, repairs)) }));
}

/** The code in a message, or nothing if it has only words. */
export function readPaste(pasted: string): Snippet | undefined {
  const repairs: Repairs = new Set();
  const text = removeQuotation(repairLineEndings(pasted, repairs), repairs);
  const all = findFencedBlocks(text);
  const blocks = all.filter((block) => block.body.trim()).slice(0, MAX_BLOCKS);
  // Code that is followed by a closing fence, and was never given an opening one.
  const stray =
    all.length === 1 &&
    !all[0].closed &&
    (!blocks.length || (!all[0].tag && isProse(all[0].body.trim().split('\n')[0])));
  const { pieces, stdin } =
    blocks.length && !stray
      ? readFenced(blocks, repairs)
      : { pieces: readUnfenced(all.length ? all[0].before : text, repairs), stdin: undefined };
  if (!pieces.length) return undefined;
  const source = combinePieces(pieces, repairs);
  if (!source.trim()) return undefined;
  return { source: `${source}\n`, repairs: [...repairs], ...(stdin === undefined ? {} : { stdin }) };
}

/** Where code was asked for, words are passed on too: the compiler's complaint is more use than silence. */
export function readCode(pasted: string): Snippet | undefined {
  const empty = /^[\s`~\u200b]*(?:(?<=[`~])go(?:lang)?[\s`~]*)?$/i.test(pasted);
  return empty ? undefined : (readPaste(pasted) ?? { source: `${pasted.trim()}\n`, repairs: [] });
}

/** Throws `NotTextError`. A file that starts as a Go file does is not searched for prose, and keeps its line numbers. */
export function readFile(bytes: Uint8Array, fileName: string): Snippet | undefined {
  const { text, encoding } = decodeText(bytes, fileName);
  const repairs: Repairs = new Set(
    encoding === 'utf-8' ? [] : [`read as ${encoding.toUpperCase().replace('INDOWS', 'indows')}`],
  );
  const lines = repairLineEndings(text, new Set());
  const whole = /^package\s/.test(skeleton(lines).trimStart());
  const snippet = whole ? { source: repairSource(lines, repairs), repairs: [] } : readCode(lines);
  return snippet && { ...snippet, repairs: [...repairs, ...snippet.repairs], fileName };
}

/** Whether more lines must follow: a fence, bracket, raw string or comment is still open. */
export function isUnfinished(text: string): boolean {
  const blocks = findFencedBlocks(text);
  if (blocks.length) return !blocks.every((block) => block.closed);
  const code = readPaste(text)?.source ?? '';
  let open = false;
  rewrite(code, String, (piece, { kind, closed }) => {
    open ||= !closed && (kind === 'raw' || kind === 'comment');
    return piece;
  });
  return open || bracketBalance(skeleton(code)) > 0;
}
