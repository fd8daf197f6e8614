import { describeGoroutine } from './evidence/goroutines.ts';
import { record } from './facts.ts';
import { asPanic, type Panic } from './panics.ts';
import { dataAddress, printedValue } from './print.ts';
import { Halt, halt, process, writeCrash } from './process.ts';
import { complete, goroutines } from './scheduler.ts';
import { state } from './state.ts';
import { callStack, currentTrace, formatGoroutine } from './traces.ts';
import { typeString } from './type-names.ts';
import { type Boxed, basicType, funcOf, Kind } from './types.ts';

// The ways in which Go itself ends a program: its words on standard error, and exit code 2.

function panicText(x: Boxed): string {
  const returnsString = funcOf([], [basicType(Kind.String)], false);
  for (const name of ['Error', 'String']) {
    const func = x.t.methods.find((method) => method.name === name && method.type === returnsString)?.func;
    if (func) return complete(func(x.v as never)) as string;
  }
  const { kind, declaration } = x.t;
  if (kind >= Kind.Array && kind !== Kind.String) return `(${typeString(x.t)}) ${dataAddress(x)}`;
  const text = printedValue(x.t, x.v);
  if (!declaration) return text;
  return typeString(x.t) + (kind === Kind.String ? `("${text}")` : kind >= Kind.Complex64 ? text : `(${text})`);
}

function headings(last: Panic): string[] {
  const chain: Panic[] = [];
  for (let panic: Panic | null = last; panic; panic = panic.previous) chain.push(panic);
  chain.reverse();
  return chain.flatMap(({ value, recovered }, i) => {
    if (value === null || chain[i - 1]?.value === value) return [];
    const repanicked = chain[i + 1]?.value === value;
    const mark = recovered ? (repanicked ? ' [recovered, repanicked]' : ' [recovered]') : '';
    return `panic: ${panicText(value).replaceAll('\n', '\n\t')}${mark}`;
  });
}

function whereabouts([site = 0, caller = 0]: number[]) {
  const { sites } = process.setup;
  return { goroutine: state.current.id, func: sites[site].func, callerLine: sites[caller].line };
}

export function crash(panic: Panic): never {
  let lines: string[];
  try {
    lines = headings(panic);
  } catch (thrown) {
    const { value } = asPanic(thrown);
    const detail = value?.t === basicType(Kind.String) ? value.v : `type ${value && typeString(value.t)}`;
    fatal(`panic while printing panic value: ${detail}`);
  }
  const faulted = panic.signal || panic.previous?.signal;
  const signal = faulted ? '[signal SIGSEGV: segmentation violation code=0x1 addr=0x0 pc=0x0]\n' : '';
  writeCrash(`${lines.join('\n\t')}\n${signal}\n${formatGoroutine(state.current, 'running', panic.trace)}`);
  const cause = lines[lines.length - 1];
  const type = panic.value ? typeString(panic.value.t) : '';
  record('panic', panic.trace[0] ?? 0, { message: cause.slice('panic: '.length), type, ...whereabouts(panic.trace) });
  halt('panic', 2, cause);
}

export function fatal(message: string, trace = currentTrace(), preamble = ''): never {
  writeCrash(`${preamble}fatal error: ${message}\n\n${formatGoroutine(state.current, 'running', trace)}`);
  record('fatal-error', trace[0] ?? 0, { message, ...whereabouts(trace) });
  halt('panic', 2, `fatal error: ${message}`);
}

export function stackOverflow(trace: number[]): never {
  // There may be no stack left here, so the report waits until the run has unwound.
  process.lastWords ??= () =>
    fatal('stack overflow', trace, 'runtime: goroutine stack exceeds 1000000000-byte limit\n');
  throw new Halt();
}

const MAX_LISTED = 100;

export function deadlock(): never {
  const problem = goroutines.size > 0 ? 'all goroutines are asleep' : 'no goroutines (main called runtime.Goexit)';
  const cause = `fatal error: ${problem} - deadlock!`;
  let text = `${cause}\n`;
  for (const goroutine of [...goroutines].slice(0, MAX_LISTED)) {
    const trace = process.setup.concurrent ? callStack(goroutine) : currentTrace();
    const reason = goroutine.reason ?? 'running';
    text += `\n${formatGoroutine(goroutine, reason, trace)}`;
    describeGoroutine('blocked', goroutine, trace);
  }
  writeCrash(text);
  halt('deadlock', 2, cause);
}
