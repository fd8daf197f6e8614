import { plain } from '../src/chat/markup.ts';
import type { Block } from '../src/chat/reply.ts';
import { deleteButton, editButton, runButton } from './support/buttons.ts';
import { type Command, PRIVATE_OPTION } from './support/command.ts';
import { askForCode, codeField, keepProgram, programOf } from './support/programs.ts';
import { diagnosticsBlock, ENDINGS } from './support/result.ts';

export const fmt: Command = {
  name: 'fmt',
  aliases: ['format', 'gofmt'],
  summary: 'Format code as gofmt does',
  options: [{ kind: 'code', name: 'code', help: 'The code, or the id of shared code' }, PRIVATE_OPTION],

  async answer(context) {
    const program = await programOf(context);
    return program ? { queue: program } : askForCode(context, 'Format Go', [codeField()]);
  },

  async work(program, context) {
    const result = await context.sandbox.format(program.source);
    const repairs = (context.request.snippet?.repairs ?? []).map(plain);
    if (result.status === 'ok') {
      const text = result.source.trim() === program.source.trim() ? 'already formatted' : 'formatted';
      const from = await keepProgram({ ...program, source: result.source }, context);
      return {
        blocks: [
          { kind: 'status', tone: 'success', text, details: repairs },
          { kind: 'code', text: result.source },
        ],
        buttons: [runButton(from), editButton(from, context), deleteButton(context)],
      };
    }
    const failure = (cause: string): Block => ({
      kind: 'status',
      tone: 'failure',
      text: 'not formatted',
      details: [cause, ...repairs],
    });
    const blocks =
      result.status === 'syntax-error'
        ? [failure('syntax error'), diagnosticsBlock([{ ...result, file: program.fileName ?? 'main.go' }], program)]
        : [failure(`${ENDINGS[result.status].text}: ${plain(result.cause)}`)];
    return { blocks, buttons: [deleteButton(context)] };
  },
};
