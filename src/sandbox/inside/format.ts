import { parseFragment } from '../../go/syntax/index.ts';
import type { FormatResult } from '../contract.ts';

export async function formatSource(source: string): Promise<FormatResult> {
  const tooDeep = parseFragment('', source, 0).errors.find((error) => error.code === 'too-deep');
  if (tooDeep) return { status: 'too-large', cause: tooDeep.message };
  const { format } = await import('@wasm-fmt/gofmt');
  try {
    return { status: 'ok', source: format(source) };
  } catch (error) {
    if ((error as Error).name === 'RuntimeError')
      return { status: 'too-large', cause: 'the code is too complex to format' };
    const [, line, column, message] = /^(\d+):(\d+): (.*)/.exec((error as Error).message) ?? [];
    if (!message) return { status: 'internal-error', cause: `gofmt failed: ${(error as Error).message}` };
    return { status: 'syntax-error', line: Number(line), column: Number(column), message };
  }
}
