/** An array, with a bar for each slice of it: solid for its length, dashed for the rest of its capacity. */
import { targetOf } from '../../go/runtime/trace/text.ts';
import type { Value } from '../../go/trace-model.ts';
import { widthOf } from '../font.ts';
import { hue, type Ink, type Point, SIZE } from '../scene.ts';
import { plural } from '../wording.ts';
import { type Cell, type Drawing, drawPlaced, type PlacedCell, singleCell } from './cells.ts';
import { type ArrayValue, addressesOf, isSpare, type Slice } from './links.ts';

/** Draws one element on rows of its own. */
export type ElementRow = (label: string, value: Value, left: number, addresses: string[], spare: boolean) => void;

/** Where the elements from `first` to `last` lie, along the array. */
interface Stretch {
  first: number;
  last: number;
  start: number;
  end: number;
}

const MAX_BARS = 4;
const CELL_HEIGHT = 26;
const GAP_WIDTH = 16;
const TRACK = 8;
const QUIET = { size: SIZE.small, ink: 'muted' } as const;

type Item = { first: number; last: number; element?: ArrayValue['elements'][number] };

/** The elements, and the gaps where some are left out. */
function itemsOf({ elements, length }: ArrayValue): Item[] {
  const items: Item[] = [];
  let next = 0;
  for (const element of elements) {
    if (element.index > next) items.push({ first: next, last: element.index - 1 });
    items.push({ first: element.index, last: element.index, element });
    next = element.index + 1;
  }
  return next < length ? [...items, { first: next, last: length - 1 }] : items;
}

/** Where the edge before an element lies; for one that is left out, the middle of its gap. */
function edgeAt(stretches: Stretch[], index: number): number {
  const stretch = stretches.find(({ last }) => index <= last);
  if (!stretch) return stretches[stretches.length - 1].end;
  return index === stretch.first ? stretch.start : (stretch.start + stretch.end) / 2;
}

function inkOf({ links }: Drawing, slice: Slice): Ink {
  const number = links.targets.get(targetOf(slice) ?? '');
  return number === undefined ? 'muted' : hue(number);
}

/** `at` turns a position along the array into a point. */
function drawBar(drawing: Drawing, slice: Slice, stretches: Stretch[], at: (position: number) => Point): number {
  const [start, middle, end] = [0, slice.length, slice.capacity].map((size) => edgeAt(stretches, slice.offset + size));
  const ink = inkOf(drawing, slice);
  if (middle > start + 2) drawing.canvas.line([at(start + 1), at(middle - 1)], { ink, width: 4 });
  if (end > middle + 2) drawing.canvas.line([at(middle + 1), at(end - 1)], { ink, width: 2, dashed: true });
  return start;
}

function drawAcross(drawing: Drawing, array: ArrayValue, cells: (Cell | null)[], [left, right]: Point, owned: boolean) {
  const { canvas, links } = drawing;
  const items = itemsOf(array);
  const targetsOf = ({ element }: Item) =>
    element ? addressesOf(array, element).filter((address) => links.targets.has(address)) : [];
  const tracks = items.flatMap(targetsOf).length;
  // The leftmost element's arrow takes the highest track, so that those coming down do not cross.
  let track = canvas.y + 2;
  const top = canvas.y + (tracks > 0 ? tracks * TRACK + 10 : 0);
  let x = left;
  const placed: PlacedCell[] = [];
  const stretches = items.map((item, i): Stretch => {
    const [start, width] = [x, cells[i]?.width ?? GAP_WIDTH];
    x += width;
    if (!cells[i]) canvas.centred(start, x, top + CELL_HEIGHT / 2, '…', QUIET);
    else {
      const spare = !owned && isSpare(array, item.first, links);
      placed.push({ one: cells[i], place: { x: start, y: top, width, height: CELL_HEIGHT }, spare });
      canvas.centred(start, x, top + CELL_HEIGHT + 9, String(item.first), QUIET);
    }
    for (const [k, address] of targetsOf(item).entries()) {
      const tip = start + 10 + k * 10;
      drawing.approaches.set(address, [
        [tip, track],
        [tip, top - 1],
      ]);
      track += TRACK;
    }
    return { ...item, start, end: x };
  });
  drawPlaced(drawing, placed);
  canvas.y = top + CELL_HEIGHT + 19;
  for (const slice of links.slices.get(array.address ?? '')?.slice(0, MAX_BARS) ?? []) {
    const y = canvas.y + 2;
    const start = drawBar(drawing, slice, stretches, (position) => [position, y]);
    const name = links.paths.get(slice) ?? '';
    const from = Math.max(left, Math.min(start + 1, right - widthOf(name, SIZE.small)));
    canvas.text(from, right, y + 10, name, { size: SIZE.small, ink: inkOf(drawing, slice), bold: true });
    canvas.y += 25;
  }
}

function drawDown(drawing: Drawing, array: ArrayValue, [left, right]: Point, owned: boolean, row: ElementRow): void {
  const { canvas, links } = drawing;
  const slices = links.slices.get(array.address ?? '')?.slice(0, MAX_BARS) ?? [];
  const indent = left + slices.length * 7 + (slices.length > 0 ? 3 : 0);
  const stretches = itemsOf(array).map(({ first, last, element }): Stretch => {
    const start = canvas.y;
    const spare = !owned && isSpare(array, first, links);
    if (element) row(`[${first}]`, element.value, indent, addressesOf(array, element), spare);
    else canvas.paragraph(indent, right, `… ${plural(last - first + 1, 'element')}`, QUIET, 1);
    return { first, last, start, end: canvas.y - 2 };
  });
  for (const [i, slice] of slices.entries()) {
    drawBar(drawing, slice, stretches, (position) => [left + 2 + i * 7, position]);
    const text = `${links.paths.get(slice)} shows [${slice.offset}:${slice.offset + slice.length}]`;
    canvas.paragraph(left, right, text, { size: SIZE.small, ink: inkOf(drawing, slice), bold: true }, 1);
  }
  if (slices.length > 0) canvas.y += 4;
}

/** An `owned` array is a variable or part of one, so none of it is merely spare. */
export function drawArray(drawing: Drawing, array: ArrayValue, span: Point, owned: boolean, row: ElementRow): void {
  if (array.length === 0) return;
  const room = span[1] - span[0];
  const items = itemsOf(array);
  const cells = items.map(({ element, first }) => {
    const one = element?.value.kind === 'pointer' ? null : element && singleCell(drawing, element.value, room);
    return one ? { ...one, width: Math.max(one.width, widthOf(String(first), SIZE.small) + 6) } : null;
  });
  const width = cells.reduce((sum, one) => sum + (one?.width ?? GAP_WIDTH), 0);
  if (width <= room && items.every(({ element }, i) => !element || cells[i]))
    drawAcross(drawing, array, cells, span, owned);
  else drawDown(drawing, array, span, owned, row);
  const unbarred = (drawing.links.slices.get(array.address ?? '')?.length ?? 0) - MAX_BARS;
  if (unbarred > 0) drawing.canvas.paragraph(...span, `and ${plural(unbarred, 'more slice')}`, QUIET, 1);
}
