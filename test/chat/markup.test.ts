import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocksText, fitReply, PHONE_OUTPUT } from '../../src/chat/fit.ts';
import { code, markdownBlocks, parseMarkup, plain } from '../../src/chat/markup.ts';
import type { OutputPart } from '../../src/chat/reply.ts';
import { hostileText } from '../adapters/hostile.ts';

const unstyled = { bold: false, italic: false };

test('any text comes back from plain() and code() as it went in', () => {
  const survives = (text: string) => {
    expect(parseMarkup(plain(text))).toEqual([{ kind: 'text', text, ...unstyled }]);
    expect(parseMarkup(code(text))).toEqual([{ kind: 'code', text: text.replace(/\r\n|[\r\n]/g, ' '), ...unstyled }]);
  };
  fc.assert(fc.property(hostileText.filter(Boolean), survives), { seed: 1 });
});

test.each(['a nil *MyErr and a *T', 'a * b * c', '**T and []*int', 'x*y*z', 'a[i](x)', 'one ` tick'])(
  '%j has no style',
  (text) => {
    expect(parseMarkup(text)).toEqual([{ kind: 'text', text, ...unstyled }]);
  },
);

test('Markdown becomes blocks', () => {
  expect(markdownBlocks('## Maps\nOne\nline.\n\n- a\n  b\n- c\n\n```go\nf()\n\ng()\n```\nEnd.')).toEqual([
    { kind: 'heading', text: 'Maps' },
    { kind: 'prose', text: 'One line.' },
    { kind: 'prose', text: '• a b\n• c' },
    { kind: 'code', text: 'f()\n\ng()', language: 'go' },
    { kind: 'prose', text: 'End.' },
  ]);
});

const onPhone = (parts: OutputPart[]) =>
  fitReply({ blocks: [{ kind: 'output', parts }] }, PHONE_OUTPUT, (fitted) => fitted);

test('a short panic stays whole under long output', () => {
  const { blocks, files } = onPhone([
    { stream: 'stdout', text: 'n\n'.repeat(100) },
    { stream: 'stderr', text: 'panic: boom\n\nmain.main()\n' },
  ]);
  expect(blocksText(blocks)).toBe(
    `${'n\n'.repeat(9)}… 85 more lines in output.txt …\n${'n\n'.repeat(6)}stderr:\npanic: boom\n\nmain.main()`,
  );
  expect(files.map((file) => file.name)).toEqual(['output.txt']);
});

test('streams that alternate keep their order in one box', () => {
  const parts = [1, 2, 3, 4, 5].map((n): OutputPart => ({ stream: n % 2 ? 'stdout' : 'stderr', text: `${n}\n` }));
  expect(blocksText(onPhone(parts).blocks)).toBe('1\n[stderr] 2\n3\n[stderr] 4\n5');
});
