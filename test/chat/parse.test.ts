import { expect, test } from 'vitest';
import { actionId, parseActionId } from '../../src/chat/action.ts';
import { blocksText } from '../../src/chat/fit.ts';
import { commandHelpBlocks, commandListBlocks } from '../../src/chat/help.ts';
import { parseCommand } from '../../src/chat/parse.ts';
import { COMMANDS } from './commands.ts';

function parse(text: string) {
  const parsed = parseCommand(text, COMMANDS, false);
  return parsed.kind === 'command' ? [parsed.command.name, parsed.options] : blocksText(parsed.reply.blocks);
}

test.each<[string, string, Record<string, string>]>([
  ['/go', 'help', {}],
  ['', 'help', {}],
  ['/go run', 'run', {}],
  ['/GO Run\nf()\ng()', 'run', { code: 'f()\ng()' }],
  ['/go run```f()```', 'run', { code: '```f()```' }],
  ['/go run <-ch', 'run', { code: '<-ch' }],
  ['/go run i--', 'run', { code: 'i--' }],
  ['/go run f(" --private ")', 'run', { code: 'f(" --private ")' }],
  ['/go run --private --stdin "1\\n2" f()', 'run', { private: 'true', stdin: '1\n2', code: 'f()' }],
  ['/go run —stdin “1 2” f()', 'run', { stdin: '1 2', code: 'f()' }],
  ['/go run --private=false f()', 'run', { code: 'f()' }],
  ['/go run ```f()``` --stdin=3', 'run', { stdin: '3', code: ' ```f()```' }],
  ['/go f(1)', 'run', { code: ' f(1)' }],
  ['/go x := 1', 'run', { code: ' x := 1' }],
  ['/go for {}', 'run', { code: ' for {}' }],
  ['/go format f()', 'fmt', { code: 'f()' }],
  ['/help run', 'help', { command: 'run' }],
  ['/go learn why nil --private', 'learn', { topic: 'why nil', private: 'true' }],
  ['/go tips ON "9 am"', 'tips', { action: 'on', time: '9 am' }],
  ['/go exercise sum-1 func f() {}', 'exercise', { id: 'sum-1', code: 'func f() {}' }],
  ['/go exercise func f() {}', 'exercise', { code: 'func f() {}' }],
  ['run := 5\nrun', 'run', { code: 'run := 5\nrun' }],
  ['fmt.Println(1)', 'run', { code: 'fmt.Println(1)' }],
  ['help\n```f()```', 'run', { code: 'help\n```f()```' }],
  ['help me with maps', 'learn', { topic: 'help me with maps' }],
  ['typed-nil', 'learn', { topic: 'typed-nil' }],
  ['```go\n```', 'run', { code: '```go\n```' }],
  ['@gocoach /go fmt f()', 'fmt', { code: 'f()' }],
  ['true', 'run', { code: 'true' }],
])('%j', (text, command, options) => expect(parse(text)).toEqual([command, options]));

test.each([
  ['/go rnu f()', 'Unknown command `rnu`\n\nDid you mean `/go run`?'],
  ['/go frobnicate', 'Unknown command `frobnicate`\n\n`/go help`'],
  ['/go step', 'Unknown command `step`'],
  ['/go tips', '`/go tips` needs `ACTION`\n\nUsage: `/go tips on|off [TIME]`'],
  ['/go tips maybe', '`maybe` is not one of `on`, `off`'],
  ['/go tips on 9 extra', 'does not take `extra`'],
  ['/go run --fast f()', 'has no option `--fast`'],
  ['/go run --stdin', '`--stdin` needs a value'],
])('%j is refused', (text, cause) => expect(parse(text)).toContain(cause));

test('an action survives its id, and one that is too long is refused', () => {
  const action = { command: 'step', options: { at: 'a?b#1&c=é' } };
  expect(parseActionId(actionId(action))).toEqual(action);
  expect(() => actionId({ command: 'step', options: { at: 'x'.repeat(90) } })).toThrow(RangeError);
});

test('help is derived from the declarations', () => {
  expect(blocksText(commandListBlocks(COMMANDS))).toMatch(/^`\/go run \[CODE\]` Run code\n.*List the commands$/s);
  expect(blocksText(commandHelpBlocks(COMMANDS[0]))).toContain('`/go run [--stdin …] [--private] [CODE]`');
});
