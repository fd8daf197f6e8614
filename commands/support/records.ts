/** All that commands store. A change to these shapes needs a new format version (src/store/format.ts). */
import { createHash } from 'node:crypto';
import type { Store } from '../../src/store/store.ts';
import { DAY, eraseOwner, listedTable, table } from '../../src/store/table.ts';
import type { Progress, TrackId } from '../../src/teach/index.ts';

export interface Program {
  source: string;
  /** As typed. */
  stdin?: string;
  args?: string;
  fileName?: string;
  /** The seed of the run that stored it, with which it replays exactly. */
  seed?: number;
}

export interface StoredProgram extends Program {
  owner: string;
  server: string;
}

export interface Subscription {
  platform: string;
  channel: string;
  /** Minutes after local midnight. */
  time: number;
  /** An IANA name, or a fixed offset such as `UTC+5:30`. */
  zone: string;
  track?: TrackId;
  /** The first local day that is owed a tip, as `2027-03-14`. */
  firstDay: string;
  /** Why the platform refused the last tip, while posting is paused. */
  paused?: string;
}

export interface TipHistory {
  /** The local day of the last tip. */
  lastDay: string;
  posted: string[];
}

export const KEEP_SNIPPET_DAYS = 30;
export const KEEP_SHARE_DAYS = 365;

export type Records = ReturnType<typeof openRecords>;

export function openRecords(store: Store) {
  const keyedByOwner = (_: unknown, id: string) => id;
  const programs = (name: string, days: number) =>
    table<StoredProgram>(store, { name, keepMs: days * DAY, owner: ({ owner }) => owner });
  return {
    progress: table<Progress>(store, { name: 'progress', owner: keyedByOwner }),
    /** The tips that `/go tip` has shown a learner. */
    tipsSeen: table<string[]>(store, { name: 'tips-seen', keepMs: 365 * DAY, owner: keyedByOwner }),
    /** What was run, for the buttons under the result. */
    snippets: programs('snippet', KEEP_SNIPPET_DAYS),
    /** The id of a learner's last snippet. */
    latest: table<string>(store, { name: 'latest', keepMs: KEEP_SNIPPET_DAYS * DAY, owner: keyedByOwner }),
    shares: programs('share', KEEP_SHARE_DAYS),
    subscriptions: listedTable<Subscription>(store, 'subscription'),
    /** Outlives a subscription, so that off and on again neither doubles a day nor repeats a tip. */
    tipHistory: table<TipHistory>(store, { name: 'tip-history', keepMs: 365 * DAY }),
    erase: (learner: string) => eraseOwner(store, learner),
  };
}

/** The key of a channel's subscription and tip history. */
export const channelKey = ({ platform, channel }: { platform: string; channel: string }) => `${platform}/${channel}`;

// No vowels, so that no id spells a word, and nothing that is easily misread.
const ID_ALPHABET = '23456789bcdfghjkmnpqrstvwxz';

/** An id that depends only on `parts`, so that repeated work stores nothing twice. */
export function digest(length: number, ...parts: unknown[]): string {
  const hash = createHash('sha256').update(JSON.stringify(parts)).digest();
  return Array.from(hash.subarray(0, length), (byte) => ID_ALPHABET[byte % ID_ALPHABET.length]).join('');
}
