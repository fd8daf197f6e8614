/** A picture as a list of shapes, in units of about one point on a phone. Colours are roles, which a theme fills in. */
import { clip, widthOf, wrap } from './font.ts';

export const WIDTH = 400;
export const MARGIN = 10;

export const SIZE = { title: 16, normal: 14, compact: 13, small: 11.5 };

export const HUES = ['blue', 'orange', 'green', 'purple', 'pink', 'teal'] as const;
export type Ink = 'text' | 'muted' | 'edge' | 'change' | 'danger' | (typeof HUES)[number];
export type Fill = 'page' | 'card' | 'cell' | 'changed' | 'current' | 'alarm' | 'held';

export const hue = (index: number): Ink => HUES[index % HUES.length];

export type Point = readonly [x: number, y: number];

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface BoxStyle {
  fill?: Fill;
  stroke?: Ink;
  dashed?: boolean;
  heavy?: boolean;
}

export interface TextStyle {
  size?: number;
  ink?: Ink;
  bold?: boolean;
}

export interface LineStyle {
  ink: Ink;
  width?: number;
  dashed?: boolean;
  /** It ends in a head. */
  arrow?: boolean;
  /** Three points make one curve, and not two strokes. */
  bowed?: boolean;
}

export type Shape =
  | ({ kind: 'box' } & Rectangle & BoxStyle)
  /** `x` is its left end and `y` its middle. Its text has only characters that the font has. */
  | ({ kind: 'text'; x: number; y: number; text: string } & Required<TextStyle>)
  | ({ kind: 'line'; points: Point[] } & LineStyle)
  | { kind: 'dot'; x: number; y: number; radius: number; ink: Ink; hollow: boolean };

export interface Scene {
  height: number;
  shapes: Shape[];
}

export const lineHeight = (size: number): number => Math.ceil(size * 1.3);

/** Draws from the top down; `y` is how far it has come. */
export class Canvas implements Scene {
  readonly shapes: Shape[] = [];
  y = MARGIN;

  get height(): number {
    return Math.ceil(this.y + MARGIN);
  }

  box(rectangle: Rectangle, style: BoxStyle): void {
    this.shapes.push({ kind: 'box', ...rectangle, ...style });
  }

  /** A box behind all that `draw` adds, and as high as that. */
  around(left: number, right: number, style: BoxStyle, draw: () => void): void {
    const box: Shape = { kind: 'box', x: left, y: this.y, width: right - left, height: 0, ...style };
    this.shapes.push(box);
    draw();
    box.height = this.y - box.y;
  }

  /** Cuts the text to end by `right`, and returns where it ends. */
  text(left: number, right: number, y: number, text: string, style: TextStyle = {}): number {
    const { size = SIZE.normal, ink = 'text', bold = false } = style;
    const shown = clip(text, size, right - left);
    if (shown.trim()) this.shapes.push({ kind: 'text', x: left, y, text: shown, size, ink, bold });
    return left + widthOf(shown, size);
  }

  centred(left: number, right: number, y: number, text: string, style: TextStyle = {}): void {
    const size = style.size ?? SIZE.normal;
    const spare = right - left - widthOf(clip(text, size, right - left), size);
    this.text(left + spare / 2, right + spare / 2, y, text, style);
  }

  /** Returns where the text starts. */
  flushRight(right: number, y: number, text: string, style: TextStyle): number {
    const left = right - widthOf(text, style.size ?? SIZE.normal);
    this.text(left, right, y, text, style);
    return left;
  }

  paragraph(left: number, right: number, text: string, style: TextStyle, maxLines = 3): void {
    const size = style.size ?? SIZE.normal;
    for (const line of wrap(text, size, right - left, maxLines)) {
      this.text(left, right, this.y + lineHeight(size) / 2, line, style);
      this.y += lineHeight(size);
    }
  }

  line(points: Point[], style: LineStyle): void {
    this.shapes.push({ kind: 'line', points, ...style });
  }

  dot([x, y]: Point, ink: Ink, radius = 4, hollow = false): void {
    this.shapes.push({ kind: 'dot', x, y, radius, ink, hollow });
  }
}
