import { type ParsedFragment, parseFragment } from '../../go/syntax/index.ts';
import { columnOf, lineOf, NO_POS } from '../../go/syntax/position.ts';
import type { FormatResult } from '../contract.ts';

/** gofmt takes declarations or statements, but not both, so a fragment is cut at the lines where one gives way to the other. */
function uniformParts(source: string, { file, statements }: ParsedFragment): string[] {
  if (statements.every((stmt) => stmt.kind === 'DeclStmt')) return [source];
  const header = file.packageName.pos === NO_POS ? [] : [file.packageName];
  const items = [
    ...[...header, ...file.imports, ...file.decls].map(({ pos }) => ({ pos, isStatement: false })),
    ...statements.map(({ pos }) => ({ pos, isStatement: true })),
  ].sort((a, b) => a.pos - b.pos);
  const lines = source.split(/(?<=\n)/);
  const cuts = items.flatMap((item, index) => {
    if (index === 0 || items[index - 1].isStatement === item.isStatement) return [];
    const line = lineOf(item.pos) - 1;
    return /^\s*import\s*\(\s*$/.test(lines[line - 1] ?? '') ? line - 1 : line;
  });
  return [0, ...cuts].map((start, index) => lines.slice(start, cuts[index]).join(''));
}

export async function formatSource(source: string): Promise<FormatResult> {
  const parsed = parseFragment('main.go', source, 0);
  const [first] = parsed.errors;
  if (first?.code === 'too-deep') return { status: 'too-large', cause: first.message };
  const { format } = await import('@wasm-fmt/gofmt');
  try {
    const parts = parsed.whole ? uniformParts(source, parsed) : [source];
    return {
      status: 'ok',
      source: parts
        .map((part) => (parts.length > 1 ? format(part).replace(/(?<=\n\n)\n+$/, '') : format(part)))
        .join(''),
    };
  } catch (error) {
    const { name, message } = error as Error;
    if (name === 'RuntimeError') return { status: 'too-large', cause: 'the code is too complex to format' };
    // gofmt's positions count the wrapping that it gives a fragment, and its words are not those of a run.
    if (first)
      return { status: 'syntax-error', line: lineOf(first.pos), column: columnOf(first.pos), message: first.message };
    const [, line = 0, column = 0, reason = message] = /^(\d+):(\d+): (.*)/.exec(message) ?? [];
    return { status: 'syntax-error', line: Number(line), column: Number(column), message: reason };
  }
}
