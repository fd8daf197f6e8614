import type { Fact } from '../../run.ts';
import type { Channel } from '../channels.ts';
import { record } from '../facts.ts';
import { process } from '../process.ts';
import { goroutines } from '../scheduler.ts';
import { type Goroutine, state } from '../state.ts';
import { callStack } from '../traces.ts';

const MAX_DESCRIBED = 100;

/** Who last took each lock. Past this many times nobody keeps track, and no holder is named. */
export const locking = { left: 5000 };

const holders = new WeakMap<object, { goroutine: number; line: number; name: string }>();

export function tookLock(mutex: object, line: number, name: string): void {
  locking.left--;
  holders.set(mutex, { goroutine: state.current.id, line, name });
}

function aboutWait({ reason, waitingOn }: Goroutine): Fact['details'] {
  if (!waitingOn) return {};
  if (reason?.startsWith('chan')) return { capacity: (waitingOn as Channel).capacity };
  const holder = locking.left > 0 ? holders.get(waitingOn as object) : undefined;
  if (!holder) return {};
  const holderEnded = ![...goroutines].some(({ id }) => id === holder.goroutine);
  return { holder: holder.goroutine, heldSince: holder.line, heldAs: holder.name, holderEnded };
}

/** Records where a goroutine stands. */
export function describeGoroutine(kind: string, goroutine: Goroutine, trace: number[]): void {
  record(kind, trace[0] ?? 0, {
    goroutine: goroutine.id,
    reason: goroutine.reason ?? '',
    started: goroutine.start === null,
    handedValue: goroutine.value !== undefined,
    startLine: process.setup.sites[goroutine.createdAt].line,
    ...aboutWait(goroutine),
  });
}

/** At a normal end: the goroutines that it cut off. */
export function reportUnfinished(): void {
  const others = [...goroutines].filter((goroutine) => goroutine.id !== 1 && goroutine !== state.current);
  for (const goroutine of others.slice(0, MAX_DESCRIBED))
    describeGoroutine('unfinished', goroutine, callStack(goroutine));
}
