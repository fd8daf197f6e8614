/** Undoes what keyboards, web pages and Slack do to the characters of code. Valid literals are left as they are. */

import { rewrite, type Stretch, skeleton } from './literals.ts';

/** What was repaired, in a few words each. */
export type Repairs = Set<string>;

const ODD_SPACES = /[\u00a0\u1680\u2000-\u200a\u202f\u205f\u2800\u3000]/g;
export const INVISIBLE = /[\u00ad\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]/g;
const SYMBOLS: Record<string, string> = { '…': '...', '←': '<-', '≠': '!=', '≤': '<=', '≥': '>=', '−': '-' };
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ', '#34': '"', '#39': "'" };
const ENTITY = /&(lt|gt|amp|quot|nbsp|#34|#39);/g;
const LINK = /<((?:https?:\/\/|mailto:|tel:)[^\s<>|]{1,2000})(?:\|([^<>\n]{1,2000}))?>/g;

/** `<http://user.name|user.name>` is what Slack makes of `user.name`. */
export function unwrapLinks(text: string): string {
  return text.replace(LINK, (_, url: string, label?: string) => label ?? url);
}

function decodeEntities(text: string): string {
  return text.replace(ENTITY, (_, name: string) => ENTITIES[name]);
}

/**
 * Escaping shows outside literals, where it is never Go. If no bare `<`, `>` or `&` is left anywhere, the whole text
 * was escaped, literals included; otherwise an entity inside a literal is what its author wrote.
 */
function undoEscaping(source: string, repairs: Repairs): string {
  const bare = skeleton(source);
  const linked = unwrapLinks(bare) !== bare;
  // `p := &lt; f(p)` is Go where there is a variable `lt`.
  const names = new Set(bare.match(/(?<![&\w])(?:lt|gt|amp|quot|nbsp)\b/g));
  const escaped = [...bare.matchAll(ENTITY)].some(([, name]) => !names.has(name));
  if (!linked && !escaped) return source;
  if (linked) repairs.add('unwrapped links');
  if (escaped) repairs.add('decoded HTML entities');
  const undo = (text: string) => decodeEntities(unwrapLinks(text));
  const throughout = !/[<>&]/.test(source.replace(LINK, '').replace(ENTITY, ''));
  return throughout ? undo(source) : rewrite(source, undo, (piece) => piece);
}

function straighten(piece: string, { closed }: Stretch): string {
  const quote = /^['‘’‚‛′]/.test(piece) ? "'" : '"';
  // The keyboard that curled the outer quotes curled the apostrophes and escaped quotes between them as well.
  const inside = piece
    .slice(1, closed ? -1 : undefined)
    .replace(/[‘’]/g, "'")
    .replace(/\\[^\n]|"/g, (found) => (/["“”„]$/.test(found) && quote === '"' ? '\\"' : found));
  if (quote === "'") return `'${inside === "'" ? "\\'" : inside.replace(/^[“”]$/, '"')}'`;
  const unpadded = piece.startsWith('«') ? inside.replace(/^[\u00a0\u202f]|[\u00a0\u202f]$/g, '') : inside;
  return `"${unpadded}${closed ? '"' : ''}`;
}

function repairBetweenLiterals(code: string, repairs: Repairs): string {
  let text = code;
  const step = (repair: string, next: string) => {
    if (next !== text) repairs.add(repair);
    text = next;
  };
  step('removed invisible characters', text.replace(INVISIBLE, ''));
  step('replaced no-break spaces', text.replace(ODD_SPACES, ' '));
  step('converted line endings', text.replace(/[\u0085\u2028\u2029]/g, '\n'));
  step(
    'restored ASCII punctuation',
    text
      .replace(/(?<=[\p{L}\p{N}_)\]])[–—](?=[ \t]*[\n;{}]|[ \t]+$)/gu, '--')
      .replace(/[‐‑–—]/g, '-')
      .replace(/[…←≠≤≥−]/g, (symbol) => SYMBOLS[symbol])
      .replace(/[（），：；＝［］｛｝]/g, (wide) => wide.normalize('NFKC')),
  );
  return text;
}

export function repairCharacters(source: string, repairs: Repairs): string {
  // The line break lets a final `i—` be seen as the end of a statement.
  const repaired = rewrite(
    `${undoEscaping(source, repairs)}\n`,
    (code) => repairBetweenLiterals(code, repairs),
    (piece, stretch) => {
      if (stretch.kind === 'comment') return piece.replaceAll('\ufeff', '');
      if (stretch.kind !== 'curled') return piece;
      repairs.add('straightened quotes');
      return straighten(piece, stretch);
    },
  );
  return repaired.slice(0, -1);
}

/** Go drops carriage returns from raw strings itself, so this changes no literal's value. */
export function repairLineEndings(text: string, repairs: Repairs): string {
  const repaired = text.includes('\n') ? text.replace(/\r{1,2}\n/g, '\n') : text.replaceAll('\r', '\n');
  if (repaired !== text) repairs.add('converted line endings');
  return repaired;
}
