/** A stand-in for Discord on loopback, which the unmodified discord.js connects to. */

import { APPLICATION_ID, BOT, CHANNEL_ID, createGateway, GUILD_ID } from './discord-gateway.ts';
import { type DiscordState, discordRest, type Interaction, type Permission } from './discord-rest.ts';
import type { ModalBody } from './discord-rules.ts';
import {
  buttonId,
  ongoing,
  type Said,
  type Shown,
  type ShownForm,
  type StandIn,
  type Upload,
  until,
  type Who,
} from './scene.ts';
import { serve } from './server.ts';

export const DISCORD_TOKEN = 'OTAwMDAwMDAwMDAwMDAwMDAx.standin.only-valid-on-loopback-000000';
const USER_ID = '800000000000000001';

export interface DiscordStandIn extends StandIn {
  token: string;
  state: DiscordState;
  /** A message as it is, with no mention added; `extra` overrides fields of the event. */
  write(content: string, who?: Who, extra?: object): Said;
  complete(name: string, option: string, typed: string): Promise<{ name: string; value: string }[]>;
  deny(permission: Permission): void;
}

export async function startDiscord(shards = 1): Promise<DiscordStandIn> {
  let offset = 0;
  let lastId = 1_000_000_000_000_000_000n;
  const state: DiscordState = {
    token: DISCORD_TOKEN,
    origin: '',
    shards,
    now: () => Date.now() + offset,
    newId: () => String(++lastId),
    commands: [],
    interactions: new Map(),
    exchanges: new Map(),
    messages: new Map(),
    shown: [],
    uploads: new Map(),
    lockedOut: new Set(),
    denied: new Set(),
    managers: new Set(),
    violations: [],
  };
  const gateway = createGateway(
    (token) => token === state.token,
    () => state.origin.replace('http', 'ws'),
    shards,
  );
  const server = await serve(discordRest(state), gateway.accept);
  state.origin = server.origin;

  const userOf = (who: Who) => ({ id: who.user ?? USER_ID, username: 'learner', discriminator: '0', avatar: null });
  const channelOf = (who: Who) => who.channel ?? (who.direct ? `4${userOf(who).id.slice(1)}` : CHANNEL_ID);

  function attachmentOf({ name, data, mediaType, statedSize }: Upload) {
    const id = state.newId();
    state.uploads.set(`/attachments/${id}`, data);
    return {
      id,
      filename: name,
      size: statedSize ?? data.length,
      content_type: mediaType,
      url: `${server.origin}/attachments/${id}`,
    };
  }

  function messageOf(content: string, who: Who) {
    return {
      id: state.newId(),
      type: 0,
      channel_id: channelOf(who),
      ...(who.direct ? { channel_type: 1 } : { channel_type: 0, guild_id: who.server ?? GUILD_ID }),
      author: userOf(who),
      content,
      attachments: (who.files ?? []).map(attachmentOf),
      mentions: content.includes(`<@${BOT.id}>`) ? [BOT] : [],
      edited_timestamp: null,
    };
  }

  function interact(type: number, data: object, who: Who, pressed?: Shown): Interaction {
    const id = state.newId();
    const channel = pressed?.channel ?? channelOf(who);
    const guild = who.server ?? GUILD_ID;
    const user = userOf(who);
    const event = {
      id,
      type,
      data,
      application_id: APPLICATION_ID,
      token: `interaction-token-${id}`,
      channel: { id: channel, type: who.direct ? 1 : 0, ...(who.direct && { recipients: [user] }) },
      ...(who.direct
        ? { user }
        : { guild_id: guild, member: { user, roles: [], permissions: who.manager ? '3088' : '3072' } }),
      ...(pressed && {
        message: {
          id: pressed.id,
          channel_id: channel,
          author: BOT,
          type: 0,
          content: pressed.text,
          flags: pressed.private ? 64 : 0,
        },
      }),
      app_permissions: '3072',
      entitlements: [],
      authorizing_integration_owners: { 0: who.direct ? '0' : guild },
    };
    const exchange = ongoing(() => gateway.dispatch('INTERACTION_CREATE', event));
    const showForm = ({ title, custom_id, components }: ModalBody): ShownForm => {
      const values = Object.fromEntries(
        components.map(({ component }) => [component?.custom_id, component?.value ?? '']),
      );
      const submit = (changes = {}) => {
        const filled = Object.entries({ ...values, ...changes }).map(([name, value]) => ({
          type: 18,
          component: { type: 4, custom_id: name, value },
        }));
        return interact(5, { custom_id, components: filled }, who, pressed).exchange;
      };
      return { title, values, submit };
    };
    const interaction = { type, token: event.token, channel, at: state.now(), exchange, pressed, showForm };
    state.interactions.set(event.token, interaction);
    state.exchanges.set(channel, exchange);
    exchange.repeat();
    return interaction;
  }

  /** Discord's own client offers only what has been registered. */
  function slashData(name: string, given: Record<string, string>, files: Upload[] = [], focused?: string) {
    const declared = state.commands
      .find((command) => command.name === 'go')
      ?.options?.find((command) => command.name === name);
    if (!declared) throw new Error(`/go ${name} is not registered`);
    const attachments = files.map(attachmentOf);
    const options = Object.entries({ ...given, ...(attachments.length && { file: attachments[0].id }) }).map(
      ([option, value]) => {
        const { type, autocomplete } = declared.options?.find((candidate) => candidate.name === option) ?? {};
        if (!type || (option === focused && !autocomplete)) throw new Error(`/go ${name} does not offer ${option}`);
        if (value.length > 6000) throw new Error(`${option} is longer than Discord lets anyone type`);
        return {
          name: option,
          type,
          value: type === 5 ? value === 'true' : value,
          ...(option === focused && { focused: true }),
        };
      },
    );
    const resolved = { attachments: Object.fromEntries(attachments.map((attachment) => [attachment.id, attachment])) };
    return { id: '1', name: 'go', type: 1, options: [{ type: 1, name, options }], resolved };
  }

  function write(content: string, who: Who = {}, extra: object = {}, prefix = ''): Said {
    if (who.manager) state.managers.add(userOf(who).id);
    let type = 'MESSAGE_CREATE';
    let event: object & { id: string } = { ...messageOf(prefix + content, who), ...extra };
    const exchange = ongoing(() => gateway.dispatch(type, event));
    state.exchanges.set(event.id, exchange).set(channelOf(who), exchange);
    exchange.repeat();
    let editedAt = 0;
    const edit = (text: string) => {
      editedAt = Math.max(editedAt + 1, state.now());
      type = 'MESSAGE_UPDATE';
      event = Object.assign({}, event, { content: prefix + text, edited_timestamp: new Date(editedAt).toISOString() });
      exchange.repeat();
    };
    return Object.assign(exchange, { id: event.id, edit });
  }

  return {
    ...server,
    apiUrl: `${server.origin}/api`,
    token: DISCORD_TOKEN,
    channel: CHANNEL_ID,
    state,
    shown: state.shown,
    violations: state.violations,
    connected: async (count = 1) => void (await until('a connection to Discord', () => gateway.connections() >= count)),
    command: (name, options = {}, who = {}) => interact(2, slashData(name, options, who.files), who).exchange,
    write,
    say: (text, who = {}) => write(text, who, {}, who.direct ? '' : `<@${BOT.id}> `),
    shortcut(text, who = {}) {
      if (!state.commands.some(({ type, name }) => type === 3 && name === 'Run Go'))
        throw new Error('Run Go is not registered');
      const message = messageOf(text, { ...who, user: '800000000000000099' });
      return interact(
        2,
        { id: '2', name: 'Run Go', type: 3, target_id: message.id, resolved: { messages: { [message.id]: message } } },
        who,
      ).exchange;
    },
    press: (message, label, who = {}) =>
      interact(3, { component_type: 2, custom_id: buttonId(message, label) }, who, message).exchange,
    complete(name, option, typed) {
      const interaction = interact(4, slashData(name, { [option]: typed }, [], option), {});
      return until('completions', () => interaction.choices);
    },
    advance(ms) {
      offset += ms;
    },
    reconnect: gateway.reconnect,
    lockOut: (channel) => void state.lockedOut.add(channel),
    deny: (permission) => void state.denied.add(permission),
    revokeToken() {
      state.token = undefined;
    },
  };
}
