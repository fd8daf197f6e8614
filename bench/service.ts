import { setTimeout } from 'node:timers/promises';
import { openChat, type Settings } from '../test/service/support/gocoach.ts';
import { startRedis } from '../test/service/support/redis-server.ts';
import { type Figure, goRun, median, ms, newFolder, newSnippet, times } from './measure.ts';

async function replyTime(settings: Settings): Promise<number> {
  const chat = openChat(newFolder(), settings);
  const samples: number[] = [];
  for (let i = 0; i < 150; i++) {
    const start = performance.now();
    const { status, text } = await chat.say(newSnippet());
    if (status !== 'ok') throw new Error(text);
    samples.push(performance.now() - start);
    // People pause between messages, and the next context is prepared meanwhile.
    await setTimeout(10);
  }
  await chat.close();
  return median(samples);
}

export async function* reply(): AsyncIterable<Figure> {
  const redis = await startRedis();
  for (const [name, settings] of [
    ['Redis', { REDIS_URL: redis.url }],
    ['embedded', {}],
  ] as const) {
    const ours = await replyTime(settings);
    const peer = goRun();
    yield {
      name: `Event to reply, ${name}`,
      ours: ms(ours),
      peer: `go run ${ms(peer)}`,
      result: `${times(peer / ours)} sooner`,
    };
  }
  await redis.close();
}

export async function* start(): AsyncIterable<Figure> {
  const folder = newFolder();
  const samples: number[] = [];
  for (let i = 0; i < 6; i++) {
    const begun = performance.now();
    const chat = openChat(folder);
    await chat.say('/go help');
    samples.push(performance.now() - begun);
    await chat.close();
  }
  yield { name: 'Start to the first answer, embedded', ours: ms(median(samples.slice(1))), peer: '', result: '' };
}
