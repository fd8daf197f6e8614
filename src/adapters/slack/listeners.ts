/** Turns Slack's commands, events, buttons, shortcuts and forms into requests, and answers them. */

import type { App, BlockAction, ButtonAction, MessageShortcut } from '@slack/bolt';
import { actionId } from '../../chat/action.ts';
import type { Responder } from '../../chat/adapter.ts';
import { digest, type Incoming, type Intake } from '../../chat/intake.ts';
import type { Placement, Reply } from '../../chat/reply.ts';
import { type Api, hasCode } from './api.ts';
import { RUN_SHORTCUT, SLASH_COMMAND } from './manifest.ts';
import { type Reader, type SlackMessage, slashText } from './messages.ts';
import { FORM_CALLBACK, renderForm } from './render.ts';
import { PLATFORM, type Place, placeIn, type Sender, targetOf } from './send.ts';

export interface Parts {
  api: Api;
  sender: Sender;
  reader: Reader;
  intake: Intake;
}

/** What an event offers for answering it. */
interface Occasion {
  team: string;
  place: Place;
  trigger?: string;
  /** The message that holds the pressed button is visible only to the presser. */
  pressedIsPrivate?: boolean;
  /** Called once it is known whether the answer is public. */
  onAnswer?(isPublic: boolean): Promise<void>;
}

/** What a form carries to its submission, which Slack sends with no channel. */
interface FormMetadata {
  action: string;
  place: Place;
}

/** How long a slash command's acknowledgement waits to learn whether the answer is public. */
const PATIENCE_MS = 1500;

const isDirect = (channel: string) => channel.startsWith('D');

async function mayManage(api: Api, { channel, user }: Place): Promise<boolean> {
  if (isDirect(channel)) return true;
  const { user: profile } = await api.call((client) => client.users.info({ user }));
  if (profile?.is_admin || profile?.is_owner || profile?.is_primary_owner) return true;
  try {
    return (await api.call((client) => client.conversations.info({ channel }))).channel?.creator === user;
  } catch (error) {
    if (hasCode(error, 'missing_scope', 'channel_not_found')) return false;
    throw error;
  }
}

function responderFor({ api, sender }: Parts, { place, trigger, pressedIsPrivate, onAnswer }: Occasion): Responder {
  async function defer(placement: Placement = {}) {
    const replace = !!placement.replace && pressedIsPrivate !== undefined;
    // In a conversation with the bot everything is private, and an ordinary message lasts and can be edited.
    const hidden = replace
      ? !!pressedIsPrivate
      : !!placement.private && !(isDirect(place.channel) && !place.responseUrl);
    await onAnswer?.(!hidden);
    return targetOf({ ...place, private: hidden, replace });
  }
  const reply = async (answer: Reply) => void (await sender.deliver(await defer(answer), answer));
  return {
    defer,
    reply,
    async form(form, fallback) {
      const metadata: FormMetadata = { action: actionId(form.action), place };
      const view = renderForm(form, JSON.stringify(metadata));
      if (!view || !trigger) return reply(fallback);
      await onAnswer?.(false);
      await api
        .call((client) => client.views.open({ trigger_id: trigger, view }))
        .catch((error) => {
          if (hasCode(error, 'expired_trigger_id', 'exchanged_trigger_id')) return reply(fallback);
          throw error;
        });
    },
    async remove() {
      if (pressedIsPrivate !== undefined) await api.respond(place.responseUrl, { delete_original: true });
    },
    mayManageChannel: () => mayManage(api, place),
  };
}

export function listen(app: App, parts: Parts): void {
  const { intake, reader } = parts;
  const idOf = (unique: string) => `${PLATFORM}-${digest(unique)}`;

  async function receive(occasion: Occasion, incoming: Omit<Incoming, 'id' | 'origin'>): Promise<void> {
    const { key: id, channel, user } = occasion.place;
    const origin = { platform: PLATFORM, scope: occasion.team, channel, user };
    await intake.receive({ ...incoming, id, origin }, responderFor(parts, occasion));
  }

  function receiveMessage(
    team: string,
    channel: string,
    message: SlackMessage,
    eventTs: string,
  ): Promise<void> | undefined {
    if (!message.user || message.bot_id) return undefined;
    const { text, attachments } = reader.content(message);
    const key = `${PLATFORM}-${channel}-${message.ts}`;
    // `edited.ts` counts whole seconds, so the event's own time and the text tell quick edits apart.
    const version = message.edited ? Math.round(1e6 * Math.max(Number(message.edited.ts), Number(eventTs))) : 0;
    const id = message.edited ? `${key}-${digest(`${message.edited.ts} ${message.text}`).slice(0, 12)}` : key;
    const thread = message.thread_ts ?? (isDirect(channel) ? '' : message.ts);
    return receive(
      { team, place: placeIn(channel, id, { user: message.user, thread }) },
      {
        via: 'message',
        revision: { key, version },
        input: { kind: 'message', text },
        attachments,
        findCode: () => reader.codeAbove(channel, message),
      },
    );
  }

  app.command(SLASH_COMMAND, async ({ command, ack }) => {
    let acknowledged: Promise<void> | undefined;
    // `in_channel` makes Slack show the command, so that others can see the code that a public answer is about.
    // A lost acknowledgement costs the asker a warning from Slack, but must not cost them the answer.
    const onAnswer = (isPublic: boolean) =>
      (acknowledged ??= (isPublic ? ack({ response_type: 'in_channel' }) : ack()).catch(() => {}));
    const timer = setTimeout(onAnswer, PATIENCE_MS, false);
    const place = placeIn(command.channel_id, idOf(command.trigger_id), {
      user: command.user_id,
      responseUrl: command.response_url,
    });
    await receive(
      { team: command.team_id, place, trigger: command.trigger_id, onAnswer },
      { via: 'command', input: { kind: 'slash', text: slashText(command.text) } },
    );
    clearTimeout(timer);
    await onAnswer(false);
  });

  app.event('app_mention', async ({ event, body }) => {
    await receiveMessage(body.team_id, event.channel, event as SlackMessage, event.event_ts);
  });

  app.event('message', async ({ event, body }) => {
    if (event.channel_type !== 'im') return;
    if (event.subtype === undefined || event.subtype === 'file_share') {
      await receiveMessage(body.team_id, event.channel, event as SlackMessage, event.event_ts);
    } else if (event.subtype === 'message_changed') {
      // A change also comes when a link's preview is ready or a thread grows.
      const [now, before] = [event.message, event.previous_message] as SlackMessage[];
      if (now.edited && now.text !== before?.text)
        await receiveMessage(body.team_id, event.channel, now, event.event_ts);
    }
  });

  app.action<BlockAction<ButtonAction>>({ type: 'block_actions' }, async ({ action, body, ack }) => {
    const { container, user, trigger_id: trigger } = body;
    const thread = container.thread_ts ?? body.message?.thread_ts;
    const place = placeIn(body.channel?.id ?? container.channel_id, idOf(trigger), {
      user: user.id,
      responseUrl: body.response_url,
      thread,
    });
    const occasion = { team: body.team?.id ?? '', place, trigger, pressedIsPrivate: !!container.is_ephemeral };
    await Promise.all([ack(), receive(occasion, { via: 'button', input: { kind: 'action', id: action.action_id } })]);
  });

  app.shortcut<MessageShortcut>({ callback_id: RUN_SHORTCUT, type: 'message_action' }, async ({ shortcut, ack }) => {
    const message = shortcut.message as SlackMessage;
    const { text, attachments } = reader.content(message);
    const answerAt = {
      user: shortcut.user.id,
      responseUrl: shortcut.response_url,
      thread: message.thread_ts ?? message.ts,
    };
    const occasion = {
      team: shortcut.team?.id ?? '',
      place: placeIn(shortcut.channel.id, idOf(shortcut.trigger_id), answerAt),
      trigger: shortcut.trigger_id,
    };
    await Promise.all([ack(), receive(occasion, { via: 'shortcut', input: { kind: 'chosen', text }, attachments })]);
  });

  app.view(FORM_CALLBACK, async ({ view, body, ack }) => {
    const { action, place } = JSON.parse(view.private_metadata) as FormMetadata;
    const fields = Object.fromEntries(
      Object.entries(view.state.values).map(([name, inputs]) => [name, inputs.value?.value ?? '']),
    );
    const occasion = { team: body.team?.id ?? view.team_id, place: { ...place, key: idOf(view.id) } };
    await Promise.all([ack(), receive(occasion, { via: 'form', input: { kind: 'action', id: action, fields } })]);
  });
}
