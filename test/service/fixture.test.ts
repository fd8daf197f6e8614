/** Data that earlier releases exported. Never edit or remove a fixture: add one when the format version rises. */
import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { commands } from '../../commands/index.ts';
import { contextFor } from '../../commands/support/command.ts';
import { openRecords } from '../../commands/support/records.ts';
import { ledgerOf } from '../../jobs/deliveries.ts';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { importEntries, readArchive } from '../../src/store/archive.ts';
import { FORMAT_VERSION } from '../../src/store/format.ts';
import { loadCatalogue } from '../../src/teach/index.ts';
import { memoryStore } from './support/memory-store.ts';

const fixture = (format: number) => new URL(`fixtures/format-${format}.jsonl`, import.meta.url);

it("has a fixture of this release's format", () => {
  expect(existsSync(fixture(FORMAT_VERSION))).toBe(true);
});

describe('an export of format 1', () => {
  const store = memoryStore();
  const discord = { platform: 'discord', scope: '700000000000000001', channel: '5001', user: '1001' };

  async function ask(command: string, options: Record<string, string> = {}, origin = discord): Promise<string> {
    const resources = { records: openRecords(store), catalogue: loadCatalogue(), limits: DEFAULT_LIMITS, commands };
    const context = contextFor({ id: 'request', via: 'button', command, options, origin }, resources);
    const answer = commands
      .find(({ name }) => name === command)
      ?.answer({ ...context, mayManageChannel: async () => true });
    return JSON.stringify(await answer);
  }

  beforeAll(async () => {
    // Its records expire, so it is read on the day that it was written.
    vi.setSystemTime('2026-12-21T07:10:00Z');
    await importEntries(store, readArchive(readFileSync(fixture(1), 'utf8'), 'fixture'), false);
  });
  afterAll(() => vi.useRealTimers());

  it('keeps progress', async () => {
    expect(await ask('progress')).toMatch(/Basics +1\/\d+ +0\/\d+ +1\//);
    expect(await ask('hint', { topic: 'countdown' })).toContain('Hint 2 of');
  });

  it('keeps subscriptions, and knows that the day has had its tip', async () => {
    expect(await ask('tips', { action: 'status' })).toMatch(/07:06 UTC.*comes tomorrow/);
    const slack = { platform: 'slack', scope: 'T1', channel: 'C1', user: 'U2' };
    expect(await ask('tips', { action: 'status' }, slack)).toMatch(/21:00 Europe\/Berlin.*Concurrency.*comes today/);
  });

  it('keeps snippets and shares, for their own server only', async () => {
    const program = { source: 'fmt.Println("héllo, 世界", os.Args[1:])\n', stdin: '1 2', args: '-v' };
    for (const from of ['share.go-ccgjxk', 'snippet.5z8mbndwvj6m']) {
      expect(JSON.parse(await ask('run', { from }, { ...discord, user: '2002' }))).toMatchObject({ queue: program });
      await expect(ask('run', { from }, { ...discord, scope: '9' })).rejects.toThrow(
        /Nothing is shared here|no longer stored/,
      );
    }
  });

  it('knows which reply an edit should update', async () => {
    const { sent } = (await ledgerOf(store).editable.get('discord-1000000000000000015')) ?? {};
    expect(sent?.data).toEqual({ channel: '5001', message: '1000000000000000016' });
  });

  it('knows whose records are whose', async () => {
    expect(await ask('forget')).toContain('your progress, 2 stored snippets and 1 share');
  });
});
