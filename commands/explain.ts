import { parseFragment } from '../src/go/syntax/index.ts';
import { explainMessage, isToolOutput } from '../src/teach/index.ts';
import { learn } from './learn.ts';
import { run } from './run.ts';
import { type Command, PRIVATE_OPTION } from './support/command.ts';
import { noteParts } from './support/notes.ts';
import { askForCode, latestProgram, programOf, shareIdIn } from './support/programs.ts';

/** A message without its `main.go:3:5:` is one line that is not Go. `undefined: x` happens to be both. */
function mayBeMessage(text: string): boolean {
  const line = text.replaceAll('`', '').trim();
  return (
    !line.includes('\n') && (line.startsWith('undefined: ') || parseFragment('main.go', line, 0).errors.length > 0)
  );
}

/** Words alone, as in `what is a goroutine?`, or a lesson's name. Code has brackets or operators. */
const isQuestion = (text: string): boolean =>
  /^\p{L}[\p{L}'’, -]*[?.]?$/u.test(text.trim()) && !/^(var|func|type|package|import) /.test(text.trim());

export const explain: Command = {
  name: 'explain',
  summary: 'Explain Go code, or a compiler error or panic message',
  help: [
    'Paste a message from `go build` or a panic with its trace, or paste code to have it run and explained.',
    'With nothing after it, explains the last code that you ran. A question in words opens its lesson.',
  ].join('\n'),
  options: [{ kind: 'code', name: 'code', help: 'The code, or the message' }, PRIVATE_OPTION],

  async answer(context) {
    const text = context.request.options.code ?? '';
    const isOutput = isToolOutput(text);
    const notes = isOutput || mayBeMessage(text) ? explainMessage(text, context.catalogue) : [];
    if (notes.length > 0) return noteParts(notes);
    if (isOutput) {
      const advice = 'Paste the code itself after `/go explain`, and I will run it and say what I find.';
      return {
        blocks: [
          { kind: 'status', tone: 'info', text: 'I do not know that message' },
          { kind: 'prose', text: advice },
        ],
        private: true,
      };
    }
    if (isQuestion(text) && !shareIdIn(text))
      return learn.answer({
        ...context,
        request: { ...context.request, options: { ...context.request.options, topic: text } },
      });
    const program = (await programOf(context)) ?? (text.trim() ? undefined : await latestProgram(context));
    if (program) return { queue: program };
    return askForCode(context, 'Explain', [
      { name: 'code', label: 'Go code, or an error message', multiline: true, required: true },
    ]);
  },

  work: run.work,
};
