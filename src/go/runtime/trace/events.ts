import { type GoroutineEvent, type Happening, type Survivor, TIMER, type Trace } from '../../trace-model.ts';
import type { Channel } from '../channels.ts';
import { now } from '../clock.ts';
import type { Panic } from '../panics.ts';
import { process } from '../process.ts';
import { goroutines } from '../scheduler.ts';
import { type Goroutine, state } from '../state.ts';
import { toText } from '../strings.ts';
import { callStack, currentTrace } from '../traces.ts';
import type { Boxed, StructValue } from '../types.ts';
import { briefText, type Survey } from './heap.ts';
import type { Form } from './plan.ts';
import { readersOf } from './scalars.ts';
import { threadOf } from './stack.ts';
import { panicText } from './steps.ts';

const MAX_EVENTS = 400;
const MAX_SURVIVORS = 5;
const MAX_PRINTED = 80;

/** A channel or a lock that the learner's code has named. Those that only the library knows are not shown. */
interface Known {
  name: string;
  elem: Form;
  /** The events of the sends that have not been received, and of the close. */
  sends: number[];
  closedBy: number;
}

/** What goroutines do to each other, from the start of a run. */
export class EventLog {
  isTiming = false;
  private readonly events: GoroutineEvent[] = [];
  private isCut = false;
  private readonly survey: Survey;
  private readonly known = new WeakMap<object, Known>();
  private readonly namesakes = new Map<string, number>();
  /** From the part of a `sync.RWMutex` that its readers release, to the whole. */
  private readonly readLocks = new WeakMap<object, Known>();
  private readonly mentioned = new Set<Goroutine>([state.current]);

  constructor(survey: Survey) {
    this.survey = survey;
  }

  /** The first name that a thing goes by is kept, so that both ends of a channel call it the same. */
  name(object: object | null, id: number): void {
    if (this.isCut || object === null || this.known.has(object)) return;
    const { text, elem } = this.survey.plan.names[id];
    const count = (this.namesakes.get(text) ?? 0) + 1;
    this.namesakes.set(text, count);
    const name = count > 1 ? `${text}#${count}` : text;
    this.known.set(object, { name, elem: this.survey.forms[elem], sends: [], closedBy: -1 });
  }

  started(child: Goroutine): void {
    if (this.add(state.current, () => ({ kind: 'start', child: child.id })) >= 0) this.mentioned.add(child);
  }

  blocked(goroutine: Goroutine): void {
    this.add(goroutine, () => ({ kind: 'block', ...this.waitOf(goroutine) }));
  }

  woken(goroutine: Goroutine): void {
    if (goroutine.reason === null) return;
    this.add(goroutine, () => ({ kind: 'wake', by: this.isTiming ? TIMER : state.current.id }), false);
  }

  exited(goroutine: Goroutine): void {
    this.add(goroutine, () => ({ kind: 'exit' }));
  }

  sent(channel: Channel, sender: Goroutine, value: unknown): void {
    const known = this.find(channel);
    known?.sends.push(this.add(sender, () => ({ kind: 'send', channel: known.name, value: this.text(known, value) })));
  }

  received(channel: Channel, receiver: Goroutine, value: unknown): void {
    const known = this.find(channel);
    if (!known) return;
    const isClosed = value === undefined;
    // A value that was sent before the channel had a name has no event.
    const isLogged = known.sends.length > channel.buffer.length;
    const cause = isClosed ? known.closedBy : isLogged ? (known.sends.shift() as number) : -1;
    const receive = () => ({ channel: known.name, value: isClosed ? null : this.text(known, value), cause });
    const byTimer = this.isTiming && receiver.reason === null;
    this.add(receiver, () => ({ kind: 'receive', ...receive() }), byTimer);
  }

  closed(channel: Channel): void {
    const known = this.find(channel);
    if (known) known.closedBy = this.add(state.current, () => ({ kind: 'close', channel: known.name }));
  }

  acquired({ t, v }: Boxed): void {
    const known = this.find(v);
    const type = known && t.shape.elem?.declaration?.name;
    if (!known || (type !== 'Mutex' && type !== 'RWMutex')) return;
    const reads = type === 'RWMutex' && readersOf(v) > 0;
    if (reads) this.readLocks.set((v as StructValue).$readerCount as object, known);
    this.add(state.current, () => ({ kind: 'call', method: reads ? 'RLock' : 'Lock', on: known.name }));
  }

  released({ t, v }: Boxed): void {
    if (this.isCut) return;
    const known = this.find(v) ?? this.readLocks.get(v as object);
    const methods = { Mutex: 'Unlock', RWMutex: 'Unlock', counter: 'RUnlock', WaitGroup: 'Done' } as const;
    const method = known && methods[t.shape.elem?.declaration?.name as keyof typeof methods];
    if (known && method) this.add(state.current, () => ({ kind: 'call', method, on: known.name }));
  }

  wrote(bytes: string): void {
    this.add(state.current, () => ({ kind: 'print', text: toText(bytes.slice(0, MAX_PRINTED)) }));
  }

  crashed(panic: Panic): void {
    const index = this.add(state.current, () => ({ kind: 'panic', text: panicText(this.survey, panic) }));
    if (index >= 0) this.events[index].line = process.setup.sites[panic.trace[0] ?? 0].line;
  }

  conclude(): Omit<Trace, 'files' | 'steps' | 'stepCount'> {
    const { functions, points } = this.survey.plan;
    const isInternal = (g: Goroutine) => g.id !== 1 && g.createdAt === 0 && g.start === null && threadOf(g).entry < 0;
    const alive = [...goroutines].filter((goroutine) => !isInternal(goroutine));
    const survivors = alive.slice(0, MAX_SURVIVORS).map((goroutine): Survivor => {
      this.mentioned.add(goroutine);
      const { top } = threadOf(goroutine);
      const line = (goroutine.reason !== null && this.lineOf(callStack(goroutine))) || (top ? points[top.at].line : 0);
      return { goroutine: goroutine.id, line, waits: goroutine.reason === null ? null : this.waitOf(goroutine) };
    });
    return {
      events: this.events,
      eventsCut: this.isCut,
      goroutines: [...this.mentioned].map((goroutine) => ({
        id: goroutine.id,
        func: goroutine.id === 1 ? 'main' : (functions[threadOf(goroutine).entry]?.name ?? ''),
        internal: isInternal(goroutine),
      })),
      survivors,
      survivorCount: alive.length,
      endTime: now(),
    };
  }

  private find(object: unknown): Known | undefined {
    return this.isCut ? undefined : this.known.get(object as object);
  }

  private text({ elem }: Known, value: unknown): string {
    return briefText(this.survey, elem, value);
  }

  private waitOf({ reason, waitingOn }: Goroutine): { reason: string; on: string } {
    const things = reason === 'select' && Array.isArray(waitingOn) ? waitingOn.slice(0, 6) : [waitingOn];
    return { reason: reason ?? '', on: things.flatMap((thing) => this.known.get(thing)?.name ?? []).join(', ') };
  }

  private lineOf(trace: number[]): number {
    return process.setup.sites[trace[0] ?? 0].line;
  }

  /** Gives the event's index, or -1 once the log is full. */
  private add(goroutine: Goroutine, describe: () => Happening, byTimer = this.isTiming): number {
    this.isCut ||= this.events.length >= MAX_EVENTS;
    if (this.isCut) return -1;
    const isRunning = goroutine === state.current && (!this.isTiming || !process.setup.concurrent);
    const line = byTimer ? 0 : this.lineOf(isRunning ? currentTrace() : callStack(goroutine));
    return this.events.push({ ...describe(), goroutine: byTimer ? TIMER : goroutine.id, time: now(), line }) - 1;
  }
}
