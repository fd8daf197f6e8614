import type { Entry, Store } from '../../../src/store/store.ts';

/** For tests that need many thousand operations. It passes the same contract as the real stores. */
export function memoryStore(): Store {
  const entries = new Map<string, Entry>();
  const alive = (entry: Entry | undefined) => (entry && (entry.expiresAt ?? Infinity) > Date.now() ? entry : undefined);
  return {
    get: async (key) => alive(entries.get(key))?.value,
    put: async (entry) => void entries.set(entry.key, entry),
    delete: async (key) => void entries.delete(key),
    async swap(entry, expected) {
      if (alive(entries.get(entry.key))?.value !== expected) return false;
      entries.set(entry.key, entry);
      return true;
    },
    async *list(group) {
      yield* [...entries.values()].filter((entry) => alive(entry) && (group === undefined || entry.group === group));
    },
  };
}
