import * as rt from '../../../runtime/index.ts';
import { type Cleanup, partsOf, sweep, type Watch, watchOf } from './watches.ts';

/** Makes calls one after another, in a goroutine that exists only while there are some. */
class Runner {
  private readonly calls: (() => unknown)[] = [];
  state: 'idle' | 'starting' | 'running' = 'idle';

  add(calls: (() => unknown)[]): void {
    for (const call of calls) this.calls.push(call);
    if (this.state !== 'idle' || calls.length === 0) return;
    this.state = 'starting';
    rt.spawn({ func: () => this.run(), args: null, next: null }, 0);
  }

  private *run(): rt.Frame {
    this.state = 'running';
    while (this.calls.length > 0) {
      // All that was done to a variable happened before it died.
      rt.acquireAll();
      const result = this.calls.pop()?.();
      if (rt.isFrame(result)) yield result;
    }
    this.state = 'idle';
    return undefined;
  }
}

const finalizers = new Runner();
const cleanups = new Runner();

/** Watched variables are held until the next collection, so one is made unasked when the heap has grown by this. */
const GROWTH = 32 * 2 ** 20;
let collectAt = 0;

const ask = (request: rt.HeapRequest): unknown => rt.heap.ask?.(request);

export const Connected = (): boolean => rt.heap.ask !== null;

export function Collect(): void {
  // A picture shows every variable in scope, which keeps it alive, so the run would no longer be the one to draw.
  if (rt.tracing.observer) rt.unsupported('drawing a garbage collection');
  collect();
}

function collect(): void {
  rt.forgetLastLock();
  const due = sweep(() => {
    collectAt = (ask('collect') as number) + GROWTH;
  });
  // As it happens in Go, finalizers run newest first, and cleanups oldest first.
  finalizers.add(due.finalizers);
  cleanups.add(due.cleanups.reverse());
}

export const Starting = (): boolean => finalizers.state === 'starting' || cleanups.state === 'starting';

function watch(pointer: rt.Boxed): Watch {
  const size = ask('size') as number;
  collectAt ||= size + GROWTH;
  if (size > collectAt) collect();
  return watchOf(pointer);
}

function accepts(param: rt.Type, pointer: rt.Boxed): boolean {
  if (param.kind === rt.Kind.Interface) return rt.satisfies(pointer, param);
  return param === pointer.t || (param.shape === pointer.t.shape && !(param.declaration && pointer.t.declaration));
}

export function SetFinalizer(obj: rt.Boxed | null, finalizer: rt.Boxed | null): string {
  if (obj === null) return 'first argument is nil';
  if (obj.t.kind !== rt.Kind.Pointer) return `first argument is ${rt.typeString(obj.t)}, not pointer`;
  if (obj.v === null) return 'pointer not in allocated block';
  if (rt.pointsToNothing(obj.t)) return '';
  if (finalizer === null) {
    watchOf(obj).finalizer = null;
    return '';
  }
  if (finalizer.t.kind !== rt.Kind.Func) return `second argument is ${rt.typeString(finalizer.t)}, not a function`;
  const { params, variadic } = finalizer.t.shape;
  if (variadic || params.length !== 1 || !accepts(params[0], obj)) {
    const reason = variadic ? ' because dotdotdot' : '';
    return `cannot pass ${rt.typeString(obj.t)} to finalizer ${rt.typeString(finalizer.t)}${reason}`;
  }
  const watched = watch(obj);
  if (watched.finalizer) return 'finalizer already set';
  watched.finalizer = caller(finalizer.v as (arg: unknown) => unknown, params[0].kind === rt.Kind.Interface && obj.t);
  return '';
}

/** Made apart from `SetFinalizer`, whose closures would keep the variable alive. */
const caller = (func: (arg: unknown) => unknown, boxedAs: rt.Type | false) => (v: rt.Pointer) =>
  func(boxedAs ? { t: boxedAs, v } : v);

export function AddCleanup(obj: rt.Boxed, call: () => unknown): Cleanup | null {
  if (rt.pointsToNothing(obj.t)) return null;
  const cleanup = { watch: watch(obj), call };
  cleanup.watch.cleanups.add(cleanup);
  return cleanup;
}

export function Obstacle({ t, v }: rt.Boxed, cleanup: rt.Boxed, arg: rt.Boxed | null): string {
  const parts = new Set<unknown>([v, ...partsOf(t.shape.elem, v)]);
  const isInside = (pointer: unknown) => parts.has(pointer) || parts.has((pointer as rt.Pointer | null)?.owner);
  if (arg?.t.kind === rt.Kind.Pointer && isInside(arg.v)) {
    const isSame = rt.addressOf(arg.t, arg.v) === rt.addressOf(t, v);
    return isSame ? 'ptr is equal to arg' : 'ptr is within arg';
  }
  return (cleanup.v as rt.Func | null)?.holds?.some(isInside) ? 'cleanup function closes over ptr' : '';
}

export function StopCleanup(cleanup: Cleanup | null): void {
  cleanup?.watch.cleanups.delete(cleanup);
}

export function HandleOf(obj: rt.Boxed): Watch['handle'] {
  const watched = watch(obj);
  watched.handle ??= { watch: watched };
  return watched.handle;
}

export const Target = (handle: Watch['handle']): rt.Boxed | null =>
  handle?.watch ? { t: handle.watch.type, v: handle.watch.pointer } : null;

export function Figures(): number[] {
  const { inUse, allocated, reserved, collections, pauseNs } = ask('figures') as rt.HeapFigures;
  return [inUse, allocated, reserved, collections, pauseNs];
}
