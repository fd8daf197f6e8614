/** A lane for each goroutine, with time running down the page, and beside each row what happens in it. */
import { TIMER } from '../../go/trace-model.ts';
import { widthOf, wrap } from '../font.ts';
import { drawHeading, drawKey, drawNotes, GAP, RIGHT, stroke, swatch } from '../page.ts';
import type { Picture, TracedRun } from '../run.ts';
import { Canvas, hue, type Ink, lineHeight, MARGIN, SIZE } from '../scene.ts';
import { goroutineName, plural } from '../wording.ts';
import { DOT, Linker } from './links.ts';
import { actorName, type Page, pagesOf, type Row, sentenceOf } from './timeline.ts';

const QUIET = { size: SIZE.small, ink: 'muted' } as const;

interface Lane {
  state: 'run' | 'wait' | 'end';
  locks: number;
}

function apply(lanes: Map<number, Lane>, { effects }: Row): void {
  for (const [goroutine, effect] of effects) {
    const lane = lanes.get(goroutine) ?? { state: 'end', locks: 0 };
    if (effect === 'lock' || effect === 'unlock') lane.locks = Math.max(0, lane.locks + (effect === 'lock' ? 1 : -1));
    else lane.state = effect;
    lanes.set(goroutine, lane);
  }
}

/** To the millisecond: finer differences are the interpreter's own, and say nothing about Go. */
function clockText(nanoseconds: number): string {
  const ms = Math.floor(nanoseconds / 1e6);
  if (ms < 1000) return ms === 0 ? '0s' : `${ms}ms`;
  const [hours, minutes] = [Math.floor(ms / 3_600_000), Math.floor(ms / 60_000) % 60];
  return `${hours > 0 ? `${hours}h` : ''}${hours + minutes > 0 ? `${minutes}m` : ''}${(ms % 60_000) / 1000}s`;
}

/** The rows, with the clock before each at which it reads differently. */
function withClock(rows: Row[]): (Row | string)[] {
  return rows.flatMap((row, i) => {
    return i > 0 && clockText(rows[i - 1].time) === clockText(row.time) ? [row] : [`clock ${clockText(row.time)}`, row];
  });
}

class Chart {
  readonly canvas = new Canvas();
  private readonly page: Page;
  private readonly spacing: number;
  private readonly labels: number;
  private readonly linker: Linker;
  private readonly heights = new Map<Row, number>();

  constructor(page: Page) {
    this.page = page;
    this.spacing = [64, 46, 38, 32][page.lanes.length - 1] ?? 28;
    this.labels = MARGIN + 4 + page.lanes.length * this.spacing + 4;
    this.linker = new Linker(this.canvas, this.spacing, this.labels - 4);
  }

  /** A timer has no lane, and its arrows start beside its words. */
  private xOf(goroutine: number): number {
    if (goroutine === TIMER) return this.labels;
    return MARGIN + 4 + (this.page.lanes.indexOf(goroutine) + 0.5) * this.spacing;
  }

  inkOf(goroutine: number): Ink {
    if (goroutine === TIMER) return 'muted';
    return hue(this.page.lanes.indexOf(goroutine));
  }

  drawNames(): void {
    const { canvas } = this;
    for (const goroutine of this.page.lanes) {
      const x = this.xOf(goroutine);
      const style = { size: SIZE.small, ink: this.inkOf(goroutine), bold: true };
      canvas.centred(x - this.spacing / 2, x + this.spacing / 2, canvas.y + 7, goroutineName(goroutine), style);
    }
    canvas.flushRight(RIGHT - 4, canvas.y + 7, 'line', QUIET);
    canvas.y += 17;
  }

  drawClock(text: string): void {
    const { canvas } = this;
    const y = canvas.y + 9;
    const end = canvas.text(this.labels, RIGHT, y, text, QUIET);
    if (end + 12 < RIGHT)
      canvas.line(
        [
          [end + 6, y],
          [RIGHT, y],
        ],
        { ink: 'edge', width: 0.7 },
      );
    canvas.y += 18;
  }

  drawLabel(row: Row, striped: boolean, ends: 'well' | 'badly' | null): void {
    const { canvas, labels } = this;
    const size = SIZE.compact;
    const isAlarm = row.mark === 'alarm' || ends === 'badly';
    canvas.around(MARGIN, RIGHT, { fill: isAlarm ? 'alarm' : striped ? 'card' : undefined }, () => {
      const middle = canvas.y + 4 + lineHeight(size) / 2;
      this.heights.set(row, middle);
      const right = row.line > 0 ? canvas.flushRight(RIGHT - 4, middle, String(row.line), QUIET) - 6 : RIGHT - 4;
      const name = row.mark === 'remark' ? '' : actorName(row.actor);
      const ink = isAlarm ? 'danger' : row.mark === 'quiet' || (row.mark === 'remark' && !ends) ? 'muted' : 'text';
      canvas.y += 4;
      for (const [i, line] of wrap(sentenceOf(row), size, right - labels, 3).entries()) {
        const y = canvas.y + lineHeight(size) / 2;
        const subject = i === 0 && line.startsWith(name) ? name : '';
        canvas.text(labels, right, y, subject, { size, ink: this.inkOf(row.actor), bold: true });
        canvas.text(labels + widthOf(subject, size), right, y, line.slice(subject.length), { size, ink, bold: !!ends });
        canvas.y += lineHeight(size);
      }
      canvas.y += 4;
    });
  }

  /** `lanes` is how they stand at `top`. A stretch that looks the same throughout is one stroke. */
  drawLanes(lanes: Map<number, Lane>, top: number, bottom: number): void {
    const { canvas, page } = this;
    const stops = [top, ...page.rows.map((row) => this.heights.get(row) as number)];
    const standing = () => page.lanes.map((goroutine): Lane => ({ state: 'end', locks: 0, ...lanes.get(goroutine) }));
    const history = [standing()];
    for (const row of page.rows) {
      apply(lanes, row);
      history.push(standing());
    }
    for (const [k, goroutine] of page.lanes.entries()) {
      const x = this.xOf(goroutine);
      const stretches = <T>(look: (lane: Lane) => T) => {
        const starts = stops.flatMap((y, i) =>
          i > 0 && look(history[i][k]) === look(history[i - 1][k]) ? [] : { y, look: look(history[i][k]) },
        );
        return starts.map((start, i) => ({ ...start, end: starts[i + 1]?.y ?? bottom }));
      };
      for (const { y, end, look } of stretches(({ locks, state }) => locks > 0 && state !== 'end')) {
        if (look && end > y) canvas.box({ x: x - 7, y, width: 14, height: end - y }, { fill: 'held' });
      }
      for (const { y, end, look } of stretches(({ state }) => state)) {
        const style = { ink: this.inkOf(goroutine), width: look === 'run' ? 3.5 : 1.5, dashed: look === 'wait' };
        if (look !== 'end' && end > y)
          canvas.line(
            [
              [x, y],
              [x, end],
            ],
            style,
          );
      }
    }
  }

  drawMarks(row: Row): void {
    const { canvas } = this;
    const y = this.heights.get(row) as number;
    const x = this.xOf(row.actor);
    const ink = row.mark === 'alarm' ? 'danger' : this.inkOf(row.actor);
    if (row.to) {
      const end = this.xOf(row.to.goroutine);
      this.linker.draw([x, y], [end, y], row.to.carries);
      canvas.dot([end, y], this.inkOf(row.to.goroutine), DOT);
    }
    const start = row.from && this.heights.get(row.from.row);
    if (row.from && start && row.actor !== TIMER)
      this.linker.draw([this.xOf(row.from.row.actor), start], [x, y], row.from.carries);
    if (row.mark === 'exit')
      canvas.line(
        [
          [x - 7, y],
          [x + 7, y],
        ],
        { ink, width: 3.5 },
      );
    else if (row.actor !== TIMER) canvas.dot([x, y], ink, row.mark === 'quiet' ? 3.5 : DOT, row.mark !== 'act');
  }
}

function notesOf({ trace }: TracedRun, page: Page, lanes: Map<number, Lane>): string[] {
  const funcOf = (id: number) => trace.goroutines.find((goroutine) => goroutine.id === id)?.func;
  const byFunc = new Map<string, string[]>();
  for (const id of page.lanes.slice(1)) {
    const func = funcOf(id);
    if (func) byFunc.set(func, [...(byFunc.get(func) ?? []), goroutineName(id)]);
  }
  const away = [...lanes].filter(([id, { state }]) => state !== 'end' && !page.lanes.includes(id)).length;
  return [
    ...[...byFunc].map(([func, names]) => `${names.join(', ')} run${names.length > 1 ? '' : 's'} ${func}.`),
    ...(away > 0 ? [`${plural(away, 'other goroutine')} not shown on this page.`] : []),
  ];
}

export function goroutinesPicture(run: TracedRun, index: number): Picture {
  const pages = pagesOf(run);
  const page = pages[index];
  const isLast = index === pages.length - 1;
  const position = `page ${index + 1} of ${pages.length}`;
  const chart = new Chart(page);
  const { canvas } = chart;
  drawHeading(canvas, 'Goroutines', position);
  chart.drawNames();
  const top = canvas.y;
  let bottom = top;
  const items = withClock(page.rows);
  for (const item of items) {
    const ends = isLast && item === page.rows.at(-1);
    bottom = canvas.y + 12;
    if (typeof item === 'string') chart.drawClock(item);
    else
      chart.drawLabel(item, page.rows.indexOf(item) % 2 === 0, ends ? (run.status === 'ok' ? 'well' : 'badly') : null);
  }
  const lanes = new Map<number, Lane>([[1, { state: 'run', locks: 0 }]]);
  for (const row of pages.slice(0, index).flatMap(({ rows }) => rows)) apply(lanes, row);
  const holdsLock =
    [...lanes.values()].some(({ locks }) => locks > 0) || page.rows.some(({ effects }) => effects[0]?.[1] === 'lock');
  chart.drawLanes(lanes, top, isLast ? bottom : canvas.y);
  for (const row of page.rows) chart.drawMarks(row);
  canvas.y += GAP;

  const key: Parameters<typeof drawKey>[1] = [
    [stroke(canvas, 3.5, false), 'can run'],
    [stroke(canvas, 1.5, true), 'blocked'],
  ];
  if (holdsLock) key.push([swatch(canvas, { fill: 'held' }), 'holds a lock']);
  drawKey(canvas, key);
  const notes = notesOf(run, page, lanes);
  drawNotes(canvas, notes);
  const lines = items.map((item) =>
    typeof item === 'string' ? item : `  ${sentenceOf(item)}${item.line > 0 ? ` (line ${item.line})` : ''}`,
  );
  return { scene: canvas, title: `Goroutines, ${position}`, text: [...lines, ...notes].join('\n') };
}
