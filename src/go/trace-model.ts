/** What a traced run leaves for pictures. Plain data of bounded size, in which all text is ordinary Unicode. */

/** `start` stops the program once its first steps are recorded: for one that would not live to hand them over. */
export type TraceExtent = 'whole' | 'start';

export interface Named {
  name: string;
  value: Value;
}

export interface Element {
  index: number;
  value: Value;
  /** It lies in a long array, and is shown because it has changed. */
  changed?: boolean;
}

export type Contents =
  | { kind: 'scalar'; text: string }
  /** A pointer, a map or a channel. Nothing has the address `to` if the snapshot had no room for it. */
  | { kind: 'pointer'; to: string }
  /** `array` is the address of the backing array; null for a nil slice and for one without capacity. */
  | { kind: 'slice'; nil: boolean; array: string | null; offset: number; length: number; capacity: number }
  | { kind: 'interface'; held: { type: string; value: Value } | null }
  /** A struct's fields, a map's entries, or what a closure has captured. */
  | { kind: 'record'; of: 'struct' | 'map' | 'closure'; label: string; parts: Named[]; omitted: number }
  /** Of a long array, only some elements. In a channel's buffer, those from `filled` on are empty. */
  | { kind: 'array'; length: number; elements: Element[]; filled?: number };

/** What can be pointed to has an address, which is the same in every step of a run. */
export type Value = Contents & { address?: string };

export const elementAddress = (array: string, index: number): string => `${array}[${index}]`;

/** Memory that is part of no variable in the snapshot. */
export interface Block {
  role: 'backing array' | 'map' | 'channel' | 'value';
  type: string;
  /** `len 2`, `closed`, the name of a variable that has outlived its frame. */
  remark: string;
  value: Value;
}

export interface Variable extends Named {
  /** Tells it from others of its name in the frame. */
  id: number;
  type: string;
  /** It belongs to an enclosing function. */
  captured: boolean;
}

/** An argument as written, and the value that `defer` saved. */
export interface SavedValue {
  source: string;
  text: string;
}

export interface DeferredCall {
  /** As written, without its arguments. */
  callee: string;
  line: number;
  receiver: SavedValue | null;
  args: SavedValue[];
  state: 'pending' | 'running' | 'done';
}

export interface Frame {
  /** 0 for the package's variables. */
  id: number;
  func: string;
  goroutine: number;
  line: number;
  /** How many calls between this frame and the one before it are left out. */
  callsOmitted: number;
  /** A panic has passed through it. */
  unwound: boolean;
  variables: Variable[];
  variablesOmitted: number;
  /** In the order in which they run. */
  deferred: DeferredCall[];
  deferredOmitted: number;
}

export type StepKind =
  /** A simple statement has run. */
  | 'statement'
  | 'defer'
  /** A `switch` is about to choose. */
  | 'reach'
  | 'true'
  | 'false'
  /** A `range` loop or a `case` has set its variables. */
  | 'bind'
  | 'call'
  | 'return'
  | 'panic'
  /** A function's deferred calls are about to run. */
  | 'unwind'
  /** One of them has run. */
  | 'deferred'
  | 'recover'
  /** The program stopped here, before `main` returned. */
  | 'end';

export interface Step {
  /** From 1, counting the steps that were not recorded too. */
  number: number;
  kind: StepKind;
  /** An index into `Trace.files`. */
  file: number;
  line: number;
  goroutine: number;
  /** The id of the frame that took the step. */
  frame: number;
  /** Outermost first within each goroutine. */
  frames: Frame[];
  /** There are goroutines besides this one and `main`, whose frames are not among them. */
  hasOthers: boolean;
  /** The goroutine is deeper in calls than a trace follows. */
  tooDeep: boolean;
  blocks: Block[];
  /** Data was left out for want of room. */
  shortened: boolean;
  /** The value of the panic in flight. */
  panic: string | null;
  /** The end of what was printed since the last recorded step. */
  printed: string;
  /** A fact was reported since then. */
  hasEvidence: boolean;
}

export type Happening =
  | { kind: 'start'; child: number }
  | { kind: 'exit' }
  /** `reason` is as in Go's traces; `on` names the channels or the lock. */
  | { kind: 'block'; reason: string; on: string }
  | { kind: 'wake'; by: number }
  | { kind: 'send'; channel: string; value: string }
  /** `value` is null if the channel is closed. `cause` is the index of the send or the close, or -1. */
  | { kind: 'receive'; channel: string; value: string | null; cause: number }
  | { kind: 'close'; channel: string }
  | { kind: 'call'; method: 'Lock' | 'Unlock' | 'RLock' | 'RUnlock' | 'Done'; on: string }
  | { kind: 'print'; text: string }
  | { kind: 'panic'; text: string };

/** Stands for a goroutine where a timer acts. */
export const TIMER = 0;

/** `time` is in nanoseconds on the virtual clock; `line` is 0 in the library. */
export type GoroutineEvent = Happening & { goroutine: number; time: number; line: number };

export interface TracedGoroutine {
  id: number;
  /** The first of the learner's functions that it called; empty if there was none. */
  func: string;
  /** The library started it for purposes of its own. */
  internal: boolean;
}

export interface Survivor {
  goroutine: number;
  line: number;
  /** Null if it could have gone on. */
  waits: { reason: string; on: string } | null;
}

export interface Trace {
  files: string[];
  steps: Step[];
  /** With those that were not recorded. */
  stepCount: number;
  events: GoroutineEvent[];
  /** The run went on after the last event. */
  eventsCut: boolean;
  /** Those that the events and `survivors` mention. */
  goroutines: TracedGoroutine[];
  /** The first of the goroutines that were alive at the end, and how many there were. */
  survivors: Survivor[];
  survivorCount: number;
  endTime: number;
}
