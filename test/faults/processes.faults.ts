import { describe, expect, it } from 'vitest';
import { runToEnd } from '../service/support/gocoach.ts';
import { childrenOf, processState } from './cluster.ts';
import {
  clusterForTest,
  eventually,
  expectOneReplyEach,
  expectToRun,
  startLoops,
  untilQuiet,
  visitor,
} from './steps.ts';

const expectGone = (pids: number[]) => eventually(() => expect(pids.filter(processState)).toEqual([]));

describe('on Redis', () => {
  async function setUp() {
    const cluster = await clusterForTest('redis');
    const [gateway, worker] = await Promise.all([cluster.start('gateway'), cluster.start('worker')]);
    return { cluster, gateway, worker, ...(await startLoops(worker, cluster.platforms)) };
  }

  it("another worker finishes a killed worker's runs, and no child outlives it", async () => {
    const { cluster, gateway, worker, exchanges } = await setUp();
    const children = childrenOf(worker).map(({ pid }) => pid);
    await worker.kill();
    await expectGone(children);
    await cluster.start('worker');
    await expectOneReplyEach(gateway, exchanges, /timed out/);
  });

  it('another gateway delivers what a killed one accepted', async () => {
    const { cluster, gateway, exchanges } = await setUp();
    await gateway.kill();
    await expectOneReplyEach(await cluster.start('gateway'), exchanges, /timed out/);
  });

  it('a run whose sandbox child is killed is answered, and the next one runs', async () => {
    const { cluster, gateway, exchanges, busy } = await setUp();
    for (const pid of busy) process.kill(pid, 'SIGKILL');
    await expectOneReplyEach(gateway, exchanges, /internal error|out of memory/);
    await expectToRun(cluster.slack);
  });

  it('runs survive a restart of Redis', async () => {
    const { cluster, gateway, exchanges } = await setUp();
    await cluster.redis.kill();
    await cluster.redis.start();
    await expectOneReplyEach(gateway, exchanges, /timed out/);
  });

  it('says "try again" while Redis is down, and recovers without a restart', async () => {
    const { cluster, gateway, worker, exchanges } = await setUp();
    await cluster.redis.kill();
    const refused = cluster.platforms.flatMap((platform) => [
      platform.command('run', { code: '1' }, visitor()),
      platform.say('`1 + 1`', visitor()),
    ]);
    for (const exchange of refused) expect((await exchange.reply()).text).toMatch(/Try again/);
    for (const member of [gateway, worker]) {
      expect(await member.get('/health')).toEqual({ status: 503, body: expect.stringContaining('Redis') });
    }
    // The loops end, and their locks lapse, with nowhere to put the result.
    await untilQuiet(worker);
    await cluster.redis.start();
    await expectOneReplyEach(gateway, exchanges, /timed out/);
    await expectOneReplyEach(gateway, refused, /Try again/);
    await expectToRun(cluster.discord);
    expect((await worker.get('/health')).status).toBe(200);
  });

  it('says "try again" while Redis is frozen', async () => {
    const { cluster, gateway, exchanges } = await setUp();
    cluster.redis.signal('SIGSTOP');
    const refused = cluster.platforms.map((platform) => platform.command('run', { code: '1' }, visitor()));
    for (const exchange of refused) await exchange.reply();
    cluster.redis.signal('SIGCONT');
    await expectOneReplyEach(gateway, exchanges, /timed out/);
    await expectOneReplyEach(gateway, refused, /Try again/);
  });

  it('SIGTERM lets a worker finish its runs', async () => {
    const { gateway, worker, exchanges, busy } = await setUp();
    expect(await worker.kill('SIGTERM')).toBe(0);
    await expectOneReplyEach(gateway, exchanges, /timed out/);
    await expectGone(busy);
  });

  it('SIGTERM ends both roles while Redis is down', async () => {
    const cluster = await clusterForTest('redis');
    const members = await Promise.all([cluster.start('gateway'), cluster.start('worker')]);
    await cluster.redis.kill();
    for (const member of members) await eventually(async () => expect((await member.get('/health')).status).toBe(503));
    expect(await Promise.all(members.map((member) => member.kill('SIGTERM')))).toEqual([0, 0]);
  });
});

describe.each(['embedded', 'redis'] as const)('one process on %s', (storage) => {
  it('SIGTERM finishes and delivers the runs under way', async () => {
    const cluster = await clusterForTest(storage);
    const bot = await cluster.start('both');
    const { exchanges } = await startLoops(bot, cluster.platforms);
    expect(await bot.kill('SIGTERM')).toBe(0);
    expect(exchanges.map((exchange) => exchange.replies().map(({ text }) => /timed out/.test(text)))).toEqual([
      [true],
      [true],
    ]);
  });

  it('kill -9 loses no subscription, progress, button or accepted job', async () => {
    const cluster = await clusterForTest(storage);
    const { discord, slack } = cluster;
    const bot = await cluster.start('both');
    const learner = visitor({ manager: true });
    await slack.slash('tips on 21.00 berlin', learner).reply();
    await discord.command('learn', { topic: 'iota' }, learner).reply();
    const message = discord.say('`fmt.Println( "first" )`', learner);
    const result = await message.reply();
    const { exchanges, busy } = await startLoops(bot, cluster.platforms);
    const waiting = discord.command('run', { code: 'fmt.Println("waited")' }, visitor());
    await eventually(async () =>
      expect((await bot.get('/metrics')).body).toContain('gocoach_queue_jobs{queue="runs"} 3'),
    );
    await bot.kill();
    await expectGone(busy);

    const next = await cluster.start('both');
    await expectOneReplyEach(next, exchanges, /timed out/);
    await expectOneReplyEach(next, [waiting], /waited/);
    message.edit('`fmt.Println( "second" )`');
    expect((await message.reply(({ text }) => text.includes('second'))).id).toBe(result.id);
    expect((await discord.press(result, 'Format', learner).reply()).text).toContain('fmt.Println("second")');
    expect((await slack.slash('tips status', learner).reply()).text).toContain('21:00 Europe/Berlin');
    expect((await discord.command('progress', {}, learner).reply()).text).toMatch(/Basics +1\//);
  });
});

it('a second bot on the same data folder is refused, and the first goes on', async () => {
  const cluster = await clusterForTest('embedded');
  const bot = await cluster.start('both');
  const second = await runToEnd(['start'], cluster.folder, cluster.settings);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining(`is in use by process ${bot.pid}`) });
  const doctor = await runToEnd(['doctor'], cluster.folder, cluster.settings);
  expect(doctor).toMatchObject({ code: 0, stdout: expect.stringContaining('! Storage: not checked') });
  await expectToRun(cluster.discord);
});
