/** Replies and forms as Block Kit. All text goes in rich text, which Slack shows as it is and never parses. */

import type { types } from '@slack/bolt';
import { uniqueActionIds } from '../../chat/action.ts';
import { blocksText, type Fitted, fitReply, PHONE_OUTPUT, shorten, statusLine, streamLabel } from '../../chat/fit.ts';
import { slackText, visible } from '../../chat/inert.ts';
import { parseMarkup } from '../../chat/markup.ts';
import type { Block, Button, Form, Reply, ReplyFile } from '../../chat/reply.ts';

const MAX_FALLBACK = 3900;
/** Slack does not state its limit on the size of all blocks together; this is under what its users report. */
const MAX_BLOCKS_TEXT = 12_000;
const MAX_FIELD = 3000;
export const FORM_CALLBACK = 'form';

export interface SlackMessage {
  /** For notifications and screen readers. */
  text: string;
  blocks: types.KnownBlock[];
  files: ReplyFile[];
}

function plainText(text: string, length: number): types.PlainTextElement {
  return {
    type: 'plain_text',
    text: shorten(visible(text).replace(/\s+/g, ' ').trim(), length) || '(empty)',
    emoji: false,
  };
}

function section(markup: string, all: { bold?: true; italic?: true } = {}): types.RichTextSection[] {
  const elements = parseMarkup(markup).map((span): types.RichTextElement => {
    if (span.kind === 'link') return { type: 'link', url: visible(span.url), text: visible(span.text) };
    const style = {
      ...(span.bold && { bold: true }),
      ...(span.italic && { italic: true }),
      ...(span.kind === 'code' && { code: true }),
      ...all,
    };
    return { type: 'text', text: visible(span.text), ...(Object.keys(style).length ? { style } : {}) };
  });
  return elements.length ? [{ type: 'rich_text_section', elements }] : [];
}

function preformatted(text: string, language?: 'go'): types.RichTextPreformatted {
  return {
    type: 'rich_text_preformatted',
    elements: [{ type: 'text', text: visible(text) || ' ' }],
    ...(language && { language }),
  };
}

function elementsOf(block: Block): types.RichTextBlockElement[] {
  switch (block.kind) {
    case 'status':
      return section(statusLine(block));
    case 'heading':
      return section(block.text, { bold: true });
    case 'prose':
      return section(block.text);
    case 'aside':
      return section(block.text, { italic: true });
    case 'note':
      return [...section(block.title, { bold: true }), ...section(block.text)];
    case 'code':
      return [preformatted(block.text, block.language === 'text' ? undefined : 'go')];
    case 'output':
      return block.parts.flatMap((part, index) => [
        ...section(streamLabel(block.parts, index) ?? '', { italic: true }),
        preformatted(part.text),
      ]);
  }
}

function actionsBlock(buttons: Button[]): types.ActionsBlock[] {
  const ids = uniqueActionIds(buttons.map((button) => button.action));
  const elements = buttons.map(({ label, style }, index): types.Button => {
    return { type: 'button', text: plainText(label, 75), action_id: ids[index], ...(style && { style }) };
  });
  return elements.length ? [{ type: 'actions', elements }] : [];
}

/** Escaping lengthens text, so it is cut before, by as much as proves necessary. */
function fallbackText({ blocks, files }: Fitted): string {
  const whole = blocksText(blocks).trim() || files[0]?.alt?.trim() || files[0]?.name || '…';
  for (let length = MAX_FALLBACK; ; length = Math.floor(length * 0.7)) {
    const text = slackText(shorten(whole, length));
    if (text.length <= MAX_FALLBACK) return text;
  }
}

function layOut(fitted: Fitted): SlackMessage | undefined {
  const body = fitted.blocks
    .map((block): types.RichTextBlock => ({ type: 'rich_text', elements: elementsOf(block) }))
    .filter((block) => block.elements.length);
  // Ten pictures and the buttons may still be added to the fifty blocks that Slack allows.
  if (body.length > 38 || JSON.stringify(body).length > MAX_BLOCKS_TEXT) return undefined;
  return { text: fallbackText(fitted), blocks: [...body, ...actionsBlock(fitted.buttons)], files: fitted.files };
}

export function renderMessage(reply: Reply): SlackMessage {
  return fitReply(reply, PHONE_OUTPUT, layOut);
}

/** Puts uploaded pictures between the text and the buttons. */
export function withPictures(
  blocks: types.KnownBlock[],
  pictures: { id: string; file: ReplyFile }[],
): types.KnownBlock[] {
  const images = pictures.map(({ id, file }): types.ImageBlock => {
    return { type: 'image', slack_file: { id }, alt_text: shorten(visible(file.alt || file.name), 2000) };
  });
  return [
    ...blocks.filter((block) => block.type !== 'actions'),
    ...images,
    ...blocks.filter((block) => block.type === 'actions'),
  ];
}

/** Nothing if a value is too long for its field. `metadata` comes back with the submission. */
export function renderForm(form: Form, metadata: string): types.ModalView | undefined {
  if (form.fields.some(({ value = '' }) => value.length > MAX_FIELD)) return undefined;
  return {
    type: 'modal',
    callback_id: FORM_CALLBACK,
    private_metadata: metadata,
    title: plainText(form.title, 24),
    submit: plainText('Send', 24),
    blocks: form.fields.map((field) => ({
      type: 'input',
      block_id: field.name,
      optional: !field.required,
      label: plainText(field.label, 45),
      element: {
        type: 'plain_text_input',
        action_id: 'value',
        multiline: !!field.multiline,
        ...(field.value ? { initial_value: field.value } : {}),
        ...(field.placeholder ? { placeholder: plainText(field.placeholder, 150) } : {}),
      },
    })),
  };
}
