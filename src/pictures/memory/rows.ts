/** A named value: its name at the left and its cells at the right, or its parts in a box below its name. */
import type { Value } from '../../go/trace-model.ts';
import { widthOf } from '../font.ts';
import { type Point, SIZE } from '../scene.ts';
import { drawArray } from './arrays.ts';
import { type Cell, cellsOf, type Drawing, drawPlaced, heightOf, SPARE, squeezed, totalWidth } from './cells.ts';

export interface Row {
  name: string;
  /** Its type, mostly. */
  remark?: string;
  value: Value;
  /** Where arrows may end on it; by default the value's own address. */
  addresses?: string[];
  bold?: boolean;
  spare?: boolean;
}

const SPACING = 4;
const INDENT = 8;
const QUIET = { size: SIZE.small, ink: 'muted' } as const;

/** A row that is high enough can have the remark below the name. Returns where the words end. */
function drawName({ canvas }: Drawing, row: Row, left: number, right: number, middle: number, isHigh: boolean): number {
  const style = { bold: row.bold, ink: row.spare ? 'muted' : 'text' } as const;
  const { name, remark } = row;
  if (!remark) return canvas.text(left, right, middle, name, style);
  if (isHigh && widthOf(name, SIZE.normal) + 7 + widthOf(remark, SIZE.small) > right - left) {
    return Math.max(
      canvas.text(left, right, middle - 8, name, style),
      canvas.text(left, right, middle + 9, remark, QUIET),
    );
  }
  return canvas.text(canvas.text(left, right, middle, name, style) + 7, right, middle, remark, QUIET);
}

/** Has the arrows to these addresses come in from the right, and end at `tip`. */
export function receiveArrows(drawing: Drawing, addresses: (string | undefined)[], [x, y]: Point): void {
  for (const address of addresses) if (address) drawing.approaches.set(address, [[x + 1, y]]);
}

export function drawCells(drawing: Drawing, row: Row, wanted: Cell[], [left, right]: Point, room: number): void {
  const { canvas } = drawing;
  const cells = squeezed(wanted, room);
  const [y, height] = [canvas.y, heightOf(cells)];
  let x = right - totalWidth(cells);
  const middle = y + height / 2;
  const end = drawName(drawing, row, left, x - 6, middle, height > 30);
  // It leads the eye from the name to the value.
  if (x - end > 40)
    canvas.line(
      [
        [end + 6, middle + 1],
        [x - 6, middle + 1],
      ],
      { ink: 'edge', width: 0.5, dashed: true },
    );
  const placed = cells.map((one) => {
    x += one.width;
    return { one, place: { x: x - one.width, y, width: one.width, height }, spare: row.spare };
  });
  drawPlaced(drawing, placed);
  const leaves = cells.some(({ target }) => target);
  receiveArrows(drawing, row.addresses ?? [row.value.address], [right, leaves ? y + 5 : middle]);
  canvas.y += height + SPACING;
}

/** The parts of a value, one below the other. */
export function drawParts(drawing: Drawing, value: Value, span: Point, owned = true): void {
  if (value.kind === 'array') {
    drawArray(drawing, value, span, owned, (name, element, left, addresses, spare) =>
      drawRow(drawing, { name, value: element, addresses, spare }, [left, span[1]]),
    );
  } else if (value.kind === 'record') {
    const remark = value.of === 'closure' ? 'captured' : '';
    for (const part of value.parts) drawRow(drawing, { ...part, remark }, span);
    if (value.omitted > 0) drawing.canvas.paragraph(...span, `… and ${value.omitted} more`, QUIET, 1);
  } else if (value.kind === 'interface' && value.held) {
    const type: Value = { kind: 'scalar', text: value.held.type };
    if (drawing.changes.has(value)) drawing.changes.set(type, ['value']);
    drawRow(drawing, { name: 'type', value: type }, span);
    drawRow(drawing, { name: 'value', value: value.held.value }, span);
  }
}

export function drawRow(drawing: Drawing, row: Row, span: Point): void {
  const { canvas } = drawing;
  const [left, right] = span;
  const { value } = row;
  const room = right - left - Math.min(widthOf(row.name, SIZE.normal) + 8, (right - left) * 0.4);
  // A variable's fields each get a row, where the one that changed can be seen.
  const spreads = row.bold && (value.kind === 'record' || value.kind === 'array');
  const cells = spreads || (value.kind === 'record' && value.of === 'closure') ? null : cellsOf(drawing, value, room);
  if (cells) {
    drawCells(drawing, row, cells, span, room);
    return;
  }
  canvas.around(left - 3, right, row.spare ? SPARE : { stroke: 'edge' }, () => {
    const middle = canvas.y + 12;
    const label = value.kind === 'record' ? value.label : '';
    const remark = value.kind === 'record' && value.of === 'closure' ? label : row.remark || label;
    drawName(drawing, { ...row, remark }, left + 2, right - 4, middle, false);
    receiveArrows(drawing, row.addresses ?? [value.address], [right, middle]);
    canvas.y += 24;
    drawParts(drawing, value, [left + INDENT, right - SPACING]);
  });
  canvas.y += SPACING;
}
