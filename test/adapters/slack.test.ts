/** What only Slack has. The rest is in contract.test.ts. */

import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { commands } from '../../commands/index.ts';
import { slackAdapter } from '../../src/adapters/slack/index.ts';
import { slackManifest } from '../../src/adapters/slack/manifest.ts';
import { textFile } from '../../src/chat/reply.ts';
import { packagePath } from '../../src/paths.ts';
import { until } from '../standins/scene.ts';
import { messageFaults } from '../standins/slack-rules.ts';
import { says, slackRig } from './rig.ts';

let rig: Awaited<ReturnType<typeof slackRig>>;
beforeEach(async () => {
  rig = await slackRig();
});
afterEach(async () => {
  expect(rig.scene.violations).toEqual([]);
  await rig.close();
});
const sources = () => rig.requests.map((request) => request.snippet?.source);

test('the shipped manifest is current (npm run manifest)', () => {
  expect(JSON.parse(readFileSync(packagePath('docs', 'slack-manifest.json'), 'utf8'))).toEqual(slackManifest(commands));
});

test('a mention is answered in its thread, or starts one; a direct message is answered in line', async () => {
  const thread = rig.scene.chat('a question');
  expect((await rig.scene.say('1', { thread }).reply()).thread).toBe(thread);
  const said = rig.scene.say('1');
  expect((await said.reply()).thread).toBe(said.id);
  rig.answerWith(says('quiz', { private: true }));
  expect(await rig.scene.say('1', { direct: true }).reply()).toMatchObject({ thread: undefined, private: false });
});

test('a press in a thread is answered there, and leaves the pressed message as it was', async () => {
  rig.answerWith(says('first', { buttons: [{ label: 'Next', action: { command: 'step' } }] }));
  const shown = await rig.scene.say('1').reply();
  for (const hidden of [false, true]) {
    rig.answerWith(says('second', { private: hidden }));
    expect(await rig.scene.press(shown, 'Next').reply()).toMatchObject({ thread: shown.thread, private: hidden });
  }
  expect(shown.text).toBe('first');
});

test('a command is shown to the channel only when its answer is', async () => {
  for (const hidden of [false, true]) {
    rig.answerWith(says('ran', { private: hidden }));
    const exchange = rig.scene.slash('run 1');
    await until('the acknowledgement', () => exchange.acknowledged);
    await exchange.reply();
    expect(exchange.echoed).toBe(!hidden);
  }
});

test("a command's text is read whether or not Slack escaped it", async () => {
  for (const text of ['run f(a &lt; b, "&amp;lt;")', 'run f(a < b, "&lt;")', 'f(<http://u.id|u.id>)'])
    await rig.scene.slash(text).reply();
  expect(sources()).toEqual(['f(a < b, "&lt;")\n', 'f(a < b, "&lt;")\n', 'f(u.id)\n']);
});

test('a code block is read from rich text, links and typed tag included', async () => {
  const code = [
    { type: 'text', text: 'go\n*p = ' },
    { type: 'link', url: 'http://u.name', text: 'u.name' },
    { type: 'text', text: ' + "&lt;```"' },
  ];
  const mention = {
    type: 'rich_text_section',
    elements: [
      { type: 'user', user_id: 'UBOT' },
      { type: 'text', text: ' why?' },
    ],
  };
  await rig.scene
    .say('unused', {
      blocks: [{ type: 'rich_text', elements: [mention, { type: 'rich_text_preformatted', elements: code }] }],
    })
    .reply();
  expect(sources()).toEqual(['*p = u.name + "&lt;```"\n']);
});

test('a mention without code runs the nearest code above it in the thread', async () => {
  const thread = rig.scene.chat('```println(1)```');
  for (const text of ['now:\n```println(2 < 3)```', '```panic: boom```', 'hm, odd']) rig.scene.chat(text, { thread });
  for (const text of ['', 'why does this panic?', 'run this', 'fmt', 'learn maps', 'run go-abc'])
    await rig.scene.say(text, { thread }).reply();
  expect(rig.requests.map((request) => request.command)).toEqual(['run', 'run', 'run', 'fmt', 'learn', 'run']);
  expect(sources()).toEqual([...Array(4).fill('println(2 < 3)\n'), undefined, 'go-abc\n']);
  expect(rig.requests[0].snippet?.repairs).toEqual(['used the code above']);
});

test('missing scopes are explained to the user and to the operator', async () => {
  for (const scope of ['channels:history', 'files:read']) rig.scene.state.scopes.delete(scope);
  expect((await rig.scene.say('', { thread: rig.scene.chat('```1```') }).reply()).text).toContain('Run Go');
  expect((await rig.scene.say('', { files: [{ name: 'a.go', data: Buffer.from('1') }] }).reply()).text).toContain(
    'files:read',
  );
  expect((await rig.adapter.check())[1]).toMatchObject({
    result: 'warning',
    detail: expect.stringContaining('channels:history'),
  });
  rig.scene.state.scopes.delete('chat:write');
  expect((await rig.adapter.check())[1]).toMatchObject({
    result: 'failed',
    detail: expect.stringContaining('missing chat:write;'),
  });
  await expect(rig.adapter.post('C1', says('tip'), 'key')).rejects.toMatchObject({
    remedy: 'alert',
    message: expect.stringContaining('chat:write'),
  });
});

test('a wrong app token stops start-up with what to fix', async () => {
  const { botToken, apiUrl } = rig.scene;
  await expect(slackAdapter({ botToken, apiUrl, appToken: 'xapp-wrong', log: rig.log }).start(rig.bot)).rejects.toThrow(
    /app token.*connections:write/,
  );
});

test.each([
  ['a private reply', 'C1', true],
  ['a channel that the bot has not joined', 'C2', false],
])('the files of %s go by direct message', async (_, channel, hidden) => {
  rig.scene.state.notJoined.add('C2');
  rig.answerWith(says('ran', { private: hidden, files: [textFile('output.txt', 'all')] }));
  await rig.scene.slash('run 1', { channel }).reply((shown) => shown.text.includes('sent you output.txt'));
  expect(rig.scene.shown.filter((shown) => shown.files.length).map((shown) => shown.channel)).toEqual(['DU1']);
});

test('a failed upload does not fail the reply, and is reported to the asker', async () => {
  rig.scene.inject(/getUploadURL/, { kind: 'error' });
  rig.answerWith(says('ran', { files: [textFile('output.txt', 'all')] }));
  const exchange = rig.scene.slash('run 1');
  await exchange.reply((shown) => shown.text.includes('could not attach output.txt'));
  expect(exchange.replies().map((shown) => shown.private)).toEqual([false, true]);
});

test('a picture that Slack has not yet processed is sent again', async () => {
  rig.scene.state.picturesNotReady = 1;
  await rig.adapter.post(
    'C1',
    says('look', { files: [{ name: 'a.png', mediaType: 'image/png', base64: 'AA==', alt: 'A' }] }),
    'key',
  );
  expect(rig.scene.shown).toMatchObject([{ text: 'look', files: [{ alt: 'A' }] }]);
});

test('a form whose trigger has expired gives way to its fallback', async () => {
  rig.answerWith((_, responder) => {
    rig.scene.advance(3001);
    return responder.form(
      { title: 'Run', action: { command: 'run' }, fields: [{ name: 'code', label: 'Code' }] },
      says('paste it'),
    );
  });
  expect((await rig.scene.slash('run').reply()).text).toBe('paste it');
});

test("a channel's creator may manage it", async () => {
  rig.answerWith(async (_, responder) => responder.reply(says(String(await responder.mayManageChannel()))));
  expect((await rig.scene.slash('tips on', { user: 'UCREATOR' }).reply()).text).toBe('true');
});

test('the stand-in refuses what Slack refuses', () => {
  const blocks = [
    {
      type: 'rich_text',
      elements: [{ type: 'rich_text_section', elements: [{ type: 'broadcast' }, { type: 'text', text: '' }] }],
    },
  ];
  expect(messageFaults({ text: '<!channel>', blocks })).toEqual([
    'text is not escaped',
    'broadcast in rich_text_section',
    'a text element has length 0, not 1 to 12000',
  ]);
});
