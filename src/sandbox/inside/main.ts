/** A child's main thread. It runs no Go, so it is always free to end the process. */

import { writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ChildSettings } from '../protocol.ts';
import { heapMib, maxResidentBytes, SIZE_POLL_MS, STACK_MIB, YOUNG_HEAP_MIB } from '../sizes.ts';

const settings: ChildSettings = JSON.parse(process.argv[2]);

/** `process.exit` would wait for a thread that is blocked on its pipe. */
function die(reason: string): void {
  try {
    writeSync(2, `${reason}\n`);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}

// With its own streams the thread never makes Node open this process's, which would turn the pipes non-blocking.
new Worker(join(dirname(process.argv[1]), 'thread.cjs'), {
  workerData: settings,
  stdout: true,
  stderr: true,
  resourceLimits: {
    stackSizeMb: STACK_MIB,
    maxOldGenerationSizeMb: heapMib(settings.limits),
    maxYoungGenerationSizeMb: YOUNG_HEAP_MIB,
  },
})
  .on('error', (error) => die(String(error)))
  .on('exit', () => die('Error: its thread ended'));

new Socket({ fd: 3, writable: false })
  .on('error', () => {})
  .on('close', () => die('Error: its parent is gone'))
  .resume();

if (settings.watchOwnSize) {
  setInterval(() => {
    if (process.memoryUsage.rss() > maxResidentBytes(settings.limits)) die('Error: out of memory');
  }, SIZE_POLL_MS);
}
