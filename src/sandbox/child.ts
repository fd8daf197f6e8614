/** One sandbox process, as its parent sees it. */
import { type ChildProcess, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import type { Limits, OutputChunk } from '../go/run.ts';
import { packagePath } from '../paths.ts';
import {
  type Answers,
  type Channel,
  type ChildSettings,
  encodeFrame,
  frameReader,
  type Job,
  type Message,
} from './protocol.ts';
import { MIB, maxResidentBytes, SIZE_POLL_MS } from './sizes.ts';

/** Why a job has no answer. */
export interface Stop {
  status: 'timeout' | 'memory' | 'output-limit' | 'internal-error';
  cause: string;
}

export type Ending<Answer> = { answer: Answer } | { stop: Stop };

/** The engine stops a program itself where it can, and then has more to tell than a kill does. */
const DEADLINE_GRACE_MS = 400;
const START_TIMEOUT_MS = 60_000;
const MAX_ANSWER_BYTES = 64 * MIB;
/** Panic traces and the like are written even when a program has used up its output. */
const OUTPUT_SLACK_BYTES = MIB;
const KEPT_STDERR_CHARS = 2000;

/** What a child's last words hold when its heap is full, or when V8 aborts over one allocation. */
const ALLOCATION_FAILURE = /out.of.memory|allocation failed|invalid (?:size|array length|table size)|bad_alloc/i;

const HAS_PROC = existsSync('/proc/self/status');

/** Node's arguments for a process that may read only the sandbox's own code and the library, and start one thread. */
export function confinement(): string[] {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const readable = ['sandbox', 'library'].map((folder) => `--allow-fs-read=${join(packagePath('dist', folder), '*')}`);
  return [flag, '--allow-worker', ...readable, '--no-warnings'];
}

function residentBytes(pid: number | undefined): number {
  try {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0) * 1024;
  } catch {
    // The process has just ended, which its exit event will report.
    return 0;
  }
}

interface Running {
  onOutput: (chunk: OutputChunk) => void;
  finish: (ending: Ending<Answers[Job['kind']]>) => void;
  outputBytes: number;
}

export class Child {
  /** Rejects if the process ends first. */
  readonly ready: Promise<void>;
  readonly ended: Promise<void>;
  /** False once it has ended or has been told to. */
  usable = true;
  private readonly process: ChildProcess;
  private readonly limits: Limits;
  private running: Running | null = null;
  private stop: Stop | null = null;
  private stderr = '';
  private markReady = (): void => {};

  constructor(limits: Limits, warmUp: boolean) {
    this.limits = limits;
    const settings: ChildSettings = {
      limits,
      warmUp,
      libraryFolder: packagePath('dist', 'library'),
      watchOwnSize: !HAS_PROC,
    };
    const script = packagePath('dist', 'sandbox', 'main.cjs');
    // Nothing is sent on the fourth pipe: it closes when this process ends, however that happens, and the child follows.
    // Its own process group keeps a Ctrl-C, which asks the parent to finish its work, from reaching the child.
    this.process = spawn(process.execPath, [...confinement(), script, JSON.stringify(settings)], {
      env: {},
      cwd: parse(script).root,
      stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
      detached: true,
      windowsHide: true,
    });
    const slow = setTimeout(
      () => this.kill({ status: 'internal-error', cause: 'it was not ready in time' }),
      START_TIMEOUT_MS,
    );
    const death = new Promise<Stop>((resolve) => {
      this.process.on('error', (error) => resolve({ status: 'internal-error', cause: error.message }));
      this.process.on('close', (code, signal) => resolve(this.stop ?? this.explainExit(code, signal)));
    });
    this.ended = death.then((stop) => {
      this.usable = false;
      this.running?.finish({ stop });
    });
    this.ready = new Promise<void>((resolve, reject) => {
      this.markReady = resolve;
      death.then(({ cause }) => reject(new Error(`the sandbox could not start: ${cause}`)));
    }).finally(() => clearTimeout(slow));
    // With no file descriptors left, spawn makes no pipes and reports through its error event.
    if (this.process.stdout)
      this.listen(this.process.stdin as Writable, this.process.stdout, this.process.stderr as Readable);
  }

  perform<J extends Job>(job: J, onOutput: (chunk: OutputChunk) => void): Promise<Ending<Answers[J['kind']]>> {
    const { timeMs } = this.limits;
    return new Promise((resolve) => {
      const overdue = () => this.kill({ status: 'timeout', cause: `the time limit of ${timeMs / 1000} s was reached` });
      // After a stall in this process, timers fire before pipes are read; an answer that is waiting there comes first.
      let verdict: NodeJS.Immediate | undefined;
      const deadline = setTimeout(() => {
        verdict = setImmediate(overdue);
      }, timeMs + DEADLINE_GRACE_MS);
      const watch = HAS_PROC ? setInterval(() => this.checkSize(), SIZE_POLL_MS) : undefined;
      const finish: Running['finish'] = (ending) => {
        clearTimeout(deadline);
        clearImmediate(verdict);
        clearInterval(watch);
        this.running = null;
        resolve(ending as Ending<Answers[J['kind']]>);
      };
      this.running = { onOutput, finish, outputBytes: 0 };
      this.process.stdin?.write(encodeFrame('json', JSON.stringify(job)));
    });
  }

  kill(stop: Stop | null = null): void {
    this.usable = false;
    this.stop ??= stop;
    this.process.kill('SIGKILL');
  }

  private listen(stdin: Writable, stdout: Readable, stderr: Readable): void {
    const read = frameReader(MAX_ANSWER_BYTES, (channel, payload) => this.receive(channel, payload));
    stdout.on('data', (data: Buffer) => {
      try {
        read(data);
      } catch (error) {
        stdout.destroy();
        this.kill({ status: 'internal-error', cause: (error as Error).message });
      }
    });
    stderr.on('data', (data: Buffer) => {
      if (this.stderr.length < KEPT_STDERR_CHARS) this.stderr += data;
    });
    // A pipe breaks when the child dies, and its exit says why.
    for (const pipe of [stdin, ...this.process.stdio.slice(1)]) pipe?.on('error', () => {});
    (this.process.stdio[3] as Readable).resume();
  }

  private receive(channel: Channel, payload: string): void {
    if (channel === 'json') {
      const message: Message = JSON.parse(payload);
      if (message.kind === 'ready') this.markReady();
      else {
        if (message.spent) this.kill();
        this.running?.finish({ answer: message.answer });
      }
    } else if (this.running) {
      this.running.outputBytes += payload.length;
      if (this.running.outputBytes <= this.limits.outputBytes + OUTPUT_SLACK_BYTES) {
        this.running.onOutput({ stream: channel, bytes: payload });
      } else this.kill({ status: 'output-limit', cause: 'the output limit was reached' });
    }
  }

  private checkSize(): void {
    if (residentBytes(this.process.pid) > maxResidentBytes(this.limits)) this.kill(this.outOfMemory());
  }

  private outOfMemory(): Stop {
    return {
      status: 'memory',
      cause: `the memory limit of ${Math.round(this.limits.memoryBytes / MIB)} MiB was reached`,
    };
  }

  private explainExit(code: number | null, signal: NodeJS.Signals | null): Stop {
    if (ALLOCATION_FAILURE.test(this.stderr)) return this.outOfMemory();
    const how = signal ? `was killed by ${signal}` : `ended with exit code ${code}`;
    const detail = /^\w*Error.*/m.exec(this.stderr)?.[0];
    return { status: 'internal-error', cause: `the sandbox process ${how}${detail ? `: ${detail}` : ''}` };
  }
}
