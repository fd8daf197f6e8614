/** Settings, logs, the folder lock and archives: what an operator meets. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { lockFolder } from '../../jobs/backend/folder-lock.ts';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createLog } from '../../src/log.ts';
import { packagePath } from '../../src/paths.ts';
import { readLimits, readSettings, SETTING_NAMES, unknownSettings } from '../../src/settings.ts';
import { importEntries, readArchive } from '../../src/store/archive.ts';
import { memoryStore } from './support/memory-store.ts';

describe('settings', () => {
  it('needs none, and takes an empty one as unset', () => {
    const settings = readSettings({ REDIS_URL: '', DISCORD_TOKEN: ' ' });
    expect(settings).toMatchObject({
      redisUrl: undefined,
      discord: undefined,
      limits: DEFAULT_LIMITS,
      monitor: { host: '127.0.0.1' },
    });
  });

  it('reads amounts with their units, quoted or not', () => {
    const given = {
      GOCOACH_TIME_LIMIT: '1.5s',
      GOCOACH_MEMORY_LIMIT: '"1 GB"',
      GOCOACH_OUTPUT_LIMIT: '64k\r',
      REDIS_URL: 'wrong',
    };
    expect(readLimits(given)).toEqual({ ...DEFAULT_LIMITS, timeMs: 1500, memoryBytes: 2 ** 30, outputBytes: 65536 });
  });

  it.each([
    [
      { GOCOACH_TIME_LIMIT: '5000' },
      'GOCOACH_TIME_LIMIT must be a time from 100ms to 120s, with its unit, such as 5s, not "5000".',
    ],
    [{ GOCOACH_SANDBOXES: '0' }, 'GOCOACH_SANDBOXES must be a whole number from 1 to 64, not "0".'],
    [{ GOCOACH_LOG_LEVEL: 'a\nb' }, 'GOCOACH_LOG_LEVEL must be debug, info, warn, error or silent, not "a\\nb".'],
    [{ REDIS_URL: 'localhost:6379' }, 'REDIS_URL must be an address such as redis://:PASSWORD@HOST:6379.'],
    [
      { SLACK_BOT_TOKEN: 'xoxb-1' },
      'SLACK_BOT_TOKEN is set, so SLACK_APP_TOKEN is needed too: an app-level token, which starts with xapp-.',
    ],
    [
      { SLACK_BOT_TOKEN: 'xapp-1', SLACK_APP_TOKEN: 'xoxb-1' },
      'SLACK_BOT_TOKEN must be the Bot User OAuth Token, which starts with xoxb-.',
    ],
  ])('refuses %j in one line that quotes no secret', (given, message) => {
    expect(() => readSettings(given)).toThrow(expect.objectContaining({ message }));
  });

  it('notices a misspelt name', () => {
    expect(unknownSettings({ DISCORD_BOT_TOKEN: 'x', DISCORD_TOKEN: 'x', PATH: '/bin' })).toEqual([
      'DISCORD_BOT_TOKEN',
    ]);
  });

  it('are all in the manual', () => {
    const manual = readFileSync(packagePath('docs', 'operating.md'), 'utf8');
    expect(SETTING_NAMES.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('docker-compose.yml', () => {
  const { services, networks } = parse(readFileSync(packagePath('docker-compose.yml'), 'utf8'), { merge: true });

  it('gives workers no token, no privilege and no route but to Redis', () => {
    const { worker } = services;
    expect(worker).toMatchObject({ user: 'node', read_only: true, cap_drop: ['ALL'], mem_limit: expect.any(String) });
    expect(JSON.stringify(worker)).not.toMatch(/TOKEN|env_file/);
    for (const network of worker.networks) {
      expect(networks[network].internal).toBe(true);
      expect(Object.keys(services).filter((name) => services[name].networks.includes(network))).toEqual([
        'redis',
        'worker',
      ]);
    }
  });

  it('gives Redis a password and persistence, and publishes no port', () => {
    expect(services.redis.command.join(' ')).toMatch(/--requirepass \S+ --appendonly yes/);
    expect(Object.keys(services).filter((name) => services[name].ports)).toEqual([]);
  });

  it('passes only real settings', () => {
    expect(unknownSettings({ ...services.gateway.environment, ...services.worker.environment })).toEqual([]);
  });
});

describe('logs', () => {
  it('hold no token, and nothing that an error carries along', () => {
    const lines: string[] = [];
    const settings = readSettings({ DISCORD_TOKEN: 'abc.def.ghi', REDIS_URL: 'redis://:hunter2@cache' });
    const log = createLog(settings, { write: (line) => lines.push(line) });
    const err = Object.assign(new Error('PATCH /webhooks/12/aW50ZXJh/messages failed'), {
      command: { args: ['secret := code()'] },
    });
    log.error(
      { err, to: 'https://hooks.slack.com/commands/T1/2/Zz9', at: settings.redisUrl },
      'abc.def.ghi and xoxb-1-2 were refused',
    );
    expect(JSON.parse(lines[0])).toMatchObject({
      level: 'error',
      msg: '[secret] and [secret] were refused',
      err: { message: 'PATCH /webhooks/12/[secret]/messages failed' },
    });
    expect(lines[0]).not.toMatch(/aW50ZXJh|Zz9|hunter2|secret :=/);
  });
});

describe('the folder lock', () => {
  function folderClaimedBy(claim: string): string {
    const folder = mkdtempSync(join(tmpdir(), 'gocoach-lock-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'lock'));
    writeFileSync(join(folder, 'lock', claim), '');
    return folder;
  }

  it('is refused while its holder lives, and taken over once it has died', async () => {
    const holder = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    const folder = folderClaimedBy(`${holder.pid}-`);
    expect(() => lockFolder(folder)).toThrow(`is in use by process ${holder.pid}`);
    holder.kill('SIGKILL');
    await once(holder, 'exit');
    lockFolder(folder)();
    expect(readdirSync(join(folder, 'lock'))).toEqual([]);
  });

  it("is taken over when the holder's number now belongs to another process", () => {
    const folder = folderClaimedBy(`${process.ppid}-999999999999`);
    lockFolder(folder);
    expect(readdirSync(join(folder, 'lock'))).toEqual([expect.stringMatching(`^${process.pid}-`)]);
  });
});

describe('archives', () => {
  const header = '{"archive":"gocoach","format":1}';
  const archive = (...records: string[]) => [header, ...records, `{"records":${records.length}}`].join('\r\n');

  it.each([
    ['', 'x was not written by gocoach export'],
    ['{"archive":"gocoach","format":2}', 'x has format 2, and this release reads format 1'],
    [`${header}\n{"key":"a","value":1}\n{"key":"b","va`, 'x is incomplete'],
    [`${header}\n{"key":"a","value":1}\n{"records":2}`, 'it has 1 of 2 records'],
    [archive('{"key":"a","value":1}', '{"key":"b"}'), 'x:3: this line is not a record'],
    [archive('{"key":"a\\u0000","value":1}'), 'x:2: this line is not a record'],
  ])('refuses %j', (text, message) => {
    expect(() => readArchive(text, 'x')).toThrow(message);
  });

  it('replaces nothing unless told to', async () => {
    const store = memoryStore();
    await store.put({ key: 'b', value: '"mine"' });
    const entries = readArchive(
      archive('{"key":"a","value":1}', '{"key":"b","value":2}', '{"key":"c","value":3,"expiresAt":1}'),
      'x',
    );
    await expect(importEntries(store, entries, false)).rejects.toThrow(
      'other values for 1 of these records, such as b',
    );
    expect([await store.get('a'), await store.get('b')]).toEqual([undefined, '"mine"']);
    expect(await importEntries(store, entries, true)).toEqual({ written: 2, unchanged: 0, expired: 1 });
    expect(await importEntries(store, entries, false)).toEqual({ written: 0, unchanged: 2, expired: 1 });
  });
});
