import type { Logger } from '../src/log.ts';

type Step = () => unknown;

export interface Lifetime {
  /** Steps run in the reverse of the order in which they were added. */
  onStop(step: Step): void;
  /** Resolves at the first SIGINT or SIGTERM. */
  signalled: Promise<void>;
}

/**
 * Runs `body`, and then its stop steps, however it ended. A second signal, or steps that outlast `graceMs`,
 * end the process at once: whatever was accepted is in the queue for the next process.
 */
export async function withLifetime(
  log: Logger,
  graceMs: number,
  body: (lifetime: Lifetime) => Promise<void>,
): Promise<void> {
  const steps: Step[] = [];
  const abandon = (reason: string) => {
    log.error(`stopping without finishing: ${reason}`);
    process.exit(1);
  };
  const startClock = () => setTimeout(abandon, graceMs, `still busy after ${graceMs / 1000} s`).unref();
  const signalled = new Promise<void>((resolve) => {
    // npm passes a terminal's Ctrl-C on to a process that has already had it, so a prompt repeat is the same one.
    let first: number | undefined;
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.on(signal, () => {
        if (first !== undefined && Date.now() - first > 500) abandon('a second signal');
        first ??= Date.now();
        startClock();
        resolve();
      });
    }
  });
  // Chat clients reject promises of their own when a connection drops, and Node's default would end the bot.
  process.on('unhandledRejection', (err) => log.error({ err }, 'unhandled rejection'));
  process.on('uncaughtException', (err) => {
    log.fatal({ err }, 'uncaught exception');
    process.exit(1);
  });

  try {
    await body({ onStop: (step) => void steps.unshift(step), signalled });
  } finally {
    startClock();
    for (const step of steps) {
      try {
        await step();
      } catch (err) {
        log.warn({ err }, 'a part did not stop cleanly');
      }
    }
  }
}

/** Time for the slowest run to end and for its reply to go out. */
export const graceFor = (timeLimitMs: number) => timeLimitMs + 20_000;
