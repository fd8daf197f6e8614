import type { Entry, Store } from './store.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface TableShape<T> {
  /** Part of every key, so it never changes. */
  name: string;
  /** How long a record is kept after its last write; for ever if absent. */
  keepMs?: number;
  /** The learner whose `/go forget` erases the record. */
  owner?: (value: T, id: string) => string | undefined;
}

/** Records of one type, by id. */
export interface Table<T> {
  get(id: string): Promise<T | undefined>;
  put(id: string, value: T): Promise<void>;
  /** Puts a record unless there is one, and says whether it did. */
  create(id: string, value: T): Promise<boolean>;
  delete(id: string): Promise<void>;
  /**
   * Changes a record atomically and returns what it holds afterwards. `change` runs again if another
   * process wrote first, and returns `undefined` to leave the record as it is.
   */
  update(id: string, change: (value: T | undefined) => T | undefined): Promise<T | undefined>;
}

/** A table without owners that can be read whole. */
export interface ListedTable<T> extends Table<T> {
  all(): AsyncIterable<[id: string, value: T]>;
}

// Ids come from outside. JSON's escapes remove the NULs and lone surrogates that a database would refuse.
const encodeId = (id: string) => JSON.stringify(id).slice(1, -1);
const decodeId = (text: string): string => JSON.parse(`"${text}"`);
const ownerGroup = (owner: string) => `owner/${encodeId(owner)}`;

export function table<T>(store: Store, { name, keepMs, owner }: TableShape<T>): Table<T> {
  return groupedTable(store, name, keepMs, (value, id) => {
    const learner = owner?.(value, id);
    return learner === undefined ? undefined : ownerGroup(learner);
  });
}

export function listedTable<T>(store: Store, name: string): ListedTable<T> {
  return {
    ...groupedTable<T>(store, name, undefined, () => name),
    async *all() {
      for await (const { key, value } of store.list(name)) {
        yield [decodeId(key.slice(name.length + 1)), JSON.parse(value)];
      }
    },
  };
}

/** Erases every record that `owner` owns, in all tables, and counts them by table. */
export async function eraseOwner(store: Store, owner: string): Promise<Map<string, number>> {
  const erased = new Map<string, number>();
  for await (const { key } of store.list(ownerGroup(owner))) {
    await store.delete(key);
    const name = tableOf(key);
    erased.set(name, (erased.get(name) ?? 0) + 1);
  }
  return erased;
}

export const tableOf = (key: string) => key.split('/', 1)[0];

function groupedTable<T>(
  store: Store,
  name: string,
  keepMs: number | undefined,
  groupOf: (value: T, id: string) => string | undefined,
): Table<T> {
  const keyOf = (id: string) => `${name}/${encodeId(id)}`;
  const parse = (text: string | undefined): T | undefined => (text === undefined ? undefined : JSON.parse(text));
  const entryOf = (id: string, value: T): Entry => ({
    key: keyOf(id),
    value: JSON.stringify(value),
    group: groupOf(value, id),
    expiresAt: keepMs === undefined ? undefined : Date.now() + keepMs,
  });

  async function swapUntilDone(id: string, change: (value: T | undefined) => T | undefined) {
    for (;;) {
      const before = await store.get(keyOf(id));
      const after = change(parse(before));
      if (after === undefined) return parse(before);
      if (await store.swap(entryOf(id, after), before)) return after;
    }
  }

  // Updates of one record take turns within a process: n of them racing would cost n² round trips.
  const lastUpdate = new Map<string, Promise<unknown>>();

  return {
    get: async (id) => parse(await store.get(keyOf(id))),
    put: (id, value) => store.put(entryOf(id, value)),
    create: (id, value) => store.swap(entryOf(id, value), undefined),
    delete: (id) => store.delete(keyOf(id)),
    async update(id, change) {
      const attempt = () => swapUntilDone(id, change);
      const mine = lastUpdate.get(id)?.then(attempt, attempt) ?? attempt();
      lastUpdate.set(id, mine);
      try {
        return await mine;
      } finally {
        if (lastUpdate.get(id) === mine) lastUpdate.delete(id);
      }
    },
  };
}
