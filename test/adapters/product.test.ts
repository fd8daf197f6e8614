/** The built product, with its real queue, worker and sandbox, driven through the unmodified clients. */

import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Gocoach, launch, temporaryFolder } from '../service/support/gocoach.ts';
import { startDiscord } from '../standins/discord.ts';
import { type StandIn, until } from '../standins/scene.ts';
import { startSlack } from '../standins/slack.ts';

const [discord, slack] = await Promise.all([startDiscord(), startSlack()]);
const folder = temporaryFolder();
let gocoach: Gocoach;

async function start(): Promise<void> {
  gocoach = launch(['start'], folder, {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    SLACK_BOT_TOKEN: slack.botToken,
    SLACK_APP_TOKEN: slack.appToken,
    SLACK_API_URL: slack.apiUrl,
    GOCOACH_DATA_DIR: folder,
    GOCOACH_MONITOR_PORT: 'off',
  });
  await until('start-up', () => gocoach.stderr().includes('"msg":"ready"') || gocoach.child.exitCode !== null, 55_000);
  expect(gocoach.child.exitCode, gocoach.stderr()).toBeNull();
}

async function stop(): Promise<void> {
  gocoach.child.kill('SIGTERM');
  expect(await gocoach.ended).toBe(0);
}

beforeAll(start);
afterAll(async () => {
  await stop();
  await Promise.all([discord.close(), slack.close()]);
  rmSync(folder, { recursive: true });
  expect([...discord.violations, ...slack.violations]).toEqual([]);
});

describe.each<[string, StandIn]>([
  ['Discord', discord],
  ['Slack', slack],
])('%s', (_, scene) => {
  test('/go run answers with the output and what was repaired', async () => {
    const { text } = await scene.command('run', { code: 'fmt.Println(“big”, 1<<62 + 1)' }).reply();
    expect(text).toMatch(/^✓ ran · straightened quotes.*\nbig 4611686018427387905\b/s);
  });

  test('/go run without code opens a form for code, stdin and arguments', async () => {
    const form = await scene.command('run').form();
    const code = 'var n int\nfmt.Scan(&n)\nfmt.Println(n*2, os.Args[1:])';
    expect((await form.submit({ code, stdin: '21', args: 'a b' }).reply()).text).toContain('42 [a b]');
  });

  test('an edit runs again and updates the same reply', async () => {
    const said = scene.say('why?\n```go\nx := 6 * 7\n```');
    const shown = await said.reply();
    expect(shown.text).toContain('declared and not used: x');
    said.edit('why?\n```go\nx := 6 * 7\nfmt.Println("x is", x)\n```');
    await said.reply((reply) => reply.text.includes('x is 42'));
    expect(said.replies()).toEqual([shown]);
  });

  test('shared code can be run by someone else', async () => {
    const id = /go-[a-z0-9]+/.exec(
      (await scene.command('share', { code: 'fmt.Println("shared", 2+3)' }).reply()).text,
    )?.[0];
    expect((await scene.say(`run ${id}`, { user: '77' }).reply()).text).toContain('shared 5');
  });

  test('Show me gives a picture of that very run, and Next and Previous turn it in place', async () => {
    const who = { user: '81' };
    const result = await scene.command('run', { code: 's := []int{rand.Int()}\nfmt.Println("is", s)' }, who).reply();
    const shown = await scene.press(result, 'Show me', who).reply((reply) => reply.files.length > 0);
    expect(shown.text).toContain(`[1]int = ${/is (\[\d+\])/.exec(result.text)?.[1]}`);
    expect(shown.files[0].data.toString('latin1', 1, 4)).toBe('PNG');
    expect(shown.files[0].alt).toContain('step 1 of 3');
    for (const [label, step] of [
      ['Next', 2],
      ['Previous', 1],
    ] as const) {
      scene.press(shown, label, who);
      await until(`step ${step}`, () => shown.text.includes(`step ${step} of 3`));
      expect(shown.files.map(({ name }) => name)).toEqual([`memory-${step}.png`]);
    }
  });

  test('/go trace draws the last run, stays its author’s to delete, and says why it cannot draw', async () => {
    const who = { user: '82' };
    await scene.command('run', { code: 'defer fmt.Println(1)' }, who).reply();
    const shown = await scene.command('trace', {}, who).reply((reply) => reply.files.length > 0);
    expect(shown.text).toContain('fmt.Println(1), deferred on line 1');
    scene.press(shown, 'Memory', { user: '83' });
    await until('the other view', () => shown.text.includes('Memory, step'));
    scene.press(shown, 'Delete', who);
    await until('the deletion', () => shown.deleted);
    expect((await scene.command('trace', { code: 'x := 1' }, who).reply()).text).toContain('declared and not used: x');
    expect((await scene.command('trace', { view: 'heap' }, who).reply()).text).toContain('There is no view');
  });

  test('help, lessons and tips answer', async () => {
    const who = { user: '78', manager: true };
    expect((await scene.command('help', {}, who).reply()).text).toContain('/go run');
    const lesson = await scene.command('learn', { topic: 'typed-nil' }, who).reply();
    expect(lesson.text).toContain('interface');
    const picture = await scene.press(lesson, 'Show me', who).reply((reply) => reply.files.length > 0);
    expect(picture.text).toContain('(type *ParseError, value nil)');
    expect((await scene.say('tips on 9:30 UTC', who).reply()).text).toContain('09:30');
    expect((await scene.say('tips off', who).reply()).text).toContain('are off');
  });
});

test('buttons work after a restart, and Delete only for the author', async () => {
  const scenes: StandIn[] = [discord, slack];
  const who = { user: '79' };
  const replies = await Promise.all(scenes.map((scene) => scene.say('fmt.Println( 1+2 )', who).reply()));
  await stop();
  await start();
  for (const [index, scene] of scenes.entries()) {
    const shown = replies[index];
    expect((await scene.press(shown, 'Format', who).reply()).text).toContain('fmt.Println(1 + 2)');
    expect((await scene.press(shown, 'Edit and run', who).form()).values.code).toBe('fmt.Println( 1+2 )\n');
    expect((await scene.press(shown, 'Delete', { user: '80' }).reply()).private).toBe(true);
    expect(shown.deleted).toBe(false);
    scene.press(shown, 'Delete', who);
    await until('the deletion', () => shown.deleted);
  }
});
