/**
 * Holds a conversation with the built product and writes it into README.md, between `<!-- conversation -->` and
 * `<!-- /conversation -->`. With `--check` it writes nothing, and fails if the README differs.
 */

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { packagePath } from '../src/paths.ts';
import { type ChatLine, openChat, temporaryFolder } from '../test/service/support/gocoach.ts';

const MESSAGES = [
  `why is err not nil?
type MyErr struct{}
func (*MyErr) Error() string { return "failed" }
func check() error { var e *MyErr; return e }
fmt.Println(check() == nil)`,
  `a := []int{1, 2, 3}
b := append(a[:2], 99)
fmt.Println(“a:”, a, “b:”, b)`,
];
const SECTION = /(?<=<!-- conversation -->\n)[\s\S]*?(?=<!-- \/conversation -->)/;
const MARGIN = 9;
const WIDTH = 96;

function turn(speaker: string, text: string): string {
  const wrapped = text.replace(new RegExp(`(?=.{${WIDTH + 1}})(.{1,${WIDTH}}) `, 'g'), '$1\n');
  const lines = wrapped.split('\n').map((line, index) => ((index ? '' : speaker).padEnd(MARGIN) + line).trimEnd());
  return lines.join('\n');
}

function shown({ text, buttons = [] }: ChatLine): string {
  return [text, buttons.map(({ label }) => `[ ${label} ]`).join(' ')].filter(Boolean).join('\n');
}

async function converse(): Promise<string> {
  const folder = temporaryFolder();
  const chat = openChat(folder, { GOCOACH_DATA_DIR: folder });
  const turns: string[] = [];
  try {
    for (const message of MESSAGES) {
      const reply = await chat.say(message);
      if (reply.status !== 'ok') throw new Error(`a snippet did not run: ${reply.text}`);
      turns.push(turn('you', message), turn('gocoach', shown(reply)));
    }
  } finally {
    await chat.close();
    rmSync(folder, { recursive: true });
  }
  return `\`\`\`text\n${turns.join('\n\n')}\n\`\`\`\n`;
}

const path = packagePath('README.md');
const readme = readFileSync(path, 'utf8');
if (!SECTION.test(readme))
  throw new Error('README.md needs the lines <!-- conversation --> and <!-- /conversation -->');
const conversation = await converse();
const updated = readme.replace(SECTION, () => conversation);
if (!process.argv.includes('--check')) writeFileSync(path, updated);
else if (updated !== readme) {
  console.error('The conversation in README.md is out of date: run `npm run conversation`.');
  process.exitCode = 1;
}
