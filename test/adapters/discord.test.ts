/** What only Discord has. The rest is in contract.test.ts. */

import { afterEach, beforeEach, expect, test } from 'vitest';
import { commands } from '../../commands/index.ts';
import { discordAdapter } from '../../src/adapters/discord/index.ts';
import { commandBodies } from '../../src/adapters/discord/registration.ts';
import { renderMessage } from '../../src/adapters/discord/render.ts';
import { textFile } from '../../src/chat/reply.ts';
import { BOT, GUILD_ID } from '../standins/discord-gateway.ts';
import { type CommandBody, commandFaults, messageFaults } from '../standins/discord-rules.ts';
import { until } from '../standins/scene.ts';
import { discordRig, says } from './rig.ts';

let rig: Awaited<ReturnType<typeof discordRig>>;
beforeEach(async () => {
  rig = await discordRig();
});
afterEach(async () => {
  expect(rig.scene.violations).toEqual([]);
  await rig.close();
});

test('start-up registers the visible commands and prints the invite link', () => {
  const [go, menu] = rig.scene.state.commands;
  expect(go.options?.map((command) => command.name)).toEqual(['run', 'fmt', 'learn', 'exercise', 'tips', 'help']);
  expect(go.options?.[0].options?.map((option) => option.name)).toEqual(['code', 'stdin', 'private', 'file']);
  expect(menu).toMatchObject({ type: 3, name: 'Run Go' });
  expect(rig.logged.join()).toMatch(
    /oauth2\/authorize\?client_id=900000000000000002&scope=bot\+applications.commands&permissions=\d+/,
  );
  expect(commandFaults(commandBodies(commands, false) as CommandBody[])).toEqual([]);
});

test('a server that the bot is not in is named, with the link to invite it', async () => {
  const inServer = (guildId: string) =>
    discordAdapter({ token: rig.scene.token, apiUrl: rig.scene.apiUrl, log: rig.log, guildId });
  await expect(inServer('700000000000000009').start(rig.bot)).rejects.toThrow(
    /not in server 700000000000000009; invite it with https/,
  );
  expect((await inServer('700000000000000009').check()).map((check) => check.result)).toEqual(['ok', 'failed']);
  expect((await inServer(GUILD_ID).check()).map((check) => check.result)).toEqual(['ok', 'ok']);
});

test('a bot in many servers opens each shard that Discord asks for', async () => {
  await rig.close();
  // With seven, the stand-in's server is not on shard 0, where direct messages arrive.
  expect((BigInt(GUILD_ID) >> 22n) % 7n).not.toBe(0n);
  rig = await discordRig(undefined, 7);
  for (const direct of [false, true]) expect((await rig.scene.say('help', { direct }).reply()).text).toBe('done');
});

test('completions are cut to what Discord takes', async () => {
  const choices = await rig.scene.complete('learn', 'topic', 'sl');
  expect(choices).toHaveLength(25);
  expect(choices[0]).toEqual({ name: 'topic ', value: 'sl0' });
});

test('a file option is run, and a flag that is false is absent', async () => {
  await rig.scene
    .command(
      'run',
      { private: 'false' },
      { files: [{ name: 'a.txt', data: Buffer.from('println(\x93\xe9\x94)', 'latin1') }] },
    )
    .reply();
  expect(rig.requests[0].snippet).toEqual({
    source: 'println("é")\n',
    fileName: 'a.txt',
    repairs: ['read as Windows-1252', 'straightened quotes'],
  });
  expect(rig.requests[0].options.private).toBeUndefined();
});

test('messages that do not address the bot, and those of bots, are ignored', async () => {
  rig.scene.write('println(1)');
  rig.scene.write('@everyone println(1)', {}, { mention_everyone: true });
  rig.scene.write('a reply with a ping', {}, { mentions: [BOT] });
  rig.scene.write('println(1)', { direct: true }, { author: BOT });
  await rig.scene.write(`println(2) <@${BOT.id}>`).reply();
  expect(rig.requests.map((request) => request.snippet?.source)).toEqual(['println(2)\n']);
});

test('a mention in reply to code runs it if Discord shows it, and otherwise points to the menu', async () => {
  const replyTo = (content: string) => {
    const referenced_message = {
      id: '5',
      channel_id: rig.scene.channel,
      type: 0,
      author: { id: '6', username: 'other' },
      content,
      attachments: [],
    };
    return rig.scene.write(`<@${BOT.id}> why?`, {}, { referenced_message }).reply();
  };
  expect((await replyTo('')).text).toContain('**Run Go**');
  await replyTo('```println(1)```');
  expect(rig.requests).toMatchObject([{ command: 'run', snippet: { source: 'println(1)\n' } }]);
});

test('without permission to attach or to read history, the answer still comes', async () => {
  rig.scene.deny('attach-files');
  rig.scene.deny('read-history');
  rig.answerWith(says('ran', { files: [textFile('a.txt', 'a')] }));
  expect(await rig.scene.say('1').reply()).toMatchObject({
    text: expect.stringMatching(/^ran\n.*Attach Files/),
    files: [],
  });
});

test.each(['error', 'lost-answer'] as const)('an acknowledgement that meets %s is sent again', async (kind) => {
  rig.scene.inject(/callback/, { kind });
  rig.answerWith(async (_, responder) => rig.adapter.deliver(await responder.defer(), says('ran')));
  const exchange = rig.scene.command('learn');
  await exchange.reply();
  expect(rig.scene.shown).toMatchObject([{ text: 'ran' }]);
});

test('a late acknowledgement is refused for good', async () => {
  const exchange = rig.scene.command('learn');
  rig.scene.advance(3001);
  await until('the failure', () => rig.logged.some((line) => line.includes('Unknown interaction')));
  expect([exchange.acknowledged, rig.scene.shown]).toEqual([false, []]);
});

test('a private answer whose token has expired is dropped, never posted in public', async () => {
  const outcome = new Promise((resolve, reject) => {
    rig.answerWith(async (_, responder) => {
      const target = await responder.defer({ private: true });
      rig.scene.advance(16 * 60_000);
      await rig.adapter.deliver(target, says('secret')).then(resolve, reject);
    });
  });
  rig.scene.command('learn');
  await expect(outcome).rejects.toMatchObject({ remedy: 'drop', code: '50027' });
  expect(rig.scene.shown.map((shown) => shown.text)).toEqual(['']);
});

test('styles become Markdown, and what exceeds the text continues in an embed', () => {
  const text = '**Use `*T`**, *not* a_b or [the spec](https://go.dev/ref/spec)';
  const { body } = renderMessage({
    blocks: [
      { kind: 'prose', text },
      { kind: 'prose', text: 'x'.repeat(2500) },
    ],
  });
  expect(body.content).toBe('**Use `*T`**, *not* a\\_b or [the spec](<https://go.dev/ref/spec>)');
  expect(body.embeds).toMatchObject([{ description: 'x'.repeat(2500) }]);
});

test('the stand-in refuses what Discord refuses', () => {
  const button = { type: 2, label: 'a', custom_id: 'a' };
  expect(
    messageFaults({ content: 'x'.repeat(2001), components: [{ type: 1, components: [button, button] }] }, []),
  ).toEqual(['mentions are not turned off', 'content has length 2001, not 0 to 2000', 'custom_ids repeat']);
});
