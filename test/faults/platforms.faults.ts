import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import type { Fault } from '../standins/server.ts';
import { type Cluster, type Member, startCluster } from './cluster.ts';
import { eventually, expectOneReplyEach, startLoops, visitor } from './steps.ts';

/** The calls that carry a reply, as opposed to an acknowledgement. */
const SENDS = { discord: /^PATCH .*\/webhooks\/|^POST .*\/channels\//, slack: /\/respond\/|chat\.postMessage/ };
const FAULTS: Fault[] = [{ kind: 'rate-limit', retryAfter: 2 }, { kind: 'error' }, { kind: 'silence' }];

describe.each(['embedded', 'redis'] as const)('on %s', (storage) => {
  let cluster: Cluster;
  let bot: Member;
  let runs = 0;
  beforeAll(async () => {
    cluster = await startCluster(storage, { GOCOACH_USER_RATE: '4' }, ({ msg }) => {
      if (msg === 'run') runs++;
    });
    bot = await cluster.start('both');
    if (storage === 'redis') await cluster.start('gateway');
  });
  afterEach(() => expect(cluster.platforms.flatMap(({ violations }) => violations)).toEqual([]));
  afterAll(() => cluster.close());

  const runEveryWay = () =>
    cluster.platforms.flatMap((platform) => [
      platform.command('run', { code: 'fmt.Println(6 * 7)' }, visitor()),
      platform.say('`fmt.Println(6 * 7)`', visitor()),
    ]);

  it.each(FAULTS)('a reply that meets $kind arrives once, from one run', async (fault) => {
    const before = runs;
    cluster.discord.inject(SENDS.discord, fault, 2);
    cluster.slack.inject(SENDS.slack, fault, 2);
    await expectOneReplyEach(bot, runEveryWay(), /\b42\b/);
    expect(runs - before).toBe(4);
  });

  it('an answer that needs no run is retried too', async () => {
    cluster.discord.inject(/\/callback/, { kind: 'error' }, 4);
    cluster.slack.inject(SENDS.slack, { kind: 'error' }, 2);
    await expectOneReplyEach(
      bot,
      cluster.platforms.map((platform) => platform.command('help', {}, visitor())),
      /I run Go/,
    );
  });

  it('a post whose answer is lost is not doubled on Discord', async () => {
    cluster.discord.inject(SENDS.discord, { kind: 'lost-answer' }, 2);
    await expectOneReplyEach(bot, runEveryWay(), /\b42\b/);
  });

  it('a repeated event is answered once', async () => {
    const exchanges = runEveryWay();
    for (const exchange of exchanges) exchange.repeat();
    await expectOneReplyEach(bot, exchanges, /\b42\b/);
    for (const exchange of exchanges) exchange.repeat();
    await expectOneReplyEach(bot, [...runEveryWay(), ...exchanges], /\b42\b/);
  });

  it('the reply goes to the channel when its token has expired', async () => {
    const { exchanges } = await startLoops(bot, cluster.platforms);
    for (const platform of cluster.platforms) platform.advance(31 * 60_000);
    await expectOneReplyEach(bot, exchanges, /timed out/);
  });

  it('a rate limit holds, whichever gateway gets the command', async () => {
    const eager = visitor();
    const texts: string[] = [];
    for (let count = 0; count < 6; count++) texts.push((await cluster.slack.command('help', {}, eager).reply()).text);
    expect(texts.map((text) => /Try again in \d+ seconds/.test(text))).toEqual([
      false,
      false,
      false,
      false,
      true,
      true,
    ]);
  });

  it('only a manager changes daily tips', async () => {
    for (const platform of cluster.platforms) {
      const turnOn = (manager: boolean) => platform.command('tips', { action: 'on' }, visitor({ manager })).reply();
      expect((await turnOn(false)).text).toContain('Only those who may manage');
      expect((await turnOn(true)).text).toContain('Daily tips are on');
    }
  });

  it('posts a daily tip once, and pauses where it is locked out', async () => {
    const channels = cluster.platforms.map((platform) => ({
      platform,
      open: visitor({ manager: true }),
      locked: visitor({ manager: true }),
    }));
    for (const { platform, open, locked } of channels) {
      for (const who of [open, locked]) {
        await platform.command('tips', { action: 'on', time: '23:59' }, who).reply();
        if (who === locked) platform.lockOut(locked.channel ?? '');
        // Moving a running subscription to a time that has passed makes today's tip due.
        await platform.command('tips', { action: 'on', time: '0:00' }, who).reply();
      }
    }
    const paused = async () =>
      (await Promise.all(cluster.members.map((member) => member.get('/metrics')))).flatMap(
        ({ body }) => body.match(/^gocoach_tips_total.*"pause"/gm) ?? [],
      );
    await vi.waitFor(async () => expect(await paused()).toHaveLength(2), { timeout: 150_000, interval: 500 });
    for (const { platform, open, locked } of channels) {
      const tips = () =>
        platform.shown.filter(({ channel, text }) => channel === open.channel && /tip of the day/.test(text));
      await eventually(() => expect(tips()).toHaveLength(1));
      expect((await platform.press(tips()[0], 'Lesson', visitor()).reply()).text).toContain('Related');
      expect((await platform.command('tips', { action: 'status' }, locked).reply()).text).toContain(
        'Daily tips are paused',
      );
    }
  });

  it('reports its work, in metrics and in logs that hold no token and no code', async () => {
    expect(await bot.get('/health')).toEqual({ status: 200, body: '{"ok":true}\n' });
    await eventually(async () =>
      expect((await bot.get('/metrics')).body).toMatch(/^gocoach_runs_total\{command="run",status="timeout"\} 2$/m),
    );
    const logs = cluster.members.map((member) => member.stderr()).join('');
    for (const line of logs.trimEnd().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
    expect(logs).toContain('"outcome":"queued"');
    const { discord, slack } = cluster;
    for (const secret of [
      discord.token,
      slack.botToken,
      slack.appToken,
      'interaction-token',
      '/respond/',
      'redis-test-password',
      '6 * 7',
    ]) {
      expect(logs).not.toContain(secret);
    }
  });
});
