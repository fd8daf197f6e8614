/** The built command line, as a real process. */
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { packagePath } from '../../../src/paths.ts';

export type Settings = Record<string, string>;

export const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'gocoach-'));

export interface Gocoach {
  child: ChildProcessWithoutNullStreams;
  stderr(): string;
  /** The exit code, or the signal's name. */
  ended: Promise<number | string>;
}

/** It starts in `folder` with only these settings, so that no real token or `.env` can reach it. */
export function launch(args: string[], folder: string, settings: Settings = {}): Gocoach {
  const child = spawn(process.execPath, [packagePath('dist', 'gocoach.js'), ...args], { cwd: folder, env: settings });
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr = (stderr + text).slice(-(2 ** 20));
  });
  const killAtExit = () => child.kill('SIGKILL');
  process.on('exit', killAtExit);
  const ended = once(child, 'close').then(([code, signal]) => {
    process.off('exit', killAtExit);
    return code ?? signal;
  });
  return { child, stderr: () => stderr, ended };
}

export async function runToEnd(args: string[], folder: string, settings: Settings = {}, input = '') {
  const { child, stderr, ended } = launch(args, folder, settings);
  child.stdin.on('error', () => {}).end(input);
  const stdout = Buffer.concat(await child.stdout.toArray()).toString();
  return { code: await ended, stdout, stderr: stderr() };
}

export interface ChatLine {
  text: string;
  status?: string;
  notes?: string[];
  buttons?: { id: string; label: string }[];
  files?: string[];
}

/** A conversation with `gocoach chat --json`. */
export function openChat(folder: string, settings: Settings = {}) {
  const gocoach = launch(['chat', '--json'], folder, settings);
  const lines = createInterface(gocoach.child.stdout)[Symbol.asyncIterator]();
  async function send(line: object): Promise<ChatLine> {
    gocoach.child.stdin.write(`${JSON.stringify(line)}\n`);
    const { value, done } = await lines.next();
    if (done) throw new Error(`the chat ended with ${await gocoach.ended}: ${gocoach.stderr()}`);
    return JSON.parse(value);
  }
  return {
    ...gocoach,
    say: (text: string, user = 'ann') => send({ user, text }),
    press(reply: ChatLine, label: string, user = 'ann') {
      const button = reply.buttons?.find((candidate) => candidate.label.startsWith(label));
      if (!button) throw new Error(`there is no ${label} button under: ${reply.text}`);
      return send({ user, press: button.id });
    },
    close() {
      gocoach.child.stdin.end();
      return gocoach.ended;
    },
  };
}
