import type { Limits, Outcome, OutputChunk, RunRequest } from '../go/run.ts';

export interface RunResult extends Outcome {
  /** Both streams in the order written, as bytes; neighbours differ in stream. */
  output: OutputChunk[];
  /** Decoded as UTF-8, with U+FFFD for invalid bytes. */
  stdout: string;
  stderr: string;
  /** Compiling and running, without any wait for a free child. */
  ms: number;
}

export type FormatResult =
  | { status: 'ok'; source: string }
  | { status: 'syntax-error'; line: number; column: number; message: string }
  | { status: 'timeout' | 'memory' | 'too-large' | 'internal-error'; cause: string };

export interface SandboxOptions {
  /** How many programs run at once; more wait their turn. */
  size: number;
  limits: Limits;
  /** Whether a new process rehearses on a small program before it takes work. It does by default. */
  warmUp?: boolean;
}

/** Whatever a program does is a result. A call rejects only after `close`, or when no child process can be started. */
export interface Sandbox {
  run(request: RunRequest, onOutput?: (chunk: OutputChunk) => void): Promise<RunResult>;
  /** What gofmt makes of a file, or of a list of statements or declarations. */
  format(source: string): Promise<FormatResult>;
  /** Ends the children at once; calls that are running or waiting reject. */
  close(): Promise<void>;
}
