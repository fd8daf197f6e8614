/** Replies and forms as the bodies of Discord requests. */

import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  type APIModalInteractionResponseCallbackData,
  ButtonStyle,
  ComponentType,
  type RawFile,
  TextInputStyle,
} from 'discord.js';
import { actionId, uniqueActionIds } from '../../chat/action.ts';
import { type Fitted, fitReply, PHONE_OUTPUT, shorten, statusLine, streamLabel } from '../../chat/fit.ts';
import { discordCodeBlock, discordInlineCode, discordLink, discordText, visible } from '../../chat/inert.ts';
import { parseMarkup, type Span } from '../../chat/markup.ts';
import type { Block, Button, Form, Reply } from '../../chat/reply.ts';

const MAX_CONTENT = 2000;
const MAX_EMBED = 4096;
const MAX_FIELD = 4000;
const BUTTONS_PER_ROW = 5;
const GO_BLUE = 0x00add8;
const BUTTON_STYLES = {
  primary: ButtonStyle.Primary,
  danger: ButtonStyle.Danger,
  none: ButtonStyle.Secondary,
} as const;

export interface DiscordMessage {
  /** Every key is always present, since an edit keeps whatever it leaves out. */
  body: {
    content: string;
    embeds: { description: string; color: number }[];
    components: APIActionRowComponent<APIButtonComponentWithCustomId>[];
    attachments: { id: string; filename: string; description?: string }[];
    allowed_mentions: { parse: [] };
  };
  files: RawFile[];
}

function spanText(span: Span): string {
  if (span.kind === 'link') return discordLink(span.text, span.url);
  return span.kind === 'code' ? discordInlineCode(span.text) : discordText(span.text);
}

function prose(markup: string, allBold = false): string {
  const runs: { stars: string; pieces: string[] }[] = [];
  for (const span of parseMarkup(markup)) {
    const stars =
      allBold || (span.kind !== 'link' && span.bold) ? '**' : span.kind !== 'link' && span.italic ? '*' : '';
    if (runs.at(-1)?.stars !== stars) runs.push({ stars, pieces: [] });
    runs[runs.length - 1].pieces.push(spanText(span));
  }
  return runs.map(({ stars, pieces }) => stars + pieces.join('') + stars).join('');
}

function blockText(block: Block): string {
  switch (block.kind) {
    case 'status':
      return prose(statusLine(block));
    case 'heading':
      return prose(block.text, true);
    case 'prose':
      return prose(block.text);
    case 'aside':
      return prose(block.text).replace(/^(?=.)/gm, '-# ');
    case 'note':
      return `${prose(block.title, true)}\n${prose(block.text)}`;
    case 'code':
      return discordCodeBlock(block.text, block.language === 'text' ? '' : 'go');
    case 'output': {
      const boxes = block.parts.map((part, index) => {
        const label = streamLabel(block.parts, index);
        return (label ? `-# ${label}\n` : '') + discordCodeBlock(part.text);
      });
      return boxes.join('\n');
    }
  }
}

/** A code box has margins of its own; paragraphs need an empty line. */
function joined(texts: string[]): string {
  const close = (index: number) => texts[index - 1].endsWith('```') || /^(?:```|-# )/.test(texts[index]);
  return texts.map((text, index) => (index === 0 ? '' : close(index) ? '\n' : '\n\n') + text).join('');
}

function buttonRows(buttons: Button[]): DiscordMessage['body']['components'] {
  const ids = uniqueActionIds(buttons.map((button) => button.action));
  const rows: DiscordMessage['body']['components'] = [];
  buttons.forEach(({ label, style }, index) => {
    if (index % BUTTONS_PER_ROW === 0) rows.push({ type: ComponentType.ActionRow, components: [] });
    rows[rows.length - 1].components.push({
      type: ComponentType.Button,
      style: BUTTON_STYLES[style ?? 'none'],
      label: shorten(visible(label).replace(/\s+/g, ' ').trim(), 80) || '(empty)',
      custom_id: ids[index],
    });
  });
  return rows;
}

/** Blocks that do not fit in the message's text continue in an embed, which holds twice as much. */
function layOut({ blocks, buttons, files }: Fitted): DiscordMessage | undefined {
  const texts = blocks.map(blockText);
  let count = texts.length;
  while (joined(texts.slice(0, count)).length > MAX_CONTENT) count--;
  const description = joined(texts.slice(count));
  if (description.length > MAX_EMBED) return undefined;
  return {
    body: {
      content: joined(texts.slice(0, count)),
      embeds: description ? [{ description, color: GO_BLUE }] : [],
      components: buttonRows(buttons),
      attachments: files.map(({ name, alt }, index) => ({
        id: String(index),
        filename: name,
        ...(alt ? { description: shorten(visible(alt), 1024) } : {}),
      })),
      allowed_mentions: { parse: [] },
    },
    files: files.map(({ name, mediaType, base64 }) => ({
      name,
      contentType: mediaType,
      data: Buffer.from(base64, 'base64'),
    })),
  };
}

export function renderMessage(reply: Reply): DiscordMessage {
  return fitReply(reply, PHONE_OUTPUT, layOut);
}

/** Nothing if a value is too long for its field. */
export function renderForm(form: Form): APIModalInteractionResponseCallbackData | undefined {
  if (form.fields.some(({ value = '' }) => value.length > MAX_FIELD)) return undefined;
  return {
    custom_id: actionId(form.action),
    title: shorten(form.title, 45),
    components: form.fields.map((field) => ({
      type: ComponentType.Label,
      label: shorten(field.label, 45),
      component: {
        type: ComponentType.TextInput,
        custom_id: field.name,
        style: field.multiline ? TextInputStyle.Paragraph : TextInputStyle.Short,
        required: !!field.required,
        max_length: MAX_FIELD,
        ...(field.value ? { value: field.value } : {}),
        ...(field.placeholder ? { placeholder: shorten(field.placeholder, 100) } : {}),
      },
    })),
  };
}
