import * as rt from '../../../runtime/index.ts';

/** A variable whose death the program wants to know of. */
export interface Watch {
  /** Of the pointer. */
  type: rt.Type;
  /** Held between collections, and let go during one. */
  pointer: rt.Pointer | null;
  finalizer: ((pointer: rt.Pointer) => unknown) | null;
  cleanups: Set<Cleanup>;
  handle: { watch: Watch | null } | null;
}

export interface Cleanup {
  watch: Watch;
  call: () => unknown;
}

const watches = new Set<Watch>();
const byVariable = new rt.Shadows<{ watch?: Watch }>(() => ({}));

const entryOf = (pointer: rt.Pointer) => byVariable.at(pointer.owner ?? pointer, pointer.key);

export function watchOf({ t, v }: rt.Boxed): Watch {
  const entry = entryOf(v as rt.Pointer);
  entry.watch ??= { type: t, pointer: v as rt.Pointer, finalizer: null, cleanups: new Set(), handle: null };
  watches.add(entry.watch);
  return entry.watch;
}

/** The structs and arrays inside a variable. Each is an object of its own, and a pointer to one keeps the whole alive. */
export function* partsOf(type: rt.Type, value: unknown): Generator<object> {
  if (!rt.isAggregate(type)) return;
  yield value as object;
  const { fields, elem } = type.shape;
  if (type.kind === rt.Kind.Struct) for (const f of fields) yield* partsOf(f.type, (value as rt.StructValue)[f.key]);
  else if (rt.isAggregate(elem)) for (const element of value as unknown[]) yield* partsOf(elem, element);
}

/**
 * The engine never hands a dead object back. So a variable with a finalizer leaves an heir: a copy, which nothing can
 * tell from it once it is dead. The heir keeps alive what it points to, which gives Go's order of finalizers.
 */
function letGo(watch: Watch, anchors: rt.Shadows<object[]>) {
  const pointer = watch.pointer as rt.Pointer;
  const { elem } = watch.type.shape;
  const value = rt.load(elem, pointer);
  for (const part of pointer.owner ? [pointer.owner] : partsOf(elem, value)) anchors.at(part, null).push(pointer);
  const heir = watch.finalizer && (rt.newPointer(elem, rt.cloneValue(elem, value)) as rt.Pointer);
  if (heir) rt.shareAddress(heir, pointer);
  watch.pointer = null;
  return { watch, heir, original: new WeakRef(pointer) };
}

/** Holds the anchors of the collection in progress, which nothing reads. */
const anchoring = new Set<object>();

/** Runs `collect` with the watched variables held only weakly, and returns the calls that have become due. */
export function sweep(collect: () => void): { finalizers: (() => unknown)[]; cleanups: (() => unknown)[] } {
  const anchors = new rt.Shadows<object[]>(() => []);
  anchoring.add(anchors);
  const released = [...watches].map((watch) => letGo(watch, anchors));
  collect();
  anchoring.delete(anchors);

  const due: ReturnType<typeof sweep> = { finalizers: [], cleanups: [] };
  for (const { watch, heir, original } of released) {
    watch.pointer = original.deref() ?? null;
    if (watch.pointer) continue;
    if (watch.handle) watch.handle.watch = null;
    watch.handle = null;
    const { finalizer } = watch;
    if (heir && finalizer) {
      // Its cleanups wait until the heir has died too.
      watch.finalizer = null;
      watch.pointer = heir;
      entryOf(heir).watch = watch;
      due.finalizers.push(() => finalizer(heir));
    } else {
      watches.delete(watch);
      for (const { call } of watch.cleanups) due.cleanups.push(call);
    }
  }
  return due;
}
