/** The one typeface. It is fixed-width, so a text's width follows from its length, and layout needs no renderer. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const FONT_FAMILY = 'DejaVu Sans Mono';

export const fontFiles = (): string[] =>
  ['DejaVuSansMono', 'DejaVuSansMono-Bold'].map((name) =>
    createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
  );

/** Of each character, as a part of the font's size. */
const ADVANCE = 1233 / 2048;

/** The code points in a TrueType font's character map of format 12, which is a list of ranges. */
function codePointsOf(font: Buffer): Set<number> {
  const tables = Array.from({ length: font.readUInt16BE(4) }, (_, i) => 12 + 16 * i);
  const cmap = font.readUInt32BE((tables.find((at) => font.toString('latin1', at, at + 4) === 'cmap') as number) + 8);
  const maps = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, i) => cmap + font.readUInt32BE(cmap + 8 + 8 * i),
  );
  const map = maps.find((at) => font.readUInt16BE(at) === 12) as number;
  const codes = new Set<number>();
  for (let i = 0, at = map + 16; i < font.readUInt32BE(map + 12); i++, at += 12) {
    for (let code = font.readUInt32BE(at); code <= font.readUInt32BE(at + 4); code++) codes.add(code);
  }
  return codes;
}

let faces: Set<number>[] | undefined;

/** Marks take no room of their own, and Arabic would join up and reorder its neighbours. */
const UNRULY = /[\p{M}\p{C}\p{Z}\p{Script_Extensions=Arabic}]/u;

function isDrawable(character: string): boolean {
  faces ??= fontFiles().map((file) => codePointsOf(readFileSync(file)));
  return !UNRULY.test(character) && faces.every((face) => face.has(character.codePointAt(0) as number));
}

/** What is drawn for each character: itself, or Go's escape for one that the font cannot show. */
function glyphsOf(text: string): string[] {
  return [...text].map((character) => {
    const code = character.codePointAt(0) as number;
    if ((code >= 0x20 && code < 0x7f) || isDrawable(character)) return character;
    return code > 0xffff ? `\\U${code.toString(16).padStart(8, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`;
  });
}

const columnsOf = (glyphs: string[]): number => [...glyphs.join('')].length;

export const widthOf = (text: string, size: number): number =>
  (/^[ -~]*$/.test(text) ? text.length : columnsOf(glyphsOf(text))) * size * ADVANCE;

const columnsIn = (width: number, size: number): number => Math.floor(width / (size * ADVANCE) + 0.01);

/** How many of the glyphs fit into so many columns. */
function fitting(glyphs: string[], columns: number): number {
  let count = 0;
  for (let used = 0; count < glyphs.length; count++) {
    used += columnsOf([glyphs[count]]);
    if (used > columns) break;
  }
  return count;
}

/** The text as it is drawn, ending in `…` if it had to be cut to fit. */
export function clip(text: string, size: number, width: number): string {
  const columns = columnsIn(width, size);
  if (columns < 1) return '';
  const glyphs = glyphsOf(text.slice(0, 2 * columns + 2));
  if (columnsOf(glyphs) <= columns) return glyphs.join('');
  return `${glyphs.slice(0, fitting(glyphs, columns - 1)).join('')}…`;
}

/** Breaks at spaces where it can. The last line is cut if there would be more than `maxLines`. */
export function wrap(text: string, size: number, width: number, maxLines: number): string[] {
  const columns = columnsIn(width, size);
  let rest = glyphsOf(text.slice(0, 2 * (columns + 1) * (maxLines + 1)));
  const lines: string[] = [];
  while (lines.length < maxLines - 1 && columnsOf(rest) > columns) {
    const most = Math.max(1, fitting(rest, columns));
    const space = rest.lastIndexOf(' ', most);
    const end = space > most / 3 ? space : most;
    lines.push(rest.slice(0, end).join(''));
    rest = rest.slice(rest[end] === ' ' ? end + 1 : end);
  }
  return [...lines, clip(rest.join(''), size, width)];
}
