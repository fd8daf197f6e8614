/**
 * Removes what stands to the left of code: quotation marks and line numbers. A margin counts only if it begins before
 * the code does, so a raw string or map literal whose lines happen to start with `>` or numbers is safe.
 */

import type { Repairs } from './characters.ts';
import { isProse } from './sentences.ts';

const QUOTED = /^[ \u00a0]{0,3}(?:(?:>|&gt;){3}|>|&gt;)[ \u00a0]?/;
const NUMBERED = /^([ \t\u00a0]{0,12}(?:L|[Ll]ine |#|\[)?)(\d{1,6})([.:)]|\](?!\S)| -|[ \t]{0,4}[|│→]|)([ \t\u00a0]*)/;

/** Where the first line has no mark after its number, what looks like one on a later line is code. */
const PLAINLY_NUMBERED = /^([ \t\u00a0]{0,12}(?:L|[Ll]ine |#)?)(\d{1,6})()([ \t\u00a0]*)/;

function isAside(line: string): boolean {
  return !line.trim() || isProse(line);
}

function unquoteOnce(lines: string[]): string[] {
  const ownCode = lines.findIndex((line) => !QUOTED.test(line) && (!isAside(line) || /```|~~~/.test(line)));
  return lines.map((line, index) => (ownCode < 0 || index < ownCode ? line.replace(QUOTED, '') : line));
}

export function removeQuotation(text: string, repairs: Repairs): string {
  let result = text;
  for (let depth = 0; depth < 3 && /^[ \u00a0]{0,3}(?:>|&gt;)/m.test(result); depth++) {
    result = unquoteOnce(result.split('\n')).join('\n');
  }
  if (result !== text) repairs.add('removed the > quotation');
  return result;
}

/** Some sites copy as a column of numbers and then the code. */
function withoutNumberColumn(lines: string[], first: number): string[] | undefined {
  let count = 0;
  while (lines[first + count]?.trim() === String(count + 1)) count++;
  const rest = lines.slice(first + count);
  return (count >= 3 || (count === 2 && rest.filter(Boolean).length === 2)) && rest.some((line) => /\p{L}/u.test(line))
    ? [...lines.slice(0, first), ...rest]
    : undefined;
}

function withoutNumberMargin(lines: string[], first: number): string[] | undefined {
  const [margin, , digits, mark, gap] = NUMBERED.exec(lines[first]) ?? [];
  if (margin === undefined || !/^(?:[\p{L}_{#]|\+\+|\/[/*]|-- )/u.test(lines[first].slice(margin.length)))
    return undefined;

  const numbered = new Map<number, RegExpExecArray>();
  let previous = -1;
  let end = first;
  for (; end < lines.length; end++) {
    if (!lines[end].trim()) continue;
    const match = (mark ? NUMBERED : PLAINLY_NUMBERED).exec(lines[end]);
    if (!match || Number(match[2]) <= previous) break;
    if (match[3].trim() !== mark.trim() && match[0].length < lines[end].length) break;
    previous = Number(match[2]);
    numbered.set(end, match);
  }
  if (end < lines.length && !isProse(lines[end])) return undefined;
  // Alone, `1e9`, `2i`, `1 - x` and `1 | x` are expressions, and `L1: for` has a label.
  const prefixed = !/^\s*\d/.test(margin);
  if (numbered.size < 2 ? !gap || prefixed || /-|^ \|/.test(mark) : prefixed && !gap) return undefined;

  // Numbers that are aligned on the left take their extra digits out of the gap.
  const narrowing = [...numbered.values()].some((match) => match[4].length < gap.length && match[0] !== match.input);
  return lines.map((line, index) => {
    const match = numbered.get(index);
    if (!match) return line;
    const width = narrowing ? Math.max(1, gap.length - (match[2].length - digits.length)) : gap.length;
    return match[4].slice(width) + line.slice(match[0].length);
  });
}

export function removeLineNumbers(text: string, repairs: Repairs): string {
  const lines = text.split('\n');
  const first = lines.findIndex((line) => NUMBERED.test(line) || !isAside(line));
  const result = first < 0 ? undefined : (withoutNumberColumn(lines, first) ?? withoutNumberMargin(lines, first));
  if (!result) return text;
  repairs.add('removed line numbers');
  return result.join('\n');
}
