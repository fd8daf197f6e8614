/** Where a command's code comes from: the request itself, a share's id, or the `from` that a button carries. */
import type { Action } from '../../src/chat/action.ts';
import { code } from '../../src/chat/markup.ts';
import { type FormField, type Reply, refusal } from '../../src/chat/reply.ts';
import type { RunRequest } from '../../src/go/run.ts';
import { byId } from '../../src/teach/index.ts';
import { type Answer, type Context, isPrivate, privacy, Refusal, serverOf } from './command.ts';
import { digest, KEEP_SHARE_DAYS, KEEP_SNIPPET_DAYS, type Program, type StoredProgram } from './records.ts';

export type ProgramRef = `${'snippet' | 'share' | 'lesson' | 'tip' | 'question'}.${string}`;

/** Never valid Go, since `go` must be followed by a call, so an id can stand wherever code can. */
const SHARE_ID = /^`*(go-[a-z0-9]+)`*$/;

export function shareIdIn(text: string | undefined): string | undefined {
  return SHARE_ID.exec(text?.trim().toLowerCase() ?? '')?.[1];
}

/** Undefined if the request names no code at all. */
export async function programOf(context: Context): Promise<Program | undefined> {
  const { snippet, options } = context.request;
  const shareId = shareIdIn(options.code) ?? shareIdIn(snippet?.source);
  const from = shareId ? `share.${shareId}` : options.from;
  const program = from ? await loadProgram(from, context) : snippet;
  if (!program) return undefined;
  const { source, fileName, stdin, args, seed }: Program = program;
  return {
    source,
    // An attachment lends its name to error messages, if that can be a Go file's.
    fileName: fileName && /^[\w.-]{1,60}\.go$/.test(fileName) ? fileName : undefined,
    seed,
    stdin: options.stdin ?? stdin,
    args: options.args ?? args,
  };
}

export async function loadProgram(ref: string, { records, catalogue, request }: Context): Promise<Program> {
  const [, kind, id] = /^(\w+)\.(.*)$/.exec(ref) ?? [];
  const here = (program: StoredProgram | undefined) => program?.server === serverOf(request);
  if (kind === 'snippet') {
    const snippet = await records.snippets.get(id);
    if (snippet && here(snippet)) return snippet;
    throw new Refusal(
      'That code is no longer stored',
      `Code is kept for ${KEEP_SNIPPET_DAYS} days, or until its author uses \`/go forget\`. Paste it again.`,
    );
  }
  if (kind === 'share') {
    // Writing it back renews it.
    const share = await records.shares.update(id, (stored) => (here(stored) ? stored : undefined));
    if (share && here(share)) return share;
    throw new Refusal(
      `Nothing is shared here as ${code(id.slice(0, 40))}`,
      `An id works only in the server or workspace where it was made, for ${KEEP_SHARE_DAYS} days after its last use.`,
    );
  }
  const sample =
    kind === 'lesson'
      ? byId(catalogue.lessons, id)?.example
      : byId<{ id: string; code: string }>(kind === 'tip' ? catalogue.tips : catalogue.questions, id);
  if (!sample) throw new Refusal('That example is no longer among the lessons', '`/go learn` lists them.');
  return { source: sample.code };
}

/** The last thing that the asker ran in this server. */
export async function latestProgram({ records, learner, request }: Context): Promise<Program | undefined> {
  const id = await records.latest.get(learner);
  const snippet = id === undefined ? undefined : await records.snippets.get(id);
  return snippet?.server === serverOf(request) ? snippet : undefined;
}

/** Keeps a program for the buttons under its reply. */
export async function keepProgram(program: Program, { records, learner, request }: Context): Promise<ProgramRef> {
  const id = digest(12, learner, request.id);
  await Promise.all([
    records.snippets.put(id, { ...program, owner: learner, server: serverOf(request) }),
    records.latest.put(learner, id),
  ]);
  return `snippet.${id}`;
}

export function runRequestFor({ source, fileName, stdin, args }: Program): RunRequest {
  return {
    source,
    mode: 'fragment',
    fileName,
    // Chat apps trim the Enter that ends a line of input, and `ReadString('\n')` would fail without it.
    stdin:
      stdin === undefined
        ? undefined
        : Buffer.from(stdin.replace(/\r\n/g, '\n').replace(/\n?$/, '\n')).toString('latin1'),
    args: splitArguments(args ?? ''),
  };
}

/** Words, much as a shell reads them. Curled quotes group words too, and a backslash before a letter is kept. */
export function splitArguments(text: string): string[] {
  const piece = /["“„]((?:\\.|[^"“”\\])*)["“”]|(?<![\p{L}\p{N}])['‘]([^'’]*)['’]|\\(["' \\](?!$))|(["“„])|(\s+)|./gsu;
  const words: string[] = [];
  let word: string | undefined;
  for (const [whole, double, single, escaped, unclosed, space] of `${text} `.matchAll(piece)) {
    if (unclosed)
      throw new Refusal('The arguments have a quote that is never closed', 'For a real quote, write `\\"`.');
    if (!space) word = (word ?? '') + (double?.replace(/\\(["\\])/g, '$1') ?? single ?? escaped ?? whole);
    else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return words;
}

export function codeField(value?: string): FormField {
  return { name: 'code', label: 'Go code', value, multiline: true, required: true };
}

export function runFields(program?: Partial<Program>): FormField[] {
  return [
    codeField(program?.source),
    { name: 'stdin', label: 'Standard input', value: program?.stdin, multiline: true },
    { name: 'args', label: 'Arguments', value: program?.args },
  ];
}

/** For a command that came without code: a form where one can open, and otherwise words. */
export function askForCode({ request }: Context, title: string, fields: FormField[]): Answer {
  const fallback: Reply = refusal(
    'There is no code in that',
    `Put it after the command, as in \`/go ${request.command} fmt.Println("hi")\`. A code block holds several lines.`,
  );
  if (request.via === 'form') return fallback;
  const action: Action = { command: request.command, options: privacy(isPrivate(request)) };
  return { form: { title, action, fields }, fallback };
}
