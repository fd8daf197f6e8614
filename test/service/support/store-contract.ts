import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { importEntries, readArchive, writeArchive } from '../../../src/store/archive.ts';
import { checkFormat, FORMAT_KEY, FORMAT_VERSION } from '../../../src/store/format.ts';
import type { Store } from '../../../src/store/store.ts';
import { DAY, eraseOwner, listedTable, table } from '../../../src/store/table.ts';
import { memoryStore } from './memory-store.ts';

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** What every implementation of `Store` must do. */
export function storeContract(store: () => Store): void {
  const keysOf = async (group?: string) => (await collect(store().list(group))).map(({ key }) => key).sort();

  it('reads what was put, until it is deleted', async () => {
    expect(await store().get('a')).toBeUndefined();
    await store().put({ key: 'a', value: '1' });
    await store().put({ key: 'a', value: '2' });
    expect(await store().get('a')).toBe('2');
    await store().delete('a');
    await store().delete('a');
    expect(await store().get('a')).toBeUndefined();
  });

  it('swaps only from the expected value', async () => {
    expect(await store().swap({ key: 's', value: '1' }, '0')).toBe(false);
    expect(await store().swap({ key: 's', value: '1' }, undefined)).toBe(true);
    expect(await store().swap({ key: 's', value: '2' }, undefined)).toBe(false);
    expect(await store().swap({ key: 's', value: '2' }, '9')).toBe(false);
    expect(await store().swap({ key: 's', value: '2' }, '1')).toBe(true);
    expect(await store().get('s')).toBe('2');
  });

  it('treats an expired entry as absent in every operation', async () => {
    const expiresAt = Date.now() + 20;
    await store().put({ key: 'brief', value: '1', group: 'mixed', expiresAt });
    await store().put({ key: 'lasting', value: '1', group: 'mixed' });
    await store().put({ key: 'renewed', value: '1', group: 'mixed', expiresAt });
    await store().put({ key: 'renewed', value: '1', group: 'mixed', expiresAt: expiresAt + DAY });
    await setTimeout(30);
    expect(await store().get('brief')).toBeUndefined();
    expect(await keysOf('mixed')).toEqual(['lasting', 'renewed']);
    expect(await keysOf()).not.toContain('brief');
    expect(await store().swap({ key: 'brief', value: '2' }, '1')).toBe(false);
    expect(await store().swap({ key: 'brief', value: '2' }, undefined)).toBe(true);
  });

  it('lists a group over several pages, and follows an entry that changes group', async () => {
    const keys = Array.from({ length: 210 }, (_, index) => `page/${index}`);
    for (const key of keys) await store().put({ key, value: '0', group: 'many' });
    await store().put({ key: 'page/7', value: '0', group: 'other' });
    await store().delete('page/8');
    expect(await keysOf('many')).toEqual(keys.filter((key) => key !== 'page/7' && key !== 'page/8').sort());
    expect(await keysOf('other')).toEqual(['page/7']);
  });

  it('keeps any text in ids and values', async () => {
    const notes = listedTable<string>(store(), 'note');
    const texts = ['nul\0', 'lone \ud800', 'a/b:*?[x]', '\'"\\', '世界 😀', ''];
    for (const text of texts) await notes.put(text, text);
    expect((await collect(notes.all())).sort()).toEqual(texts.map((text) => [text, text]).sort());
  });

  it('loses no update when two processes race', async () => {
    const [one, other] = [0, 1].map(() => table<number>(store(), { name: 'counter' }));
    await Promise.all(
      Array.from({ length: 20 }, (_, index) => (index % 2 ? one : other).update('n', (n = 0) => n + 1)),
    );
    expect(await one.get('n')).toBe(20);
  });

  it("erases one owner's records and nobody else's", async () => {
    const things = table<{ by: string }>(store(), { name: 'thing', owner: ({ by }) => by });
    await Promise.all([
      things.put('1', { by: 'ann' }),
      things.put('2', { by: 'anna' }),
      things.put('3', { by: 'ann' }),
    ]);
    expect(await eraseOwner(store(), 'ann')).toEqual(new Map([['thing', 2]]));
    expect(await Promise.all(['1', '2', '3'].map(things.get))).toEqual([undefined, { by: 'anna' }, undefined]);
  });

  it('refuses data of a later format', async () => {
    await checkFormat(store());
    await store().put({ key: FORMAT_KEY, value: String(FORMAT_VERSION + 1) });
    await expect(checkFormat(store())).rejects.toThrow(`has format ${FORMAT_VERSION + 1}`);
    await store().put({ key: FORMAT_KEY, value: String(FORMAT_VERSION) });
  });

  it('exports every record with its group and expiry', async () => {
    const copy = memoryStore();
    await checkFormat(copy);
    await importEntries(copy, readArchive((await collect(writeArchive(store()))).join(''), 'export'), false);
    const sorted = async (from: Store) => (await collect(from.list())).sort((a, b) => (a.key < b.key ? -1 : 1));
    expect(await sorted(copy)).toEqual(await sorted(store()));
    expect(await sorted(copy)).toContainEqual({
      key: 'renewed',
      value: '1',
      group: 'mixed',
      expiresAt: expect.any(Number),
    });
  });
}
