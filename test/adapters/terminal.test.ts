/** What only the terminal has. The rest is in contract.test.ts. */

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { createComposer } from '../../src/adapters/terminal/composer.ts';
import { terminalAdapter } from '../../src/adapters/terminal/index.ts';
import type { Reply } from '../../src/chat/reply.ts';
import { COMMANDS } from '../chat/commands.ts';
import { says, script } from './rig.ts';

const folder = mkdtempSync(join(tmpdir(), 'gocoach-terminal-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Earlier requests take longer, so answers would come out of order if nothing kept them in it. */
async function converse(typed: string, json: boolean, reply: Reply) {
  const { bot, log, requests, answerWith } = script();
  const output = new PassThrough();
  const adapter = terminalAdapter({
    input: Readable.from([typed], { objectMode: false }),
    output,
    json,
    filesDir: folder,
    log,
  });
  answerWith(async (request, responder) => {
    const target = await responder.defer();
    const blocks = [...says(request.command).blocks, ...reply.blocks];
    setTimeout(() => adapter.deliver(target, { ...reply, blocks }), 20 / requests.length);
  });
  await adapter.start(bot);
  await adapter.finished;
  return { shown: await text(output.end()), requests, adapter };
}

const NEXT = { label: 'Next', action: { command: 'step', options: { at: '2' } } };

describe('--json', () => {
  test('writes one line for each line, in order, and survives bad ones', async () => {
    const lines = [
      '\ufeff{"user":"ada","text":"f(\\"\u2028\\")"}\r',
      '{',
      '[]',
      '',
      '{"user":"ada"}',
      '{"user":{},"text":"1"}',
      '{"user":"ada","press":"gone?x=1"}',
      '{"user":7,"press":"step?at=2"}',
    ];
    const { shown, requests } = await converse(lines.join('\n'), true, {
      blocks: [],
      status: 'ok',
      notes: ['maps'],
      buttons: [NEXT],
    });
    const replies = shown
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(replies[0]).toEqual({
      text: 'run',
      status: 'ok',
      notes: ['maps'],
      buttons: [{ id: 'step?at=2', label: 'Next' }],
    });
    expect(replies.map((reply) => reply.text.split('\n')[0])).toEqual([
      'run',
      '✗ Line 2 is not valid JSON',
      '✗ Line 3 is not a JSON object',
      '✗ Line 5 needs `text` or `press`, as a string',
      '✗ Line 6 has a `user` that is not a string',
      '✗ Unknown button `gone`',
      'step',
    ]);
    expect(requests.map((request) => request.origin.user)).toEqual(['ada', '7']);
  });

  test('a message far over the limit is too-large without being read', async () => {
    const { shown, requests } = await converse(
      JSON.stringify({ user: 'ada', text: 'f()\n'.repeat(5000) }),
      true,
      says(''),
    );
    expect([JSON.parse(shown).status, requests]).toEqual(['too-large', []]);
  });

  test('a post is refused, since it would answer no line', async () => {
    const { adapter } = await converse('', true, says(''));
    await expect(adapter.post('terminal', says('tip'), 'key')).rejects.toMatchObject({ remedy: 'retry' });
  });
});

describe('the prompt', () => {
  test('suggests a snippet, and numbers press buttons', async () => {
    const output = {
      kind: 'output',
      parts: [
        { stream: 'stdout', text: 'a\nb\n' },
        { stream: 'stderr', text: '\x1b[2J' },
      ],
    } satisfies Reply['blocks'][0];
    const { shown, requests } = await converse('1\n1\n7\n', false, { blocks: [output], buttons: [NEXT] });
    expect(requests.map((request) => request.command)).toEqual(['run', 'step', 'run']);
    expect(shown).toContain(requests[0].snippet?.source.trimEnd().replace(/^/gm, '    '));
    expect(shown).toContain('┃ a\n┃ b\nstderr ┃ ␛[2J\n[1] Next\n');
  });

  test('/open runs a file, and names one that cannot be read', async () => {
    writeFileSync(join(folder, 'a b.go'), 'println(1)');
    const { shown, requests } = await converse(`/open ${folder}/a b.go\n/open ${folder}/gone.go\n`, false, says(''));
    expect(requests).toMatchObject([{ command: 'run', snippet: { source: 'println(1)\n', fileName: 'a b.go' } }]);
    expect(shown).toMatch(/`gone.go` could not be read: ENOENT/);
  });

  const typing = (...lines: string[]) => {
    const composer = createComposer(COMMANDS);
    return lines.map((line) => composer.add([line], false).length);
  };

  test('typed lines are sent when they are complete', () => {
    expect(typing('fmt.Println(1)', '/go help', 'why is this nil?', 'x := 1; println(x)')).toEqual([1, 1, 1, 1]);
    expect(typing('x := 1', 'println(x)', '')).toEqual([0, 0, 1]);
    expect(typing('for range 3 {', '', 'println()', '}', '')).toEqual([0, 0, 0, 0, 1]);
    expect(typing('```go', 'f()', '', '```')).toEqual([0, 0, 0, 1]);
    expect(typing('func main() {', '', '')).toEqual([0, 0, 1]);
  });

  test('a paste is one message, empty lines and all, even if its last line needs Enter', () => {
    const composer = createComposer(COMMANDS);
    expect(composer.add(['x := 1', '', '', 'println(x)'], false)).toEqual(['x := 1\n\n\nprintln(x)']);
    expect(composer.add(['f()'], true)).toEqual([]);
    expect(composer.add(['g()'], false)).toEqual(['f()\ng()']);
    expect(composer.add(['/go help', 'f()', '/go run x := 1', 'f(x)'], false)).toEqual([
      '/go help',
      'f()',
      '/go run x := 1\nf(x)',
    ]);
  });
});
