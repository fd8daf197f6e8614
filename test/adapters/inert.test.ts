/** Any text gives a message that is valid and inert on each platform, and none of the text is lost. */

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderMessage as forDiscord } from '../../src/adapters/discord/render.ts';
import { renderMessage as forSlack } from '../../src/adapters/slack/render.ts';
import { fitToScreen, jsonReply, screenText } from '../../src/adapters/terminal/render.ts';
import { visible } from '../../src/chat/inert.ts';
import type { OutputPart, Reply } from '../../src/chat/reply.ts';
import * as discord from '../standins/discord-rules.ts';
import * as slack from '../standins/slack-rules.ts';
import { hostileOutput, hostileReply, hostileText } from './hostile.ts';

const RUNS = { seed: 6, numRuns: 80 };

function discordText(reply: Reply): string[] {
  const { body, files } = forDiscord(reply);
  expect(discord.messageFaults(body, files as { data: Buffer }[])).toEqual([]);
  return [body.content, ...body.embeds.map((embed) => embed.description)];
}

test('Discord: valid, with no ping, no open block and no address outside code', () => {
  const inert = (reply: Reply) => {
    for (const text of discordText(reply)) {
      expect(text).not.toMatch(/@everyone|@here|<@[!&]?\d|<#\d|discord\.gg/);
      const pieces = text.split('```');
      expect(pieces.length % 2).toBe(1);
      for (const [index, piece] of pieces.entries()) {
        if (index % 2) expect(piece).toMatch(/^(?:go)?\n.*\n$/s);
        else expect(piece).not.toMatch(/:\/\/|\bwww\./);
      }
    }
  };
  fc.assert(fc.property(hostileReply, inert), RUNS);
});

test('Discord: what follows output is outside its block', () => {
  const contained = (parts: OutputPart[]) => {
    const text = discordText({
      blocks: [
        { kind: 'output', parts },
        { kind: 'prose', text: 'after' },
      ],
    }).join('\n');
    expect(text.replace(/```.*?```|-# std(?:out|err)|\n/gs, '')).toBe('after');
  };
  fc.assert(fc.property(hostileOutput, contained), RUNS);
});

test('Slack: valid, with only literal text in blocks and nothing to parse in the fallback', () => {
  const inert = (reply: Reply) => {
    const { text, blocks } = forSlack(reply);
    expect(slack.messageFaults({ text, blocks: blocks as slack.Node[] })).toEqual([]);
    expect(text).not.toMatch(/@everyone|@here|@channel|:\/\//);
    expect(JSON.stringify(blocks)).not.toContain('"type":"link"');
  };
  fc.assert(fc.property(hostileReply, inert), RUNS);
});

test('terminal: no control character but line breaks, tabs and our own colours', () => {
  const inert = (reply: Reply) => {
    const fitted = fitToScreen(reply);
    const paths = fitted.files.map((file) => `/data/${file.name}`);
    for (const file of fitted.files) expect(file.name).toMatch(/^[\w-][\w.-]*$/);
    const coloured = screenText(fitted, paths, { colour: true, columns: 80 }).replace(
      /\p{Cc}\[(?:[123]|2[23]|3[12369])m/gu,
      '',
    );
    for (const text of [
      coloured,
      screenText(fitted, paths, { colour: false, columns: 80 }),
      jsonReply(reply, fitted, paths).text,
    ]) {
      expect(text.replace(/[\n\t]/g, '')).not.toMatch(/[\p{Cc}\u202a-\u202e]/u);
    }
  };
  fc.assert(fc.property(hostileReply, inert), RUNS);
});

test('output is shown whole, or fits a phone and is attached whole', () => {
  const kept = (text: string) => {
    const reply: Reply = { blocks: [{ kind: 'output', parts: [{ stream: 'stdout', text }] }] };
    const [onDiscord, onSlack] = [forDiscord(reply), forSlack(reply)];
    const versions = [
      { shown: discordText(reply).join(''), file: onDiscord.files[0]?.data as Buffer | undefined },
      {
        shown: (onSlack.blocks as slack.Node[]).map(slack.textOf).join(''),
        file: onSlack.files[0] && Buffer.from(onSlack.files[0].base64, 'base64'),
      },
    ];
    for (const { shown, file } of versions) {
      expect(shown.split('\n').length).toBeLessThanOrEqual(23);
      if (file) expect(file.equals(Buffer.from(text))).toBe(true);
      else
        expect(shown.replaceAll('\u200b', '')).toContain(visible(text.replace(/\r?\n$/, '')).replaceAll('\u200b', ''));
    }
  };
  fc.assert(fc.property(hostileText, kept), RUNS);
});
