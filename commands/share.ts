import { code } from '../src/chat/markup.ts';
import type { Block } from '../src/chat/reply.ts';
import { deleteButton, editButton, runButton } from './support/buttons.ts';
import { type Command, type Context, Refusal, serverOf } from './support/command.ts';
import { askForCode, latestProgram, programOf, runFields, shareIdIn } from './support/programs.ts';
import { digest, KEEP_SHARE_DAYS, type Program } from './support/records.ts';

export const share: Command = {
  name: 'share',
  summary: 'Give code a short id that others here can run or edit',
  help: `With no code, it shares what you ran last. An id lasts for ${KEEP_SHARE_DAYS} days after its last use.`,
  options: [
    { kind: 'code', name: 'code', help: 'The code to share, or an id to show' },
    { kind: 'named', name: 'stdin', help: 'Standard input to keep with it' },
    { kind: 'named', name: 'args', help: 'Arguments to keep with it' },
  ],

  async answer(context) {
    const program = (await programOf(context)) ?? (await latestProgram(context));
    if (!program) return askForCode(context, 'Share Go', runFields());
    const id = shareIdIn(context.request.options.code) ?? (await store(program, context));
    const inputs = Object.entries({ 'Standard input': program.stdin, Arguments: program.args }).flatMap(
      ([label, text]): Block[] => (text ? [{ kind: 'aside', text: `${label}: ${code(text)}` }] : []),
    );
    return {
      blocks: [
        { kind: 'status', tone: 'success', text: `shared as ${code(id)}` },
        { kind: 'code', text: program.source },
        ...inputs,
        {
          kind: 'aside',
          text: `Anyone here can run it with ${code(`/go run ${id}`)}, or see it with ${code(`/go share ${id}`)}.`,
        },
      ],
      buttons: [runButton(`share.${id}`), editButton(`share.${id}`, context), deleteButton(context)],
    };
  },
};

/** Sharing the same code twice gives the same id. */
async function store({ source, stdin, args, fileName }: Program, context: Context): Promise<string> {
  const { records, learner, request, limits } = context;
  if (Buffer.byteLength(source) > limits.sourceBytes) {
    throw new Refusal(`That is too large to share: the limit is ${limits.sourceBytes / 1024} KiB`);
  }
  const mine = { source, stdin, args, fileName, owner: learner, server: serverOf(request) };
  const isMine = (stored: unknown) => JSON.stringify(stored) === JSON.stringify(mine);
  for (let attempt = 0; ; attempt++) {
    const id = `go-${digest(6, mine, attempt)}`;
    if (isMine(await records.shares.update(id, (stored) => (!stored || isMine(stored) ? mine : undefined)))) return id;
  }
}
