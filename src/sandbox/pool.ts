import { type Limits, type Outcome, type OutputChunk, type RunRequest, randomSeed } from '../go/run.ts';
import { Child, type Ending } from './child.ts';
import type { FormatResult, RunResult, Sandbox, SandboxOptions } from './contract.ts';
import type { Answers, Job } from './protocol.ts';

interface Waiter {
  resolve: (child: Child) => void;
  reject: (error: Error) => void;
}

const closedError = (): Error => new Error('the sandbox is closed');

/** Keeps `size` children, lends each to one job at a time in order of asking, and replaces those that end. */
function createPool(size: number, limits: Limits, warmUp: boolean) {
  const children = new Set<Child>();
  const idle: Child[] = [];
  const waiting: Waiter[] = [];
  let closed = false;

  const usable = (): number => [...children].filter((child) => child.usable).length;

  function fill(): void {
    while (!closed && usable() < size) {
      const child = new Child(limits, warmUp);
      children.add(child);
      child.ended.then(() => children.delete(child));
      child.ready.then(
        () => release(child),
        // Nothing is started again until the next job, so a broken installation cannot spin.
        (error: Error) => {
          child.usable = false;
          if (usable() === 0) for (const waiter of waiting.splice(0)) waiter.reject(error);
        },
      );
    }
  }

  function release(child: Child): void {
    if (!child.usable) fill();
    else if (waiting.length > 0) waiting.shift()?.resolve(child);
    else idle.push(child);
  }

  function acquire(): Promise<Child> {
    if (closed) return Promise.reject(closedError());
    fill();
    // The child used last has the warmest code.
    for (let child = idle.pop(); child; child = idle.pop()) if (child.usable) return Promise.resolve(child);
    return new Promise((resolve, reject) => waiting.push({ resolve, reject }));
  }

  fill();
  return {
    async perform<J extends Job>(
      job: J,
      onOutput: (chunk: OutputChunk) => void,
    ): Promise<Ending<Answers[J['kind']]> & { ms: number }> {
      const child = await acquire();
      const start = performance.now();
      const ending = await child.perform(job, onOutput);
      const ms = performance.now() - start;
      if (closed) throw closedError();
      release(child);
      return { ...ending, ms };
    },

    async close(): Promise<void> {
      closed = true;
      for (const waiter of waiting.splice(0)) waiter.reject(closedError());
      for (const child of children) child.kill();
      await Promise.all([...children].map((child) => child.ended));
    },
  };
}

function streamText(output: OutputChunk[], stream: OutputChunk['stream']): string {
  const bytes = output.map((chunk) => (chunk.stream === stream ? chunk.bytes : '')).join('');
  return Buffer.from(bytes, 'latin1').toString();
}

export function createSandbox({ size, limits, warmUp = true }: SandboxOptions): Sandbox {
  if (!Number.isInteger(size) || size < 1) throw new RangeError(`a sandbox needs at least one process, not ${size}`);
  const pool = createPool(size, limits, warmUp);

  const oversized = (source: string): { status: 'too-large'; cause: string } | null => {
    const bytes = Buffer.byteLength(source);
    if (bytes <= limits.sourceBytes) return null;
    return { status: 'too-large', cause: `the source has ${bytes} bytes, and the limit is ${limits.sourceBytes}` };
  };

  async function run(given: RunRequest, onOutput?: (chunk: OutputChunk) => void): Promise<RunResult> {
    // Chosen here, so that a run that has to be killed can still be repeated.
    const seed = given.seed ?? randomSeed();
    const output: OutputChunk[] = [];
    const collect = (chunk: OutputChunk): void => {
      const last = output.at(-1);
      if (last?.stream === chunk.stream) last.bytes += chunk.bytes;
      else output.push({ ...chunk });
      onOutput?.(chunk);
    };
    const refusal = oversized(given.source);
    const ending = refusal
      ? { stop: refusal, ms: 0 }
      : await pool.perform({ kind: 'run', request: { ...given, seed } }, collect);
    const outcome: Outcome =
      'answer' in ending
        ? ending.answer
        : { ...ending.stop, exitCode: 1, diagnostics: [], vet: [], added: [], facts: [], seed };
    return {
      ...outcome,
      output,
      stdout: streamText(output, 'stdout'),
      stderr: streamText(output, 'stderr'),
      ms: ending.ms,
    };
  }

  async function format(source: string): Promise<FormatResult> {
    const refusal = oversized(source);
    if (refusal) return refusal;
    const ending = await pool.perform({ kind: 'format', source }, () => {});
    if ('answer' in ending) return ending.answer;
    const { status, cause } = ending.stop;
    return { status: status === 'output-limit' ? 'internal-error' : status, cause };
  }

  return { run, format, close: pool.close };
}
