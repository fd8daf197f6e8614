/** Takes jobs from the pool, one at a time, for as long as the process lives. */

import { readSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { createEngine, type Engine } from '../../go/engine.ts';
import { DEFAULT_LIMITS } from '../../go/run.ts';
import {
  type Channel,
  type ChildSettings,
  encodeFrame,
  HEADER_BYTES,
  type Job,
  type Message,
  payloadLength,
} from '../protocol.ts';
import { SPENT_RESIDENT_BYTES } from '../sizes.ts';
import { formatSource } from './format.ts';

/** Loads the packages that most programs import, and takes the compiler once through its common paths. */
const REHEARSAL = `type pair struct{ name string; n int }
func (p *pair) Error() string { return fmt.Sprint(p.name, p.n) }
counts := map[string]int{}
for i, word := range strings.Fields("a b") { counts[word] += i }
if err := error(&pair{"a", len(counts)}); err != nil { fmt.Printf("%v\\n", err) }`;

function write(channel: Channel, payload: string): void {
  const frame = encodeFrame(channel, payload);
  for (let written = 0; written < frame.length; ) written += writeSync(1, frame, written);
}

const send = (message: Message): void => write('json', JSON.stringify(message));

function read(length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length; ) {
    const count = readSync(0, bytes, filled, length - filled, null);
    if (count === 0) throw new Error('the pool has closed the pipe');
    filled += count;
  }
  return bytes;
}

export function rehearsedEngine(libraryFolder: string): Engine {
  const engine = createEngine(libraryFolder);
  engine.run({ source: REHEARSAL, mode: 'fragment' }, DEFAULT_LIMITS, () => {});
  return engine;
}

/**
 * Each job of V8 11's optimiser visits, and keeps alive, every context that has not been collected yet. Over many small
 * runs that costs a fifth of the time. Later versions have no such flag. It comes after loading, as saved bytecode is
 * accepted only under the flags that it was made with.
 */
function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=400000');
}

export async function serve({ limits, libraryFolder, warmUp }: ChildSettings): Promise<never> {
  const engine = warmUp ? rehearsedEngine(libraryFolder) : createEngine(libraryFolder);
  if (warmUp) optimiseLater();
  engine.prepare();
  send({ kind: 'ready' });
  for (;;) {
    const job: Job = JSON.parse(read(payloadLength(read(HEADER_BYTES))).toString());
    const answer =
      job.kind === 'run'
        ? engine.run(job.request, limits, ({ stream, bytes }) => write(stream, bytes))
        : await formatSource(job.source);
    // Both can mean that the compiler or gofmt was cut off halfway, with its caches in any state.
    const sound = answer.status !== 'internal-error' && answer.status !== 'too-large';
    send({ kind: 'done', answer, spent: !sound || process.memoryUsage.rss() > SPENT_RESIDENT_BYTES });
    engine.prepare();
    // Node frees old contexts in tasks that run only between turns of the event loop.
    await setImmediate();
  }
}
