import type { DeferredCall, Frame, Step, Variable } from '../../trace-model.ts';
import type { Slice } from '../slices.ts';
import { briefText, HeapReader, idOf, type Survey } from './heap.ts';
import { nameOfForm, type Point } from './plan.ts';
import {
  type Activation,
  callsAbove,
  type Defers,
  MAX_DEPTH,
  type Reader,
  type SavedCall,
  type Thread,
} from './stack.ts';

// Chooses the frames and variables of one step, and reads them.

const ROOM = 40;
const INNER_FRAMES = 4;
const MAX_VARIABLES = 16;
const MAX_FRAME_VARIABLES = 10;
const MAX_DEFERRED = 6;
const MAX_ARGUMENTS = 4;

export interface Moment {
  thread: Thread;
  /** Main's, whose variables the other goroutines mostly work on. */
  main: Thread;
  /** The package's variables, by id. */
  globals: Map<number, Reader>;
  /** What the innermost function is returning. */
  results: unknown[];
}

interface Chosen {
  frame: Omit<Frame, 'variables' | 'variablesOmitted'>;
  readers: Map<number, Reader>;
}

function savedCall(survey: Survey, { origin, args: saved }: SavedCall, state: DeferredCall['state']): DeferredCall {
  const { line, call: planned } = survey.plan.points[origin?.point ?? 0];
  const { callee, receiver: bound, sources, types, packed } = planned as NonNullable<Point['call']>;
  const values = types.flatMap((type, i) => {
    const [form, value] = [survey.forms[type], saved?.[bound ? i + 1 : i] as unknown];
    if (!packed || i < types.length - 1) return { form, value };
    const { a, o, l } = value as Slice;
    return Array.from({ length: Math.min(l, MAX_ARGUMENTS + 1) }, (_, k) => ({
      form: form.shape.elem,
      value: a[o + k],
    }));
  });
  const args = values.slice(0, MAX_ARGUMENTS + 1).map(({ form, value }, i) => {
    return i < MAX_ARGUMENTS
      ? { source: sources[i] ?? '', text: briefText(survey, form, value) }
      : { source: '', text: '…' };
  });
  const form = bound && survey.forms[bound.type];
  const receiver = bound && form ? { source: bound.source, text: briefText(survey, form, saved?.[0]) } : null;
  return { callee, line, receiver, args, state };
}

function deferredOf(survey: Survey, defers: Defers | null, room = 0): Pick<Frame, 'deferred' | 'deferredOmitted'> {
  if (!defers) return { deferred: [], deferredOmitted: 0 };
  const { count, pending, running, done } = defers;
  const deferred = done.map((call) => savedCall(survey, call, 'done'));
  if (running) deferred.push(savedCall(survey, running, 'running'));
  for (let call = pending; call && deferred.length < room; call = call.next) {
    if (call.origin) deferred.push(savedCall(survey, call, 'pending'));
  }
  return { deferred, deferredOmitted: count - deferred.length };
}

/** The outermost call and the innermost few. */
function chooseCalls(survey: Survey, thread: Thread, inner: number): Chosen[] {
  const { points, functions, variables } = survey.plan;
  const live = callsAbove(thread.top).filter(({ at }) => points[at].line > 0);
  // A deferred call runs on top of the frames that the panic has left.
  const split = thread.unwound.length > 0 ? live.findLastIndex(({ depth }) => depth < thread.unwound[0].depth) + 1 : 0;
  const calls = [...live.slice(0, split), ...thread.unwound, ...live.slice(split)];
  const keeps = (i: number) => i === 0 || i >= calls.length - inner || i === split - 1;
  let last = -1;
  return calls.flatMap((call: Activation, i) => {
    if (!keeps(i)) return [];
    const unwound = i >= split && i < split + thread.unwound.length;
    const readers = new Map<number, Reader>();
    for (let id = unwound ? -1 : points[call.at].visible; id >= 0; id = variables[id].previous) {
      const reader = call.slots[variables[id].slot];
      if (reader) readers.set(id, reader);
    }
    const frame = {
      id: idOf(survey, call),
      func: functions[call.func].name,
      goroutine: thread.goroutine.id,
      line: points[call.at].line,
      callsOmitted: i - last - 1,
      unwound,
      ...deferredOf(survey, call.defers, call === thread.top ? MAX_DEFERRED : MAX_DEFERRED / 2),
    };
    last = i;
    return { frame, readers };
  });
}

function readFrames(survey: Survey, moment: Moment, chosen: Chosen[], heap: HeapReader): Frame[] {
  const { plan, forms } = survey;
  const { top } = moment.thread;
  const mentions = top ? plan.points[top.at].mentions : [];
  const frames: Frame[] = [];
  let room = MAX_VARIABLES;
  // Where room is short, it goes to the innermost frames, and there to what the statement names.
  for (const { frame, readers } of chosen.toReversed()) {
    const ranked = [...new Set([...mentions.filter((id) => readers.has(id)), ...readers.keys()])];
    const least = mentions.filter((id) => readers.has(id)).length;
    const ids = ranked.slice(0, Math.max(least, Math.min(room, MAX_FRAME_VARIABLES))).sort((a, b) => a - b);
    room -= ids.length;
    const variables = ids.map((id): Variable => {
      const planned = plan.variables[id];
      const value = heap.variable(planned, readers.get(id) as Reader);
      return { id, name: planned.name, type: nameOfForm(forms[planned.type]), captured: !!planned.captured, value };
    });
    if (top && frame.id === idOf(survey, top)) {
      const types = plan.functions[top.func].results.slice(0, Math.min(moment.results.length, MAX_ARGUMENTS));
      for (const [i, type] of types.entries()) {
        const name = types.length > 1 ? `result ${i + 1}` : 'result';
        const value = heap.read(forms[type], moment.results[i]);
        variables.push({ id: -1 - i, name, type: nameOfForm(forms[type]), captured: false, value });
      }
    }
    frames.unshift({ ...frame, variables, variablesOmitted: readers.size - ids.length });
  }
  heap.finish();
  return frames;
}

export function takeSnapshot(
  survey: Survey,
  moment: Moment,
): Pick<Step, 'frames' | 'blocks' | 'shortened' | 'tooDeep'> {
  const { thread, main, globals } = moment;
  const chosen = [
    ...(thread === main ? [] : chooseCalls(survey, main, 1)),
    ...chooseCalls(survey, thread, INNER_FRAMES),
  ];
  if (globals.size > 0) {
    const frame = { id: 0, func: '', goroutine: 0, line: 0, callsOmitted: 0, unwound: false };
    chosen.unshift({ frame: { ...frame, ...deferredOf(survey, null) }, readers: globals });
  }
  // The first pass finds what is part of something else, and which elements of long arrays matter.
  const first = new HeapReader(survey, ROOM);
  readFrames(survey, moment, chosen, first);
  const heap = new HeapReader(survey, ROOM, first);
  const frames = readFrames(survey, moment, chosen, heap);
  return { frames, blocks: heap.blocks, shortened: heap.shortened, tooDeep: (thread.top?.depth ?? 0) > MAX_DEPTH };
}
