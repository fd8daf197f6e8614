/** Slack's Web API and response URLs, as strict as its documentation says they are. */

import type { Ongoing, Shown, ShownForm } from './scene.ts';
import { type Answer, type Call, formData, Refused } from './server.ts';
import { type MessageBody, messageFaults, textOf, type ViewBody, viewFaults } from './slack-rules.ts';

export const BOT_USER = 'UBOT';
export const TEAM = 'T1';

/** A command, press or shortcut: one trigger and one response URL. */
export interface Occasion {
  channel: string;
  at: number;
  exchange: Ongoing;
  uses: number;
  triggered: boolean;
  /** What `replace_original` and `delete_original` act on. */
  original?: Shown;
  showForm(view: ViewBody): ShownForm;
}

export interface Posted {
  ts: string;
  thread_ts?: string;
  user: string;
}

/** All that the stand-in knows, shared by the side that users act on and the side that the bot calls. */
export interface SlackState {
  botToken: string | undefined;
  appToken: string;
  origin: string;
  scopes: Set<string>;
  now(): number;
  newTs(): string;
  occasions: Map<string, Occasion>;
  /** By thread, and by channel for the latest there. */
  exchanges: Map<string, Ongoing>;
  /** Everyone's messages, by channel. */
  history: Map<string, Posted[]>;
  messages: Map<string, Shown>;
  shown: Shown[];
  uploads: Map<string, Buffer>;
  /** Public channels that the bot has not joined. */
  notJoined: Set<string>;
  lockedOut: Set<string>;
  admins: Set<string>;
  /** How many more messages with a picture are refused, as they are just after its upload. */
  picturesNotReady: number;
  violations: string[];
}

type Arguments = Record<string, string>;

const TRIGGER_MS = 3000;
const RESPONSE_URL_MS = 30 * 60_000;
const RESPONSE_URL_USES = 5;
const SCOPES: [method: RegExp, scope: string][] = [
  [/^chat\./, 'chat:write'],
  [/^files\./, 'files:write'],
  [/^users\.info/, 'users:read'],
  [/^conversations\.open/, 'im:write'],
  [/^conversations\.info/, 'channels:read'],
];

function refuse(error: string, more: object = {}): never {
  throw new Refused({ status: 200, body: { ok: false, error, ...more } });
}

export function remember(state: SlackState, channel: string, message: Posted): void {
  const messages = state.history.get(channel) ?? [];
  state.history.set(channel, messages);
  messages.push(message);
}

export function slackApi(state: SlackState): (call: Call) => Promise<Answer> {
  const files = new Map<string, Shown['files'][number] & { holder?: Shown }>();
  /** By channel and thread: the bot's last message there, which a shared file is counted as part of. */
  const latest = new Map<string, Shown>();
  const need = (scope: string) => state.scopes.has(scope) || refuse('missing_scope', { needed: scope });

  function validate(faults: string[]): void {
    state.violations.push(...faults);
    if (faults.length) refuse('invalid_blocks', { errors: faults });
  }

  function access(channel: string, asMember: boolean): void {
    if (state.lockedOut.has(channel)) refuse('channel_not_found');
    if (state.notJoined.has(channel) && (asMember || !state.scopes.has('chat:write.public'))) refuse('not_in_channel');
  }

  function accept(body: MessageBody): MessageBody {
    validate(messageFaults(body));
    if (body.blocks?.some((block) => block.slack_file) && state.picturesNotReady-- > 0) refuse('invalid_blocks');
    return body;
  }

  function fill(shown: Shown, { blocks = [] }: MessageBody): Shown {
    if (shown.text) shown.edits++;
    const ofType = (type: string) => blocks.filter((block) => block.type === type);
    shown.text = ofType('rich_text').map(textOf).join('\n');
    shown.buttons = ofType('actions')
      .flatMap((block) => block.elements ?? [])
      .map((button) => ({ id: button.action_id ?? '', label: textOf(button) }));
    const pictures = ofType('image').map((image) => ({
      ...(files.get(image.slack_file?.id ?? '') ?? refuse('invalid_blocks')),
      alt: image.alt_text,
    }));
    shown.files = [...shown.files.filter((file) => 'holder' in file), ...pictures];
    return shown;
  }

  function create(
    channel: string,
    thread: string | undefined,
    hidden: boolean,
    body: MessageBody,
    exchange = state.exchanges.get(thread ?? channel),
  ): Shown {
    const shown = fill(
      {
        id: state.newTs(),
        channel,
        thread,
        private: hidden,
        text: '',
        buttons: [],
        files: [],
        edits: 0,
        deleted: false,
      },
      body,
    );
    state.messages.set(shown.id, shown);
    state.shown.push(shown);
    exchange?.answers.push(shown);
    if (hidden) return shown;
    latest.set(`${channel} ${thread}`, shown);
    remember(state, channel, { ...body, ts: shown.id, thread_ts: thread, user: BOT_USER });
    return shown;
  }

  function existing({ ts, channel }: Arguments): Shown {
    access(channel, false);
    const shown = state.messages.get(ts);
    return shown && !shown.deleted && !shown.private && shown.channel === channel ? shown : refuse('message_not_found');
  }

  function history({ channel, ts, latest: before }: Arguments): object {
    need(channel.startsWith('D') ? 'im:history' : 'channels:history');
    access(channel, true);
    const inPlace = (message: Posted) => (ts ? message.ts === ts || message.thread_ts === ts : !message.thread_ts);
    return {
      messages: (state.history.get(channel) ?? []).filter(
        (message) => inPlace(message) && (!before || message.ts < before),
      ),
    };
  }

  const bodyOf = ({ text, blocks }: Arguments) => accept({ text, blocks: blocks && JSON.parse(blocks) });
  const methods: Record<string, (given: Arguments) => object> = {
    'auth.test': () => ({ user_id: BOT_USER, bot_id: 'BBOT', team_id: TEAM, team: 'Gophers' }),
    'apps.connections.open': () => ({ url: `${state.origin.replace('http', 'ws')}/link` }),
    'users.info': ({ user }) => ({ user: { id: user, is_admin: state.admins.has(user) } }),
    'conversations.info': ({ channel }) => ({ channel: { id: channel, creator: 'UCREATOR' } }),
    'conversations.open': ({ users }) => ({ channel: { id: `D${users}` } }),
    'conversations.replies': history,
    'conversations.history': history,
    'chat.postMessage'(given) {
      access(given.channel, false);
      validate(given.unfurl_links === 'false' && given.unfurl_media === 'false' ? [] : ['unfurling is not turned off']);
      return { ts: create(given.channel, given.thread_ts, false, bodyOf(given)).id };
    },
    'chat.postEphemeral'(given) {
      access(given.channel, true);
      if (!given.user) refuse('user_not_found');
      return { message_ts: create(given.channel, given.thread_ts, true, bodyOf(given)).id };
    },
    'chat.update': (given) => ({ ts: fill(existing(given), bodyOf(given)).id }),
    'chat.delete'(given) {
      existing(given).deleted = true;
      return {};
    },
    'views.open'({ trigger_id, view }) {
      const occasion = state.occasions.get(trigger_id) ?? refuse('invalid_trigger_id');
      if (occasion.triggered) refuse('exchanged_trigger_id');
      if (state.now() - occasion.at > TRIGGER_MS) refuse('expired_trigger_id');
      validate(viewFaults(JSON.parse(view)));
      occasion.triggered = true;
      occasion.exchange.openedForm = occasion.showForm(JSON.parse(view));
      return {};
    },
    'files.getUploadURLExternal'({ filename, length, alt_text }) {
      if (!(Number(length) > 0)) refuse('invalid_arguments');
      const id = `F${state.newTs().replace('.', '')}`;
      files.set(id, { name: filename, data: Buffer.alloc(0), alt: alt_text });
      return { file_id: id, upload_url: `${state.origin}/upload/${id}` };
    },
    'files.completeUploadExternal'({ channel_id: channel, thread_ts: thread, files: list }) {
      const completed = JSON.parse(list) as { id: string }[];
      if (channel) access(channel, true);
      for (const { id } of channel ? completed : []) {
        const file = files.get(id) ?? refuse('file_not_found');
        file.holder = latest.get(`${channel} ${thread}`) ?? create(channel, thread, false, {});
        file.holder.files.push(file);
      }
      return { files: completed };
    },
    'files.delete'({ file: id }) {
      const file = files.get(id) ?? refuse('file_not_found');
      if (file.holder) file.holder.files = file.holder.files.filter((other) => other !== file);
      files.delete(id);
      return {};
    },
  };

  function respond(occasion: Occasion | undefined, body: MessageBody & Record<string, unknown>): Answer {
    if (!occasion || state.now() - occasion.at > RESPONSE_URL_MS) return { status: 404, body: 'expired_url' };
    if (occasion.uses >= RESPONSE_URL_USES) return { status: 404, body: 'used_url' };
    const { original, channel, exchange } = occasion;
    if (body.delete_original) {
      if (original) original.deleted = true;
    } else if (original && body.replace_original !== false) fill(original, accept(body));
    else {
      const shown = create(
        channel,
        body.thread_ts as string | undefined,
        body.response_type !== 'in_channel',
        accept(body),
        exchange,
      );
      occasion.original ??= shown;
    }
    occasion.uses++;
    return { status: 200, body: 'ok' };
  }

  return async (call) => {
    const [, area, name] = call.path.split('/');
    const token = call.headers.authorization?.replace('Bearer ', '');
    if (area === 'respond') return respond(state.occasions.get(name), JSON.parse(String(call.body)));
    if (area === 'files') {
      const allowed = token === state.botToken && state.scopes.has('files:read');
      return {
        status: 200,
        body: allowed ? state.uploads.get(name) : '<html>Sign in</html>',
        headers: { 'content-type': allowed ? 'text/plain' : 'text/html' },
      };
    }
    if (area === 'upload') {
      const part = (await formData(call)).get('body') as Blob;
      (files.get(name) ?? refuse('file_not_found')).data = Buffer.from(await part.arrayBuffer());
      return { status: 200, body: 'OK' };
    }
    const given = Object.fromEntries(new URLSearchParams(String(call.body)));
    const expected = name === 'apps.connections.open' ? state.appToken : state.botToken;
    if (!expected || (given.token ?? token) !== expected) refuse(expected ? 'invalid_auth' : 'token_revoked');
    for (const [method, scope] of SCOPES) if (method.test(name)) need(scope);
    const result = (methods[name] ?? refuse('unknown_method'))(given);
    return { status: 200, body: { ok: true, ...result }, headers: { 'x-oauth-scopes': [...state.scopes].join(',') } };
  };
}
