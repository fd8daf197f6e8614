import { describe, expect, it } from 'vitest';
import { clockText } from '../../commands/schedule/clock.ts';
import { readWish } from '../../commands/schedule/wish.ts';
import { findZones, suggestZones } from '../../commands/schedule/zones.ts';
import { openRecords, type Subscription } from '../../commands/support/records.ts';
import { createMetrics } from '../../jobs/metrics.ts';
import type { TipTask } from '../../jobs/queues.ts';
import { tipProcessor } from '../../jobs/tips.ts';
import { DeliveryError } from '../../src/chat/adapter.ts';
import { DAY, HOUR, MINUTE } from '../../src/store/table.ts';
import { loadCatalogue } from '../../src/teach/index.ts';
import { silentLog } from './support/backends.ts';
import { memoryStore } from './support/memory-store.ts';

const NEW_YEAR = Date.UTC(2027, 0, 1);

describe('times', () => {
  it.each([
    ['9', '09:00'],
    ['9:30', '09:30'],
    ['9am', '09:00'],
    ['21.00', '21:00'],
    ['at 9 PM', '21:00'],
    ['9.15 p.m.', '21:15'],
    ['12am', '00:00'],
    ['12pm', '12:00'],
    ['0930', '09:30'],
    ['930', '09:30'],
    ['9h30', '09:30'],
    ['noon', '12:00'],
    ['24:00', '00:00'],
    ['９：３０', '09:30'],
  ])('reads %s as %s', (typed, time) => {
    expect(clockText(readWish(typed).time ?? Number.NaN)).toBe(time);
  });

  it.each(['25', '9:60', '13pm', '0am', '9.5', '24:30', '9:3'])('refuses %s', (typed) => {
    expect(() => readWish(typed)).toThrow('is not a time of day');
  });

  it('takes a time, a zone and a track in any order', () => {
    expect(readWish('concurrency New York at 7 pm')).toEqual({ time: 19 * 60, zone: 'new york', track: 'concurrency' });
    expect(readWish('9 UTC + 2')).toEqual({ time: 9 * 60, zone: 'utc+2' });
    expect(() => readWish('9 17')).toThrow('two times');
  });
});

describe('zones', () => {
  it.each([
    ['Europe/Berlin', 'Europe/Berlin'],
    ['europe/berlin', 'Europe/Berlin'],
    ['berlin', 'Europe/Berlin'],
    ['germany', 'Europe/Berlin'],
    ['new york', 'America/New_York'],
    ['EST', 'America/New_York'],
    ['São Paulo', 'America/Sao_Paulo'],
    ['kolkata', 'Asia/Kolkata'],
    ['kyiv', 'Europe/Kyiv'],
    ['buenos aires', 'America/Buenos_Aires'],
    ['japan', 'Asia/Tokyo'],
    ['utc', 'UTC'],
    ['UTC+2', 'UTC+2'],
    ['gmt-03:30', 'UTC-3:30'],
    ['+0545', 'UTC+5:45'],
    ['utc+0', 'UTC'],
  ])('reads %s as %s', (typed, zone) => {
    expect(findZones(typed, NEW_YEAR)).toEqual([zone]);
  });

  it('gives every meaning of an ambiguous name', () => {
    expect(findZones('IST', NEW_YEAR)).toEqual(['Europe/Dublin', 'Asia/Jerusalem', 'Asia/Kolkata']);
    expect(findZones('australia', NEW_YEAR)).toEqual(expect.arrayContaining(['Australia/Perth', 'Australia/Sydney']));
  });

  it.each(['atlantis', 'Mars/Olympus', 'UTC+15', 'UTC+2:10', 'constructor', '_'])('knows no %s', (typed) => {
    expect(findZones(typed, NEW_YEAR)).toEqual([]);
  });

  it('completes from any word of a name', () => {
    expect(suggestZones('york')).toEqual(['America/New_York']);
    expect(suggestZones('europe/berl')).toEqual(['Europe/Berlin']);
  });
});

/** The real sweep and post, under a clock that the test moves. Only the store outlives a restart. */
function simulation() {
  const store = memoryStore();
  const records = openRecords(store);
  const metrics = createMetrics();
  const posts: { channel: string; at: number; tip: string }[] = [];
  const world = { now: NEW_YEAR, fault: (): DeliveryError | undefined => undefined };
  const jobs = new Map<string, TipTask>();
  const startGateway = () =>
    tipProcessor({
      adapter: {
        platform: 'test',
        async post(channel, reply) {
          const fault = world.fault();
          if (fault) throw fault;
          posts.push({ channel, at: world.now, tip: reply.buttons?.[0].action.options?.from ?? '' });
          return { kind: 'sent', platform: 'test', data: {} };
        },
      },
      queue: { add: async (id, task) => void jobs.set(id, task) },
      records: openRecords(store),
      catalogue: loadCatalogue(),
      clock: () => world.now,
      metrics,
      log: silentLog,
    });
  let gateway = startGateway();
  return {
    world,
    records,
    posts,
    restart() {
      gateway = startGateway();
    },
    subscribe: (zone: string, time: number, more: Partial<Subscription> = {}) =>
      records.subscriptions.put(`test/${zone}`, {
        platform: 'test',
        channel: zone,
        zone,
        time,
        firstDay: '2027-01-02',
        ...more,
      }),
    async tick(now: number) {
      world.now = now;
      await gateway({ kind: 'sweep' }, 0);
      for (const [id, task] of jobs) {
        // Each job runs twice, as it does when its gateway dies just before reporting it done.
        await gateway(task, 0)
          .then(() => gateway(task, 1))
          .then(
            () => jobs.delete(id),
            () => {},
          );
      }
    },
  };
}

describe('posting', () => {
  it('misses and doubles no day of a year in five zones, through restarts, downtime and failed posts', async () => {
    // A time that spring skips, one that autumn repeats, a half-hour shift, a day that ends at 23:00, and a fixed offset.
    const wanted = {
      'America/New_York': '02:30',
      'Europe/Berlin': '02:30',
      'Australia/Lord_Howe': '09:00',
      'America/Nuuk': '23:30',
      'UTC+5:45': '00:00',
    };
    const { world, posts, subscribe, tick, restart } = simulation();
    for (const [zone, time] of Object.entries(wanted))
      await subscribe(zone, Number(time.slice(0, 2)) * 60 + Number(time.slice(3)));
    let attempts = 0;
    const isDown = (now: number) => now % (5 * DAY) > 4 * DAY + 3 * HOUR && now % DAY < 11 * HOUR;
    // The last sweep of Nuuk's short day has no later one to retry in.
    world.fault = () =>
      ++attempts % 7 === 0 && world.now % HOUR < 45 * MINUTE ? new DeliveryError('retry', '500', 'oops') : undefined;
    for (let now = NEW_YEAR - 2 * MINUTE; now < NEW_YEAR + 368 * DAY; now += 15 * MINUTE) {
      if (isDown(now)) restart();
      else await tick(now);
    }

    const year = Array.from({ length: 365 }, (_, index) =>
      new Date(NEW_YEAR + (index + 1) * DAY).toISOString().slice(0, 10),
    );
    const tipCount = loadCatalogue().tips.length;
    for (const [zone, time] of Object.entries(wanted)) {
      const timeZone = zone === 'UTC+5:45' ? 'Asia/Kathmandu' : zone;
      const clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
      const own = posts.filter(({ channel }) => channel === zone).slice(0, 365);
      const local = own.map(({ at }) => clock.format(at).split(' '));
      expect(
        local.map(([day]) => day),
        zone,
      ).toEqual(year);
      expect(
        local.filter(([, shown]) => shown < time),
        zone,
      ).toEqual(zone === 'America/Nuuk' ? [['2027-03-27', '22:58']] : []);
      expect(new Set(own.slice(0, tipCount).map(({ tip }) => tip)).size, zone).toBe(Math.min(tipCount, 365));
    }
    const late = posts.filter(({ channel, at }) => channel === 'America/New_York' && at % DAY > 11 * HOUR);
    expect(late.length).toBeGreaterThan(70);
  });

  it('does not make up for whole days of downtime', async () => {
    const { posts, subscribe, tick } = simulation();
    await subscribe('UTC', 9 * 60);
    for (const hours of [8, 15, 16]) await tick(NEW_YEAR + 9 * DAY + hours * HOUR);
    expect(posts.map(({ at }) => at)).toEqual([NEW_YEAR + 9 * DAY + 15 * HOUR]);
  });

  it('pauses a channel that has locked the bot out, and stops trying', async () => {
    const { world, records, subscribe, tick } = simulation();
    let attempts = 0;
    world.fault = () => new DeliveryError('pause', 'not_in_channel', `attempt ${++attempts}`);
    await subscribe('UTC', 0);
    for (const days of [2, 3, 4]) await tick(NEW_YEAR + days * DAY);
    expect(attempts).toBe(1);
    expect(await records.subscriptions.get('test/UTC')).toMatchObject({ paused: 'not_in_channel' });
  });

  it('keeps to the chosen track, and leaves other platforms alone', async () => {
    const { posts, subscribe, tick } = simulation();
    await subscribe('UTC', 0, { track: 'basics' });
    await subscribe('UTC+1', 0, { platform: 'elsewhere' });
    for (let day = 2; day < 12; day++) await tick(NEW_YEAR + day * DAY);
    const tracks = posts.map(({ tip }) => loadCatalogue().tips.find(({ id }) => `tip.${id}` === tip)?.track);
    expect(tracks).toEqual(Array(10).fill('basics'));
  });
});
