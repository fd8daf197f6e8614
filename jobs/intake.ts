/** The gateway's side of a request: admit it, ask its command, and answer or queue. */
import { setTimeout } from 'node:timers/promises';
import {
  type Answer,
  type Command,
  type Context,
  contextFor,
  isPrivate,
  Refusal,
  type Resources,
  serverOf,
} from '../commands/support/command.ts';
import type { Program } from '../commands/support/records.ts';
import { counted } from '../commands/support/wording.ts';
import { type Bot, DeliveryError, type ReplyTarget, type Responder } from '../src/chat/adapter.ts';
import { type Placement, type Reply, refusal } from '../src/chat/reply.ts';
import type { Request } from '../src/chat/request.ts';
import type { Logger } from '../src/log.ts';
import type { Fairness } from '../src/settings.ts';
import { HOUR, MINUTE, table } from '../src/store/table.ts';
import { ledgerOf } from './deliveries.ts';
import { linesOf, rateLimit } from './fairness.ts';
import type { Metrics } from './metrics.ts';
import type { Link } from './queues.ts';

export interface IntakeSetup {
  resources: Resources;
  prompt: Link;
  patient: Link;
  fairness: Fairness;
  metrics: Metrics;
  log: Logger;
}

type Outcome = 'answered' | 'queued' | 'repeated' | 'rate-limited' | 'queue-full' | 'failed';

const ACKNOWLEDGE_ATTEMPTS = 4;
const ACKNOWLEDGE_WAIT_MS = 1000;
const OTHER_GATEWAY_MS = 1000;

export function createBot({ resources, prompt, patient, fairness, metrics, log }: IntakeSetup): Bot {
  const seen = table<number>(prompt.store, { name: 'seen', keepMs: HOUR });
  const userLimit = rateLimit(prompt.store, 'rate-user', fairness.userRate, MINUTE);
  const serverLimit = rateLimit(prompt.store, 'rate-server', fairness.serverRate, MINUTE);
  const lines = linesOf(prompt);
  const ledger = { prompt: ledgerOf(prompt.store), patient: ledgerOf(patient.store) };
  const commandNamed = (name: string) => resources.commands.find((command) => command.name === name);

  async function isRepeat(request: Request): Promise<boolean> {
    if (await seen.create(request.id, Date.now())) return false;
    if (!request.revision) return true;
    const firstSeen = (await seen.get(request.id)) ?? 0;
    // A message also comes again when the gateway that had it died, perhaps before queueing it. Give that gateway
    // time, then look in the order in which a request travels, so that one on the move is not missed.
    await setTimeout(Math.max(firstSeen + OTHER_GATEWAY_MS - Date.now(), 0));
    const deliveries = prompt.deliveries(request.origin.platform);
    return (await prompt.runs.has(request.id)) || (await deliveries.has(request.id)) || ledger.prompt.has(request);
  }

  async function overRate({ learner, request, now }: Context): Promise<Reply | undefined> {
    const again = (waitMs: number) => `Try again in ${counted(Math.ceil(waitMs / 1000), 'second')}.`;
    const userWait = await userLimit(learner, now);
    if (userWait > 0)
      return refusal(`That is over your limit of ${counted(fairness.userRate, 'command')} a minute`, again(userWait));
    const serverWait = await serverLimit(serverOf(request), now);
    if (serverWait === 0) return undefined;
    return refusal(
      `This server is over its limit of ${counted(fairness.serverRate, 'command')} a minute`,
      again(serverWait),
    );
  }

  async function noRoom({ learner }: Context): Promise<Reply | undefined> {
    const [mine, all] = await Promise.all([lines.length(learner), prompt.runs.size()]);
    if (mine >= fairness.userQueue) {
      return refusal(
        `You already have ${counted(mine, 'program')} running or waiting`,
        'Try again when one has finished.',
      );
    }
    if (all < fairness.totalQueue) return undefined;
    return refusal('The queue is full, so your code was not run', 'Try again in a minute.');
  }

  async function ask(command: Command | undefined, context: Context, responder: Responder): Promise<Answer> {
    if (!command) return refusal('That button no longer works', '`/go help` lists what I can do.');
    try {
      return await command.answer({ ...context, mayManageChannel: () => responder.mayManageChannel() });
    } catch (error) {
      if (error instanceof Refusal) return refusal(error.message, error.advice);
      throw error;
    }
  }

  /**
   * An `add` that fails may have landed all the same. The asker is about to hear "try again", so once Redis is back
   * the request is marked as answered. No other failure may do that: another gateway may be serving the same event.
   */
  async function addOrWithdraw(request: Request, add: () => Promise<void>): Promise<void> {
    try {
      await add().catch(add); // adding twice is harmless, and settles a timeout on a busy machine
    } catch (error) {
      ledger.patient.record(request).catch(() => {});
      throw error;
    }
  }

  /** Answers directly where that works; otherwise through the deliveries queue, which retries and tracks edits. */
  async function say(
    request: Request,
    responder: Responder,
    given: Reply,
    directly?: () => Promise<void>,
  ): Promise<void> {
    const reply = { ...given, private: given.private || isPrivate(request) };
    if (!request.revision) {
      try {
        return await (directly?.() ?? responder.reply(reply));
      } catch (error) {
        if (!isPassing(error)) throw error;
      }
    }
    const target = await acknowledge(responder, reply);
    const { id, revision } = request;
    await addOrWithdraw(request, () => prompt.deliveries(target.platform).add(id, { id, revision, target, reply }));
  }

  async function enqueue(
    { request, learner }: Context,
    responder: Responder,
    answer: Extract<Answer, { queue: Program }>,
  ): Promise<void> {
    const { queue: program, replace } = answer;
    const target = await acknowledge(responder, { private: isPrivate(request), replace });
    // The program travels once: the request's own copies of it stay behind.
    const { code: _, ...options } = request.options;
    const slim = { ...request, options, snippet: request.snippet && { ...request.snippet, source: '' } };
    await addOrWithdraw(request, () => prompt.runs.add(request.id, { request: slim, program, target }));
    // The job is accepted now, whatever happens here; the worker takes the place in line if this does not.
    await lines.join(learner, request.id).catch(() => {});
  }

  async function serve(request: Request, responder: Responder): Promise<Outcome> {
    if (await isRepeat(request)) return 'repeated';
    const context = contextFor(request, resources);
    const limited = await overRate(context);
    const answer = limited ?? (await ask(commandNamed(request.command), context, responder));
    if ('queue' in answer) {
      const full = await noRoom(context);
      await (full ? say(request, responder, full) : enqueue(context, responder, answer));
      return full ? 'queue-full' : 'queued';
    }
    if ('remove' in answer) {
      await say(request, responder, refusal('I could not delete that just now', 'Try again.'), () =>
        responder.remove(),
      );
    } else if ('form' in answer) {
      const fallback = { ...answer.fallback, private: true };
      await say(request, responder, fallback, () => responder.form(answer.form, fallback));
    } else await say(request, responder, answer);
    return limited ? 'rate-limited' : 'answered';
  }

  return {
    commands: resources.commands,
    maxSourceBytes: resources.limits.sourceBytes,
    complete: (command, option, typed) => commandNamed(command)?.complete?.(option, typed, resources.catalogue) ?? [],

    async handle(request, responder) {
      const started = performance.now();
      const { id, via, origin } = request;
      const labels = { platform: origin.platform, command: commandNamed(request.command)?.name ?? 'unknown' };
      let outcome: Outcome = 'failed';
      try {
        outcome = await serve(request, responder);
      } catch (err) {
        log.error({ request: id, ...labels, err }, 'command failed');
        await apologise(responder).catch((err) => log.warn({ request: id, err }, 'the asker could not be told'));
      }
      metrics.commands.inc({ ...labels, outcome });
      log.info({ request: id, ...labels, via, outcome, ms: Math.round(performance.now() - started) }, 'command');
    },
  };
}

const isPassing = (error: unknown): error is DeliveryError =>
  error instanceof DeliveryError && error.remedy === 'retry';

const apologise = (responder: Responder) =>
  persist(() => responder.reply(refusal('I cannot do that just now', 'Try again in a moment.')));

const acknowledge = (responder: Responder, placement: Placement): Promise<ReplyTarget> =>
  persist(() => responder.defer({ private: placement.private, replace: placement.replace }));

/** For what cannot wait in a queue: a few quick tries, inside the platform's three seconds. */
async function persist<T>(send: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send();
    } catch (error) {
      if (!isPassing(error) || attempt === ACKNOWLEDGE_ATTEMPTS) throw error;
      const waitMs = Math.min(error.retryAfterMs ?? 100 * attempt, ACKNOWLEDGE_WAIT_MS);
      await setTimeout(waitMs);
    }
  }
}
