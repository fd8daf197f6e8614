/** The worker's side of a request: run it when its turn comes, and queue the reply. */
import { contextFor, isPrivate, Refusal, type Resources } from '../commands/support/command.ts';
import { type Reply, refusal } from '../src/chat/reply.ts';
import type { Logger } from '../src/log.ts';
import type { Sandbox } from '../src/sandbox/index.ts';
import { linesOf } from './fairness.ts';
import type { Metrics } from './metrics.ts';
import { type Link, NotYet, type Processor, type RunTask } from './queues.ts';

export interface RunSetup {
  resources: Resources;
  link: Link;
  sandbox: Sandbox;
  metrics: Metrics;
  log: Logger;
}

/** A job that has failed or lost its worker this often may be the cause, so it is answered without being run. */
const MAX_SETBACKS = 3;

/** The job in front wakes the next one as it ends. This covers a worker that died before it could. */
const TURN_RECHECK_MS = 1000;

const GAVE_UP: Reply = {
  ...refusal(
    'internal error',
    'I tried several times and could not finish. That is a fault in this bot, not in your code.',
  ),
  private: false,
  status: 'internal-error',
};

export function runProcessor({ resources, link, sandbox, metrics, log }: RunSetup): Processor<RunTask> {
  const lines = linesOf(link);

  return async ({ request, program, target }, setbacks) => {
    const context = { ...contextFor(request, resources), sandbox };
    const { id, revision, command } = request;
    if (!(await lines.isFirst(context.learner, id))) throw new NotYet(TURN_RECHECK_MS);

    const stopTimer = metrics.runSeconds.startTimer();
    const work = resources.commands.find(({ name }) => name === command)?.work;
    const answer =
      work && setbacks < MAX_SETBACKS
        ? await work(program, context).catch((error) => {
            if (error instanceof Refusal) return refusal(error.message, error.advice);
            throw error;
          })
        : GAVE_UP;
    const reply = { ...answer, private: isPrivate(request) };
    await link.deliveries(target.platform).add(id, { id, revision, target, reply });
    await lines.leave(context.learner, id);

    const { status = 'none' } = reply;
    const ms = Math.round(stopTimer() * 1000);
    metrics.runs.inc({ command, status });
    log[status === 'internal-error' ? 'error' : 'info']({ request: id, command, status, setbacks, ms }, 'run');
  };
}
