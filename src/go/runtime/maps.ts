import type { Complex } from './complex.ts';
import { plainError, runtimeError } from './errors.ts';
import { type Pointer, pointsToNothing } from './pointers.ts';
import { random } from './process.ts';
import { type Elements, elementAt } from './slices.ts';
import { typeString } from './type-names.ts';
import { type Boxed, isAggregate, Kind, type StructValue, type Type } from './types.ts';
import { isComparable } from './values.ts';

/**
 * A non-nil map; `get` gives `undefined` for a missing key. It keeps the keys and values that it is handed, so
 * copy structs and arrays on the way in, and again before changing one that came out.
 */
export interface GoMap {
  readonly size: number;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): unknown;
  delete(key: unknown): unknown;
  clear(): void;
}

/** Gives a value that a JavaScript `Map` finds equal exactly where Go's `==` does. */
type Hasher = (key: never) => unknown;

interface Entry {
  key: unknown;
  value: unknown;
}

let searchingEmptyMap = false;

/** Go words this differently for a search of an empty map. */
const unhashable = (type: Type) =>
  searchingEmptyMap
    ? plainError(`hash of unhashable type: ${typeString(type)}`)
    : runtimeError(`hash of unhashable type ${typeString(type)}`);

class HashedMap implements GoMap {
  readonly entries = new Map<unknown, Entry>();
  private readonly hash: (key: unknown) => unknown;

  constructor(hash: Hasher) {
    this.hash = hash as (key: unknown) => unknown;
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: unknown): unknown {
    return this.entries.get(this.find(key))?.value;
  }

  set(key: unknown, value: unknown): void {
    searchingEmptyMap = false;
    this.entries.set(this.hash(key), { key, value });
  }

  delete(key: unknown): void {
    this.entries.delete(this.find(key));
  }

  clear(): void {
    this.entries.clear();
  }

  private find(key: unknown): unknown {
    searchingEmptyMap = this.entries.size === 0;
    return this.hash(key);
  }
}

function isOwnHash(type: Type): boolean {
  if (type.kind === Kind.Pointer) return isAggregate(type.shape.elem) && !pointsToNothing(type);
  return type.kind <= Kind.Uintptr || type.kind === Kind.String || type.kind === Kind.Chan;
}

export const makeMap = (key: Type): GoMap => (isOwnHash(key) ? new Map() : new HashedMap(hasherOf(key)));

/** What a nil map reads as. */
export const emptyMap: GoMap = new Map();

export function nilMapWrite(): never {
  throw plainError('assignment to entry in nil map');
}

const identities = new WeakMap<object, number>();
let serial = 0;

function identityOf(object: object | null): number {
  if (object === null) return 0;
  if (!identities.has(object)) identities.set(object, ++serial);
  return identities.get(object) ?? 0;
}

// A NaN equals nothing, so each gets a hash of its own.
const floatHash = (f: number): unknown => (Number.isNaN(f) ? `NaN${++serial}` : f);

const hashers: Hasher[] = [];

function hasherOf(type: Type): Hasher {
  hashers[type.id] ??= makeHasher(type);
  return hashers[type.id];
}

/** Every hash is a primitive whose text is unambiguous, so that composites can join them. */
function makeHasher(type: Type): Hasher {
  switch (type.kind) {
    case Kind.String:
      return (s: string) => `${s.length}"${s}`;
    case Kind.Float32:
    case Kind.Float64:
      return floatHash;
    case Kind.Complex64:
    case Kind.Complex128:
      return (z: Complex) => `${floatHash(z.re)},${floatHash(z.im)}`;
    case Kind.Chan:
      return identityOf;
    case Kind.Pointer:
    case Kind.UnsafePointer:
      if (type.kind === Kind.Pointer && pointsToNothing(type)) return (p: unknown) => p === null;
      return (p: Pointer | null) => (p?.owner ? `${identityOf(p.owner)}.${p.key}` : identityOf(p));
    case Kind.Interface:
      return (x: Boxed | null) => {
        if (x === null) return 'nil';
        if (!isComparable(x.t)) throw unhashable(x.t);
        return `${x.t.id}:${hasherOf(x.t)(x.v as never)}`;
      };
    case Kind.Struct: {
      const fields = type.shape.fields.filter((field) => field.name !== '_');
      const parts = fields.map((field) => hasherOf(field.type));
      const general = joinedHasher(parts, (s: StructValue, i) => s[fields[i].key]);
      return fields.length === 2 ? pairHasher(fields[0].key, fields[1].key, general) : general;
    }
    case Kind.Array: {
      const { elem, length } = type.shape;
      return joinedHasher(new Array(length).fill(hasherOf(elem)), (a: Elements, i) => elementAt(a, i, elem));
    }
    default:
      return (value: unknown) => value;
  }
}

/** Small coordinates, the commonest composite keys, pack into one small integer and need no string. */
function joinedHasher<T>(parts: Hasher[], partOf: (value: T, index: number) => unknown): Hasher {
  const bits = Math.floor(30 / parts.length);
  const half = 2 ** (bits - 1);
  return (value: T) => {
    let packed = 0;
    let i = 0;
    for (; i < parts.length; i++) {
      const part = partOf(value, i);
      if (typeof part !== 'number' || (part | 0) !== part || part < -half || part >= half) break;
      packed = (packed << bits) | (part + half);
    }
    if (i === parts.length) return packed;
    let text = '(';
    for (i = 0; i < parts.length; i++) text += `${parts[i](partOf(value, i) as never)},`;
    return text;
  };
}

/** Does for a point what `general` would, with reads that the engine can specialise. */
function pairHasher(first: string, second: string, general: Hasher): Hasher {
  const isSmall = (n: unknown): n is number => typeof n === 'number' && (n << 17) >> 17 === n;
  return (s: StructValue) => {
    const [x, y] = [s[first], s[second]];
    return isSmall(x) && isSmall(y) ? ((x + 2 ** 14) << 15) | (y + 2 ** 14) : general(s as never);
  };
}

/** Go keeps up to this many entries in insertion order, and starts iterating anywhere among them. */
const ONE_GROUP = 8;
const BATCH = 256;

/** Visits a map in a varying order, while the program may change it. */
export class MapIterator {
  key: unknown = null;
  value: unknown = null;
  private readonly table: Map<unknown, unknown>;
  private readonly hashed: boolean;
  private readonly source: Iterator<unknown>;
  /** Entries added later come after these, and need not be visited. */
  private remaining: number;
  private batch: unknown[] = [];

  constructor(map: GoMap | null) {
    this.hashed = map instanceof HashedMap;
    this.table = map instanceof HashedMap ? map.entries : ((map as Map<unknown, unknown> | null) ?? new Map());
    this.source = this.table.keys();
    this.remaining = this.table.size;
  }

  next(): boolean {
    while (this.batch.length > 0 || this.refill()) {
      const hash = this.batch.pop();
      const found = this.table.get(hash);
      if (found === undefined) continue;
      this.key = this.hashed ? (found as Entry).key : hash;
      this.value = this.hashed ? (found as Entry).value : found;
      return true;
    }
    return false;
  }

  private refill(): boolean {
    const { batch } = this;
    for (; this.remaining > 0 && batch.length < BATCH; this.remaining--) {
      const step = this.source.next();
      if (!step.done) batch.push(step.value);
    }
    if (batch.length <= ONE_GROUP) {
      const start = random() % ONE_GROUP;
      if (start < batch.length) batch.push(...batch.splice(0, start));
      batch.reverse();
    } else {
      for (let i = batch.length - 1; i > 0; i--) {
        const j = random() % (i + 1);
        const moved = batch[i];
        batch[i] = batch[j];
        batch[j] = moved;
      }
    }
    return batch.length > 0;
  }
}
