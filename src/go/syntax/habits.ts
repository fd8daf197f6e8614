import type { SyntaxCode } from './codes.ts';
import { isKeyword, isNewline, type Token } from './tokens.ts';

/** How many tokens on each side of an error are looked at. */
const REACH = 60;

/** Marks the token at which parsing failed. */
const HERE = '▸';

const BASIC_TYPE = '(?:u?int\\d*|float\\d*|double|long|short|char|bool|boolean|byte|rune|[sS]tring)';
const NAME = '[\\p{L}_][\\p{L}\\d_]*';

/**
 * Patterns over a statement's tokens, joined by spaces, with `▸` before the one that failed, `⏎` for a line's end and
 * `0` for any literal. The first that matches wins.
 */
const HABITS: [SyntaxCode, string][] = [
  ['unclosed-brace', '^(?:(?:if|for|switch|select|func|type|case|default) .*)?▸ EOF$'],
  ['do-while', '^do \\{'],
  ['while', '^while '],
  ['try-catch', '^(?:try \\{|try :|catch |except |finally |throw |raise )'],
  [
    'class',
    `^(?:(?:public|private|abstract|export) )*(?:▸ )?class |^type ${NAME} (?:struct )?(?:${NAME} )?▸ (?:implements|extends) `,
  ],
  ['access-modifier', '^(?:▸ )?(?:public|private|protected|static|export) '],
  ['foreign-function', `^(?:▸ )?(?:def|function|fn|fun|void) |^(?:▸ )?${BASIC_TYPE} (?:▸ )?${NAME} \\(|= function \\(`],
  ['foreign-variable', '^(?:▸ )?(?:let|auto|val|final) '],
  ['elif', '(?:^|\\} )(?:▸ )?(?:elif|elsif|elseif) '],
  [
    'for-in',
    `^(?:for|foreach) (?:\\( )?(?:${NAME} (?:, )?)+(?:▸ )?(?:in|of) |^for \\( (?:▸ )?${NAME} (?:▸ )?${NAME} (?:in|of|:) |^foreach `,
  ],
  ['parenthesised-for', '^for \\( [^{]*▸'],
  ['else-on-next-line', '^▸ else '],
  ['brace-on-next-line', '^(?:if|for|switch|select|func|type) .*(?:▸ ⏎ \\{|⏎ ▸ \\{)|^for [^{]*⏎ \\{ .*▸|^▸ \\{'],
  ['colon-block', '^(?:if|for|switch|func) .*▸ : (?![^(]*\\))(?!.*=)'],
  ['triple-equals', '[=!]= ▸ = '],
  ['arrow', '▸ = > |= ▸ > |▸ - > |- ▸ > |▸ , [^⏎]*\\) = > |\\( ▸ \\) = > '],
  ['word-operator', `▸ (?:and|or|not) |(?:^| )not ▸ `],
  ['prefix-increment', '^▸ (?:\\+\\+|--) |; ▸ (?:\\+\\+|--) '],
  ['increment-expression', '▸ (?:\\+\\+|--) '],
  ['new-object', `new ▸ ${NAME}`],
  ['angle-generics', `^(?:func|type|var) .*${NAME} ▸ < |^type ${NAME} ▸ <`],
  ['var-with-define', '^(?:var|const) [^=]*▸ := '],
  ['colon-type', `^(?:var|const|func) [^=]*${NAME} ▸ : |^${NAME} ▸ : `],
  ['default-parameter', `^func [^{]*\\( [^)]*▸ = `],
  [
    'type-before-name',
    `^(?:▸ )?(?:const )?${BASIC_TYPE} (?:\\[ (?:▸ )?\\] )?(?:▸ )?${NAME} |^(?:▸ )?${NAME} ▸ ${NAME} :?= `,
  ],
  ['bracket-list', '(?:=|\\(|,|return|range) \\[ (?:[^\\]]*▸ , |(?:0 )?\\] ▸ (?:⏎|\\)))'],
  ['untyped-literal', '(?:=|\\(|,|return) ▸ \\{'],
  ['nested-function', `^func ▸ ${NAME} [(\\[]`],
  ['import-in-function', '^▸ import '],
  ['import-comma', '^import .*▸ , '],
  ['operator-on-next-line', '^▸ (?:\\.|&&|\\|\\||/|%|\\||==|!=|,) '],
  ['field-comma', `^${NAME} (?!.*[=(]).*▸ , `],
  ['literal-in-condition', `^(?:if|for|switch) [^{]*${NAME} \\{ [^⏎]*\\} ▸ (?:\\{|\\.|==|!=|;)`],
  ['missing-braces', `^(?:if|for) [^{]*▸ (?:⏎|return|break|continue|${NAME} [.(=+-])(?!.*\\{)`],
];

let compiled: [SyntaxCode, RegExp][] | undefined;

function spell(token: Token): string {
  if (token.kind === ';') return isNewline(token) ? '⏎' : ';';
  return token.kind === 'literal' ? '0' : token.text.slice(0, REACH);
}

/** The tokens from `start` to the end of the line on which `failed` stands, and the one that follows. */
function sketch(tokens: Token[], start: number, failed: number): string {
  let end = failed;
  while (end < failed + REACH && end < tokens.length - 1 && !isNewline(tokens[end])) end++;
  const after = tokens.slice(failed, end === failed ? end + 2 : end + 1).map(spell);
  const before = tokens.slice(Math.max(start, failed - REACH), failed).map(spell);
  return [...(failed - start > REACH ? ['…'] : []), ...before, HERE, ...after].join(' ');
}

/** Codes that say what the parser wanted, and not what the learner meant. */
// biome-ignore format: a table
const VAGUE: ReadonlySet<SyntaxCode> = new Set<SyntaxCode>([
  'unexpected-token', 'expected-expression', 'expected-type', 'expected-name', 'missing-comma', 'missing-braces',
  'missing-condition', 'statement-outside-function', 'var-in-header',
]);

/**
 * Names the habit behind a syntax error, usually one from another language, or returns null. The compiler's message
 * for `while x < 3 {` speaks of an unexpected name; a tutor needs to know that it was a `while`.
 */
export function recogniseHabit(tokens: Token[], start: number, failed: number, code: SyntaxCode): SyntaxCode | null {
  if (!VAGUE.has(code)) return null;
  compiled ??= HABITS.map(([habit, pattern]) => [habit, new RegExp(pattern, 'u')]);
  // What was taken for a statement may be the inside of a literal that was taken for a block.
  const opener = tokens[start - 1];
  const inLiteral =
    opener?.kind === '{' && tokens[start - 2]?.kind === 'name' && tokens[opener.partner + 1]?.kind === '{';
  if (inLiteral && opener.partner >= 0) return 'literal-in-condition';
  const text = sketch(tokens, start, failed);
  const habit = compiled.find(([, pattern]) => pattern.test(text));
  if (habit) return habit[0];

  const token = tokens[failed];
  if (token.partner < 0 && [')', ']', '}'].includes(token.kind) && code !== 'expected-expression') {
    return 'unmatched-bracket';
  }
  const unclosed = tokens.slice(Math.max(start, failed - REACH), failed).some((t) => t.kind === '(' && t.partner < 0);
  if (unclosed && token.kind === ';') return 'missing-paren';
  const next = tokens[failed + 1]?.kind;
  const usedAsName = code === 'expected-name' || next === ':=' || next === '=';
  if (isKeyword(token) && usedAsName) return 'keyword-as-name';
  return failed === start + 1 && isKeyword(tokens[start]) && token.kind === ':=' ? 'keyword-as-name' : null;
}
