/** The sentences that a picture and its text share. */
import { textOfFile } from '../go/program/archive.ts';
import type { Frame, Step } from '../go/trace-model.ts';
import type { TracedRun } from './run.ts';

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const goroutineName = (id: number): string => (id === 1 ? 'main' : `g${id}`);

/** Enough of a line for any picture, however long it is. */
const MAX_LINE = 200;

export const shortened = (text: string, length = MAX_LINE): string =>
  text.length > length ? `${text.slice(0, length).replace(/\p{Surrogate}$/u, '')}…` : text;

/** The step's line, between the one before it and the one after. Blank ones are left out. */
export function sourceAround({ source, fileName, trace }: TracedRun, step: Step): { line: number; text: string }[] {
  const lines = textOfFile(source, trace.files[step.file], fileName)?.split('\n') ?? [];
  const near = [step.line - 1, step.line, step.line + 1]
    .map((line) => ({
      line,
      text: shortened(lines[line - 1] ?? '', 4 * MAX_LINE)
        .replaceAll('\t', '  ')
        .trimEnd(),
    }))
    .filter(({ line, text }) => text !== '' || line === step.line);
  const indent = Math.min(...near.map(({ text }) => text.length - text.trimStart().length));
  return near.map(({ line, text }) => ({ line, text: shortened(text.slice(indent).replace(/^ {7,}/, '      ')) }));
}

export function endingText({ status, cause, exitCode }: TracedRun): string {
  if (status === 'ok') return exitCode === 0 ? 'the program ends' : `the program exits with status ${exitCode}`;
  if (status === 'deadlock') return 'deadlock: no goroutine can go on';
  return shortened(cause.split('\n', 1)[0]);
}

function eventText(run: TracedRun, step: Step): string {
  const func = step.frames.find(({ id }) => id === step.frame)?.func ?? 'the function';
  switch (step.kind) {
    case 'statement':
      return `Line ${step.line} has run`;
    case 'defer':
      return `The call is saved until ${func} returns`;
    case 'reach':
      return `Line ${step.line} is next`;
    case 'true':
    case 'false':
      return `The condition is ${step.kind}`;
    case 'bind':
      return `Line ${step.line} leads into its body`;
    case 'call':
      return `${func} has been called`;
    case 'return':
      return `${func} returns`;
    case 'panic':
      return `Line ${step.line} ${step.panic === 'runtime.Goexit' ? 'ends the goroutine' : 'panics'}`;
    case 'unwind':
      return `${step.panic ? 'Unwinding reaches' : 'Leaving'} ${func}: its deferred calls run now, newest first`;
    case 'deferred':
      return `The call deferred on line ${step.line} has run`;
    case 'recover':
      return `The deferred call recovered: ${func} will return normally`;
    case 'end':
      return `Stopped here: ${endingText(run)}`;
  }
}

export function captionOf(run: TracedRun, step: Step): string {
  const where = step.file === 0 ? '' : ` (${shortened(run.trace.files[step.file], 40)})`;
  return `${eventText(run, step)}${where}${step.goroutine === 1 ? '' : `, in goroutine ${step.goroutine}`}`;
}

export function frameTitle({ id, func, goroutine }: Frame): string {
  if (id === 0) return 'package variables';
  return goroutine === 1 ? func : `${func} [${goroutineName(goroutine)}]`;
}

/** What the trace lacks around this step. */
export function gapsAt({ trace, status }: TracedRun, step: Step): string[] {
  const index = trace.steps.indexOf(step);
  const before = step.number - (trace.steps[index - 1]?.number ?? 0) - 1;
  const isLast = index === trace.steps.length - 1;
  const goesOn = isLast && (trace.stepCount > step.number || (status !== 'ok' && step.kind !== 'end'));
  return [
    ...(before > 0 ? [`Long run: ${plural(before, 'step')} before this one not shown.`] : []),
    ...(goesOn ? ['The rest of the run is not shown.'] : []),
    ...(step.tooDeep ? ['Deeper calls are not shown.'] : []),
  ];
}

const MAX_PRINTED_LINES = 3;

export function printedLines({ printed }: Step): string[] {
  const lines = printed === '' ? [] : printed.replace(/\n$/, '').split('\n');
  const kept = lines.length > MAX_PRINTED_LINES ? ['…', ...lines.slice(1 - MAX_PRINTED_LINES)] : lines;
  return kept.map((line) => line.replaceAll('\t', ' '));
}

/** The lines with which the text of a step begins, and those with which it ends. */
export function stepText(run: TracedRun, step: Step, body: string[], notes: string[]): string {
  const source = sourceAround(run, step).find(({ line }) => line === step.line)?.text ?? '';
  const printed = printedLines(step).map((line) => `printed: ${line}`);
  return [`${step.line} | ${source.trim()}`, `${captionOf(run, step)}.`, '', ...body, ...printed, ...notes].join('\n');
}
