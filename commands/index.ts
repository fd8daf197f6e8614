import { choose } from './buttons/choose.ts';
import { remove } from './buttons/delete.ts';
import { edit } from './buttons/edit.ts';
import { hint, solution, solve } from './buttons/practice.ts';
import { doc } from './doc.ts';
import { exercise } from './exercise.ts';
import { explain } from './explain.ts';
import { fmt } from './fmt.ts';
import { forget } from './forget.ts';
import { help } from './help.ts';
import { learn } from './learn.ts';
import { progress } from './progress.ts';
import { quiz } from './quiz.ts';
import { run } from './run.ts';
import { share } from './share.ts';
import type { Command } from './support/command.ts';
import { tip } from './tip.ts';
import { tips } from './tips.ts';
import { trace } from './trace.ts';

/** In the order of `/go help`. Registration, parsing, completion and queueing all follow from this list. */
export const commands: readonly Command[] = [
  run,
  trace,
  explain,
  fmt,
  share,
  doc,
  learn,
  quiz,
  exercise,
  progress,
  tip,
  tips,
  forget,
  help,
  // Reached by buttons only.
  edit,
  remove,
  choose,
  solve,
  hint,
  solution,
];
