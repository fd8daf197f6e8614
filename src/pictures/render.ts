/** A scene as SVG and as PNG. Either theme paints its own opaque page, so it can be read on any background. */
import { FONT_FAMILY, fontFiles } from './font.ts';
import { type Fill, type Ink, type Point, type Scene, type Shape, WIDTH } from './scene.ts';

export type Palette = Record<Ink | Fill, string>;

export const THEMES = {
  light: {
    page: '#ffffff',
    card: '#f2f4f7',
    cell: '#ffffff',
    changed: '#fff0a8',
    current: '#e1edff',
    alarm: '#ffe9e7',
    held: '#ffdf8a',
    text: '#17202b',
    muted: '#535e6c',
    edge: '#8590a0',
    change: '#8a5a00',
    danger: '#b3251b',
    blue: '#0b5cc4',
    orange: '#a84600',
    green: '#13702f',
    purple: '#7638cf',
    pink: '#b4236f',
    teal: '#006c78',
  },
  dark: {
    page: '#171b22',
    card: '#232934',
    cell: '#141820',
    changed: '#4a3c08',
    current: '#1c3153',
    alarm: '#47201f',
    held: '#6b5410',
    text: '#eef2f7',
    muted: '#b0bac8',
    edge: '#717d8e',
    change: '#f2c744',
    danger: '#ff9d94',
    blue: '#7db8ff',
    orange: '#ffae66',
    green: '#6fd98a',
    purple: '#c9a6ff',
    pink: '#ff9bcd',
    teal: '#5fd6e0',
  },
} satisfies Record<string, Palette>;

export type Theme = keyof typeof THEMES;

/** Pixels for each unit: sharp on a phone's screen. */
const ZOOM = 2.5;
const HEAD_LENGTH = 8;
const HEAD_WIDTH = 4;
const CORNER = 6;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const round = (value: number): number => Math.round(value * 100) / 100;
const pair = ([x, y]: Point): string => `${round(x)} ${round(y)}`;
const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** The point that lies `length` from `from` on the way to `to`. */
function towards(from: Point, to: Point, length: number): Point {
  const part = length / (distance(from, to) || 1);
  return [from[0] + (to[0] - from[0]) * part, from[1] + (to[1] - from[1]) * part];
}

function roundedPath(points: Point[]): string {
  const corners = points.slice(1, -1).map((corner, i) => {
    const [before, after] = [points[i], points[i + 2]];
    const radius = Math.min(CORNER, distance(before, corner) / 2, distance(corner, after) / 2);
    return `L${pair(towards(corner, before, radius))}Q${pair(corner)} ${pair(towards(corner, after, radius))}`;
  });
  return `M${pair(points[0])}${corners.join('')}L${pair(points[points.length - 1])}`;
}

function lineElement(line: Shape & { kind: 'line' }, palette: Palette): string {
  const [before, tip] = line.points.slice(-2);
  const base = towards(tip, before, HEAD_LENGTH);
  const points = line.arrow ? [...line.points.slice(0, -1), towards(tip, before, HEAD_LENGTH - 1)] : line.points;
  const path = line.bowed ? `M${pair(points[0])}Q${pair(points[1])} ${pair(points[2])}` : roundedPath(points);
  const dashes = line.dashed ? ' stroke-dasharray="3 3"' : '';
  const stroke = `<path d="${path}" fill="none" stroke="${palette[line.ink]}" stroke-width="${line.width ?? 1.8}"${dashes}/>`;
  if (!line.arrow) return stroke;
  const [dx, dy] = [tip[1] - base[1], base[0] - tip[0]].map((side) => (side * HEAD_WIDTH) / HEAD_LENGTH);
  const barbs = `${pair([base[0] + dx, base[1] + dy])}L${pair([base[0] - dx, base[1] - dy])}`;
  return `${stroke}<path d="M${pair(tip)}L${barbs}Z" fill="${palette[line.ink]}"/>`;
}

function element(shape: Shape, palette: Palette): string {
  switch (shape.kind) {
    case 'box': {
      const { x, y, width, height, fill, stroke, dashed, heavy } = shape;
      const outline = stroke ? ` stroke="${palette[stroke]}" stroke-width="${heavy ? 1.8 : 1}"` : '';
      const place = `x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" rx="3"`;
      return `<rect ${place} fill="${fill ? palette[fill] : 'none'}"${outline}${dashed ? ' stroke-dasharray="3 2.5"' : ''}/>`;
    }
    case 'text': {
      const { x, y, size, ink, bold, text } = shape;
      const style = `font-size="${size}" fill="${palette[ink]}"${bold ? ' font-weight="bold"' : ''}`;
      return `<text x="${round(x)}" y="${round(y + 0.35 * size)}" ${style} xml:space="preserve">${escaped(text)}</text>`;
    }
    case 'dot': {
      const colour = palette[shape.ink];
      const paint = `fill="${shape.hollow ? palette.page : colour}" stroke="${colour}" stroke-width="1.6"`;
      return `<circle cx="${round(shape.x)}" cy="${round(shape.y)}" r="${shape.radius - 0.8}" ${paint}/>`;
    }
    case 'line':
      return lineElement(shape, palette);
  }
}

export function toSvg({ height, shapes }: Scene, theme: Theme): string {
  const palette = THEMES[theme];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="${FONT_FAMILY}">`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" fill="none" stroke="${palette.edge}"/>`,
    ...shapes.map((shape) => element(shape, palette)),
    '</svg>',
  ].join('\n');
}

export async function toPng(scene: Scene, theme: Theme): Promise<Buffer> {
  // Loaded on first use: a gateway never draws.
  const { renderAsync } = await import('@resvg/resvg-js');
  const image = await renderAsync(toSvg(scene, theme), {
    background: THEMES[theme].page,
    fitTo: { mode: 'zoom', value: ZOOM },
    font: { fontFiles: fontFiles(), loadSystemFonts: false, defaultFontFamily: FONT_FAMILY },
  });
  return image.asPng();
}
