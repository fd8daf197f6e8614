/** A run's result in words: how it ended, what was added or repaired, what it printed and what the compiler said. */
import { code, plain } from '../../src/chat/markup.ts';
import { type Block, outputBlock } from '../../src/chat/reply.ts';
import { textOfFile } from '../../src/go/program/archive.ts';
import type { Diagnostic, Fact, Status } from '../../src/go/run.ts';
import type { RunResult } from '../../src/sandbox/index.ts';
import { markedLine } from './marked-line.ts';
import type { Program } from './records.ts';
import { counted, excerpt, listed } from './wording.ts';

type StatusBlock = Extract<Block, { kind: 'status' }>;

export const ENDINGS: Record<Status, { text: string; tone: StatusBlock['tone']; advice?: string }> = {
  ok: { text: 'ran', tone: 'success' },
  'compile-error': { text: 'does not compile', tone: 'failure' },
  panic: { text: 'crashed', tone: 'failure' },
  deadlock: { text: 'deadlock', tone: 'failure' },
  timeout: { text: 'timed out', tone: 'failure' },
  memory: { text: 'out of memory', tone: 'failure' },
  'output-limit': { text: 'too much output', tone: 'failure' },
  'too-large': { text: 'too large', tone: 'failure' },
  unsupported: {
    text: 'not supported here',
    tone: 'warning',
    advice: 'That is a limit of this bot, and says nothing against your code.',
  },
  'internal-error': {
    text: 'internal error',
    tone: 'warning',
    advice: 'That is a fault in this bot, not in your code. [The Go Playground](https://go.dev/play) can run it.',
  },
};

/** By kind of fact: where a program met the sandbox rather than the machine that it expected, what to do instead. */
const SURROUNDINGS: Record<string, (details: Fact['details']) => string> = {
  'stdin-missing': () =>
    'It read standard input, which was empty. Give it some with **Edit and run**, or with `--stdin "some text"` before the code.',
  'file-missing': ({ name }) =>
    `There is no ${code(excerpt(String(name)))}: a program starts in an empty folder. To give it a file, add a line such as \`-- data.txt --\` after the code, and the contents below that.`,
  'only-listens': () =>
    'Nothing outside can reach a server here. Call the handler yourself: pass it `httptest.NewRecorder()` and `httptest.NewRequest("GET", "/", nil)`, or start `httptest.NewServer` and use `http.Get` on its `URL`.',
  'only-awaits-signal': () => 'It waited for a signal, and none can come here.',
  'virtual-benchmark': () => 'The clock here is simulated, so a benchmark says nothing about speed under real Go.',
};

const MARKED_DIAGNOSTICS = 3;
const LISTED_DIAGNOSTICS = 10;

export function resultBlocks(result: RunResult, program: Program, repairs: readonly string[]): Block[] {
  const blocks: Block[] = [statusBlock(result, repairs)];
  // A program that did not compile has printed nothing; its stderr only repeats the diagnostics.
  if (result.diagnostics.length > 0) blocks.push(diagnosticsBlock(result.diagnostics, program));
  else if (result.output.length > 0) blocks.push(outputBlock(result.output));
  const { advice } = ENDINGS[result.status];
  if (advice) blocks.push({ kind: 'aside', text: advice });
  if (result.vet.length > 0) {
    blocks.push({ kind: 'status', tone: 'warning', text: '`go vet` warns' }, diagnosticsBlock(result.vet, program));
  }
  for (const [kind, explain] of Object.entries(SURROUNDINGS)) {
    const fact = result.facts.find((candidate) => candidate.kind === kind);
    if (fact) blocks.push({ kind: 'aside', text: explain(fact.details) });
  }
  return blocks;
}

function statusBlock(result: RunResult, repairs: readonly string[]): StatusBlock {
  const { status, exitCode, diagnostics, added } = result;
  const { text, tone } = ENDINGS[status];
  const details: string[] = [];
  if (status === 'ok' && exitCode !== 0) details.push(`exit status ${exitCode}`);
  if (status === 'ok' && result.output.length === 0) details.push('no output');
  if (status === 'compile-error' && diagnostics.length > 1) details.push(counted(diagnostics.length, 'error'));
  if (status !== 'ok' && !(status === 'compile-error' && diagnostics.length > 0)) details.push(causeLine(result.cause));
  details.push(...repairs);
  if (added.length > 0) details.push(`added ${listed(withImportsTogether(added))}`);
  return {
    kind: 'status',
    tone: status === 'ok' && exitCode !== 0 ? 'warning' : tone,
    text,
    details: details.map(plain),
  };
}

/** A panic's message can be of any length; the whole of it is in the output. */
export const causeLine = (cause: string) => excerpt(cause.split('\n', 1)[0], 200);

function withImportsTogether(added: readonly string[]): string[] {
  const paths = added.flatMap((item) => /^import (".*")$/.exec(item)?.[1] ?? []);
  if (paths.length < 2) return [...added];
  return [...added.filter((item) => !item.startsWith('import "')), `imports of ${paths.join(', ')}`];
}

/** The compiler's own lines, the first few each above its marked source line. */
export function diagnosticsBlock(
  diagnostics: readonly Omit<Diagnostic, 'code'>[],
  { source, fileName }: Program,
): Block {
  const lines = diagnostics.slice(0, LISTED_DIAGNOSTICS).map(({ file, line, column, message }, index) => {
    const position = [file, line, column].filter(Boolean).join(':');
    const text = index < MARKED_DIAGNOSTICS ? textOfFile(source, file, fileName)?.split('\n')[line - 1] : undefined;
    return `${position}: ${message}${text?.trim() ? `\n${markedLine(text, line, column)}` : ''}`;
  });
  if (diagnostics.length > lines.length) lines.push(`and ${diagnostics.length - lines.length} more`);
  return { kind: 'code', language: 'text', text: lines.join('\n') };
}
