/** Discord's REST API, as strict as its documentation says it is. */

import { APPLICATION_ID, BOT, GUILD_ID, MANAGER_ROLE } from './discord-gateway.ts';
import {
  type CommandBody,
  choiceFaults,
  commandFaults,
  type MessageBody,
  type ModalBody,
  messageFaults,
  modalFaults,
} from './discord-rules.ts';
import type { Ongoing, Shown, ShownForm } from './scene.ts';
import { type Answer, type Call, formData, Refused } from './server.ts';

export interface Interaction {
  type: number;
  token: string;
  channel: string;
  at: number;
  exchange: Ongoing;
  pressed?: Shown;
  original?: Shown;
  choices?: { name: string; value: string }[];
  showForm(modal: ModalBody): ShownForm;
}

export type Permission = 'attach-files' | 'read-history';

/** All that the stand-in knows, shared by the side that users act on and the side that the bot calls. */
export interface DiscordState {
  token: string | undefined;
  origin: string;
  shards: number;
  now(): number;
  newId(): string;
  commands: CommandBody[];
  /** By token. */
  interactions: Map<string, Interaction>;
  /** By the id of a user's message, and by channel for the latest there. */
  exchanges: Map<string, Ongoing>;
  messages: Map<string, Shown>;
  shown: Shown[];
  uploads: Map<string, Buffer>;
  lockedOut: Set<string>;
  denied: Set<Permission>;
  managers: Set<string>;
  violations: string[];
  onRequest?(method: string, path: string, body: unknown): void;
}

type Files = { name: string; data: Buffer }[];

const ACKNOWLEDGE_MS = 3000;
const TOKEN_MS = 15 * 60_000;
const EPHEMERAL = 64;

function refuse(status: number, code: number, message: string): never {
  throw new Refused({ status, body: { code, message } });
}

async function readBody(call: Call): Promise<{ json: unknown; files: Files }> {
  if (!call.headers['content-type']?.startsWith('multipart/'))
    return { json: call.body.length ? JSON.parse(String(call.body)) : undefined, files: [] };
  const form = await formData(call);
  const files: Files = [];
  for (let file = form.get('files[0]'); file && typeof file !== 'string'; file = form.get(`files[${files.length}]`)) {
    files.push({ name: file.name, data: Buffer.from(await file.arrayBuffer()) });
  }
  return { json: JSON.parse(String(form.get('payload_json'))), files };
}

export function discordRest(state: DiscordState): (call: Call) => Promise<Answer> {
  const nonces = new Map<string, Shown>();
  const ok = (body: object): Answer => ({ status: 200, body });
  const asMessage = ({ id, channel, text }: Shown) =>
    ok({ id, channel_id: channel, author: BOT, content: text, type: 0 });

  function validate(faults: string[]): void {
    state.violations.push(...faults);
    if (faults.length) refuse(400, 50035, `Invalid Form Body: ${faults.join('; ')}`);
  }

  function create(channel: string, flags = 0, exchange?: Ongoing): Shown {
    const shown: Shown = {
      id: state.newId(),
      channel,
      private: !!(flags & EPHEMERAL),
      text: '',
      buttons: [],
      files: [],
      edits: 0,
      deleted: false,
    };
    state.messages.set(shown.id, shown);
    state.shown.push(shown);
    exchange?.answers.push(shown);
    return shown;
  }

  function fill(shown: Shown, body: MessageBody, files: Files): Shown {
    if (shown.text) shown.edits++;
    shown.text = [body.content, ...(body.embeds ?? []).map((embed) => embed.description)].filter(Boolean).join('\n');
    if (body.components)
      shown.buttons = body.components
        .flatMap((row) => row.components ?? [])
        .map((button) => ({ id: button.custom_id ?? '', label: button.label ?? '' }));
    const added = files.map((file, index) => ({ ...file, alt: body.attachments?.[index]?.description }));
    shown.files = body.attachments ? added : [...shown.files, ...added];
    return shown;
  }

  function change(method: string, shown: Shown | undefined, body: MessageBody, files: Files): Answer {
    if (!shown || shown.deleted) refuse(404, 10008, 'Unknown Message');
    if (method === 'DELETE') {
      shown.deleted = true;
      return { status: 204 };
    }
    validate(messageFaults(body, files));
    return asMessage(fill(shown, body, files));
  }

  function callback(
    interaction: Interaction | undefined,
    { type, data }: { type: number; data?: object },
    files: Files,
  ): Answer {
    if (interaction?.exchange.acknowledged) refuse(400, 40060, 'Interaction has already been acknowledged.');
    if (!interaction || state.now() - interaction.at > ACKNOWLEDGE_MS) refuse(404, 10062, 'Unknown interaction');
    const { exchange, pressed, channel } = interaction;
    const allowed =
      interaction.type === 4 ? [8] : [4, 5, ...(pressed ? [6, 7] : []), ...(interaction.type === 5 ? [] : [9])];
    validate(allowed.includes(type) ? [] : [`response type ${type} to an interaction of type ${interaction.type}`]);
    const message = (data ?? {}) as MessageBody;
    if (type === 4 || type === 7) validate(messageFaults(message, files));
    if (type === 8) {
      const { choices } = data as Required<Interaction>;
      validate(choiceFaults(choices));
      interaction.choices = choices;
    } else if (type === 9) {
      validate(modalFaults(data as ModalBody));
      exchange.openedForm = interaction.showForm(data as ModalBody);
    } else {
      interaction.original = pressed && type >= 6 ? pressed : create(channel, message.flags, exchange);
      if (type === 4 || type === 7) fill(interaction.original, message, files);
    }
    exchange.acknowledged = true;
    return { status: 204 };
  }

  function webhook(method: string, token: string, id: string | undefined, body: MessageBody, files: Files): Answer {
    const interaction = state.interactions.get(token);
    if (!interaction?.exchange.acknowledged) refuse(404, 10015, 'Unknown Webhook');
    if (state.now() - interaction.at > TOKEN_MS) refuse(401, 50027, 'Invalid Webhook Token');
    const { original, channel, exchange } = interaction;
    if (id) return change(method, id === '@original' ? original : state.messages.get(id), body, files);
    validate(messageFaults(body, files));
    // The first follow-up fills a placeholder that is still there, and takes on its visibility.
    const placeholder = original && !original.text && !original.deleted;
    return asMessage(fill(placeholder ? original : create(channel, body.flags, exchange), body, files));
  }

  function inChannel(method: string, channel: string, id: string | undefined, body: MessageBody, files: Files): Answer {
    if (state.lockedOut.has(channel)) refuse(403, 50001, 'Missing Access');
    if (files.length && state.denied.has('attach-files')) refuse(403, 50013, 'Missing Permissions');
    if (id) return change(method, state.messages.get(id), body, files);
    if (body.message_reference && state.denied.has('read-history'))
      refuse(400, 160002, 'Cannot reply without permission to read message history');
    validate(messageFaults(body, files));
    const earlier = body.enforce_nonce ? nonces.get(body.nonce ?? '') : undefined;
    if (earlier) return asMessage(earlier);
    const shown = fill(
      create(channel, 0, state.exchanges.get(body.message_reference?.message_id ?? channel)),
      body,
      files,
    );
    if (body.nonce) nonces.set(body.nonce, shown);
    return asMessage(shown);
  }

  function asBot(route: string, json: unknown, files: Files): Answer {
    const [method, first, second, third, fourth] = route.split(/ \/|\//);
    if (first === 'channels') return inChannel(method, second, fourth, json as MessageBody, files);
    if (route === 'GET /gateway/bot') {
      const limit = { total: 1000, remaining: 1000, reset_after: 1000, max_concurrency: state.shards };
      return ok({ url: state.origin.replace('http', 'ws'), shards: state.shards, session_start_limit: limit });
    }
    if (route === 'GET /applications/@me') return ok({ id: APPLICATION_ID, name: BOT.username });
    if (route === 'GET /users/@me/guilds') return ok([{ id: GUILD_ID }]);
    if (/\/guilds\//.test(route) && !route.includes(GUILD_ID)) refuse(403, 50001, 'Missing Access');
    if (first === 'guilds' && third === 'members') {
      return ok({ user: { id: fourth, username: 'member' }, roles: state.managers.has(fourth) ? [MANAGER_ROLE] : [] });
    }
    if (first === 'guilds') return ok({ id: GUILD_ID });
    if (method !== 'PUT' || second !== APPLICATION_ID || !route.endsWith('/commands')) refuse(404, 0, '404: Not Found');
    validate(commandFaults(json as CommandBody[]));
    state.commands = json as CommandBody[];
    return ok(state.commands);
  }

  return async (call) => {
    const upload = state.uploads.get(call.path);
    if (upload) return { status: 200, body: upload };
    const path = call.path.replace(/^\/api\/v10/, '');
    const { json, files } = await readBody(call);
    state.onRequest?.(call.method, path, json);
    const [, first, , token, , id] = path.split('/');
    if (first === 'interactions' || first === 'webhooks') {
      validate(call.headers.authorization ? ['the bot token was sent with an interaction token'] : []);
      if (first === 'webhooks') return webhook(call.method, token, id, json as MessageBody, files);
      return callback(state.interactions.get(token), json as { type: number }, files);
    }
    if (!state.token || call.headers.authorization !== `Bot ${state.token}`) refuse(401, 0, '401: Unauthorized');
    return asBot(`${call.method} ${path}`, json, files);
  };
}
