import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openChat, runToEnd } from '../service/support/gocoach.ts';
import { clusterForTest } from './steps.ts';

describe('gocoach doctor', () => {
  it('passes a sound set-up, and names each fault with its fix', async () => {
    const { folder, settings, redis, slack, discord, start } = await clusterForTest('redis');
    expect((await runToEnd(['doctor'], folder, settings)).stdout).toContain('! Workers: none is connected');
    await start('worker');
    const sound = await runToEnd(['doctor'], folder, settings);
    expect([sound.code, sound.stdout.match(/^[^✓].*/gm)]).toEqual([0, null]);
    expect(sound.stdout).toMatch(/Sandbox.*Storage.*Discord token.*Slack scopes/s);

    slack.state.scopes.delete('chat:write');
    discord.revokeToken();
    const broken = await runToEnd(['doctor'], folder, {
      ...settings,
      REDIS_URL: redis.url.replace(redis.password, 'wrong-password'),
    });
    expect(broken.code).toBe(1);
    expect(broken.stdout.match(/^✗.*/gm)).toEqual([
      expect.stringMatching(/Storage: .*Put the right password in REDIS_URL/),
      expect.stringMatching(/Discord token: .*copy a new one/),
      expect.stringMatching(/Slack scopes: missing chat:write; add/),
    ]);
    expect(broken.stdout).not.toContain('wrong-password');
  });
});

describe('start-up', () => {
  it('stops with one line when a token is refused or Redis is not there', async () => {
    const { folder, settings, redis, discord } = await clusterForTest('redis', { GOCOACH_LOG_LEVEL: 'warn' });
    const start = () => runToEnd(['start', '--role', 'gateway'], folder, settings);
    discord.revokeToken();
    expect(await start()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^gocoach: Discord refused the bot token.*\n$/),
    });
    await redis.kill();
    expect(await start()).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^gocoach: Cannot use Redis at .*REDIS_URL.*\n$/),
    });
  });
});

describe('export and import', () => {
  it('move all data from the embedded database to Redis and back', async () => {
    const { folder, redis } = await clusterForTest('redis');
    const chat = openChat(folder);
    const result = await chat.say('/go run fmt.Println( "世界" )');
    for (const text of ['/go learn iota', '/go tips on 9am tokyo', '/go share']) await chat.say(text);
    expect(await chat.close()).toBe(0);

    const [onRedis, elsewhere] = [{ REDIS_URL: redis.url }, { GOCOACH_DATA_DIR: 'elsewhere' }];
    const steps = [
      ['export', 'a', {}],
      ['import', 'a', onRedis],
      ['export', 'b', onRedis],
      ['import', 'b', elsewhere],
      ['export', 'c', elsewhere],
    ] as const;
    for (const [command, file, settings] of steps)
      expect(await runToEnd([command, file], folder, settings)).toMatchObject({ code: 0 });
    const records = (file: string) => readFileSync(join(folder, file), 'utf8').split('\n').slice(1).sort();
    expect(records('c')).toEqual(records('a'));

    const moved = openChat(folder, onRedis);
    expect((await moved.press(result, 'Format')).text).toContain('fmt.Println("世界")');
    expect((await moved.say('/go tips status')).text).toContain('09:00 Asia/Tokyo');
    expect(await moved.close()).toBe(0);
  });
});
