/** Answers one interaction within Discord's rules: one first response, within three seconds, that fixes who sees it. */

import {
  type APIInteraction,
  type APIInteractionResponse,
  type APIMessage,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
  PermissionFlagsBits,
  Routes,
} from 'discord.js';
import { DeliveryError, type Responder } from '../../chat/adapter.ts';
import type { Placement, Reply } from '../../chat/reply.ts';
import { ALREADY_ACKNOWLEDGED, type Api, hasCode, UNKNOWN_MESSAGE } from './api.ts';
import { renderForm, renderMessage } from './render.ts';
import { type InteractionMessage, type Sender, targetOf } from './send.ts';

/** What the first response made of `@original`: a new message, or the one that holds the button. */
type Original = 'public' | 'private' | 'pressed';

/** Leaves time for a second attempt within the three seconds. */
const CALLBACK_TIMEOUT_MS = 1200;
const CALLBACK_ATTEMPTS = 3;
const MANAGERS =
  PermissionFlagsBits.Administrator | PermissionFlagsBits.ManageGuild | PermissionFlagsBits.ManageChannels;

export interface InteractionResponder extends Responder {
  /** Acknowledges, if nothing has yet, in the way that leaves most answers possible. */
  keepAlive(probablyPrivate: boolean): Promise<void>;
}

export async function callback(api: Api, interaction: APIInteraction, body: APIInteractionResponse): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      const signal = AbortSignal.timeout(CALLBACK_TIMEOUT_MS);
      await api.asInteraction('post', Routes.interactionCallback(interaction.id, interaction.token), { body, signal });
      return;
    } catch (error) {
      // An earlier attempt got through, though its answer did not.
      if (hasCode(error, ALREADY_ACKNOWLEDGED)) return;
      const passing = error instanceof DeliveryError && error.remedy === 'retry' && !error.retryAfterMs;
      if (!passing || attempt === CALLBACK_ATTEMPTS) throw error;
    }
  }
}

export function interactionResponder(api: Api, sender: Sender, interaction: APIInteraction): InteractionResponder {
  const { application_id: application, token, message: pressed } = interaction;
  const channel = interaction.channel?.id ?? '';
  const pressedIsPrivate = !!((pressed?.flags ?? 0) & MessageFlags.Ephemeral);
  const flagsOf = (placed: Original) => (placed === 'private' ? { flags: MessageFlags.Ephemeral } : {});
  const wanted = (placement: Placement): Original =>
    placement.replace && pressed ? 'pressed' : placement.private ? 'private' : 'public';
  let original: Original | undefined;
  let reserved: InteractionMessage | undefined;
  let formOpened = false;

  // The deadline's timer may fire while the handler is answering, so steps take turns.
  let turn: Promise<unknown> = Promise.resolve();
  function inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = turn.then(step);
    turn = result.catch(() => {});
    return result;
  }

  async function acknowledge(as: Original): Promise<void> {
    if (original || formOpened) return;
    const body: APIInteractionResponse =
      as === 'pressed'
        ? { type: InteractionResponseType.DeferredMessageUpdate }
        : { type: InteractionResponseType.DeferredChannelMessageWithSource, data: flagsOf(as) };
    await callback(api, interaction, body);
    original = as;
  }

  async function deleteOriginal(): Promise<void> {
    await api.asInteraction('delete', Routes.webhookMessage(application, token)).catch((error) => {
      if (!hasCode(error, UNKNOWN_MESSAGE)) throw error;
    });
  }

  /** A message that the answer can be written into, any number of times. */
  async function reserve(placement: Placement): Promise<InteractionMessage> {
    const as = wanted(placement);
    const place = { application, token, channel, private: as === 'pressed' ? pressedIsPrivate : as === 'private' };
    await acknowledge(as);
    if (original === as) reserved ??= { ...place, message: '@original' };
    if (reserved) return reserved;
    if (original !== 'pressed') await deleteOriginal();
    const body = { content: '…', allowed_mentions: { parse: [] }, ...flagsOf(as) };
    const followUp = await api.asInteraction<APIMessage>('post', Routes.webhook(application, token), { body });
    reserved = { ...place, message: followUp.id };
    return reserved;
  }

  async function answer(reply: Reply): Promise<void> {
    const { body, files } = renderMessage(reply);
    // An upload might outlast the deadline.
    if (original || formOpened || files.length) {
      await sender.deliver(targetOf(await reserve(reply)), reply);
      return;
    }
    const as = wanted(reply);
    const type =
      as === 'pressed' ? InteractionResponseType.UpdateMessage : InteractionResponseType.ChannelMessageWithSource;
    await callback(api, interaction, { type, data: { ...body, ...flagsOf(as) } });
    original = as;
  }

  return {
    keepAlive: (probablyPrivate) =>
      inTurn(() => acknowledge(pressed ? 'pressed' : probablyPrivate ? 'private' : 'public')),
    reply: (reply) => inTurn(() => answer(reply)),
    defer: (placement = {}) => inTurn(async () => targetOf(await reserve(placement))),
    form: (form, fallback) =>
      inTurn(async () => {
        const data = renderForm(form);
        if (!data || original || interaction.type === InteractionType.ModalSubmit) return answer(fallback);
        await callback(api, interaction, { type: InteractionResponseType.Modal, data });
        formOpened = true;
      }),
    remove: () =>
      inTurn(async () => {
        await acknowledge(pressed ? 'pressed' : 'private');
        await deleteOriginal();
      }),
    mayManageChannel: async () => !interaction.member || (BigInt(interaction.member.permissions) & MANAGERS) !== 0n,
  };
}
