/**
 * Checks the bodies that we send to Discord against its published OpenAPI file:
 * `npm run check:discord -- PATH/openapi.json`. The real adapter is driven through every kind of request on a
 * stand-in, with the real command list and with replies made of hostile text.
 */

import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { commands } from '../commands/index.ts';
import { runFields } from '../commands/support/programs.ts';
import { discordAdapter } from '../src/adapters/discord/index.ts';
import { hostileReply } from '../test/adapters/hostile.ts';
import { says, script } from '../test/adapters/rig.ts';
import { startDiscord } from '../test/standins/discord.ts';
import { GUILD_ID } from '../test/standins/discord-gateway.ts';
import { until } from '../test/standins/scene.ts';

const ROUTES = [
  'put /applications/{application_id}/commands',
  'put /applications/{application_id}/guilds/{guild_id}/commands',
  'post /interactions/{interaction_id}/{interaction_token}/callback',
  'post /webhooks/{webhook_id}/{webhook_token}',
  'patch /webhooks/{webhook_id}/{webhook_token}/messages/@original',
  'patch /webhooks/{webhook_id}/{webhook_token}/messages/{message_id}',
  'post /channels/{channel_id}/messages',
  'patch /channels/{channel_id}/messages/{message_id}',
];

async function sendEverything(record: (method: string, path: string, body: unknown) => void): Promise<string[]> {
  const scene = await startDiscord();
  scene.state.onRequest = record;
  const { bot, log, answerWith } = script();
  const connection = { token: scene.token, apiUrl: scene.apiUrl, log };
  const inOneServer = discordAdapter({ ...connection, guildId: GUILD_ID });
  await inOneServer.start({ ...bot, commands });
  await inOneServer.stop();
  const adapter = discordAdapter(connection);
  await adapter.start({ ...bot, commands });

  await scene.complete('learn', 'topic', 'sl');
  answerWith((_, responder) =>
    responder.form(
      { title: 'Run Go', action: { command: 'run' }, fields: runFields({ source: 'f()' }) },
      says('no form'),
    ),
  );
  await scene.command('run').form();

  answerWith(says('press', { buttons: [{ label: 'Next', style: 'primary', action: { command: 'help' } }] }));
  const holder = await scene.command('help').reply();
  answerWith(
    says('replaced', { replace: true, buttons: [{ label: 'Next', style: 'danger', action: { command: 'help' } }] }),
  );
  const pressed = scene.press(holder, 'Next');
  await until('the replacement', () => pressed.acknowledged);
  // An answer that comes after its interaction was acknowledged for it goes out as a follow-up.
  answerWith(async (_, responder) => {
    await until('the acknowledgement', () => slow.acknowledged);
    await responder.reply(says('late', { private: true }));
  });
  const slow = scene.press(holder, 'Next');
  await slow.reply((shown) => shown.text === 'late');

  for (const [index, reply] of fc.sample(hostileReply, { seed: 6, numRuns: 40 }).entries()) {
    answerWith({ ...reply, private: index % 2 === 0 });
    await Promise.all([scene.command('help').reply(), scene.say('help').reply()]);
    await adapter.update(await adapter.post(scene.channel, reply, `post-${index}`), reply);
  }
  await adapter.stop();
  await scene.close();
  return scene.violations;
}

const [schemaPath] = process.argv.slice(2);
if (!schemaPath) {
  console.error("usage: npm run check:discord -- PATH   (openapi.json from Discord's discord-api-spec repository)");
  process.exit(2);
}
const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(
  JSON.parse(readFileSync(schemaPath, 'utf8')),
  'discord',
);
const counts = new Map(ROUTES.map((route) => [route, 0]));
const problems: string[] = [];

const violations = await sendEverything((method, path, body) => {
  if (body === undefined) return;
  const sent = `${method.toLowerCase()} ${path}`;
  const route = ROUTES.find((candidate) => new RegExp(`^${candidate.replace(/\{\w+\}/g, '[^/]+')}$`).test(sent));
  const [verb, template = ''] = route?.split(' ') ?? [];
  const validate =
    route &&
    ajv.getSchema(
      `discord#/paths/${encodeURIComponent(template.replaceAll('/', '~1'))}/${verb}/requestBody/content/application~1json/schema`,
    );
  if (!validate) return void problems.push(`${sent}: no schema`);
  counts.set(route, (counts.get(route) ?? 0) + 1);
  if (!validate(body)) problems.push(`${route}: ${ajv.errorsText(validate.errors).slice(0, 400)}`);
});

problems.push(...violations, ...ROUTES.filter((route) => !counts.get(route)).map((route) => `${route}: never sent`));
for (const [route, count] of counts) console.log(`${String(count).padStart(4)}  ${route}`);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
