/** Turns a run's events into rows, each one sentence, and the rows into pages. */
import { type GoroutineEvent, type Survivor, TIMER } from '../../go/trace-model.ts';
import type { TracedRun } from '../run.ts';
import { endingText, goroutineName, plural } from '../wording.ts';

export interface Row {
  /** Whose lane it is on; `TIMER` for none. */
  actor: number;
  /** What follows the actor's name. */
  text: string;
  line: number;
  time: number;
  mark: 'act' | 'wait' | 'exit' | 'alarm' | 'quiet' | 'remark';
  /** An arrow to another lane, in the same row. */
  to?: { goroutine: number; carries: boolean };
  /** An arrow from an earlier row. */
  from?: { row: Row; carries: boolean };
  /** How lanes look from here on. */
  effects: [goroutine: number, effect: 'run' | 'wait' | 'end' | 'lock' | 'unlock'][];
}

export interface Page {
  rows: Row[];
  lanes: number[];
}

const MAX_LANES = 6;
const MAX_ROWS = 18;
/** Of a burst of `go` statements, so many get a row each. */
const LISTED_STARTS = 3;

/** Channels have names such as `in` and `done`, which must not read as words. */
const quoted = (names: string): string => `\`${names.replaceAll(', ', '`, `')}\``;

function waitText({ reason, on }: { reason: string; on: string }): string {
  const method = /^sync\.\w+\.(\w+)$/.exec(reason)?.[1];
  if (method) return `waits in ${on ? `${on}.${method}` : reason}`;
  if (reason === 'sleep') return 'sleeps';
  if (reason.endsWith('(nil chan)'))
    return `waits for ever to ${reason.includes('send') ? 'send on' : 'receive from'} a nil channel`;
  if (reason === 'chan send') return `waits to send${on && ` on ${quoted(on)}`}`;
  if (reason === 'chan receive') return `waits to receive${on && ` from ${quoted(on)}`}`;
  return reason === 'select' ? `waits in select${on && ` on ${quoted(on)}`}` : `waits (${reason})`;
}

export const actorName = (actor: number): string => (actor === TIMER ? 'a timer' : goroutineName(actor));

export const sentenceOf = ({ actor, mark, text }: Row): string =>
  mark === 'remark' ? text : `${actorName(actor)} ${text}`;

class Timeline {
  readonly rows: Row[] = [];
  private readonly run: TracedRun;
  private readonly hidden: Set<number>;
  /** The row of each event that has one. */
  private readonly rowOf = new Map<number, Row>();
  private burst = 0;

  constructor(run: TracedRun) {
    this.run = run;
    const { events, goroutines } = run.trace;
    const talks = new Set(events.filter((event) => 'channel' in event).map(({ goroutine }) => goroutine));
    this.hidden = new Set(goroutines.filter(({ id, internal }) => internal && !talks.has(id)).map(({ id }) => id));
    for (const [index, event] of events.entries()) {
      if (this.hidden.has(event.goroutine) || (event.kind === 'start' && this.hidden.has(event.child))) continue;
      const row = this.read(event, index);
      if (row) this.rowOf.set(index, this.add(event, row));
    }
    this.conclude();
  }

  private add({ goroutine, line, time }: Pick<GoroutineEvent, 'goroutine' | 'line' | 'time'>, row: Partial<Row>): Row {
    this.rows.push({ actor: goroutine, text: '', line, time, mark: 'act', effects: [], ...row });
    return this.rows[this.rows.length - 1];
  }

  /** Null if the event has gone into the row before it. */
  private read(event: GoroutineEvent, index: number): Partial<Row> | null {
    const { goroutine } = event;
    switch (event.kind) {
      case 'start':
        return this.start(event, index);
      case 'exit':
        return { text: 'ends', mark: 'exit', effects: [[goroutine, 'end']] };
      case 'block':
        return { text: waitText(event), mark: 'wait', effects: [[goroutine, 'wait']] };
      case 'wake':
        return this.wake(event);
      case 'send':
        return { text: `sends ${goroutine === TIMER ? 'the time' : event.value} on ${quoted(event.channel)}` };
      case 'receive':
        return this.receive(event, index);
      case 'close':
        return { text: `closes ${quoted(event.channel)}` };
      case 'call': {
        const effect = event.method.endsWith('Unlock') ? 'unlock' : 'lock';
        return { text: `${event.on}.${event.method}()`, effects: event.method === 'Done' ? [] : [[goroutine, effect]] };
      }
      case 'print':
        return { text: `prints "${event.text.trim().replace(/\s+/g, ' ')}"`, mark: 'quiet' };
      case 'panic':
        return { text: `panics: ${event.text}`, mark: 'alarm' };
    }
  }

  private start(event: GoroutineEvent & { kind: 'start' }, index: number): Partial<Row> | null {
    const before = this.run.trace.events[index - 1];
    const continues = before?.kind === 'start' && before.goroutine === event.goroutine && before.line === event.line;
    this.burst = continues && !this.hidden.has(before.child) ? this.burst + 1 : 1;
    const { child } = event;
    const text = `starts ${goroutineName(child)}`;
    if (this.burst <= LISTED_STARTS + 1)
      return { text, to: { goroutine: child, carries: false }, effects: [[child, 'run']] };
    const last = this.rows[this.rows.length - 1];
    last.text = `starts ${this.burst - LISTED_STARTS} more`;
    last.to = undefined;
    last.effects.push([child, 'run']);
    return null;
  }

  private receive(event: GoroutineEvent & { kind: 'receive' }, index: number): Partial<Row> | null {
    const { goroutine, channel, value, cause, time } = event;
    const source = this.rowOf.get(cause);
    if (value === null)
      return {
        text: `finds ${quoted(channel)} closed`,
        from: source && source.actor !== goroutine ? { row: source, carries: false } : undefined,
      };
    if (!source || cause !== index - 1 || source.time !== time || source.actor === goroutine) {
      return {
        text: `receives ${source?.actor === TIMER ? 'the time' : value} from ${quoted(channel)}`,
        from: source && { row: source, carries: true },
      };
    }
    // Sender and receiver met, so it is one moment.
    if (source.actor === TIMER)
      Object.assign(source, { actor: goroutine, line: event.line, text: `receives from ${quoted(channel)}` });
    else
      Object.assign(source, {
        text: `sends ${value} to ${goroutineName(goroutine)} on ${quoted(channel)}`,
        to: { goroutine, carries: true },
      });
    return null;
  }

  private wake({ goroutine, by, time }: GoroutineEvent & { kind: 'wake' }): Partial<Row> | null {
    const last = this.rows.at(-1);
    const isPart =
      last?.mark === 'act' && last.time === time && (last.actor === goroutine || last.to?.goroutine === goroutine);
    if (isPart) {
      last.effects.push([goroutine, 'run']);
      return null;
    }
    const cause = this.rows.findLast(({ text }) => text !== 'can go on');
    const from =
      cause?.actor === by && cause.mark === 'act' && cause.time === time ? { row: cause, carries: false } : undefined;
    return { text: by === TIMER ? 'wakes' : 'can go on', from, effects: [[goroutine, 'run']] };
  }

  private conclude(): void {
    const { trace, status } = this.run;
    const at = { goroutine: TIMER, line: 0, time: trace.endTime };
    const survivors = trace.survivors.filter(({ goroutine }) => status !== 'ok' || goroutine !== 1);
    if (trace.eventsCut) {
      const gone = this.rows
        .flatMap(({ effects }) => effects)
        .map(([goroutine]): Row['effects'][number] => [goroutine, 'end']);
      this.add(
        { ...at, time: this.rows.at(-1)?.time ?? 0 },
        { mark: 'remark', text: '… long run: the rest is left out …', effects: gone },
      );
    }
    const fate = ({ waits }: Survivor) => {
      if (!waits) return status === 'ok' ? 'has not ended yet' : 'is still at work';
      return waitText(waits)
        .replace(/^waits(?! for ever)/, status === 'deadlock' ? 'waits for ever' : 'still waits')
        .replace(/^sleeps/, 'still sleeps');
    };
    for (const survivor of status === 'panic' ? [] : survivors) {
      const mark = status === 'deadlock' ? 'alarm' : survivor.waits ? 'wait' : 'quiet';
      const last = this.rows.at(-1);
      // The wait that completed a deadlock need not be said twice.
      if (mark === 'alarm' && last?.mark === 'wait' && last.actor === survivor.goroutine)
        Object.assign(last, { text: fate(survivor), mark });
      else this.add({ ...at, ...survivor }, { text: fate(survivor), mark });
    }
    const others = trace.survivorCount - trace.survivors.length;
    if (others > 0) this.add(at, { mark: 'remark', text: `… and ${plural(others, 'more goroutine')}` });
    this.add(at, { mark: 'remark', text: endingText(this.run) });
  }
}

/** A page ends when it is full, or when another lane would not fit. */
export function pagesOf(run: TracedRun): Page[] {
  const pages: Page[] = [];
  const { rows } = new Timeline(run);
  for (const [i, row] of rows.entries()) {
    const involved = [row.actor, row.to?.goroutine ?? TIMER].filter((goroutine) => goroutine !== TIMER);
    const page = pages.at(-1);
    const lanes = new Set([...(page?.lanes ?? []), ...involved]);
    // The last few rows do not get a page to themselves.
    const hasRoom = page && page.rows.length < MAX_ROWS + (rows.length - i <= 4 ? 4 : 0);
    if (page && hasRoom && lanes.size <= MAX_LANES) {
      page.rows.push(row);
      page.lanes = [...lanes];
    } else pages.push({ rows: [row], lanes: [...new Set([1, ...involved])] });
  }
  for (const { lanes } of pages) lanes.sort((a, b) => a - b);
  return pages;
}
