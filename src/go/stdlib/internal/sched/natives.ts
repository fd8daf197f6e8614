import * as rt from '../../../runtime/index.ts';

// What calls cost on the virtual clock, in nanoseconds.
const NOW_COST = 100;
const WRITE_COST = 2000;
/** A program that reads the clock this often is waiting for it. */
const POLLING_FROM = 100_000;
const POLLING_COST = 5000;

let clockReadings = 0;

const tracing = rt.tracing;

function* pause(): rt.Frame {
  return yield;
}

export const Current = (): rt.Goroutine => rt.state.current;
export const ID = (goroutine: rt.Goroutine): number => goroutine.id;
export const Count = (): number => rt.goroutines.size;
export const Ready = rt.ready;
export const Goexit = rt.goexit;
export const StopTimer = rt.stopTimer;
export const Unsupported = rt.unsupported;
export const Random = rt.random;
export const Epoch = (): number => rt.process.epoch;
export const Fatal = (message: string): never => rt.fatal(message);
export const Exit = (code: rt.Int): never => rt.halt('ok', rt.lowWord(code) & 0xff, '');
export const Args = (): rt.Slice => rt.sliceFrom([...rt.process.setup.args]);
export const Stdin = (): [string, boolean] => [rt.process.setup.stdin ?? '', rt.process.setup.stdin !== null];

export const Park = (reason: string, on: rt.Boxed | null): unknown => (rt.park(reason, on?.v) ? undefined : pause());

export const Yield = (): unknown => (rt.process.setup.concurrent ? pause() : undefined);

export function Now(): rt.Int {
  rt.state.fuel -= ++clockReadings < POLLING_FROM ? NOW_COST : POLLING_COST;
  return rt.floatToInt64(Math.min(rt.now(), 2 ** 63 - 1024));
}

export const StartTimer = (when: rt.Int, fire: () => unknown): rt.Timer =>
  rt.startTimer(Number(when), () => rt.runTimer(fire));

export function TimerChannel(boxed: rt.Boxed, timer: rt.Timer | null): void {
  const channel = boxed.v as rt.Channel;
  channel.timed = true;
  if (timer) timer.awaited = () => channel.receivers.first !== null;
}

export function Release(key: rt.Boxed): void {
  tracing.observer?.released(key);
  rt.releaseAt(key.v as rt.Pointer | null);
}

export function Acquire(key: rt.Boxed): void {
  tracing.observer?.acquired(key);
  rt.acquireAt(key.v as rt.Pointer | null);
}

export function Write(fd: number, bytes: string): void {
  rt.state.fuel -= WRITE_COST;
  rt.writeOutput(fd, bytes);
}

/** Finding the learner's line is slow, so a hot loop stops reporting. */
const MAX_REPORTS = 20;
const reports = new Map<string, number>();

export function Report(kind: string, { a, o, l }: rt.Slice): void {
  const count = reports.get(kind) ?? 0;
  if (count >= MAX_REPORTS) return;
  reports.set(kind, count + 1);
  const details: Record<string, string> = {};
  for (let i = 0; i + 1 < l; i += 2) details[a[o + i] as string] = a[o + i + 1] as string;
  rt.report(kind, rt.currentTrace()[0] ?? 0, details);
}

const frameOf = ({ func, file, line }: rt.Site) => ({ $Function: func, $File: file, $Line: line });

export const Callers = (): rt.Slice =>
  rt.sliceFrom(rt.currentTrace().map((site) => frameOf(rt.process.setup.sites[site])));

export function FuncAt(address: rt.Int): [object, boolean] {
  const site = rt.entryAt(Number(address));
  return [frameOf(site ?? rt.process.setup.sites[0]), site !== undefined];
}
