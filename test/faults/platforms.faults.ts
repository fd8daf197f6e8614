import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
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
