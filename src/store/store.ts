/** The one interface that Redis and the embedded database both implement. `table.ts` adds types on top. */

export interface Entry {
  key: string;
  /** JSON text. */
  value: string;
  /** Entries of one group can be listed without reading the rest: all that one learner owns, or all subscriptions. */
  group?: string;
  /** Milliseconds since the epoch. From then on the entry is gone. */
  expiresAt?: number;
}

export interface Store {
  get(key: string): Promise<string | undefined>;
  put(entry: Entry): Promise<void>;
  delete(key: string): Promise<void>;
  /** Writes `entry` only if its key now holds `expected` (`undefined`: nothing), and says whether it did. */
  swap(entry: Entry, expected: string | undefined): Promise<boolean>;
  /** One group's entries, or all of them, each once and in no particular order. */
  list(group?: string): AsyncIterable<Entry>;
}
