import { randomSeed } from '../src/go/run.ts';
import { deleteButton, editButton, formatButton } from './support/buttons.ts';
import { type Command, PRIVATE_OPTION } from './support/command.ts';
import { lessonsSeen, notesAbout } from './support/notes.ts';
import { hasRun, showButton } from './support/pictures.ts';
import { askForCode, keepProgram, programOf, runFields, runRequestFor } from './support/programs.ts';
import { resultBlocks } from './support/result.ts';

export const run: Command = {
  name: 'run',
  summary: 'Run Go code and explain what it did',
  help: [
    '`package main`, imports and `func main` are optional, and a bare expression is printed.',
    '`Test` and `Example` functions with no `main` run as under `go test -v`.',
    'A line such as `-- shapes/circle.go --` starts another file.',
  ].join('\n'),
  receives: 'code',
  options: [
    { kind: 'code', name: 'code', help: 'The code, or the id of shared code' },
    { kind: 'named', name: 'stdin', help: 'What the program reads from standard input' },
    { kind: 'named', name: 'args', help: 'Its command-line arguments' },
    PRIVATE_OPTION,
  ],

  async answer(context) {
    const program = await programOf(context);
    if (!program) return askForCode(context, 'Run Go', runFields(context.request.options));
    runRequestFor(program); // refuses malformed arguments before they take a place in the queue
    return { queue: program };
  },

  async work(program, context) {
    const seed = randomSeed();
    const fits = Buffer.byteLength(program.source) <= context.limits.sourceBytes;
    // The store does its part while the program runs.
    const [result, kept, seen] = await Promise.all([
      context.sandbox.run({ ...runRequestFor(program), seed }),
      fits ? keepProgram({ ...program, seed }, context) : undefined,
      lessonsSeen(context),
    ]);
    const blocks = resultBlocks(result, program, context.request.snippet?.repairs ?? []);
    // What was typed into a form is nowhere else to be seen.
    if (context.request.via === 'form') blocks.unshift({ kind: 'code', text: program.source });
    const from = result.status === 'too-large' ? undefined : kept;
    const teaching = await notesAbout(result, seen, context);
    return {
      status: result.status,
      notes: teaching.notes,
      blocks: [...blocks, ...teaching.blocks],
      buttons: [
        ...teaching.buttons,
        ...(from && hasRun(result.status) ? [showButton(from, teaching.notes[0])] : []),
        ...(from ? [editButton(from, context), formatButton(from)] : []),
        deleteButton(context),
      ],
    };
  },
};
