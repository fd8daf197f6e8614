/** The calls that each frame has deferred, with the arguments that were saved, and a panic on its way through them. */
import { valueText } from '../go/runtime/trace/text.ts';
import type { DeferredCall, Frame, Step, StepKind, Trace } from '../go/trace-model.ts';
import { CHANGED, drawCardTitle, drawHeading, drawNotes, drawPrinted, drawStep, GAP, PADDING, RIGHT } from './page.ts';
import type { Picture, TracedRun } from './run.ts';
import { type BoxStyle, Canvas, MARGIN, SIZE } from './scene.ts';
import { frameTitle, gapsAt, plural, shortened, stepText } from './wording.ts';

const KINDS: StepKind[] = ['defer', 'panic', 'unwind', 'deferred', 'recover'];
const QUIET = { size: SIZE.small, ink: 'muted' } as const;
/** Room for the panic's arrow. */
const GUTTER = 20;

export const deferSteps = ({ steps }: Trace): Step[] =>
  steps.filter(({ kind, panic }) => KINDS.includes(kind) || (kind === 'end' && panic !== null));

const callText = ({ callee, args }: DeferredCall): string => `${callee}(${args.map(({ text }) => text).join(', ')})`;

/** The arguments whose saved value is not plain from how they are written. */
function savedText({ receiver, args }: DeferredCall): string {
  const saved = [...(receiver && !receiver.text.startsWith('&') ? [receiver] : []), ...args].filter(
    ({ source, text }) => source !== '' && source !== text && !/^["`'\d]/.test(source),
  );
  return saved.length > 0 ? `saved: ${saved.map(({ source, text }) => `${source} = ${text}`).join(', ')}` : '';
}

function variablesText({ variables, deferred }: Frame, step: Step): string {
  const shown = deferred.length > 0 ? variables.filter(({ value }) => value.kind !== 'pointer').slice(-4) : [];
  const texts = shown.map(({ name, value }) => `${name} = ${shortened(valueText(value, step.blocks), 40)}`);
  return texts.length > 0 ? `now: ${texts.join(', ')}` : '';
}

function stateText({ deferred }: Frame, call: DeferredCall): string {
  if (call.state !== 'pending') return call.state === 'done' ? 'has run' : 'running';
  const place = deferred.filter(({ state }) => state === 'pending').indexOf(call);
  if (deferred[0].state !== 'pending') return place === 0 ? 'runs next' : 'runs later';
  return place === 0 ? 'runs first' : `runs ${place + 1}${['nd', 'rd'][place - 1] ?? 'th'}`;
}

/** The call that this step saved or ran. */
function newsOf(step: Step): DeferredCall | undefined {
  const { deferred = [] } = step.frames.find(({ id }) => id === step.frame) ?? {};
  if (step.kind === 'defer') return deferred[0];
  return step.kind === 'deferred' || step.kind === 'recover'
    ? deferred.findLast(({ state }) => state === 'done')
    : undefined;
}

function drawCall(canvas: Canvas, frame: Frame, call: DeferredCall, isNews: boolean, left: number): void {
  const isOver = call.state === 'done' && !isNews;
  const style: BoxStyle = isNews
    ? CHANGED
    : isOver
      ? { stroke: 'edge', dashed: true }
      : { fill: 'cell', stroke: 'edge' };
  const [from, to] = [left + 2 * PADDING, RIGHT - 2 * PADDING];
  canvas.around(left + PADDING, RIGHT - PADDING, style, () => {
    const end = canvas.flushRight(to, canvas.y + 11, `deferred on line ${call.line}`, QUIET);
    canvas.text(from, end, canvas.y + 11, stateText(frame, call), {
      ...QUIET,
      ink: isOver ? 'muted' : 'blue',
      bold: true,
    });
    canvas.y += 20;
    canvas.paragraph(from, to, callText(call), { ink: isOver ? 'muted' : 'text', bold: !isOver }, 2);
    if (savedText(call)) canvas.paragraph(from, to, savedText(call), { size: SIZE.compact, ink: 'muted' }, 2);
    canvas.y += 5;
  });
  canvas.y += 5;
}

/** Returns the height of the middle of its title. */
function drawFrame(canvas: Canvas, frame: Frame, step: Step, left: number): number {
  const span = [left + PADDING, RIGHT - PADDING] as const;
  if (frame.callsOmitted > 0) {
    canvas.paragraph(...span, `… ${plural(frame.callsOmitted, 'call')} …`, QUIET, 1);
    canvas.y += GAP;
  }
  const isActive = frame.id === step.frame;
  const live: BoxStyle = { fill: 'card', stroke: isActive ? 'blue' : 'edge', heavy: isActive };
  let middle = 0;
  canvas.around(left, RIGHT, frame.unwound ? { stroke: 'danger', dashed: true } : live, () => {
    const remark = frame.unwound ? 'unwound' : frame.deferred.length === 0 ? 'nothing deferred' : '';
    middle = drawCardTitle(canvas, left, RIGHT, frameTitle(frame), remark, `line ${frame.line}`);
    if (variablesText(frame, step)) {
      canvas.paragraph(...span, variablesText(frame, step), { size: SIZE.compact }, 2);
      canvas.y += 6;
    }
    for (const call of frame.deferred) drawCall(canvas, frame, call, call === newsOf(step), left);
    if (frame.deferredOmitted > 0)
      canvas.paragraph(...span, `… ${plural(frame.deferredOmitted, 'more deferred call')}`, QUIET, 1);
    if (frame.deferred.length > 0) canvas.y += 3;
  });
  canvas.y += GAP;
  return middle;
}

function panicText({ panic, kind }: Step): string {
  if (panic === null || panic === 'runtime.Goexit') return panic ?? '';
  return `${kind === 'recover' ? 'recovered' : 'panic'}: ${panic}`;
}

/** The panic lies below the frame that raised it, and its arrow climbs to the one that it has reached. */
function drawPanic(canvas: Canvas, step: Step, top: number, reached: number | undefined): void {
  const left = MARGIN + GUTTER;
  const ink = step.kind === 'recover' ? 'green' : 'danger';
  const middle = canvas.y + 14;
  canvas.around(left, RIGHT, { fill: step.kind === 'recover' ? 'cell' : 'alarm', stroke: ink }, () => {
    canvas.y += 5;
    canvas.paragraph(left + PADDING, RIGHT - PADDING, panicText(step), { size: SIZE.compact, ink, bold: true });
    canvas.y += 5;
  });
  canvas.y += GAP;
  const x = MARGIN + 3;
  const end = reached === undefined ? [[x, top] as const] : [[x, reached] as const, [left - 1, reached] as const];
  canvas.line([[left, middle], [x, middle], ...end], { ink, width: 2.2, arrow: true });
}

function describeFrame(frame: Frame, step: Step): string[] {
  const calls = frame.deferred.map((call) => {
    const saved = savedText(call);
    return `  ${stateText(frame, call)}: ${callText(call)}, deferred on line ${call.line}${saved && `; ${saved}`}`;
  });
  return [
    ...(frame.callsOmitted > 0 ? [`… ${plural(frame.callsOmitted, 'call')}`] : []),
    `${frameTitle(frame)}, line ${frame.line}${frame.unwound ? ' (unwound)' : ''}`,
    ...(variablesText(frame, step) ? [`  ${variablesText(frame, step)}`] : []),
    ...calls,
    ...(frame.deferredOmitted > 0 ? [`  … ${plural(frame.deferredOmitted, 'more deferred call')}`] : []),
  ];
}

export function defersPicture(run: TracedRun, index: number): Picture {
  const steps = deferSteps(run.trace);
  const step = steps[index];
  const position = `step ${index + 1} of ${steps.length}`;
  const frames = step.frames.filter(({ goroutine }) => goroutine === step.goroutine);
  const canvas = new Canvas();
  drawHeading(canvas, 'Defers', position);
  drawStep(canvas, run, step);
  const top = canvas.y;
  const middles = frames.map((frame) => drawFrame(canvas, frame, step, MARGIN + (step.panic ? GUTTER : 0)));
  if (step.panic) drawPanic(canvas, step, top, middles[frames.findIndex(({ id }) => id === step.frame)]);
  drawPrinted(canvas, step);
  const notes = gapsAt(run, step);
  drawNotes(canvas, notes);
  const body = [...frames.flatMap((frame) => describeFrame(frame, step)), ...(step.panic ? [panicText(step)] : [])];
  return { scene: canvas, title: `Defers, ${position}`, text: stepText(run, step, body, notes) };
}
