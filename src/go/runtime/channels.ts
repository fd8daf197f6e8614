import { fireDueTimers } from './clock.ts';
import { plainError } from './errors.ts';
import type { Int } from './integers.ts';
import { acquire, type Clock, exchange, isOrdering, release } from './ordering.ts';
import { random, reserve } from './process.ts';
import { Queue } from './queue.ts';
import { park, ready } from './scheduler.ts';
import { MAX_ALLOCATION } from './slices.ts';
import { type Goroutine, state } from './state.ts';
import { tracing } from './trace/observer.ts';

// An operation returns true if it is complete. Otherwise the caller yields, and it is complete when the caller resumes.
// Its result is then in `state.value` and `state.index`.

/** A goroutine's place in line at a channel. */
interface Waiter {
  goroutine: Goroutine;
  /** To send; `undefined` for a receiver. */
  value: unknown;
  /** Its case in a `select`. */
  index: number;
  line: Line;
  previous: Waiter | null;
  next: Waiter | null;
  /** All the cases of its `select`. */
  siblings: Waiter[] | null;
}

interface Line {
  first: Waiter | null;
  last: Waiter | null;
}

export interface Channel {
  capacity: number;
  buffer: Queue<unknown>;
  closed: boolean;
  senders: Line;
  receivers: Line;
  /** A timer's channel hides its buffer. */
  timed: boolean;
  /** How many values have gone in and come out. */
  sent: number;
  received: number;
  /** A clock for each place in the buffer, which orders a send, its receive and the next send there. */
  places: Clock[];
  placeCount: number;
  closing: Clock;
}

/** A larger buffer's places share clocks. */
const MAX_PLACES = 1024;

export function makeChannel(capacity: Int, elemSize: number): Channel {
  const bytes = Number(capacity) * elemSize;
  if (capacity < 0 || capacity >= 2 ** 63 || bytes > MAX_ALLOCATION - 112)
    throw plainError('makechan: size out of range');
  reserve(bytes);
  return {
    capacity: Number(capacity),
    buffer: new Queue(),
    closed: false,
    senders: { first: null, last: null },
    receivers: { first: null, last: null },
    timed: false,
    sent: 0,
    received: 0,
    places: [],
    // Go's race detector gives values of size zero one place.
    placeCount: elemSize === 0 ? 1 : Math.min(Number(capacity), MAX_PLACES),
    closing: [],
  };
}

export const channelLength = (channel: Channel | null): number =>
  channel && !channel.timed ? channel.buffer.length : 0;
export const channelCapacity = (channel: Channel | null): number => (channel && !channel.timed ? channel.capacity : 0);

function joinLine(line: Line, value: unknown, index: number, siblings: Waiter[] | null): Waiter {
  const waiter: Waiter = { goroutine: state.current, value, index, line, previous: line.last, next: null, siblings };
  if (line.last) line.last.next = waiter;
  else line.first = waiter;
  line.last = waiter;
  return waiter;
}

function leaveLine({ line, previous, next }: Waiter): void {
  if (previous) previous.next = next;
  else line.first = next;
  if (next) next.previous = previous;
  else line.last = previous;
}

function wake(waiter: Waiter, value: unknown): void {
  if (waiter.siblings) for (const sibling of waiter.siblings) leaveLine(sibling);
  else leaveLine(waiter);
  waiter.goroutine.value = value;
  waiter.goroutine.index = waiter.index;
  ready(waiter.goroutine);
}

function orderAt(channel: Channel, count: number, goroutine: Goroutine): void {
  if (!isOrdering()) return;
  const place = count % channel.placeCount;
  while (channel.places.length <= place) channel.places.push([]);
  exchange(goroutine, channel.places[place]);
}

/** Without a buffer, sender and receiver each come after all that the other has done. */
function orderMeeting(other: Goroutine): void {
  release(state.current, other.clock);
  release(other, state.current.clock);
}

function trySend(channel: Channel, value: unknown): boolean {
  if (channel.closed) throw plainError('send on closed channel');
  const receiver = channel.receivers.first;
  if (!receiver && channel.buffer.length >= channel.capacity) return false;
  tracing.observer?.sent(channel, state.current, value);
  if (channel.capacity > 0) orderAt(channel, channel.sent++, state.current);
  if (!receiver) channel.buffer.push(value);
  else {
    if (channel.capacity > 0) orderAt(channel, channel.received++, receiver.goroutine);
    else orderMeeting(receiver.goroutine);
    tracing.observer?.received(channel, receiver.goroutine, value);
    wake(receiver, value);
  }
  return true;
}

function tryReceive(channel: Channel): boolean {
  const sender = channel.senders.first;
  if (channel.buffer.length > 0) {
    state.value = channel.buffer.shift();
    orderAt(channel, channel.received++, state.current);
    tracing.observer?.received(channel, state.current, state.value);
    if (sender) {
      tracing.observer?.sent(channel, sender.goroutine, sender.value);
      channel.buffer.push(sender.value);
      orderAt(channel, channel.sent++, sender.goroutine);
    }
  } else if (sender) {
    state.value = sender.value;
    orderMeeting(sender.goroutine);
    tracing.observer?.sent(channel, sender.goroutine, sender.value);
    tracing.observer?.received(channel, state.current, sender.value);
  } else if (channel.closed) {
    state.value = undefined;
    acquire(state.current, channel.closing);
    tracing.observer?.received(channel, state.current, undefined);
  } else return false;
  if (sender) wake(sender, undefined);
  return true;
}

export function send(channel: Channel | null, value: unknown): boolean {
  if (channel === null) return park('chan send (nil chan)', null);
  if (trySend(channel, value)) return true;
  joinLine(channel.senders, value, 0, null);
  return park('chan send', channel);
}

export function receive(channel: Channel | null): boolean {
  if (channel === null) return park('chan receive (nil chan)', null);
  if (tryReceive(channel)) return true;
  joinLine(channel.receivers, undefined, 0, null);
  return park('chan receive', channel);
}

export function closeChannel(channel: Channel | null): void {
  if (channel === null) throw plainError('close of nil channel');
  if (channel.closed) throw plainError('close of closed channel');
  channel.closed = true;
  release(state.current, channel.closing);
  tracing.observer?.closed(channel);
  while (channel.receivers.last) {
    acquire(channel.receivers.last.goroutine, channel.closing);
    tracing.observer?.received(channel, channel.receivers.last.goroutine, undefined);
    wake(channel.receivers.last, undefined);
  }
  while (channel.senders.last) {
    channel.senders.last.goroutine.sendFailed = true;
    wake(channel.senders.last, undefined);
  }
}

/** In nanoseconds on the virtual clock. */
const SELECT_COST = 50;

function isReady(channel: Channel, sends: boolean): boolean {
  if (channel.closed) return true;
  if (sends) return channel.receivers.first !== null || channel.buffer.length < channel.capacity;
  return channel.senders.first !== null || channel.buffer.length > 0;
}

/** `values` has the value of each sending case, and `undefined` for each receiving one. */
export function select(channels: (Channel | null)[], values: unknown[], hasDefault: boolean): boolean {
  state.fuel -= SELECT_COST;
  if (channels.some((channel) => channel?.timed)) fireDueTimers();
  let chosen = -1;
  let candidates = 0;
  for (let i = 0; i < channels.length; i++) {
    const channel = channels[i];
    if (channel && isReady(channel, values[i] !== undefined) && (++candidates === 1 || random() % candidates === 0)) {
      chosen = i;
    }
  }
  state.index = chosen;
  if (chosen >= 0) {
    const channel = channels[chosen] as Channel;
    return values[chosen] === undefined ? tryReceive(channel) : trySend(channel, values[chosen]);
  }
  if (hasDefault) return true;
  if (channels.length === 0) return park('select (no cases)', null);
  // Go compiles a select of one case as the plain operation, and traces show that.
  if (channels.length === 1) {
    const done = values[0] === undefined ? receive(channels[0]) : send(channels[0], values[0]);
    state.index = 0;
    state.current.index = 0;
    return done;
  }
  const waiters: Waiter[] = [];
  for (const [i, channel] of channels.entries()) {
    if (channel)
      waiters.push(joinLine(values[i] === undefined ? channel.receivers : channel.senders, values[i], i, waiters));
  }
  return park('select', channels);
}
