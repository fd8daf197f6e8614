import type { Fact, Status } from '../run.ts';
import type { Watch } from './races.ts';
import { tracing } from './trace/observer.ts';

/** A place in the learner's code. Site 0 is none. */
export interface Site {
  file: string;
  line: number;
  func: string;
  /** Here a function runs its deferred calls. */
  unwinds?: boolean;
}

/** What the engine tells a run. It arrives as JSON: no host object enters the context. */
export interface Setup {
  /** Packages to initialise, in order. */
  packages: string[];
  /** Whether the code was compiled for goroutines. */
  concurrent: boolean;
  args: string[];
  stdin: string | null;
  seed: number;
  /** As `Date.now` counts. */
  deadline: number;
  memoryBytes: number;
  outputBytes: number;
  sites: Site[];
  /** The site of each line of the compiled program, from line 1. */
  lineSites: number[];
  watches: Watch[];
  /** Where each of the learner's functions starts, by its name in JavaScript. */
  entries: [string, number][];
}

export interface Ending {
  status: Status;
  exitCode: number;
  /** A Go string. */
  cause: string;
}

/** Unwinds the whole stack, past every deferred call, once the run has its ending. */
export class Halt {}

export const process = {
  setup: null as unknown as Setup,
  emit: (_fd: number, _bytes: string): void => {},
  ending: null as Ending | null,
  facts: [] as Fact[],
  epoch: 0,
  /** Gives the run its ending once the stack is empty. */
  lastWords: null as (() => void) | null,
  /** May end the run instead, where what it would print cannot be trusted. */
  beforeOutput: null as (() => void) | null,
};

export function halt(status: Status, exitCode: number, cause: string): never {
  process.ending ??= { status, exitCode, cause };
  throw new Halt();
}

/** `what` is a noun phrase. */
export function unsupported(what: string): never {
  halt('unsupported', 1, `${what} is not available here`);
}

export function outOfMemory(): never {
  halt('memory', 1, `the program needed more than ${Math.round(process.setup.memoryBytes / 2 ** 20)} MiB`);
}

/** Comes before a large allocation, which may kill the process: what was printed must be out by then. */
export function reserve(bytes: number): void {
  if (bytes > process.setup.memoryBytes) outOfMemory();
  if (bytes > 2 ** 20) flush();
}

let pending = '';
let pendingFd = 1;
let written = 0;

export function writeOutput(fd: number, bytes: string): void {
  process.beforeOutput?.();
  tracing.observer?.wrote(bytes);
  if (fd !== pendingFd) flush();
  pendingFd = fd;
  const room = process.setup.outputBytes - written;
  pending += bytes.length > room ? bytes.slice(0, room) : bytes;
  written += Math.min(bytes.length, room);
  if (bytes.length > room) {
    halt('output-limit', 1, `the program printed more than ${Math.round(process.setup.outputBytes / 1024)} KiB`);
  }
}

/** The runtime's own last words do not count towards the limit. */
export function writeCrash(bytes: string): void {
  flush();
  process.emit(2, bytes);
}

export function flush(): void {
  if (pending === '') return;
  process.emit(pendingFd, pending);
  pending = '';
}

const generator = new Int32Array(1);

export function seedRandom(seed: number): void {
  generator[0] = Math.imul(seed, 0x2c1b3c6d) ^ (seed / 2 ** 32);
}

/** 32 seeded bits: a Weyl sequence through an integer mixer. */
export function random(): number {
  generator[0] += 0x9e3779b9;
  let bits = generator[0];
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}
