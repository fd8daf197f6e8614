/**
 * What passes between the pool and a child, over the child's standard input and output. The thread that runs Go writes
 * each frame straight to the pipe, so all that a program has printed is out of the process before anything can kill it.
 */
import type { Limits, Outcome, OutputChunk, RunRequest } from '../go/run.ts';
import type { FormatResult } from './contract.ts';

export type Job = { kind: 'run'; request: RunRequest } | { kind: 'format'; source: string };

export interface Answers {
  run: Outcome;
  format: FormatResult;
}

export type Message =
  | { kind: 'ready' }
  /** `spent` asks for the child to be replaced. */
  | { kind: 'done'; answer: Answers[Job['kind']]; spent: boolean };

export interface ChildSettings {
  limits: Limits;
  libraryFolder: string;
  warmUp: boolean;
  /** Where the parent cannot read the child's size from /proc, the child watches itself. */
  watchOwnSize: boolean;
}

const CHANNELS = ['json', 'stdout', 'stderr'] as const;
export type Channel = 'json' | OutputChunk['stream'];

/** One byte for the channel, four for the length. */
export const HEADER_BYTES = 5;

export function encodeFrame(channel: Channel, payload: string): Buffer {
  const encoding = channel === 'json' ? 'utf8' : 'latin1';
  const length = Buffer.byteLength(payload, encoding);
  const frame = Buffer.allocUnsafe(HEADER_BYTES + length);
  frame[0] = CHANNELS.indexOf(channel);
  frame.writeUInt32BE(length, 1);
  frame.write(payload, HEADER_BYTES, encoding);
  return frame;
}

export const payloadLength = (header: Buffer): number => header.readUInt32BE(1);

/** Returns a function to feed bytes to, in pieces of any size. It throws on bytes that are no frames. */
export function frameReader(
  maxBytes: number,
  onFrame: (channel: Channel, payload: string) => void,
): (data: Buffer) => void {
  let pieces: Buffer[] = [];
  let held = 0;
  let needed = HEADER_BYTES;
  return (data) => {
    pieces.push(data);
    held += data.length;
    if (held < needed) return;
    let rest = pieces.length === 1 ? data : Buffer.concat(pieces);
    for (needed = HEADER_BYTES; rest.length >= needed; needed = HEADER_BYTES) {
      const channel = CHANNELS[rest[0]];
      needed += payloadLength(rest);
      if (!channel || needed > maxBytes) throw new Error('the sandbox sent a malformed answer');
      if (rest.length < needed) break;
      onFrame(channel, rest.toString(channel === 'json' ? 'utf8' : 'latin1', HEADER_BYTES, needed));
      rest = rest.subarray(needed);
    }
    pieces = rest.length > 0 ? [rest] : [];
    held = rest.length;
  };
}
