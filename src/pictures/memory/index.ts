/** Memory at one step: a card for each frame, and below them one for each block that they lead to. */
import type { Block, Frame, Step } from '../../go/trace-model.ts';
import { widthOf } from '../font.ts';
import {
  CHANGED,
  drawCardTitle,
  drawHeading,
  drawKey,
  drawNotes,
  drawPrinted,
  drawStep,
  GAP,
  PADDING,
  RIGHT,
  stroke,
  swatch,
} from '../page.ts';
import type { Picture, TracedRun } from '../run.ts';
import { Canvas, MARGIN, SIZE } from '../scene.ts';
import { frameTitle, gapsAt, plural, stepText } from '../wording.ts';
import { assignLanes, drawArrows, gutterFor, laneCount } from './arrows.ts';
import { type Drawing, fieldCells, SPARE } from './cells.ts';
import { type Changes, changesFrom } from './changes.ts';
import { describeMemory } from './describe.ts';
import { blockTitle, linksOf } from './links.ts';
import { drawCells, drawParts, drawRow, receiveArrows } from './rows.ts';

const QUIET = { size: SIZE.small, ink: 'muted' } as const;

function drawFrame(drawing: Drawing, frame: Frame, isActive: boolean, right: number): void {
  const { canvas } = drawing;
  const span = [MARGIN + PADDING, right - PADDING] as const;
  if (frame.callsOmitted > 0) {
    canvas.paragraph(...span, `… ${plural(frame.callsOmitted, 'call')} …`, QUIET, 1);
    canvas.y += GAP;
  }
  const outline = frame.unwound
    ? SPARE
    : ({ fill: 'card', stroke: isActive ? 'blue' : 'edge', heavy: isActive } as const);
  canvas.around(MARGIN, right, outline, () => {
    const remark = frame.unwound ? 'unwound' : frame.id === 0 ? '' : 'frame';
    drawCardTitle(canvas, MARGIN, right, frameTitle(frame), remark, frame.line > 0 ? `line ${frame.line}` : '');
    for (const { name, type, value, captured } of frame.variables) {
      drawRow(drawing, { name, remark: captured ? 'captured' : type, value, bold: true }, span);
    }
    if (frame.variablesOmitted > 0)
      canvas.paragraph(...span, `… ${plural(frame.variablesOmitted, 'more variable')}`, QUIET, 1);
    if (frame.variables.length + frame.variablesOmitted > 0) canvas.y += 3;
  });
}

function drawBlock(drawing: Drawing, block: Block, right: number): void {
  const { canvas } = drawing;
  const { value, role, type, remark } = block;
  const span = [MARGIN + PADDING, right - PADDING] as const;
  const row = { name: remark || type, remark: remark && type, value, bold: true };
  const room = span[1] - span[0] - widthOf(row.name, SIZE.normal) - PADDING;
  const fields = fieldCells(drawing, value, room);
  canvas.around(MARGIN, right, { stroke: 'edge' }, () => {
    if (fields) {
      canvas.y += 6;
      drawCells(drawing, row, fields, span, room);
    } else if (value.kind === 'array' || value.kind === 'record') {
      const middle = drawCardTitle(canvas, MARGIN, right, ...blockTitle(block), remark);
      receiveArrows(drawing, [value.address], [right, middle]);
      drawParts(drawing, value, span, role === 'value');
    } else {
      canvas.y += 6;
      drawRow(drawing, row, span);
    }
    canvas.y += 2;
  });
}

function drawCards(run: TracedRun, step: Step, changes: Changes, position: string, gutter: number): Drawing {
  const canvas = new Canvas();
  const drawing: Drawing = {
    canvas,
    links: linksOf(step),
    changes,
    sources: [],
    approaches: new Map(),
    hasSpare: false,
  };
  drawHeading(canvas, 'Memory', position);
  drawStep(canvas, run, step);
  for (const frame of step.frames) {
    drawFrame(drawing, frame, frame.id === step.frame, RIGHT - gutter);
    canvas.y += GAP;
  }
  for (const block of step.blocks) {
    drawBlock(drawing, block, RIGHT - gutter);
    canvas.y += GAP;
  }
  return drawing;
}

function notesOf(run: TracedRun, step: Step): string[] {
  return [
    ...(step.panic && step.kind !== 'end' ? [`panic: ${step.panic}`] : []),
    ...(step.shortened ? ['Large data is shortened: … marks what is left out.'] : []),
    ...(step.hasOthers ? ["Other goroutines' frames are not shown."] : []),
    ...gapsAt(run, step),
  ];
}

export function memoryPicture(run: TracedRun, index: number): Picture {
  const step = run.trace.steps[index];
  const position = `step ${index + 1} of ${run.trace.steps.length}`;
  const [changes] = changesFrom(run.trace.steps, index);
  // How wide the gutter must be shows only once the cards are laid out.
  let drawing = drawCards(run, step, changes, position, 0);
  const gutter = gutterFor(laneCount(assignLanes(drawing)));
  if (gutter > 0) drawing = drawCards(run, step, changes, position, gutter);
  const { canvas, links } = drawing;
  drawArrows(canvas, drawing, links, RIGHT - gutter, gutter);
  drawPrinted(canvas, step);
  const follows = index === 0 || run.trace.steps[index - 1].number === step.number - 1;
  const key: Parameters<typeof drawKey>[1] = [];
  if (changes.size > 0) key.push([swatch(canvas, CHANGED), follows ? 'just changed' : `changed since step ${index}`]);
  if (drawing.hasSpare) key.push([swatch(canvas, SPARE), 'spare capacity']);
  const slices = [...links.slices.values()].flat();
  if (slices.some(({ length, capacity }) => capacity > length))
    key.push([stroke(canvas, 4, false), 'len'], [stroke(canvas, 2, true), 'cap']);
  drawKey(canvas, key);
  const notes = notesOf(run, step);
  drawNotes(canvas, notes);
  const text = stepText(run, step, describeMemory(step, links, changes), notes);
  return { scene: canvas, title: `Memory, ${position}`, text };
}
