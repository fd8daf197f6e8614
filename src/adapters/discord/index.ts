/** The Discord adapter: a gateway connection for receiving, and REST for everything else. */

import { once } from 'node:events';
import {
  type APIApplication,
  type APIApplicationCommandAutocompleteInteraction,
  type APIInteraction,
  Client,
  Events,
  GatewayDispatchEvents,
  GatewayIntentBits,
  type GatewayMessageCreateDispatchData,
  InteractionResponseType,
  InteractionType,
  Options,
  PermissionFlagsBits,
  Routes,
} from 'discord.js';
import { type Adapter, type Bot, type Check, DeliveryError, type Log, type Responder } from '../../chat/adapter.ts';
import { shorten } from '../../chat/fit.ts';
import { createIntake, type Intake } from '../../chat/intake.ts';
import { type Api, type Connection, createApi, restOptions } from './api.ts';
import { focusOf, fromInteraction, fromMessage } from './events.ts';
import { commandBodies, inviteLink } from './registration.ts';
import { callback, interactionResponder } from './responder.ts';
import { createSender, PLATFORM, targetOf } from './send.ts';

export interface DiscordOptions extends Connection {
  /** Registers the commands in this server only, where they appear at once. */
  guildId?: string;
  log: Log;
}

/** How long a handler may take before the interaction is acknowledged for it. */
const PATIENCE_MS = 1500;
const BAD_TOKEN =
  "Discord refused the bot token; copy a new one from your application's Bot page in the developer portal";

function startupProblem(error: unknown): string {
  if (error instanceof DeliveryError && error.remedy === 'alert') return BAD_TOKEN;
  if (error instanceof DeliveryError && error.remedy === 'retry')
    return `${error.message}; check the network and try again`;
  return (error as Error).message;
}

async function check(api: Api, guildId: string | undefined): Promise<Check[]> {
  let application: APIApplication;
  try {
    application = await api.asBot('get', Routes.currentApplication());
  } catch (error) {
    return [{ name: 'Discord token', result: 'failed', detail: startupProblem(error) }];
  }
  const checks: Check[] = [{ name: 'Discord token', result: 'ok', detail: `belongs to ${application.name}` }];
  if (application.interactions_endpoint_url) {
    const detail =
      'commands go to an Interactions Endpoint URL instead of this bot; clear that field in the developer portal';
    checks.push({ name: 'Discord interactions', result: 'failed', detail });
  }
  const invite = `invite it with ${inviteLink(application.id)}`;
  const servers = (result: Check['result'], detail: string) => [...checks, { name: 'Discord servers', result, detail }];
  try {
    const guilds = await api.asBot<{ id: string }[]>('get', guildId ? Routes.guild(guildId) : Routes.userGuilds());
    if (guildId) return servers('ok', `the bot is in server ${guildId}`);
    return guilds.length
      ? servers('ok', `the bot is in ${guilds.length}`)
      : servers('warning', `the bot is in none; ${invite}`);
  } catch (error) {
    const absent = error instanceof DeliveryError && error.remedy === 'pause';
    return servers('failed', absent ? `the bot is not in server ${guildId}; ${invite}` : startupProblem(error));
  }
}

export function discordAdapter(options: DiscordOptions): Adapter {
  const { guildId, log } = options;
  const api = createApi(options);
  const sender = createSender(api);
  let running: { client: Client; intake: Intake } | undefined;

  async function register(bot: Bot): Promise<void> {
    const { id } = await api.asBot<APIApplication>('get', Routes.currentApplication());
    log.info({}, `Invite the Discord bot with ${inviteLink(id)}`);
    const route = guildId ? Routes.applicationGuildCommands(id, guildId) : Routes.applicationCommands(id);
    await api.asBot('put', route, { body: commandBodies(bot.commands, !!guildId) }).catch((error: DeliveryError) => {
      throw error.remedy === 'pause'
        ? new Error(`the Discord bot is not in server ${guildId}; invite it with ${inviteLink(id)}`)
        : error;
    });
  }

  async function complete(interaction: APIApplicationCommandAutocompleteInteraction, bot: Bot): Promise<void> {
    const completions = await bot.complete(...focusOf(interaction));
    const choices = completions
      .filter(({ value }) => value && value.length <= 100)
      .slice(0, 25)
      .map(({ label, value }) => ({ name: shorten(label || value, 100), value }));
    await callback(api, interaction, {
      type: InteractionResponseType.ApplicationCommandAutocompleteResult,
      data: { choices },
    });
  }

  async function onInteraction(interaction: APIInteraction, bot: Bot, intake: Intake, botId: string): Promise<void> {
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) return complete(interaction, bot);
    const incoming = fromInteraction(interaction, botId);
    if (!incoming) return;
    const responder = interactionResponder(api, sender, interaction);
    const probablyPrivate = incoming.input.kind === 'options' && 'private' in incoming.input.options;
    // If this fails, the handler's own answer meets the same fault and reports it.
    const timer = setTimeout(() => responder.keepAlive(probablyPrivate).catch(() => {}), PATIENCE_MS);
    await intake.receive(incoming, responder);
    clearTimeout(timer);
  }

  async function onMessage(
    message: GatewayMessageCreateDispatchData,
    edited: boolean,
    client: Client,
    intake: Intake,
  ): Promise<void> {
    const incoming = fromMessage(message, client.user?.id ?? '', edited);
    if (!incoming) return;
    const target = targetOf({ channel: message.channel_id, replyTo: message.id, key: incoming.id });
    const reply: Responder['reply'] = async (answer) => void (await sender.deliver(target, answer));
    await intake.receive(incoming, {
      reply,
      defer: async () => target,
      form: (_, fallback) => reply(fallback),
      remove: async () => {},
      async mayManageChannel() {
        if (!message.guild_id) return true;
        const guild = client.guilds.cache.get(message.guild_id);
        const member = await guild?.members.fetch({ user: message.author.id, force: true, cache: false });
        const permissions = member && guild?.channels.cache.get(message.channel_id)?.permissionsFor(member);
        return !!permissions?.any([PermissionFlagsBits.ManageGuild, PermissionFlagsBits.ManageChannels]);
      },
    });
  }

  async function connect(bot: Bot): Promise<void> {
    const client = new Client({
      intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
      shards: 'auto',
      rest: restOptions(options),
      // Otherwise memory would grow with every user and message that the bot sees.
      makeCache: Options.cacheWithLimits({
        MessageManager: 0,
        GuildMessageManager: 0,
        DMMessageManager: 0,
        UserManager: 0,
        GuildMemberManager: 0,
      }),
    });
    const intake = createIntake(bot, log);
    const report = (error: Error) => log.error({ error: error.message }, 'a Discord event could not be handled');
    client.on(Events.Error, report).on(Events.ShardError, report);
    client.on(Events.ShardDisconnect, ({ code }) => {
      if (running) log.error({ code }, 'Discord closed the connection for good; check the bot token and restart');
    });
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (event) =>
      onInteraction(event, bot, intake, client.user?.id ?? '').catch(report),
    );
    client.ws.on(GatewayDispatchEvents.MessageCreate, (event) => onMessage(event, false, client, intake).catch(report));
    client.ws.on(GatewayDispatchEvents.MessageUpdate, (event) => onMessage(event, true, client, intake).catch(report));
    running = { client, intake };
    await Promise.all([once(client, Events.ClientReady), client.login(options.token)]);
  }

  async function stop(): Promise<void> {
    const { client, intake } = running ?? {};
    running = undefined;
    await client?.destroy();
    await intake?.idle();
  }

  return {
    platform: PLATFORM,
    ...sender,
    async start(bot) {
      try {
        await register(bot);
        await connect(bot);
      } catch (error) {
        await stop();
        throw new Error(startupProblem(error));
      }
    },
    stop,
    check: () => check(api, guildId),
  };
}
