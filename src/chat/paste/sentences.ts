/**
 * Tells a line of prose from a line of Go. Wrong Go must count as Go, or a learner's mistake would be skipped in
 * silence: `int x = 5`, `while x < 3 {` and `print x` are all code here.
 */

import { INVISIBLE } from './characters.ts';
import { skeleton } from './literals.ts';

const KEYWORDS = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface map package range
   return select struct switch type var`.split(/\s+/),
);
/** Lines as other languages have them, or as Go has them once a phone's keyboard has added a capital. */
const FOREIGN_LINES = [
  /^(?:print|println|puts|echo|fmt\.\w+) (?:""|\S+$|\S+,|\S+ [-+*/%] )/,
  /^(?:Package|Import|Return|throw|raise|using|del) \S+$|^(?:Var|Type) \w+ \S+$/,
  /^(?:int|string|bool|float\d*|double|let) \w+$|^\w+ (?:int|string|bool|float64)$/,
  /^(?:def|class|while|elif|for|if) .*[(<>=].*:$|^for \w+ in \S+:$/,
  /^(?:public|private|static|export|async|pub|fn|function|void|class|struct|enum|throw|try|do|while|until|Func) .*[{(].*[})]$/,
  /^#include|^# \p{Ll}/u,
];
const COURTESIES =
  /^(?:thanks?|thx|ty|tia|cheers|please|pl[sz]|help|hi|hello|hey|why|ideas|anyone|lol|hmm+|edit|code)$/i;
const WORD = /^[("]*\p{L}[\p{L}\p{M}'’-]*[)"]*[,.:;!?…]*$/u;

/** A line that the `go` command, a panic or a shell printed. */
export const TOOL_OUTPUT =
  /^\s*(?:\S{0,200}\.go:\d+|panic: |fatal error: |goroutine \d+ \[|exit status \d|# command-line-arguments|[$%] \w|go (?:run|build|vet|test) [\w./-]+$|Program exited|Go build failed)/;

export function isKeyword(word: string): boolean {
  return KEYWORDS.has(word);
}

/** Only the ends of a very long line are looked at, which bounds the cost of every pattern below. */
function outline(line: string): string {
  const bare = skeleton(line.replace(INVISIBLE, '').replace(/(?<=\p{L})['’](?=\p{L})/gu, ''))
    .replace(/&(?:lt|gt|amp);/g, '<')
    .replace(/\s+/g, ' ')
    .trim();
  return bare.length > 400 ? `${bare.slice(0, 200)} ${bare.slice(-200)}` : bare;
}

/** The most words in a row that are not keywords. Go never has three. */
function longestRunOfWords(bare: string): number {
  let longest = 0;
  let run = 0;
  for (const token of bare.split(' ')) {
    run = WORD.test(token) && !isKeyword(token) ? run + 1 : 0;
    longest = Math.max(longest, run);
    if (/[,;]$/.test(token)) run = 0;
  }
  return longest;
}

/** Prose beyond doubt, even in the middle of unfinished code. */
export function isSentence(line: string): boolean {
  const bare = outline(line);
  return isProse(line) && (longestRunOfWords(bare) >= 3 || bare.endsWith('?'));
}

/** Whether a line that stands where a statement could start is prose. `isName` says if the code uses a word. */
export function isProse(line: string, isName: (word: string) => boolean = () => false): boolean {
  if (TOOL_OUTPUT.test(line) || /^\s*<?https?:\/\/[^\s|]+$/.test(line)) return true;
  const marked = outline(line);
  if (/^(?:-{3,}|={3,}|:[\w+-]+:|[:;]-?[()DP/])$/.test(marked)) return true;
  const bare = marked
    .replace(/^(?:[-•]|\d{1,2}[.)]|#{1,4}) (?=\p{L})|^\* (?=\p{L}+ \p{L})|^[¿¡]|^<?@[\w.!]+>?[,:]? ?/u, '')
    .replace(/^(\*\*|__)(.+)\1(:?)$/, '$2$3')
    .replace(/^\((\p{L}+,? [\p{L}\p{N}][^()]*)\)$/u, '$1');
  if (!bare) return marked !== '';
  if (/[{;]$|^[})\]]/.test(bare) || FOREIGN_LINES.some((pattern) => pattern.test(marked))) return false;
  if (/^\p{Extended_Pictographic}|^[?!.]+$/u.test(bare)) return true;

  const first = /^\p{L}[\p{L}\p{M}\p{N}_]*/u.exec(bare)?.[0];
  if (!first)
    return /^""[,:]? \p{L}+(?: |[?!.]$)/u.test(bare) || (/^\d+ \p{L}/u.test(bare) && longestRunOfWords(bare) > 1);
  const rest = bare.slice(first.length);
  if (isKeyword(first)) {
    const outsideBrackets = bare.replace(/[([][^()]*[)\]]/g, ' . ');
    return !/:=|[{}]/.test(bare) && (bare.endsWith('?') || longestRunOfWords(outsideBrackets) >= 3);
  }
  if (rest === '') return !isName(first) && (COURTESIES.test(first) || /^[^\p{Script=Latin}]{3,}$/u.test(first));
  if (rest === ':') return !isName(first);
  if (rest === ',') return COURTESIES.test(first);
  if (/^(?:[?!.…]+|[？！。，、：](?!=).*| ?\p{Extended_Pictographic}.*| :\S+)$/u.test(rest)) return !/^ :=/.test(rest);
  if (/^ [\w[\]*]+ ?(?::?=(?!=)|\[\])/.test(rest) && !COURTESIES.test(first) && !/^(?:why|try|run)$/i.test(first)) {
    return longestRunOfWords(bare) >= 3;
  }
  if (/^(?:-\p{L}+)?(?:[!?.:]+| [-–—])? (?:[\p{L}\p{N}@]|"")/u.test(rest)) {
    // `n - 1` is an expression, and `outer: for …` or `x: = 5` a statement.
    if (/^ [-–—] /.test(rest)) return longestRunOfWords(bare) >= 2;
    return !(rest.startsWith(':') && isName(first));
  }
  if (rest.startsWith(', '))
    return !/=/.test(bare)
      ? longestRunOfWords(bare) >= 2 || /[?!.:]$/.test(bare) || COURTESIES.test(first)
      : longestRunOfWords(bare) >= 3;
  return /^(?:: | \(\p{L}+ \p{L})/u.test(rest) && !/^: =/.test(rest);
}

/** Whether a line is plainly a statement or declaration, rather than a value that a program might have printed. */
export function isStatement(line: string): boolean {
  const bare = outline(line);
  if (/^(?:package|import|func|type|var|const|for|if|switch|select|go|defer|return)\b/.test(bare)) return true;
  return /^[\p{L}_*(<][^ ]*(?:, \S+)* ?(?:[-+*/%:|&^]?=|<-)|^[\p{L}_][\p{L}\p{N}_.[\]]*(?:\(|\+\+|--)/u.test(bare);
}
