import { code } from '../src/chat/markup.ts';
import type { Block, Button, Reply } from '../src/chat/reply.ts';
import type { Request } from '../src/chat/request.ts';
import {
  chooseView,
  lengthOf,
  openingOf,
  pictureOf,
  type TracedRun,
  toPng,
  traceProgram,
  VIEWS,
  type View,
} from '../src/pictures/index.ts';
import { authorMark, button, deleteButton, editButton } from './support/buttons.ts';
import { type Command, isPrivate, PRIVATE_OPTION, Refusal, type WorkerContext } from './support/command.ts';
import { exampleFocus, focusOf } from './support/pictures.ts';
import {
  askForCode,
  keepProgram,
  latestProgram,
  type ProgramRef,
  programOf,
  runFields,
  runRequestFor,
} from './support/programs.ts';
import type { Program } from './support/records.ts';
import { resultBlocks } from './support/result.ts';
import { excerpt, listed } from './support/wording.ts';

/** A lesson's example has no run of its own to replay, and each press must see the same one. */
const EXAMPLE_SEED = 1;

const COSTLIER = 'Tracing takes time and memory, so a program can meet a limit here that it stays within otherwise.';

const LABELS: Record<View, string> = { memory: 'Memory', goroutines: 'Goroutines', defers: 'Defers' };

export const trace: Command = {
  name: 'trace',
  aliases: ['show', 'draw'],
  summary: 'Draw what a program did: its memory, its goroutines or its deferred calls',
  help: 'With no code, it draws what you ran last. **Previous** and **Next** step through the run.',
  options: [
    { kind: 'code', name: 'code', help: 'The code, or the id of shared code' },
    { kind: 'named', name: 'view', help: `What to draw: ${listed(VIEWS, 'or')}` },
    { kind: 'named', name: 'step', help: 'The step or page to open at, from 1' },
    { kind: 'named', name: 'stdin', help: 'What the program reads from standard input' },
    { kind: 'named', name: 'args', help: 'Its command-line arguments' },
    { kind: 'flag', name: 'dark', help: 'Draw on a dark page' },
    PRIVATE_OPTION,
  ],

  async answer(context) {
    const { request } = context;
    wishOf(request); // refuses what is malformed before it takes a place in the queue
    const { stdin, args } = request.options;
    const given = await programOf(context);
    const latest = given || request.via === 'form' ? undefined : await latestProgram(context);
    const program = given ?? (latest && replayOf(latest, stdin, args));
    if (!program) return askForCode(context, 'Draw a run', runFields(request.options));
    runRequestFor(program);
    return { queue: program, replace: turnsPage(request) };
  },

  async work(program, context) {
    const { request, sandbox, catalogue } = context;
    const seed = program.seed ?? (request.via === 'button' ? EXAMPLE_SEED : undefined);
    const { result, run } = await traceProgram(sandbox, { ...runRequestFor(program), seed });
    const from = result.status === 'too-large' ? undefined : await refOf({ ...program, seed: result.seed }, context);
    const wish = wishOf(request);
    const example = /^lesson\.(.*)/.exec(from ?? '')?.[1];
    const focus = example
      ? exampleFocus(result, catalogue, example)
      : focusOf(result, catalogue, request.options.topic);
    const view = run && chooseView(run, wish.view ?? focus.view);
    const outcome = resultBlocks(result, program, request.snippet?.repairs ?? []);
    if (!run || !view || !from) {
      const nothing: Block[] = run ? [{ kind: 'aside', text: 'No statement ran, so there is nothing to draw.' }] : [];
      const buttons = [...(from ? [editButton(from, context)] : []), deleteButton(context)];
      return { status: result.status, blocks: [...outcome, ...nothing], buttons };
    }

    const isAsWished = !wish.view || wish.view === view;
    const index =
      wish.step && isAsWished ? Math.min(wish.step, lengthOf(run, view)) - 1 : openingOf(run, view, focus.line);
    const reply = await pictureReply(run, view, index, from, context);
    // The result that a button is under has said already how the program ended.
    if (request.via !== 'button') reply.blocks.unshift(outcome[0]);
    if (result.status === 'timeout' || result.status === 'memory') reply.blocks.push({ kind: 'aside', text: COSTLIER });
    if (!isAsWished) reply.blocks.push({ kind: 'aside', text: `This run has no ${wish.view} to draw.` });
    return { ...reply, status: result.status, replace: turnsPage(request) };
  },
};

const replayOf = ({ source, fileName, seed, ...last }: Program, stdin?: string, args?: string): Program => {
  return { source, fileName, seed, stdin: stdin ?? last.stdin, args: args ?? last.args };
};

/** The buttons under a picture name a view; "Show me" does not. */
const turnsPage = ({ via, options }: Request): boolean => via === 'button' && options.view !== undefined;

function wishOf({ options }: Request): { view?: View; step?: number } {
  const typed = options.view?.trim().toLowerCase();
  const view = typed ? VIEWS.find((name) => name.startsWith(typed)) : undefined;
  if (typed && !view) {
    throw new Refusal(`There is no view ${code(excerpt(typed))}`, `Ask for ${listed(VIEWS.map(code), 'or')}.`);
  }
  if (options.step !== undefined && !/^0*[1-9]\d*$/.test(options.step.trim())) {
    throw new Refusal(`${code(excerpt(options.step))} is no step`, 'Steps are numbered from 1.');
  }
  return { view, step: options.step === undefined ? undefined : Number(options.step) };
}

/** Where the buttons find this very run again. */
async function refOf(program: Program, context: WorkerContext): Promise<ProgramRef> {
  const { via, options } = context.request;
  return via === 'button' && options.from ? (options.from as ProgramRef) : keepProgram(program, context);
}

async function pictureReply(
  run: TracedRun,
  view: View,
  index: number,
  from: ProgramRef,
  context: WorkerContext,
): Promise<Reply> {
  const { request, learner } = context;
  const { dark } = request.options;
  const { scene, title, text } = pictureOf(run, view, index);
  const png = await toPng(scene, dark ? 'dark' : 'light');
  // Anyone may turn the pages of a public picture, and it stays its author's to delete.
  const author = request.options.author ?? (isPrivate(request) ? undefined : authorMark(learner));
  const turn = (label: string, to: View, step?: number): Button =>
    button(label, 'trace', {
      from,
      view: to,
      ...(step && { step: String(step) }),
      ...(dark && { dark }),
      ...(author && { author }),
    });
  return {
    blocks: [
      { kind: 'heading', text: title },
      { kind: 'code', language: 'text', text },
    ],
    files: [
      {
        name: `${view}-${index + 1}.png`,
        mediaType: 'image/png',
        base64: png.toString('base64'),
        alt: `${title}: a picture of what this message says in words`,
      },
    ],
    buttons: [
      ...(index > 0 ? [turn('Previous', view, index)] : []),
      ...(index + 1 < lengthOf(run, view) ? [{ ...turn('Next', view, index + 2), style: 'primary' as const }] : []),
      ...VIEWS.filter((other) => other !== view && lengthOf(run, other) > 0).map((other) => turn(LABELS[other], other)),
      ...(author ? [{ ...deleteButton(context), action: { command: 'delete', options: { author } } }] : []),
    ],
  };
}
