import type { Channel } from '../channels.ts';
import type { Deferred, Panic } from '../panics.ts';
import type { Goroutine } from '../state.ts';
import type { Boxed } from '../types.ts';

/** What the runtime tells a trace. An observer runs no Go code, and uses neither fuel nor the seeded numbers. */
export interface Observer {
  started(child: Goroutine): void;
  blocked(goroutine: Goroutine): void;
  woken(goroutine: Goroutine): void;
  exited(goroutine: Goroutine): void;
  /** A timer's function starts or stops running. */
  timing(running: boolean): void;
  sent(channel: Channel, sender: Goroutine, value: unknown): void;
  /** `value` is `undefined` from a closed channel. */
  received(channel: Channel, receiver: Goroutine, value: unknown): void;
  closed(channel: Channel): void;
  /** The library has synchronised on this pointer. */
  acquired(key: Boxed): void;
  released(key: Boxed): void;
  wrote(bytes: string): void;
  /** The function that deferred `call` has ended its body, or one of its deferred calls has panicked. */
  unwinding(call: Deferred | null, panic: Panic | null): void;
  callingDeferred(call: Deferred): void;
  deferredReturned(call: Deferred, recovered: boolean): void;
  crashed(panic: Panic): void;
}

export const tracing = { observer: null as Observer | null };
