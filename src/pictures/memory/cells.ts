/** Values that fit on one row, as cells side by side. */
import { forEachValue, targetOf, valueText } from '../../go/runtime/trace/text.ts';
import type { Value } from '../../go/trace-model.ts';
import { widthOf } from '../font.ts';
import { CHANGED } from '../page.ts';
import { type BoxStyle, type Canvas, type Rectangle, SIZE } from '../scene.ts';
import type { Ends } from './arrows.ts';
import type { Aspect, Changes } from './changes.ts';
import { isPlain, type Links } from './links.ts';

export interface Drawing extends Ends {
  canvas: Canvas;
  links: Links;
  changes: Changes;
  /** For the key below the picture. */
  hasSpare: boolean;
}

export interface Cell {
  /** Small print above the text. */
  caption?: string;
  text: string;
  /** Where its arrow goes. Only a row's last cell has one. */
  target?: string;
  changed: boolean;
  width: number;
}

export const SPARE: BoxStyle = { stroke: 'edge', dashed: true };

const INSET = 6;
const MIN_WIDTH = 30;

function cell(text: string, changed: boolean, caption?: string, target?: string): Cell {
  const width = Math.max(widthOf(text, SIZE.normal), widthOf(caption ?? '', SIZE.small)) + 2 * INSET;
  return { caption, text, changed, target, width: Math.max(width, MIN_WIDTH) };
}

export const totalWidth = (cells: Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

export const heightOf = (cells: Cell[]): number => (cells.some(({ caption }) => caption) ? 38 : 26);

export function hasChanged(value: Value, changes: Changes): boolean {
  let changed = false;
  forEachValue(value, (part) => {
    changed ||= changes.has(part);
  });
  return changed;
}

/** One cell for a number, a string, a pointer, or a small struct that `room` is enough for. */
export function singleCell({ links, changes }: Drawing, value: Value, room: number, caption?: string): Cell | null {
  const changed = hasChanged(value, changes);
  if (value.kind === 'scalar') return cell(value.text, changed, caption);
  if (value.kind === 'pointer') {
    return links.targets.has(value.to) ? cell('', changed, caption, value.to) : cell('→…', changed, caption);
  }
  const whole = isPlain(value, links) ? cell(valueText(value, []), changed, caption) : null;
  return whole && whole.width <= room ? whole : null;
}

/** Null for a value that needs rows of its own. */
export function cellsOf(drawing: Drawing, value: Value, room: number): Cell[] | null {
  const differs = (aspect: Aspect) => drawing.changes.get(value)?.includes(aspect) ?? false;
  if (value.kind === 'slice') {
    const target = targetOf(value) ?? '';
    const isDrawn = drawing.links.targets.has(target);
    const text = isDrawn ? '' : value.nil ? 'nil' : target ? '→…' : 'empty';
    return [
      cell(String(value.length), differs('len'), 'len'),
      cell(String(value.capacity), differs('cap'), 'cap'),
      cell(text, differs('ptr'), 'ptr', isDrawn ? target : undefined),
    ];
  }
  if (value.kind !== 'interface') {
    const single = singleCell(drawing, value, room);
    return single && [single];
  }
  const type = cell(value.held?.type ?? 'none', differs('type'), 'type');
  if (!value.held) return [type, cell('none', differs('type'), 'value')];
  const held = singleCell(drawing, value.held.value, room - type.width, 'value');
  return held && [type, held];
}

/** A struct's fields side by side, if they fit, none is pointed at, and only the last is a pointer: a list's node. */
export function fieldCells(drawing: Drawing, value: Value, room: number): Cell[] | null {
  if (value.kind !== 'record' || value.of !== 'struct' || value.omitted > 0) return null;
  const cells = value.parts.flatMap(({ name, value: part }, i) => {
    const one = drawing.links.targets.has(part.address ?? '') ? null : singleCell(drawing, part, room, name);
    return one && (!one.target || i === value.parts.length - 1) ? one : [];
  });
  return cells.length === value.parts.length && totalWidth(cells) <= room ? cells : null;
}

/** Narrows the widest cells until all fit. */
export function squeezed(cells: Cell[], room: number): Cell[] {
  let limit = room;
  const narrowed = () => cells.map((one) => ({ ...one, width: Math.min(one.width, limit) }));
  while (totalWidth(narrowed()) > room) limit -= 2;
  return narrowed();
}

export interface PlacedCell {
  one: Cell;
  place: Rectangle;
  spare?: boolean;
}

/** A changed cell's outline goes over its neighbours'. */
export function drawPlaced(drawing: Drawing, cells: PlacedCell[]): void {
  for (const placed of cells.toSorted((a, b) => Number(a.one.changed) - Number(b.one.changed)))
    drawCell(drawing, placed);
}

function drawCell(drawing: Drawing, { one, place, spare = false }: PlacedCell): void {
  const { canvas } = drawing;
  const { x, y, width, height } = place;
  drawing.hasSpare ||= spare;
  const plain: BoxStyle = spare ? SPARE : { fill: 'cell', stroke: 'edge' };
  canvas.box(place, one.changed ? { ...CHANGED, dashed: spare } : plain);
  const middle = y + height - 13;
  if (one.caption) canvas.centred(x + 2, x + width - 2, y + 10, one.caption, { size: SIZE.small, ink: 'muted' });
  canvas.centred(x + 4, x + width - 4, middle, one.text, { ink: spare ? 'muted' : 'text', bold: one.changed });
  if (one.target) drawing.sources.push({ from: [x + width / 2, middle], target: one.target });
}
