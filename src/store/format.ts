import { SetupError } from '../setup-error.ts';
import type { Store } from './store.ts';

/** Raise this when a stored record changes shape, and convert older data in `checkFormat` and in `readArchive`. */
export const FORMAT_VERSION = 1;
export const FORMAT_KEY = 'format';

/** Stamps a new store with the format version, and refuses one that a later release wrote. */
export async function checkFormat(store: Store): Promise<void> {
  if (await store.swap({ key: FORMAT_KEY, value: String(FORMAT_VERSION) }, undefined)) return;
  requireKnownFormat(Number(await store.get(FORMAT_KEY)), 'The stored data');
}

export function requireKnownFormat(version: number, subject: string): void {
  if (version !== FORMAT_VERSION) {
    throw new SetupError(
      `${subject} has format ${version}, and this release reads format ${FORMAT_VERSION}. Upgrade gocoach.`,
    );
  }
}
