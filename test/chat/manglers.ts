/** Ways in which a clean snippet gets changed on its way into a chat. Reading any of them must give it back. */

const F = '```';
const LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/g;

const eachLine = (text: string, change: (line: string, number: number) => string) =>
  text
    .split('\n')
    .map((line, index) => change(line, index + 1))
    .join('\n');

function outsideLiterals(source: string, change: (code: string) => string): string {
  const literals = source.match(LITERAL) ?? [];
  return source
    .split(LITERAL)
    .map((code, index) => change(code) + (literals[index] ?? ''))
    .join('');
}

/** As a phone does it: a quote opens after a space or bracket, and otherwise closes. */
function curl(literal: string): string {
  if (!/^["']/.test(literal) || /[‘’“”„«»]/.test(literal)) return literal;
  const opens = (at: number) => at === 0 || /[ ([{]/.test(literal[at - 1]);
  return literal.replace(/["']/g, (quote, at) => (quote === '"' ? '”“' : '’‘')[Number(opens(at))]);
}

export const CHARACTER_MANGLERS: Record<string, (source: string) => string> = {
  untouched: (source) => source,
  curled: (source) => source.replace(LITERAL, curl),
  'no-break spaces': (source) => outsideLiterals(source, (code) => code.replaceAll(' ', '\u00a0')),
  'zero-width spaces': (source) => outsideLiterals(source, (code) => code.replace(/[.({]/g, '\u200b$&')),
  escaped(source) {
    const escaped = source.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    // Escaping that shows only inside literals cannot be told from what their author wrote.
    return /[<>&]/.test(source.replace(LITERAL, '')) ? escaped : source;
  },
  linked: (source) => outsideLiterals(source, (code) => code.replace(/\b[a-z]+\.[a-z]{2,4}\b/gi, '<http://$&|$&>')),
};

export const LAYOUT_MANGLERS: Record<string, (source: string) => string> = {
  bare: (source) => source,
  'bare among prose': (source) => `Hi, what's wrong with this?\n\n${source}\n\nI don't get it, thanks!`,
  fenced: (source) => `Why?\n${F}go\n${source}\n${F}\nIt's odd.`,
  'on the fence': (source) => F + source + F,
  tildes: (source) => `~~~\n${source}\n~~~`,
  unclosed: (source) => `${F}go\n${source}`,
  quoted: (source) => eachLine(source, (line) => `> ${line}`),
  'quoted fence': (source) => eachLine(`${F}\n${source}\n${F}`, (line) => `> ${line}`),
  numbered: (source) => eachLine(source, (line, number) => `${String(number).padStart(4)}  ${line}`),
  'numbered in a fence': (source) => `${F}\n${eachLine(source, (line, number) => `${number}\t${line}`)}\n${F}`,
  CRLF: (source) => `${F}go\n${source}\n${F}`.replaceAll('\n', '\r\n'),
};
