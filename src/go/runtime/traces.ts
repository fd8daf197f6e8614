import type { Panic } from './panics.ts';
import { process } from './process.ts';
import { type Goroutine, state } from './state.ts';

/** The name under which the engine compiles the learner's program. */
export const PROGRAM_SCRIPT = 'program.js';

const MAX_TRACE = 100;

/** Makes each error's `stack` the list of its calls. */
export function recordCallSites(): void {
  Error.stackTraceLimit = MAX_TRACE;
  Error.prepareStackTrace = (_, calls) => calls;
}

/** The running goroutine's stack at one moment: plain calls in `error`, and below them the suspended ones. */
export interface Capture {
  error: Error;
  suspended: number[];
  unwinding: Panic | null;
}

export function capture(error: Error): Capture {
  const { sites, panic } = state.current;
  return { error, suspended: sites.slice(-MAX_TRACE), unwinding: panic };
}

/** The learner's sites, innermost first. */
export function resolveTrace({ error, suspended, unwinding }: Capture): number[] {
  const sites: number[] = [];
  const calls: unknown = error.stack;
  for (const call of Array.isArray(calls) ? (calls as NodeJS.CallSite[]) : []) {
    if (call.getFileName() === PROGRAM_SCRIPT) sites.push(process.setup.lineSites[(call.getLineNumber() ?? 1) - 1]);
    // What lies below the scheduler belongs to another goroutine.
    else if (call.getFunctionName() === 'drive') break;
  }
  return throughPanic([...sites, ...suspended.toReversed()], unwinding);
}

/** Go runs deferred calls on top of the panicking stack; here that stack is gone, so its trace is spliced back in. */
function throughPanic(sites: number[], unwinding: Panic | null): number[] {
  const own = sites.filter((site) => site > 0);
  if (!unwinding) return own;
  const earlier = unwinding.trace;
  let deferred = own.findIndex((site) => process.setup.sites[site].unwinds);
  if (deferred < 0) {
    // The library deferred the call, and the frames below it are those that both traces end in.
    deferred = own.length;
    while (deferred > 0 && own[deferred - 1] === earlier[earlier.length - 1 - (own.length - deferred)]) deferred--;
  }
  return [...own.slice(0, deferred), ...earlier].slice(0, MAX_TRACE);
}

export const currentTrace = (): number[] => resolveTrace(capture(new Error()));

/** The trace of a goroutine that is not running. */
export function callStack({ site, sites, panic }: Goroutine): number[] {
  return throughPanic([site, ...sites.slice(-MAX_TRACE).reverse()], panic);
}

/** In the layout of Go's traces, without the library's frames, argument words and code offsets. */
export function formatGoroutine(goroutine: Goroutine, status: string, trace: number[]): string {
  const frame = (index: number, before: string, after: string) => {
    const { func, file, line } = process.setup.sites[index];
    return `${before}${func}${after}\n\t${file}:${line}\n`;
  };
  const calls = trace.map((site) => frame(site, '', process.setup.sites[site].func === 'main.main' ? '()' : '(...)'));
  const creator = goroutine.createdAt
    ? frame(goroutine.createdAt, 'created by ', ` in goroutine ${goroutine.parentId}`)
    : '';
  return `goroutine ${goroutine.id} [${status}]:\n${calls.join('')}${creator}`;
}
