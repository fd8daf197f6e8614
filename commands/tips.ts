import { code, plain } from '../src/chat/markup.ts';
import type { Block, Reply } from '../src/chat/reply.ts';
import { findTrack, TRACKS } from '../src/teach/index.ts';
import { clockText, dayAfter, localTime } from './schedule/clock.ts';
import { readWish, type Wish } from './schedule/wish.ts';
import { findZones, suggestZones } from './schedule/zones.ts';
import { button } from './support/buttons.ts';
import { type Command, type Context, MAX_COMPLETIONS, Refusal } from './support/command.ts';
import { completeTrack } from './support/learning.ts';
import { channelKey, type Subscription } from './support/records.ts';
import { excerpt, listed } from './support/wording.ts';

const DEFAULT_TIME = 9 * 60;
const MAX_ZONE_CHOICES = 15;
const EXAMPLE = '`/go tips on 9am berlin`';

export const tips: Command = {
  name: 'tips',
  summary: 'Post one tip a day in this channel',
  help: `For example ${EXAMPLE}, or \`/go tips on 21:30 UTC+2 concurrency\`. What you leave out stays as it was. Only those who may manage the channel can turn tips on or off.`,
  options: [
    {
      kind: 'word',
      name: 'action',
      help: 'Turn tips on or off, or see their status',
      choices: ['on', 'off', 'status'],
    },
    { kind: 'word', name: 'time', help: 'Such as 9, 9:30, 9am or 21.00; 09:00 at first' },
    { kind: 'word', name: 'zone', help: 'Such as Europe/Berlin, berlin or UTC+2; UTC at first', completes: true },
    { kind: 'text', name: 'track', help: 'One track, or all', completes: true },
  ],

  complete(option, typed) {
    if (option === 'track') return [...completeTrack(typed), { label: 'all: Every track', value: 'all' }];
    return suggestZones(typed)
      .slice(0, MAX_COMPLETIONS)
      .map((zone) => ({ label: zone, value: zone }));
  },

  async answer(context) {
    const { records, request } = context;
    const { time, zone, track } = request.options;
    const details = [time, zone, track].filter(Boolean).join(' ');
    const { action = request.via === 'button' ? 'on' : 'status' } = request.options;
    if (details && !request.options.action && action !== 'on') {
      throw new Refusal(
        '`/go tips` takes `on`, `off` or `status` first',
        `For example ${EXAMPLE}. \`/go tip\` gives one tip now.`,
      );
    }
    const key = channelKey(request.origin);
    const current = await records.subscriptions.get(key);
    if (action === 'status') return { ...(await statusReply(current, context)), private: true };
    if (!(await context.mayManageChannel())) {
      throw new Refusal(
        'Only those who may manage this channel can change its daily tips',
        '`/go tip` gives you one now.',
      );
    }
    if (action === 'on') return subscribe(readWish(details), current, context);
    await records.subscriptions.delete(key);
    return statusReply(undefined, context);
  },
};

async function subscribe(wish: Wish, current: Subscription | undefined, context: Context): Promise<Reply> {
  const { records, request, now } = context;
  const zones = wish.zone === undefined ? [current?.zone ?? 'UTC'] : findZones(wish.zone, now);
  if (zones.length !== 1) return zoneQuestion(wish, zones, now);

  const [zone] = zones;
  const time = wish.time ?? current?.time ?? DEFAULT_TIME;
  const today = localTime(zone, now);
  // Moving a running subscription to an hour that has passed must not cost it today's tip.
  const running = current && !current.paused && current.firstDay <= localTime(current.zone, now).day;
  const subscription: Subscription = {
    platform: request.origin.platform,
    channel: request.origin.channel,
    time,
    zone,
    track: wish.track === 'all' ? undefined : (wish.track ?? current?.track),
    firstDay: running || today.minutes <= time ? today.day : dayAfter(today.day),
  };
  await records.subscriptions.put(channelKey(subscription), subscription);
  const reply = await statusReply(subscription, context);
  if (wish.zone !== undefined || current) return reply;
  return { blocks: [...reply.blocks, { kind: 'aside', text: `For your own time zone, name it: ${EXAMPLE}.` }] };
}

function zoneQuestion({ time, track, zone: typed = '' }: Wish, zones: readonly string[], now: number): Reply {
  const name = code(excerpt(typed));
  // A misspelt city most often starts well.
  const choices = zones.length > 0 ? zones : suggestZones(typed.split('/').at(-1)?.slice(0, 4) ?? '');
  const advice = 'Name a large city, a zone such as `Europe/Berlin`, or an offset such as `UTC+2`.';
  const blocks: Block[] =
    zones.length > 0
      ? [{ kind: 'status', tone: 'info', text: `${name} can mean several time zones. Which is yours?` }]
      : [
          { kind: 'status', tone: 'failure', text: `I know no time zone or track called ${name}` },
          { kind: 'prose', text: `${advice} The tracks are ${listed(TRACKS.map(({ id }) => id))}.` },
        ];
  if (choices.length > (zones.length > 0 ? MAX_ZONE_CHOICES : 4)) {
    return { private: true, blocks: zones.length > 0 ? [...blocks, { kind: 'prose', text: advice }] : blocks };
  }
  const kept = { ...(time !== undefined && { time: clockText(time).replace(':', '') }), ...(track && { track }) };
  return {
    private: true,
    blocks,
    buttons: choices.map((zone) =>
      button(`${zone}, now ${clockText(localTime(zone, now).minutes)}`, 'tips', { zone, ...kept }),
    ),
  };
}

async function statusReply(subscription: Subscription | undefined, { records, now }: Context): Promise<Reply> {
  if (!subscription) {
    return {
      blocks: [
        { kind: 'status', tone: 'info', text: 'Daily tips are off in this channel' },
        { kind: 'aside', text: `To turn them on: ${EXAMPLE}.` },
      ],
    };
  }
  const { time, zone, track, paused, firstDay } = subscription;
  const details = [
    `every day at ${clockText(time)} ${plain(zone)}`,
    track ? `${findTrack(track)?.title} track` : 'all tracks',
  ];
  if (paused) {
    return {
      blocks: [
        { kind: 'status', tone: 'warning', text: 'Daily tips are paused', details },
        { kind: 'prose', text: `I could not post here (${plain(paused)}). Let me in, then send \`/go tips on\`.` },
      ],
    };
  }
  const today = localTime(zone, now);
  const { lastDay = '' } = (await records.tipHistory.get(channelKey(subscription))) ?? {};
  const [, , nextDay] = [today.day, firstDay, lastDay && dayAfter(lastDay)].sort();
  const days = { [today.day]: today.minutes < time ? 'today' : 'within a minute', [dayAfter(today.day)]: 'tomorrow' };
  return {
    blocks: [
      { kind: 'status', tone: 'success', text: 'Daily tips are on', details },
      {
        kind: 'prose',
        text: `It is ${clockText(today.minutes)} there now, and the next tip comes ${days[nextDay] ?? `on ${nextDay}`}.`,
      },
    ],
  };
}
