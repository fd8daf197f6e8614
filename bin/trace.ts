/** `gocoach trace`: writes one picture of a run as a PNG, and prints the same in words. */
import { writeFileSync } from 'node:fs';
import { parse } from 'node:path';
import { parseArgs } from 'node:util';
import { focusOf } from '../commands/support/pictures.ts';
import { counted, listed } from '../commands/support/wording.ts';
import type { Limits } from '../src/go/run.ts';
import { chooseView, lengthOf, openingOf, pictureOf, toPng, traceProgram, VIEWS } from '../src/pictures/index.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { SetupError } from '../src/setup-error.ts';
import { loadCatalogue } from '../src/teach/index.ts';
import { InputError, readInput, readRequest } from './input.ts';

const USAGE = `usage: gocoach trace FILE|- [--out FILE.png] [--view ${VIEWS.join('|')}] [--step N] [--seed N] [--dark] [-- args]`;

/** Each call replays the same run unless told otherwise, so that `--step` steps through one run. */
const DEFAULT_SEED = '1';

const OPTIONS = {
  out: { type: 'string', short: 'o' },
  view: { type: 'string' },
  step: { type: 'string' },
  seed: { type: 'string', default: DEFAULT_SEED },
  dark: { type: 'boolean' },
} as const;

function usage(problem: string): number {
  process.stderr.write(`gocoach trace: ${problem}\n${USAGE}\n`);
  return 2;
}

function save(path: string, png: Buffer): void {
  try {
    writeFileSync(path, png);
  } catch (error) {
    throw new SetupError(`cannot write ${path}: ${(error as Error).message}`);
  }
}

/** What a program printed may hold commands for the terminal. */
const inert = (text: string): string =>
  text.replace(/(?!\n)\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** Takes the arguments after `trace`. The exit code is 0 once a picture is written, however the program ended. */
export async function traceCommand(argv: string[], limits: Limits): Promise<number> {
  const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const { values, positionals } = parseArgs({ args: argv.slice(0, dashes), options: OPTIONS, allowPositionals: true });
  if (positionals.length !== 1) return usage('name one Go file, or - for standard input');
  const wanted = VIEWS.find((view) => view === values.view);
  if (values.view !== undefined && !wanted) return usage(`--view is ${listed(VIEWS, 'or')}, not ${values.view}`);
  if (values.step !== undefined && !/^[1-9]\d*$/.test(values.step)) return usage('--step is a number from 1');
  if (!/^\d{1,15}$/.test(values.seed)) return usage('--seed is a whole number of at most 15 digits');
  const [file] = positionals;
  const out = values.out ?? `${file === '-' ? 'trace' : parse(file).name}.png`;
  if (!/\.png$/i.test(out)) return usage('--out names a .png file');

  const sandbox = createSandbox({ size: 1, limits, warmUp: false });
  try {
    const request = await readRequest(file, limits);
    const stdin = file === '-' ? undefined : await readInput(request.source);
    const args = argv.slice(dashes + 1);
    const { result, run } = await traceProgram(sandbox, {
      ...request,
      mode: 'fragment',
      stdin,
      args,
      seed: Number(values.seed),
    });
    if (!run) {
      process.stderr.write(
        result.status === 'compile-error' ? result.stderr : `gocoach: ${result.status}: ${result.cause}\n`,
      );
      return 1;
    }
    const focus = focusOf(result, loadCatalogue());
    const view = chooseView(run, wanted ?? focus.view);
    if (!view) throw new SetupError('no statement ran, so there is nothing to draw');
    if (wanted && view !== wanted) throw new SetupError(`this run has no ${wanted} to draw; try --view ${view}`);
    const length = lengthOf(run, view);
    const index = values.step ? Number(values.step) - 1 : openingOf(run, view, focus.line);
    if (index >= length) throw new SetupError(`the ${view} view of this run has ${counted(length, 'step')}`);
    const { scene, title, text } = pictureOf(run, view, index);
    save(out, await toPng(scene, values.dark ? 'dark' : 'light'));
    process.stdout.write(`${title}\n${inert(text)}\n`);
    process.stderr.write(`gocoach: wrote ${out}\n`);
    return 0;
  } catch (error) {
    throw error instanceof InputError ? new SetupError(error.message) : error;
  } finally {
    await sandbox.close();
  }
}
