const WIDTH = 64;
const TAB = '    ';
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) width += /\p{M}/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
  return width;
}

/**
 * A source line under its number, with a caret at `column`, which counts bytes from 1 as the compiler does.
 * A long line is cut to the part around the caret.
 */
export function markedLine(text: string, line: number, column: number): string {
  const bytes = Buffer.from(text.trimEnd());
  const at = Math.max(column - 1, 0);
  const part = (from: number, to: number) => [...bytes.toString('utf8', from, to).replaceAll('\t', TAB)];
  let before = [...part(0, at).join('').trimStart()];
  if (before.length > WIDTH - 16) before = ['…', ...before.slice(-WIDTH / 2)];
  let after = part(at, at + 4 * WIDTH + 4);
  if (before.length + after.length > WIDTH) after = [...after.slice(0, WIDTH - before.length - 1), '…'];
  const lead = before.join('');
  const shown = `${line} | ${lead}${after.join('')}`;
  return column < 1 ? shown : `${shown}\n${' '.repeat(String(line).length)} | ${' '.repeat(displayWidth(lead))}^`;
}
