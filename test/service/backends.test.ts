/** The store's contract and the queues' guarantees, on each backend. */
import { afterEach, describe, expect, it, vi } from 'vitest';
import { openRecords } from '../../commands/support/records.ts';
import type { Connection } from '../../jobs/backend/backend.ts';
import { createMetrics } from '../../jobs/metrics.ts';
import { createService, type Service } from '../../jobs/service.ts';
import { DeliveryError } from '../../src/chat/adapter.ts';
import type { RunResult, Sandbox } from '../../src/sandbox/index.ts';
import { type Fairness, readSettings } from '../../src/settings.ts';
import { loadCatalogue } from '../../src/teach/index.ts';
import { BACKEND_KINDS, silentLog, useBackend } from './support/backends.ts';
import { memoryStore } from './support/memory-store.ts';
import { type Asking, scriptedChat } from './support/scripted-chat.ts';
import { storeContract } from './support/store-contract.ts';

const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

function gate() {
  let open = () => {};
  const passed = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, passed };
}

/** Echoes its source. The test decides when a source that starts with `slow` ends, and `broken` rejects. */
function heldSandbox() {
  const started: string[] = [];
  const slow = gate();
  const sandbox: Sandbox = {
    async run({ source }): Promise<RunResult> {
      started.push(source);
      if (source === 'broken') throw new Error('no child\0 starts');
      if (source.startsWith('slow')) await slow.passed;
      const output = [{ stream: 'stdout' as const, bytes: source }];
      const nothing = { cause: '', diagnostics: [], vet: [], added: [], facts: [], stderr: '' };
      return { ...nothing, status: 'ok', exitCode: 0, seed: 1, ms: 1, output, stdout: source };
    },
    format: async (source) => ({ status: 'ok', source }),
    close: async () => slow.open(),
  };
  return { sandbox, started, release: slow.open };
}

describe('the store in memory', () => {
  const store = memoryStore();
  storeContract(() => store);
});

describe.each(BACKEND_KINDS)('%s', (kind) => {
  const backend = useBackend(kind);

  describe('store', () => storeContract(() => backend().prompt.store));

  if (kind === 'embedded')
    it('goes on after a statement fails', async () => {
      const { store } = backend().prompt;
      await expect(store.put({ key: 'nul\0', value: '1' })).rejects.toThrow('invalid byte sequence');
      await store.put({ key: 'after', value: '1' });
      expect(await store.get('after')).toBe('1');
    });

  describe('queues', () => {
    let lanes = 0;
    let stop = async () => {};
    afterEach(() => stop());

    function setUp(fairness: Partial<Fairness> = {}) {
      const lane = `lane${++lanes}`;
      const defaults = readSettings({});
      const settings = {
        ...defaults,
        sandboxes: 2,
        fairness: { ...defaults.fairness, userRate: 0, serverRate: 0, ...fairness },
      };
      const chat = scriptedChat();
      const held = heldSandbox();
      const services: Service[] = [];
      const start = (broken?: Partial<Connection>) => {
        const service = createService({
          settings,
          backend: broken ? { ...backend(), prompt: { ...backend().prompt, ...broken } } : backend(),
          catalogue: loadCatalogue(),
          metrics: createMetrics(),
          log: silentLog,
          lane,
        });
        services.push(service);
        service.deliverTo(chat.adapter);
        return service;
      };
      const first = start();
      first.work(held.sandbox);
      stop = async () => {
        held.release();
        await Promise.all(services.map((service) => service.close()));
      };
      const ask = (asking: Asking, service = first) => chat.ask(service.bot, { scope: lane, ...asking });
      const idle = () =>
        until(async () =>
          expect((await first.link.runs.size()) + (await first.link.deliveries('scripted').size())).toBe(0),
        );
      const answer = async (asking: Asking, service = first) => {
        const id = await ask(asking, service);
        return until(() => (chat.to(id)[0] ?? expect.unreachable('no reply yet')).text);
      };
      const edit = (version: number, code: string): Asking => ({
        code,
        via: 'message',
        revision: { key: lane, version },
      });
      return { chat, ...held, first, start, ask, answer, idle, edit };
    }

    it('carries any text to a worker and back, and leaves no job behind', async () => {
      const { chat, ask, idle, started, first } = setUp();
      const id = await ask({ code: 'nul\0 lone \ud800' });
      await idle();
      expect(started).toEqual(['nul\0 lone \ud800']);
      expect(chat.to(id).map(({ text }) => text)).toEqual([expect.stringContaining('nul\0 lone')]);
      for (const { raw } of first.link.opened()) {
        expect(await raw.getJobCounts('completed', 'failed')).toEqual({ completed: 0, failed: 0 });
      }
    });

    it('retries a failed delivery without running the program again', async () => {
      const { chat, ask, idle, started } = setUp();
      chat.script.push(new DeliveryError('retry', '429', 'slow down', 5), new DeliveryError('retry', '500', 'oops'));
      const id = await ask({ code: 'once' });
      await idle();
      expect(chat.script).toEqual([]);
      expect(chat.to(id)).toHaveLength(1);
      expect(started).toEqual(['once']);
    });

    it('queues a direct answer that the platform did not take, and keeps it private', async () => {
      const { chat, ask, idle } = setUp();
      chat.script.push(new DeliveryError('retry', '500', 'oops'));
      const id = await ask({ command: 'progress' });
      await idle();
      expect(chat.to(id)).toMatchObject([{ text: expect.stringContaining('Your progress'), reply: { private: true } }]);
    });

    it('says so when the platform refuses the content of a reply', async () => {
      const { chat, answer } = setUp();
      chat.script.push(new DeliveryError('drop', '200000', 'blocked by a filter'));
      expect(await answer({ code: 'rude' })).toMatch(/refused my reply\nIt answered 200000/);
    });

    it('answers a repeated event once, during its run and after it, on any gateway', async () => {
      const { chat, ask, idle, started, release, start, edit } = setUp();
      const second = start();
      const events: Asking[] = [
        { id: `a-${kind}`, code: 'slow a' },
        { id: `b-${kind}`, command: 'help' },
        { id: `c-${kind}`, user: 'bob', ...edit(0, 'slow c') },
      ];
      await Promise.all(events.flatMap((event) => [ask(event), ask(event, second)]));
      release();
      await idle();
      await Promise.all(events.map((event) => ask(event, second)));
      await idle();
      expect(chat.messages.map(({ to }) => to).sort()).toEqual(events.map(({ id }) => id));
      expect(started.sort()).toEqual(['slow a', 'slow c']);
    });

    it('delivers a result although another gateway, cut off from the store, failed on the same event', async () => {
      const { chat, ask, idle, release, start } = setUp();
      const cutOff = start({ store: { ...backend().prompt.store, get: () => Promise.reject(new Error('away')) } });
      const id = await ask({ code: 'slow' });
      await ask({ id, code: 'slow' }, cutOff);
      release();
      await idle();
      expect(chat.to(id).at(-1)?.text).toBe('ran\nslow');
    });

    it('does not follow "try again" with a result, when the job was queued after all', async () => {
      const { chat, ask, idle, release, start, started } = setUp();
      const unsure = start({
        queue(name) {
          const queue = backend().prompt.queue(name);
          const add = queue.add.bind(queue);
          queue.add = (...job) => add(...job).then(() => Promise.reject(new Error('timed out')));
          return queue;
        },
      });
      const id = await ask({ code: 'slow' }, unsure);
      release();
      await idle();
      expect([started, chat.to(id).map(({ text }) => text)]).toEqual([
        ['slow'],
        [expect.stringContaining('Try again')],
      ]);
    });

    it('updates the same reply when a message is edited', async () => {
      const { chat, ask, idle, edit } = setUp();
      await ask(edit(0, 'first'));
      await idle();
      await ask(edit(5, 'second'));
      await idle();
      expect(chat.messages.map(({ text }) => text)).toEqual(['ran\nsecond']);
    });

    it('never lets a slow earlier run overwrite the answer to a later edit', async () => {
      const { chat, ask, answer, idle, release, edit } = setUp();
      await ask(edit(0, 'slow'));
      const later = await answer({ ...edit(1, ''), code: undefined, command: 'help' });
      release();
      await idle();
      expect(chat.messages.map(({ text }) => text)).toEqual([later]);
    });

    it('posts one reply when an edit arrives while the first is being sent', async () => {
      const { chat, ask, idle, edit, start, first } = setUp();
      start();
      const sending = gate();
      chat.script.push(sending.passed);
      await ask(edit(0, 'first'));
      await until(() => expect(chat.script).toEqual([]));
      await ask(edit(1, 'second'));
      await until(async () =>
        expect(await first.link.deliveries('scripted').raw.getJobCounts('delayed')).toEqual({ delayed: 1 }),
      );
      sending.open();
      await idle();
      expect(chat.messages.map(({ text }) => text)).toEqual(['ran\nsecond']);
    });

    it('answers an edit anew when the reply was deleted', async () => {
      const { chat, ask, idle, edit } = setUp();
      await ask(edit(0, 'first'));
      await idle();
      const gone = new DeliveryError('drop', '10008', 'unknown message');
      chat.script.push(gone, gone);
      const id = await ask(edit(1, 'second'));
      await idle();
      expect(chat.to(id).map(({ text }) => text)).toEqual(['ran\nsecond']);
    });

    it("runs one learner's programs in turn, so that others get past", async () => {
      const { ask, answer, idle, started, release } = setUp({ userQueue: 3 });
      for (const code of ['slow 1', 'slow 2', 'slow 3']) await ask({ code });
      await answer({ command: 'forget' });
      expect(await answer({ code: 'slow 4' })).toMatch(/^You already have 3 programs running or waiting/);
      expect(await answer({ user: 'bob', code: 'quick' })).toBe('ran\nquick');
      expect(started).toEqual(['slow 1', 'quick']);
      release();
      await idle();
      expect(started).toEqual(['slow 1', 'quick', 'slow 2', 'slow 3']);
    });

    it('refuses at once when the queue is full, and still answers what runs no code', async () => {
      const { ask, answer, idle, release } = setUp({ totalQueue: 3 });
      for (const user of ['a', 'b', 'c']) await ask({ user, code: 'slow' });
      expect(await answer({ user: 'd', code: 'refused' })).toMatch(/^The queue is full/);
      expect(await answer({ user: 'd', command: 'help' })).toContain('/go run');
      release();
      await idle();
      expect(await answer({ user: 'd', code: 'accepted' })).toBe('ran\naccepted');
    });

    it('shares rate limits between gateways, and says when to try again', async () => {
      const { answer, start, first } = setUp({ userRate: 2, serverRate: 3 });
      const second = start();
      const help = (user: string, service: Service, scope = 'busy') =>
        answer({ command: 'help', user, scope }, service);
      expect(await help('eager', first)).toContain('/go run');
      expect(await help('eager', second)).toContain('/go run');
      expect(await help('eager', first)).toMatch(/your limit of 2 commands a minute\nTry again in \d+ seconds/);
      expect(await help('calm', second)).toContain('/go run');
      expect(await help('late', first)).toMatch(
        /This server is over its limit of 3 commands a minute\nTry again in \d+ seconds/,
      );
      expect(await help('late', first, 'quiet')).toContain('/go run');
    });

    it('gives up in words on a job that keeps failing, and runs the next', async () => {
      const { answer, started } = setUp();
      expect(await answer({ code: 'broken' })).toMatch(/^internal error/);
      expect(started).toHaveLength(3);
      expect(await answer({ code: 'next' })).toBe('ran\nnext');
    });

    it('posts a missed tip at start-up, once, with two gateways', async () => {
      const { chat, first, start } = setUp();
      const records = openRecords(backend().prompt.store);
      await records.subscriptions.put('scripted/news', {
        platform: 'scripted',
        channel: 'news',
        time: 0,
        zone: 'UTC',
        firstDay: '2000-01-01',
      });
      await Promise.all([first, start()].map((service) => service.postTipsTo(chat.adapter)));
      await until(async () => expect(await records.tipHistory.get('scripted/news')).toBeDefined());
      // All that is left is the scheduler's next sweep.
      await until(async () => expect(await first.link.tips('scripted').size()).toBe(1));
      expect(chat.to('news').map(({ reply }) => reply.buttons?.map(({ label }) => label))).toEqual([['Run', 'Lesson']]);
    });
  });
});
