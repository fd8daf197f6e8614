/** What the interpreter is asked to do, and what it answers. Plain data: both cross process boundaries. */

import type { Trace, TraceExtent } from './trace-model.ts';

export interface Limits {
  timeMs: number;
  memoryBytes: number;
  sourceBytes: number;
  outputBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  timeMs: 5000,
  memoryBytes: 256 * 2 ** 20,
  sourceBytes: 256 * 2 ** 10,
  outputBytes: 256 * 2 ** 10,
};

export interface RunRequest {
  /** One file, or several in the Playground's `-- name --` format. */
  source: string;
  /** `strict` is `go run`. `fragment` supplies a missing package clause, imports and `func main`. */
  mode: 'strict' | 'fragment';
  /** What messages and traces call the first file; `main.go` by default. */
  fileName?: string;
  /** Bytes, one character each. */
  stdin?: string;
  args?: string[];
  /** Fixes scheduling, map order and random numbers. */
  seed?: number;
  /** Turns the race detector off. */
  ignoreRaces?: boolean;
  /** Asks for `Outcome.trace`. The run is otherwise the same. */
  trace?: TraceExtent;
}

export type Status =
  | 'ok'
  | 'compile-error'
  | 'panic'
  | 'deadlock'
  | 'timeout'
  | 'memory'
  | 'output-limit'
  | 'too-large'
  | 'unsupported'
  | 'internal-error';

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  /** The compiler's words. */
  message: string;
  /** Ours, and stable. */
  code: string;
}

/** Something that the program has or did, stated without judgement. `teach/` turns facts into notes. */
export interface Fact {
  kind: string;
  /** The learner's line, or 0. */
  line: number;
  details: Record<string, string | number | boolean>;
}

/** A stretch of output, as bytes, one character each. */
export interface OutputChunk {
  stream: 'stdout' | 'stderr';
  bytes: string;
}

export interface Outcome {
  status: Status;
  /** The program's own; 2 after a panic or fatal error; 1 where it did not compile or was stopped. */
  exitCode: number;
  /** For any status but `ok`, the cause in one line: the panic's heading, the limit, the missing package. */
  cause: string;
  diagnostics: Diagnostic[];
  /** What `go vet` would say. These do not stop a run. */
  vet: Diagnostic[];
  /** What fragment mode supplied, in words: `package main`, `import "fmt"`. */
  added: string[];
  facts: Fact[];
  seed: number;
  /** If one was asked for, and the program ran and was not killed. */
  trace?: Trace;
}

/** These end a run without the program or the compiler having said why. */
export const SILENT_STATUSES: Status[] = [
  'timeout',
  'memory',
  'output-limit',
  'too-large',
  'unsupported',
  'internal-error',
];

export const randomSeed = (): number => Math.floor(Math.random() * 2 ** 31);
