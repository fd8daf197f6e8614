/** What the three pictures have in common: the heading, the source line, and the small print. */
import type { Step } from '../go/trace-model.ts';
import { widthOf } from './font.ts';
import type { TracedRun } from './run.ts';
import { type BoxStyle, type Canvas, lineHeight, MARGIN, SIZE, WIDTH } from './scene.ts';
import { captionOf, printedLines, sourceAround } from './wording.ts';

export const RIGHT = WIDTH - MARGIN;
export const PADDING = 8;
export const GAP = 8;

export const CHANGED: BoxStyle = { fill: 'changed', stroke: 'change', heavy: true };

export function drawHeading(canvas: Canvas, title: string, position: string): void {
  const middle = canvas.y + 11;
  const end = canvas.flushRight(RIGHT, middle, position, { size: SIZE.compact, ink: 'muted' });
  canvas.text(MARGIN, end, middle, title, { size: SIZE.title, bold: true });
  canvas.y += 28;
}

export function drawStep(canvas: Canvas, run: TracedRun, step: Step): void {
  const size = SIZE.compact;
  const alarming = step.kind === 'panic' || (step.kind === 'end' && run.status !== 'ok');
  const numbers = MARGIN + PADDING + widthOf(String(step.line + 1), size);
  canvas.around(MARGIN, RIGHT, { fill: 'card' }, () => {
    canvas.y += 3;
    for (const { line, text } of sourceAround(run, step)) {
      const isCurrent = line === step.line;
      const style = { size, ink: isCurrent ? 'text' : 'muted', bold: isCurrent } as const;
      canvas.around(MARGIN, RIGHT, isCurrent ? { fill: alarming ? 'alarm' : 'current' } : {}, () => {
        canvas.y += 2;
        canvas.flushRight(numbers, canvas.y + lineHeight(size) / 2, String(line), { size, ink: 'muted' });
        canvas.paragraph(numbers + PADDING, RIGHT - 4, text, style, isCurrent ? 3 : 1);
        canvas.y += 2;
      });
    }
    canvas.y += 3;
  });
  canvas.y += 5;
  canvas.paragraph(MARGIN, RIGHT, captionOf(run, step), { size, ink: alarming ? 'danger' : 'blue', bold: true });
  canvas.y += GAP;
}

/** A card's first line: a title, a remark beside it, and a word at the far end. Returns the height of its middle. */
export function drawCardTitle(canvas: Canvas, left: number, right: number, title: string, remark = '', aside = '') {
  const middle = canvas.y + 14;
  const quiet = { size: SIZE.small, ink: 'muted' } as const;
  const limit = canvas.flushRight(right - PADDING, middle, aside, quiet) - (aside ? PADDING : 0);
  const end = canvas.text(left + PADDING, limit, middle, title, { bold: true });
  canvas.text(end + PADDING, limit, middle, remark, quiet);
  canvas.y += 27;
  return middle;
}

export function drawPrinted(canvas: Canvas, step: Step): void {
  const lines = printedLines(step);
  if (lines.length === 0) return;
  const start = canvas.text(MARGIN, RIGHT, canvas.y + 9, 'printed', { size: SIZE.small, ink: 'muted' }) + PADDING;
  for (const line of lines) canvas.paragraph(start, RIGHT, line, { size: SIZE.compact }, 2);
  canvas.y += 4;
}

/** A row of samples, each followed by its meaning. */
export function drawKey(canvas: Canvas, entries: [sample: (x: number, y: number) => void, meaning: string][]): void {
  if (entries.length === 0) return;
  let x = MARGIN;
  for (const [sample, meaning] of entries) {
    if (x + 21 + widthOf(meaning, SIZE.small) > RIGHT) [x, canvas.y] = [MARGIN, canvas.y + 19];
    const middle = canvas.y + 9;
    sample(x, middle);
    x = canvas.text(x + 21, RIGHT, middle, meaning, { size: SIZE.small, ink: 'muted' }) + 12;
  }
  canvas.y += 19;
}

export const swatch = (canvas: Canvas, style: BoxStyle) => (x: number, y: number) =>
  canvas.box({ x, y: y - 6, width: 16, height: 12 }, style);

export const stroke = (canvas: Canvas, width: number, dashed: boolean) => (x: number, y: number) =>
  canvas.line(
    [
      [x, y],
      [x + 16, y],
    ],
    { ink: 'muted', width, dashed },
  );

export function drawNotes(canvas: Canvas, notes: string[]): void {
  for (const note of notes) canvas.paragraph(MARGIN, RIGHT, note, { size: SIZE.small, ink: 'muted' });
}
