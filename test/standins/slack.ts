/** A stand-in for Slack on loopback, which the unmodified Bolt connects to in Socket Mode. */

import type { WebSocket } from 'ws';
import { OPTIONAL_SCOPES, REQUIRED_SCOPES } from '../../src/adapters/slack/manifest.ts';
import {
  buttonId,
  type Exchange,
  type Ongoing,
  ongoing,
  type Said,
  type Shown,
  type ShownForm,
  type StandIn,
  until,
  type Who,
} from './scene.ts';
import { serve } from './server.ts';
import { BOT_USER, remember, type SlackState, slackApi, TEAM } from './slack-api.ts';
import type { ViewBody } from './slack-rules.ts';

export const SLACK_BOT_TOKEN = 'xoxb-standin';
export const SLACK_APP_TOKEN = 'xapp-standin';
const CHANNEL = 'C1';
const ACKNOWLEDGE_MS = 3000;
const EVENT_RETRIES = 3;

export interface SlackWho extends Who {
  thread?: string;
  /** Rich text, to go with the message's `text`. */
  blocks?: object[];
}

export interface SlackStandIn extends StandIn {
  botToken: string;
  appToken: string;
  state: SlackState;
  /** `/go` with exactly this text. `echoed` is whether Slack was asked to show the command to the channel. */
  slash(text: string, who?: Who): Exchange & { echoed?: boolean };
  say(text: string, who?: SlackWho): Said;
  /** A message that does not mention the bot. Returns its `ts`. */
  chat(text: string, who?: SlackWho): string;
}

/** What Slack does to typed text: it escapes, and it links whatever looks like a host name. */
function asSlackStoresIt(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return escaped.replace(/https?:\/\/[\w./-]+|\b[a-z]+\.(?:name|id|com|in|email)\b/gi, (found) =>
    found.includes('//') ? `<${found}>` : `<http://${found}|${found}>`,
  );
}

export async function startSlack(): Promise<SlackStandIn> {
  let offset = 0;
  let count = 0;
  const state: SlackState = {
    botToken: SLACK_BOT_TOKEN,
    appToken: SLACK_APP_TOKEN,
    origin: '',
    scopes: new Set([...REQUIRED_SCOPES, ...Object.keys(OPTIONAL_SCOPES)]),
    now: () => Date.now() + offset,
    newTs: () => `${Math.floor(state.now() / 1000)}.${String(++count).padStart(6, '0')}`,
    occasions: new Map(),
    exchanges: new Map(),
    history: new Map(),
    messages: new Map(),
    shown: [],
    uploads: new Map(),
    notJoined: new Set(),
    lockedOut: new Set(),
    admins: new Set(),
    picturesNotReady: 0,
    violations: [],
  };
  const sockets = new Set<WebSocket>();
  const awaited = new Map<string, (payload?: { response_type?: string }) => void>();
  const server = await serve(slackApi(state), (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    socket.on('message', (data) => {
      const { envelope_id, payload } = JSON.parse(String(data));
      awaited.get(envelope_id)?.(payload);
      awaited.delete(envelope_id);
    });
    socket.send(JSON.stringify({ type: 'hello' }));
  });
  state.origin = server.origin;

  /** Any one connection gets it. Events, but not commands, are sent again while nobody acknowledges them. */
  function send(type: string, payload: object, exchange: Ongoing & { echoed?: boolean }, attempt = 0): void {
    const envelope_id = `envelope-${++count}`;
    const sentAt = state.now();
    awaited.set(envelope_id, (answer) => {
      if (state.now() - sentAt > ACKNOWLEDGE_MS) return;
      exchange.acknowledged = true;
      exchange.echoed ||= answer?.response_type === 'in_channel';
    });
    [...sockets][count % sockets.size]?.send(JSON.stringify({ type, envelope_id, payload, retry_attempt: attempt }));
    const retry = () =>
      awaited.delete(envelope_id) &&
      type === 'events_api' &&
      attempt < EVENT_RETRIES &&
      send(type, payload, exchange, attempt + 1);
    setTimeout(retry, ACKNOWLEDGE_MS).unref();
  }

  function ids(who: Who) {
    const user = who.user ?? 'U1';
    if (who.manager) state.admins.add(user);
    return { user, team: who.server ?? TEAM, channel: who.channel ?? (who.direct ? `D${user}` : CHANNEL) };
  }

  function showForm(view: ViewBody, who: Who, opener: Ongoing): ShownForm {
    const values = Object.fromEntries(view.blocks.map((block) => [block.block_id, block.element?.initial_value ?? '']));
    const submit = (changes = {}) => {
      const { user, team } = ids(who);
      const filled = Object.entries({ ...values, ...changes }).map(([name, value]) => [
        name,
        { value: { type: 'plain_text_input', value: value || null } },
      ]);
      const submitted = { ...view, id: `V${++count}`, team_id: team, state: { values: Object.fromEntries(filled) } };
      const payload = { type: 'view_submission', team: { id: team }, user: { id: user }, view: submitted };
      const exchange: Ongoing = ongoing(() => send('interactive', payload, exchange));
      // The answer comes through the response URL of whatever opened the form.
      exchange.answers = opener.answers;
      exchange.repeat();
      return exchange;
    };
    return { title: view.title.text, values, submit };
  }

  function occasion(type: string, payload: object, who: Who, original?: Shown): Ongoing {
    const id = `trigger-${++count}`;
    const { channel } = ids(who);
    const exchange: Ongoing = ongoing(() =>
      send(type, { ...payload, trigger_id: id, response_url: `${server.origin}/respond/${id}` }, exchange),
    );
    state.occasions.set(id, {
      channel,
      at: state.now(),
      exchange,
      uses: 0,
      triggered: false,
      original,
      showForm: (view) => showForm(view, who, exchange),
    });
    state.exchanges.set(channel, exchange);
    exchange.repeat();
    return exchange;
  }

  function interactive(payload: object, who: Who, original?: Shown): Ongoing {
    const { user, team, channel } = ids(who);
    return occasion(
      'interactive',
      { ...payload, team: { id: team }, user: { id: user }, channel: { id: channel } },
      who,
      original,
    );
  }

  function post(text: string, who: SlackWho) {
    const files = who.files?.map(({ name, data, mediaType, statedSize }) => {
      const id = `F${++count}`;
      state.uploads.set(id, data);
      return {
        id,
        name,
        mimetype: mediaType,
        size: statedSize ?? data.length,
        url_private_download: `${server.origin}/files/${id}`,
      };
    });
    const message = { ts: state.newTs(), thread_ts: who.thread, user: ids(who).user, text, blocks: who.blocks, files };
    remember(state, ids(who).channel, message);
    return message;
  }

  function say(text: string, who: SlackWho = {}): Said {
    const { team, channel } = ids(who);
    const stored = (typed: string) => (who.direct ? '' : `<@${BOT_USER}> `) + asSlackStoresIt(typed);
    const kind = who.direct ? { type: 'message', channel_type: 'im' } : { type: 'app_mention' };
    let message = post(stored(text), who);
    let payload = {};
    const exchange: Ongoing = ongoing(() => send('events_api', payload, exchange));
    const emit = (event: object) => {
      payload = {
        type: 'event_callback',
        team_id: team,
        event_id: `Ev${++count}`,
        event: { ...kind, channel, event_ts: state.newTs(), ...event },
      };
      exchange.repeat();
    };
    state.exchanges.set(who.thread ?? (who.direct ? channel : message.ts), exchange);
    emit({ ...message, ...(who.direct && who.files && { subtype: 'file_share' }) });
    const edit = (typed: string) => {
      const previous_message = message;
      message = Object.assign({}, message, {
        text: stored(typed),
        edited: { ts: `${Math.floor(state.now() / 1000)}.000000` },
      });
      emit(who.direct ? { subtype: 'message_changed', message, previous_message } : message);
    };
    return Object.assign(exchange, { id: message.ts, edit });
  }

  function slash(text: string, who: Who = {}): Exchange {
    const { user, team, channel } = ids(who);
    return occasion('slash_commands', { command: '/go', text, team_id: team, user_id: user, channel_id: channel }, who);
  }

  return {
    ...server,
    apiUrl: `${server.origin}/api/`,
    botToken: SLACK_BOT_TOKEN,
    appToken: SLACK_APP_TOKEN,
    channel: CHANNEL,
    state,
    shown: state.shown,
    violations: state.violations,
    connected: async (wanted = 1) => void (await until('a connection to Slack', () => sockets.size >= wanted)),
    slash,
    command(name, { code = '', ...options } = {}, who = {}) {
      const named = Object.entries(options).map(([option, value]) => `--${option}=${JSON.stringify(value)}`);
      return slash([name, ...named, code].join(' ').trimEnd(), who);
    },
    say,
    chat: (text, who = {}) => post(asSlackStoresIt(text), who).ts,
    shortcut(text, who = {}) {
      const message = post(asSlackStoresIt(text), { ...who, user: 'U99' });
      const exchange = interactive({ type: 'message_action', callback_id: 'run_go', message }, who);
      state.exchanges.set(message.ts, exchange);
      return exchange;
    },
    press(message, label, who = {}) {
      const container = {
        type: 'message',
        message_ts: message.id,
        channel_id: message.channel,
        is_ephemeral: message.private,
        thread_ts: message.thread,
      };
      const actions = [{ type: 'button', block_id: 'b', action_id: buttonId(message, label) }];
      const exchange = interactive(
        { type: 'block_actions', container, actions },
        { ...who, channel: message.channel },
        message,
      );
      if (message.thread) state.exchanges.set(message.thread, exchange);
      return exchange;
    },
    advance(ms) {
      offset += ms;
    },
    reconnect() {
      for (const socket of sockets) socket.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
      sockets.clear();
    },
    lockOut: (channel) => void state.lockedOut.add(channel),
    revokeToken() {
      state.botToken = undefined;
    },
  };
}
