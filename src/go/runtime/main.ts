import { reportUnfinished } from './evidence/goroutines.ts';
import { asPanic } from './panics.ts';
import { flush, Halt, halt, process, type Setup, seedRandom } from './process.ts';
import { schedule, timeOut } from './scheduler.ts';
import { type Frame, isFrame } from './state.ts';
import { recordCallSites } from './traces.ts';

/** A compiled package: its symbols by name. `init` initialises it; the learner's unit then runs `main`. */
export interface Unit {
  init(): unknown;
}

/** This runtime's exports, as its bundle sets them in the context. */
declare const $rt: object;

type Factory = (runtime: object) => Unit;

const factories = new Map<string, Factory>();
const units = new Map<string, Unit>();

export function defineUnit(path: string, factory: Factory): void {
  factories.set(path, factory);
}

export function unitOf(path: string): Unit {
  if (!units.has(path)) units.set(path, (factories.get(path) as Factory)($rt));
  return units.get(path) as Unit;
}

/** `emit` is the one thing of the host's that is in reach. Only this closure holds it, and nothing of its comes back. */
export function configure(setup: string, emit: (fd: number, bytes: string) => void): void {
  process.setup = JSON.parse(setup) as Setup;
  process.emit = (fd, bytes) => {
    try {
      emit(fd, bytes);
    } catch {
      throw new RangeError('Maximum call stack size exceeded');
    }
  };
  process.epoch = Date.now();
  seedRandom(process.setup.seed);
  recordCallSites();
}

function* runConcurrently(): Frame {
  for (const path of process.setup.packages) {
    const result = unitOf(path).init();
    if (isFrame(result)) yield result;
  }
  halt('ok', 0, '');
}

function runAlone(): void {
  for (const path of process.setup.packages) unitOf(path).init();
  halt('ok', 0, '');
}

function untilHalt(action: () => void): void {
  try {
    action();
  } catch (thrown) {
    if (!(thrown instanceof Halt)) untilHalt(() => asPanic(thrown));
  }
}

export function runProgram(): void {
  untilHalt(() => schedule(process.setup.concurrent ? runConcurrently : runAlone));
}

/** The ending and the facts, as JSON. A run that has no ending was cut off at its deadline. */
export function conclude(): string {
  if (process.ending === null) untilHalt(process.lastWords ?? timeOut);
  if (process.ending?.status === 'ok') reportUnfinished();
  flush();
  return JSON.stringify({ ending: process.ending, facts: process.facts });
}
