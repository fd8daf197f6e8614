/**
 * `npm run soak -- [COMMANDS] [SEED]`: mixed commands through both stand-ins to two gateways and two workers, on
 * loopback, under faults. One gateway and one worker are killed and restarted; the others live throughout, so that
 * their memory can be watched. It fails unless every accepted command has exactly one reply, and the right one.
 */
import { setTimeout } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { childrenOf, type LogLine, startCluster } from '../faults/cluster.ts';
import type { StandIn } from '../standins/scene.ts';
import type { Fault } from '../standins/server.ts';
import { ENOUGH_COMMANDS, watchGrowth } from './growth.ts';
import { type Sent, sendSomething } from './traffic.ts';

const [total = 10_000, seed = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(total) || total < 100 || !Number.isInteger(seed)) {
  console.error('usage: npm run soak -- [COMMANDS, at least 100] [SEED]');
  process.exit(2);
}

const USERS = 400;
const REPEAT_MS = 2000;
const TAKEOVER_MS = 6000;
const SANDBOXES = 2;
const IN_FLIGHT = 24;
/** A command that has waited this long no longer holds back the next. */
const STRAGGLER_MS = 3000;
const DRAIN_MS = 120_000;
const DEADLINE_MS = 240_000 + 90 * total;
/** Replies that tell the truth about a fault. */
const REFUSALS = {
  outage: /cannot do that just now/,
  busy: /You already have|queue is full/,
  killed: /internal error|out of memory/,
};

setTimeout(DEADLINE_MS, undefined, { ref: false }).then(() => {
  console.error(`FAILED: not finished after ${DEADLINE_MS / 1000} s`);
  process.exit(1);
});

let state = seed;
function random(): number {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return state / 2 ** 32;
}

/** The platforms' own windows, which docs/operating.md describes. A command is marked as it falls into one. */
type Window = 'gateway killed' | 'token expired';
interface Tracked extends Sent {
  platform: StandIn;
  at: number;
  answeredAt?: number;
  repeated?: boolean;
  windows: Set<Window>;
}

const tally = new Map<string, number>();
const counted = (what: string) => tally.get(what) ?? 0;
const count = (what: string) => tally.set(what, counted(what) + 1);
const handled = new Set<unknown>();
const surprises: LogLine[] = [];
type Period = [from: number, to: number];
/** From each kill of Redis until every process has reconnected. */
const outages: Period[] = [];
/** When a gateway waited in vain for a Redis that was up, as happens on an overloaded machine. */
const stalls: Period[] = [];
function onLog(line: LogLine): void {
  if (line.msg === 'command' && line.outcome !== 'repeated') handled.add(line.request);
  const time = Date.parse(String(line.time));
  const outage = outages.at(-1);
  if (line.msg === 'Redis is back' && outage) outage[1] = Math.max(outage[1], time);
  if (line.msg === 'command failed' && JSON.stringify(line.err).includes('Command timed out'))
    stalls.push([time - STRAGGLER_MS, time]);
  if (line.level === 'fatal' || /unhandled|abandoned|without finishing/.test(String(line.msg))) surprises.push(line);
}

const settings = {
  GOCOACH_SANDBOXES: String(SANDBOXES),
  GOCOACH_TIME_LIMIT: '2s',
  GOCOACH_OUTPUT_LIMIT: '16KiB',
  GOCOACH_TAKEOVER: `${TAKEOVER_MS}ms`,
  GOCOACH_USER_RATE: '1000',
  GOCOACH_SERVER_RATE: '100000',
};
const cluster = await startCluster('redis', settings, onLog);
const { discord, slack, platforms, redis } = cluster;
const [gateway, worker] = await Promise.all([cluster.start('gateway'), cluster.start('worker')]);
const mortal = { gateway: await cluster.start('gateway'), worker: await cluster.start('worker') };
const client = new Redis(redis.url, { maxRetriesPerRequest: 0, retryStrategy: () => 200 }).on('error', () => {});
const growth = watchGrowth(client, gateway, worker);

const sent: Tracked[] = [];
let open: Tracked[] = [];
let events = 0;
function refresh(): void {
  for (const command of open) if (command.exchange.replies().length > 0) command.answeredAt = Date.now();
  open = open.filter(({ answeredAt }) => answeredAt === undefined);
}

function chaos(route: string): Fault | undefined {
  // Only calls that carry an acknowledgement or a reply: a process that cannot log in stops, as it should.
  if (!/\/callback|\/webhooks\/|\/channels\/|\/respond\/|chat\./.test(route)) return undefined;
  const roll = random();
  let fault: Fault | undefined;
  if (roll < 0.01) fault = { kind: 'rate-limit', retryAfter: 1 };
  else if (roll < 0.02) fault = { kind: 'error' };
  else if (roll < 0.022) fault = { kind: 'silence' };
  // Slack has no way to recognise the retry of a post whose answer was lost.
  else if (roll < 0.027 && route.includes('/v10/')) fault = { kind: 'lost-answer' };
  if (fault) count(`fault: ${fault.kind}`);
  return fault;
}

async function restart(role: 'gateway' | 'worker', signal: NodeJS.Signals): Promise<void> {
  const ended = await mortal[role].kill(signal);
  if (signal === 'SIGTERM' && ended !== 0) surprises.push({ msg: `a ${role} ended with ${ended} after SIGTERM` });
  if (role === 'gateway' && signal === 'SIGKILL') {
    const justNow = (at = Date.now()) => Date.now() - at < 1000;
    for (const command of sent.slice(-500)) if (justNow(command.answeredAt)) command.windows.add('gateway killed');
  }
  mortal[role] = await cluster.start(role);
}

async function interruptRedis(downMs: number): Promise<void> {
  const outage: Period = [Date.now(), Date.now()];
  outages.push(outage);
  await redis.kill();
  await setTimeout(downMs);
  await redis.start();
  outage[1] = Math.max(outage[1], Date.now());
}

const FAULTS: Record<string, () => unknown> = {
  'worker killed': () => restart('worker', 'SIGKILL'),
  'sandbox child killed': () => childrenOf(mortal.worker).map(({ pid }) => process.kill(pid, 'SIGKILL')),
  'Redis restarted': () => interruptRedis(0),
  'gateway killed': () => restart('gateway', 'SIGKILL'),
  'reply tokens expired'() {
    refresh();
    // A killed gateway's replies are unconfirmed until another has taken its jobs over.
    const unconfirmed = ({ windows, answeredAt = Date.now() }: Tracked) =>
      Date.now() - answeredAt < (windows.has('gateway killed') ? 2 * TAKEOVER_MS : 1000);
    for (const command of sent.filter(unconfirmed)) command.windows.add('token expired');
    for (const platform of platforms) platform.advance(31 * 60_000);
  },
  'worker stopped': () => restart('worker', 'SIGTERM'),
  'Redis down': () => interruptRedis(3000),
  'gateway stopped': () => restart('gateway', 'SIGTERM'),
  'platform reconnect': () => platforms.map((platform) => platform.reconnect()),
};

/** Each fault once for every 3,000 commands or so, spread evenly. */
async function injectFaults(): Promise<void> {
  const plan = Array.from({ length: Math.ceil(total / 3400) }, () => Object.entries(FAULTS)).flat();
  for (const [index, [name, inject]] of plan.entries()) {
    while (sent.length < ((index + 1) / (plan.length + 1)) * total) await setTimeout(50);
    count(`fault: ${name}`);
    await inject();
    await setTimeout(1500);
  }
}

async function sendAll(): Promise<void> {
  for (let serial = 0; serial < total; serial++) {
    do {
      await setTimeout(4);
      refresh();
    } while (open.filter(({ at }) => Date.now() - at < STRAGGLER_MS).length >= IN_FLIGHT);
    // Refusals come back at once, and would otherwise use up the run while Redis is away.
    if (client.status !== 'ready') await setTimeout(100);
    const platform = platforms[serial % 2];
    const who = { user: String(1000 + Math.floor(random() * USERS)), channel: String(5_000_000 + serial) };
    const command: Tracked = {
      ...sendSomething(random(), platform, who, serial),
      platform,
      at: Date.now(),
      windows: new Set<Window>(),
    };
    sent.push(command);
    open.push(command);
    events += command.edit ? 2 : 1;
    if (command.edit) setTimeout(random() * 300).then(command.edit);
    else if (random() < 0.03) {
      count('fault: repeated event');
      command.repeated = true;
      setTimeout(random() * REPEAT_MS).then(command.exchange.repeat);
    }
    if (serial % Math.ceil(total / 100) === 0) await growth.sample(serial / total);
    if ((serial + 1) % 1000 === 0) console.log(`${serial + 1} sent`);
  }
}

async function drain(): Promise<void> {
  for (const platform of platforms) platform.setChaos(undefined);
  // An answer given outside the queues can be held for as long as a silent platform is waited for.
  await setTimeout(12_000);
  for (const deadline = Date.now() + DRAIN_MS; Date.now() < deadline; await setTimeout(500)) {
    const sizes = (await gateway.get('/metrics')).body.match(/(?<=^gocoach_queue_jobs\{.*\} )\d+/gm);
    if (sizes?.every((size) => size === '0')) return;
  }
  surprises.push({ msg: 'the queues did not empty' });
}

const STALLED = 'one reply: refused (Redis was slow)';
const NOT_ACCEPTED = 'not accepted: never acknowledged';
const LOST = 'window: lost with a gateway, before it was queued';

/** What became of one command. Verdicts that start with WRONG fail the run. */
function judge({
  exchange,
  expected,
  platform,
  windows,
  kind,
  hidden,
  repeated,
  at,
  answeredAt = Date.now(),
}: Tracked): string {
  const replies = exchange.replies();
  // Discord asks for no acknowledgement of a message, so one counts as taken.
  const taken = exchange.acknowledged || (platform === discord && (kind === 'mention' || kind === 'edit'));
  if (replies.length === 0) {
    if (!taken) return NOT_ACCEPTED;
    if (windows.has('gateway killed')) return LOST;
    return windows.has('token expired') && hidden && platform === discord
      ? 'window: private, and its token expired'
      : 'WRONG: no reply';
  }
  const refused = Object.entries(REFUSALS).find(([, words]) => replies.some(({ text }) => words.test(text)))?.[0];
  // An edit or a repeat comes a little after the command itself.
  const during = ([from, to]: Period) => Math.max(answeredAt, at + REPEAT_MS) >= from && at <= to;
  if (refused === 'outage' && !outages.some(during)) {
    return stalls.some(during) && replies.length <= (kind === 'edit' ? 2 : 1)
      ? STALLED
      : 'WRONG: refused with Redis up';
  }
  if (replies.length > 1) {
    if (replies.length === 2 && replies.every(({ text }) => REFUSALS.outage.test(text)))
      return 'window: refused by both gateways, with Redis away';
    if (repeated && refused === 'outage' && replies.length === 2)
      return 'window: answered, then its repeat refused, with Redis away';
    if (kind === 'edit' && platform === slack && replies.length === 2 && replies.some((reply) => reply.private))
      return 'window: a private reply on Slack cannot be edited';
    // Two versions of a message are two commands, and one that is refused during an outage is told so separately.
    if (kind === 'edit' && refused === 'outage' && replies.length === 2) return 'one reply: refused (outage)';
    if (platform === discord && windows.has('token expired'))
      return 'window: doubled on Discord, unconfirmed when its token expired';
    return platform === slack && windows.has('gateway killed')
      ? 'window: doubled on Slack by a killed gateway'
      : 'WRONG: several replies';
  }
  if (expected.test(replies[0].text)) return 'one reply: as expected';
  if (refused) return `one reply: refused (${refused})`;
  return kind === 'edit' && windows.has('gateway killed') ? LOST : 'WRONG: another reply than expected';
}

const started = Date.now();
for (const platform of platforms) platform.setChaos(chaos);
await Promise.all([sendAll(), injectFaults()]);
const seconds = Math.round((Date.now() - started) / 1000);
await drain();

const failures = [
  ...surprises.map((line) => JSON.stringify(line)),
  ...platforms.flatMap(({ violations }) => violations),
];
for (const command of sent) {
  const verdict = judge(command);
  count(verdict);
  if (!verdict.startsWith('WRONG')) continue;
  const texts = command.exchange.replies().map(({ text }) => text.slice(0, 120));
  failures.push(
    `${verdict} to ${command.kind} on ${command.platform === slack ? 'Slack' : 'Discord'} at ${new Date(command.at).toISOString()}: ${JSON.stringify(texts)}`,
  );
}
// A gateway logs each command once it has answered or queued it, so none that it logged may be among the lost.
const lost = counted(LOST);
if (lost > events - handled.size)
  failures.push(`${lost} commands were lost, but gateways took all except ${events - handled.size}`);
if (counted('one reply: refused (killed)') > SANDBOXES * counted('fault: sandbox child killed')) {
  failures.push('more runs ended in an internal error than had their sandbox killed');
}
if (counted(STALLED) > IN_FLIGHT + total / 200) failures.push('too many commands were refused for a slow Redis');
if (counted(NOT_ACCEPTED) > IN_FLIGHT + total / 50) failures.push('too many commands were never acknowledged');

console.log(`\n${total} commands in ${seconds} s, seed ${seed}`);
for (const [what, times] of [...tally].sort()) console.log(`${String(times).padStart(7)}  ${what}`);
console.log('\nMedian size in the 2nd, 3rd and last quarter, MiB');
for (const { name, steady, mebibytes } of growth.verdicts()) {
  console.log(`  ${name}: ${mebibytes.join(', ')}`);
  if (!steady && total >= ENOUGH_COMMANDS) failures.push(`${name} kept growing`);
}
if (total < ENOUGH_COMMANDS) console.log(`  (not judged below ${ENOUGH_COMMANDS} commands)`);
const lasting = (await growth.lastingTables()).filter((name) => name !== 'format' && name !== 'progress');
if (lasting.length > 0) failures.push(`these records never expire: ${lasting.join(', ')}`);
for (const member of [gateway, worker])
  if (member.child.exitCode !== null) failures.push(`process ${member.pid} ended by itself`);

client.disconnect();
await cluster.close();
console.log(
  failures.length === 0 ? '\nPASSED' : `\nFAILED, ${failures.length} times:\n${failures.slice(0, 30).join('\n')}`,
);
process.exit(failures.length === 0 ? 0 : 1);
