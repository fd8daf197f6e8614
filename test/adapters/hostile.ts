/** Text that tries to ping, break out, unfurl or overflow, and replies made of it. */

import fc from 'fast-check';
import { code, plain } from '../../src/chat/markup.ts';
import type { Block, OutputPart, Reply } from '../../src/chat/reply.ts';

const PIECES = [
  ...[
    '`',
    '``',
    '```',
    '````go\n',
    '~~~',
    '*',
    '**',
    '__',
    '||',
    '\\',
    '> ',
    '# ',
    '-# ',
    '\n',
    '\n\n',
    '\r',
    '\t',
    ' ',
  ],
  ...[
    '@',
    'everyone',
    '@everyone',
    '@here',
    '<@123456>',
    '<@&123456>',
    '<#123456>',
    '<!channel>',
    '<@U123>',
    '<',
    '>',
    '&',
    '&lt;',
  ],
  ...[
    'https://example.com/a',
    'www.example.com',
    '[click](https://example.com)',
    '<https://example.com|click>',
    'discord.gg/abc',
  ],
  ...[
    '\x1b[2J',
    '\x1b]0;title\x07',
    '\x9b31m',
    '\x00',
    '\x08',
    '\x7f',
    '\u202e',
    '\u2028',
    '\ud83d',
    '\ude00',
    '😀',
    'é',
    'word',
  ],
];

const piece = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...PIECES) },
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const short = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));
const long = fc.tuple(short, fc.integer({ min: 2, max: 400 })).map(([text, times]) => text.repeat(times));

export const hostileText = fc.oneof({ weight: 2, arbitrary: short }, long);

export const hostileOutput: fc.Arbitrary<OutputPart[]> = fc.array(
  fc.record({ stream: fc.constantFrom('stdout', 'stderr'), text: hostileText }),
  { minLength: 1, maxLength: 6 },
);

/** Users' text reaches prose only through `plain` and `code`. */
const markup = fc.tuple(hostileText, short).map(([a, b]) => `${plain(a)} and ${code(b)}.`);

const block: fc.Arbitrary<Block> = fc.oneof(
  hostileOutput.map((parts): Block => ({ kind: 'output', parts })),
  hostileText.map((text): Block => ({ kind: 'code', text })),
  fc.tuple(markup, markup).map(([title, text]): Block => ({ kind: 'note', title, text })),
  fc
    .tuple(markup, markup)
    .map(([text, detail]): Block => ({ kind: 'status', tone: 'failure', text, details: [detail] })),
  fc.record({ kind: fc.constantFrom('prose', 'heading', 'aside'), text: markup }),
);

export const hostileReply: fc.Arbitrary<Reply> = fc.record({
  blocks: fc.oneof(
    { weight: 20, arbitrary: fc.array(block, { maxLength: 5 }) },
    fc.array(block, { minLength: 60, maxLength: 60 }),
  ),
  buttons: fc.array(fc.record({ label: hostileText, action: fc.constant({ command: 'step' }) }), {
    maxLength: 30,
    size: 'max',
  }),
  files: fc.array(
    fc.record({ name: short, mediaType: fc.constant('image/png'), base64: fc.constant('AA=='), alt: hostileText }),
    { maxLength: 2 },
  ),
});
