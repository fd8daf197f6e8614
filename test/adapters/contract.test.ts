/** What every adapter must do, and below it what every adapter for a shared chat must do too. */

import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import type { DeliveryError, SentMessage } from '../../src/chat/adapter.ts';
import { type Form, outputBlock, type Reply } from '../../src/chat/reply.ts';
import { type StandIn, until } from '../standins/scene.ts';
import { discordRig, type Rig, type Scene, says, slackRig, terminalRig, throughQueue } from './rig.ts';

const STEP = { label: 'Next', action: { command: 'step', options: { at: '2 & é' } } };
const PICTURE = {
  name: 'memory.png',
  mediaType: 'image/png',
  base64: 'iVBORw0KGgo=',
  alt: 'Two slices share an array',
};
const FORM: Form = {
  title: 'Run Go',
  action: { command: 'run', options: { from: 'abc' } },
  fields: [
    { name: 'code', label: 'Go code', value: 'x := 1', multiline: true, required: true },
    { name: 'stdin', label: 'Input' },
  ],
};

function useRig<S extends Scene>(open: () => Promise<Rig<S>>): Rig<S> {
  const rig = {} as Rig<S>;
  beforeAll(async () => void Object.assign(rig, await open()));
  afterEach(() => expect(rig.scene.violations).toEqual([]));
  afterAll(() => rig.close());
  return rig;
}

/** Answers as the service does: acknowledged here, delivered by another process. */
function deliverLater(rig: Rig<Scene>, reply: Reply): Promise<SentMessage> {
  return new Promise((resolve, reject) => {
    rig.answerWith(async (_, responder) => {
      const target = throughQueue(await responder.defer(reply));
      setImmediate(() => rig.elsewhere().deliver(target, throughQueue(reply)).then(throughQueue).then(resolve, reject));
    });
  });
}

describe.each<[string, () => Promise<Rig<Scene>>]>([
  ['discord', discordRig],
  ['slack', slackRig],
  ['terminal', terminalRig],
])('%s', (platform, open) => {
  const rig = useRig(open);

  test('a command arrives with its options and cleaned code, and is answered', async () => {
    rig.answerWith(says('hello'));
    const shown = await rig.scene.command('run', { stdin: '1 2', code: '```go\nfmt.Println(“a” < b)\n```' }).reply();
    expect(shown.text).toBe('hello');
    expect(rig.requests).toMatchObject([
      {
        command: 'run',
        origin: { platform },
        options: { stdin: '1 2' },
        snippet: { source: 'fmt.Println("a" < b)\n', repairs: ['straightened quotes'] },
      },
    ]);
    expect(rig.requests[0].id).toMatch(/^[a-z][\w.-]+$/);
  });

  test('a message is run if it has code, and is otherwise a command or a question', async () => {
    rig.answerWith(says('ok'));
    for (const text of [
      'why?\n```\nif user.name < "&lt;" && ok {}\n```',
      'learn typed-nil',
      'why is my error not nil?',
    ])
      await rig.scene.say(text).reply();
    expect(rig.requests).toMatchObject([
      { command: 'run', snippet: { source: 'if user.name < "&lt;" && ok {}\n' } },
      { command: 'learn', options: { topic: 'typed-nil' } },
      { command: 'learn', options: { topic: 'why is my error not nil?' } },
    ]);
    expect(new Set(rig.requests.map((request) => request.id)).size).toBe(3);
  });

  test('an unknown command is named, with the nearest one', async () => {
    rig.answerWith(says('unreached'));
    expect((await rig.scene.say('/go lern slices').reply()).text).toMatch(/Unknown command `?lern.*\/go learn/s);
    expect(rig.requests).toEqual([]);
  });

  test('a deferred reply crosses the queue and shows every kind of block in order', async () => {
    const blocks: Reply['blocks'] = [
      { kind: 'status', tone: 'success', text: 'ran', details: ['added `fmt`'] },
      outputBlock([
        { stream: 'stdout', bytes: 'caf\xc3' },
        { stream: 'stdout', bytes: '\xa9\n' },
        { stream: 'stderr', bytes: 'oops\n' },
      ]),
      { kind: 'note', title: 'Title', text: 'Body' },
      { kind: 'heading', text: 'Heading' },
      { kind: 'code', text: 'p := *q' },
      { kind: 'aside', text: '[Credit](https://go.dev/ref/spec)' },
    ];
    const sent = deliverLater(rig, { blocks });
    const exchange = rig.scene.command('run', { code: '1' });
    await sent;
    expect((await exchange.reply()).text).toMatch(
      /^✓ ran · added `?fmt.*café.*stderr.*oops.*Title.*Body.*Heading.*p := \*q.*Credit/s,
    );
    expect(exchange.replies()).toHaveLength(1);
  });

  test('long output shows its start and end, and is attached whole', async () => {
    const text = Array.from({ length: 5000 }, (_, n) => `line ${n}\n`).join('');
    rig.answerWith({ blocks: [{ kind: 'output', parts: [{ stream: 'stdout', text }] }] });
    const shown = await rig.scene.command('run', { code: '1' }).reply((reply) => reply.files.length > 0);
    expect(shown.text).toMatch(/line 0\n.*… 4,9\d\d more lines in output.txt …\n.*line 4999/s);
    expect(shown.files.map((file) => [file.name, String(file.data)])).toEqual([['output.txt', text]]);
  });

  test('a picture comes with its description', async () => {
    rig.answerWith(says('look', { files: [PICTURE] }));
    const { files, text } = await rig.scene.command('learn').reply();
    expect(files[0].data.toString('base64')).toBe(PICTURE.base64);
    expect(files[0].alt ?? text).toContain(PICTURE.alt);
  });

  test('a button comes back as its command, even when two do the same', async () => {
    rig.answerWith(says('first', { buttons: [STEP, { ...STEP, label: 'Again' }] }));
    const shown = await rig.scene.command('learn').reply();
    rig.answerWith(says('second'));
    expect((await rig.scene.press(shown, 'Again').reply()).text).toBe('second');
    expect(rig.requests).toMatchObject([{ via: 'button', command: 'step', options: STEP.action.options }]);
  });

  test('where no form can open, its fallback is shown', async () => {
    rig.answerWith((_, responder) => responder.form(FORM, says('paste it instead')));
    expect((await rig.scene.say('run').reply()).text).toBe('paste it instead');
    const tooLong = { ...FORM, fields: [{ name: 'code', label: 'Go code', value: 'x'.repeat(4001) }] };
    rig.answerWith((_, responder) => responder.form(tooLong, says('too long')));
    expect((await rig.scene.command('run').reply()).text).toBe('too long');
  });

  test('a handler that throws gets an apology, and the next request is served', async () => {
    rig.answerWith(async (_, responder) => {
      await responder.defer();
      throw new Error('boom');
    });
    expect((await rig.scene.command('learn').reply()).text).toContain('Something went wrong');
    expect(rig.logged.join()).toContain('boom');
    rig.answerWith(says('fine'));
    expect((await rig.scene.command('learn').reply()).text).toBe('fine');
  });

  test('all checks pass', async () => {
    expect((await rig.elsewhere().check()).filter((check) => check.result !== 'ok')).toEqual([]);
  });
});

describe.each<[string, () => Promise<Rig<StandIn>>, { sends: RegExp; other: string }]>([
  ['discord', () => discordRig(1500), { sends: /^POST .*\/messages$/, other: '600000000000000002' }],
  ['slack', () => slackRig(1500), { sends: /chat\.postMessage/, other: 'C2' }],
])('%s, as a shared chat', (_, open, { sends, other }) => {
  const rig = useRig(open);
  const post = (key: string, channel = rig.scene.channel) => rig.adapter.post(channel, says(key), key);
  const copies = (text: string) => rig.scene.shown.filter((shown) => shown.text === text).length;

  test('a private reply is private, whether given at once or later', async () => {
    rig.answerWith(says('now', { private: true }));
    expect((await rig.scene.command('run', { private: 'true' }).reply()).private).toBe(true);
    expect(rig.requests[0].options).toEqual({ private: 'true' });
    void deliverLater(rig, says('later', { private: true }));
    expect((await rig.scene.command('learn').reply()).private).toBe(true);
    rig.answerWith(says('public'));
    expect((await rig.scene.command('learn').reply()).private).toBe(false);
  });

  test.each([false, true])('edits share a key, rise in version and update one reply (direct: %s)', async (direct) => {
    const sent = deliverLater(
      rig,
      says('one', { files: [{ name: 'a.txt', mediaType: 'text/plain', base64: 'YQ==' }] }),
    );
    const said = rig.scene.say('println(1)', { direct });
    const message = await sent;
    const [original] = rig.requests;
    rig.answerWith(async () => {});
    said.edit('println(2)');
    await until('the edit', () => rig.requests.length === 1);
    said.edit('println(3)');
    await until('both edits', () => rig.requests.length === 2);
    const versions = [original, ...rig.requests];
    expect(versions.map((request) => request.snippet?.source)).toEqual([
      'println(1)\n',
      'println(2)\n',
      'println(3)\n',
    ]);
    expect(new Set(versions.map((request) => request.revision?.key)).size).toBe(1);
    const [first, second, third] = versions.map((request) => request.revision?.version ?? -1);
    expect([first, second > first, third > second]).toEqual([0, true, true]);

    await rig.elsewhere().update(message, says('three'));
    expect(said.replies()).toMatchObject([{ text: 'three', edits: 1, files: [] }]);
    await rig.elsewhere().delete(message);
    await rig.elsewhere().delete(message);
    expect(said.replies()).toEqual([]);
  });

  test('a form opens with its values and comes back as its command', async () => {
    rig.answerWith((request, responder) =>
      request.via === 'form' ? responder.reply(says('ran')) : responder.form(FORM, says('no form')),
    );
    const form = await rig.scene.command('run').form();
    expect(form).toMatchObject({ title: 'Run Go', values: { code: 'x := 1', stdin: '' } });
    expect((await form.submit({ code: 'println(‘a’)' }).reply()).text).toBe('ran');
    expect(rig.requests[1].options).toEqual({ from: 'abc', code: 'println(‘a’)' });
    expect(rig.requests[1]).toMatchObject({
      command: 'run',
      origin: rig.requests[0].origin,
      snippet: { source: "println('a')\n" },
    });
  });

  test("Run Go runs someone else's message, and never takes it for a command", async () => {
    rig.answerWith(says('ran'));
    await rig.scene.shortcut('help\n```\nprintln(1)\n```').reply();
    expect(rig.requests).toMatchObject([{ via: 'shortcut', command: 'run', snippet: { source: 'println(1)\n' } }]);
    expect(await rig.scene.shortcut('tips off').reply()).toMatchObject({
      private: true,
      text: '✗ That message has no Go code',
    });
  });

  test('a button can replace or remove the message that holds it', async () => {
    rig.answerWith(says('step 1', { buttons: [STEP] }));
    const shown = await rig.scene.command('learn').reply();
    const sent = deliverLater(rig, says('step 2', { buttons: [STEP], replace: true }));
    const pressed = rig.scene.press(shown, 'Next');
    await sent;
    expect([shown.text, pressed.replies()]).toEqual(['step 2', []]);
    rig.answerWith((_, responder) => responder.remove());
    rig.scene.press(shown, 'Next');
    await until('the removal', () => shown.deleted);
  });

  test('an attachment is decoded; one that is binary or too large is refused by name', async () => {
    rig.answerWith(says('ran'));
    const attach = (name: string, data: Buffer, statedSize?: number) =>
      rig.scene.say('', { files: [{ name, data, statedSize }] }).reply();
    await attach('a.go', Buffer.from('\ufeffprintln("é")', 'utf16le'));
    expect(rig.requests).toMatchObject([{ command: 'run', snippet: { source: 'println("é")\n', fileName: 'a.go' } }]);
    expect((await attach('b.go', Buffer.from('\x7fELF\0\0'))).text).toContain('b.go is a compiled program');
    expect((await attach('c.go', Buffer.from('1'), 1e9)).text).toMatch(/c\.go`? is too large/);
    expect((await attach('d.go', Buffer.alloc(1e5, 'x'), 10)).text).toMatch(/d\.go`? is too large/);
    expect(rig.requests).toHaveLength(1);
  });

  test('only managers may manage a channel, and anyone their direct messages', async () => {
    rig.answerWith(async (_, responder) => responder.reply(says(String(await responder.mayManageChannel()))));
    const answers = [];
    for (const who of [{}, { user: '42', manager: true }, { direct: true }]) {
      answers.push(
        (await rig.scene.command('tips', { action: 'on' }, who).reply()).text,
        (await rig.scene.say('tips on', who).reply()).text,
      );
    }
    expect(answers).toEqual(['false', 'false', 'true', 'true', 'true', 'true']);
  });

  test('a repeated event is handled once', async () => {
    rig.answerWith(says('once'));
    const exchanges = [rig.scene.command('learn'), rig.scene.say('println(1)')];
    for (const exchange of exchanges) exchange.repeat();
    await Promise.all([...exchanges, rig.scene.command('help')].map((exchange) => exchange.reply()));
    expect(rig.requests).toHaveLength(3);
  });

  test('a slow handler is acknowledged for, and can still answer privately', async () => {
    rig.answerWith(async (_, responder) => {
      await until('the acknowledgement', () => slow.acknowledged);
      await responder.reply(says('at last', { private: true }));
    });
    const slow = rig.scene.command('learn');
    await slow.reply((shown) => shown.text === 'at last');
    expect(slow.replies()).toMatchObject([{ private: true }]);
  });

  test('when the reply token has expired, the answer goes to the channel', async () => {
    rig.answerWith(async (_, responder) => {
      const target = await responder.defer();
      await until('the acknowledgement', () => late.acknowledged);
      rig.scene.advance(31 * 60_000);
      await rig.adapter.deliver(target, says('late'));
    });
    const late = rig.scene.command('learn');
    expect(await late.reply()).toMatchObject({ text: 'late', channel: rig.scene.channel });
  });

  test('rate limits, errors and silence say retry, and a retry does not post twice', async () => {
    rig.scene.inject(sends, { kind: 'rate-limit', retryAfter: 7 });
    const limited: DeliveryError = await post('limited').catch((error) => error);
    expect([limited.remedy, Math.floor((limited.retryAfterMs ?? 0) / 1000)]).toEqual(['retry', 7]);
    for (const kind of ['error', 'silence', 'lost-answer'] as const) {
      rig.scene.inject(sends, { kind });
      await expect(post(kind, other)).rejects.toMatchObject({ remedy: 'retry' });
      await post(kind, other);
      expect(copies(kind)).toBe(1);
    }
  });

  test('requests are served after a reconnect', async () => {
    rig.answerWith(says('back'));
    rig.scene.reconnect();
    await rig.scene.connected();
    expect((await rig.scene.command('learn').reply()).text).toBe('back');
  });

  test('a closed channel says pause, a revoked token says alert, and no secret is logged', async () => {
    rig.scene.lockOut(other);
    await expect(post('locked', other)).rejects.toMatchObject({ remedy: 'pause' });
    rig.scene.revokeToken();
    for (const key of ['first', 'second']) await expect(post(key)).rejects.toMatchObject({ remedy: 'alert' });
    expect(await rig.elsewhere().check()).toContainEqual(
      expect.objectContaining({ result: 'failed', detail: expect.stringContaining('copy') }),
    );
    await expect(rig.elsewhere().start(rig.bot)).rejects.toThrow(/refused the bot token/);
    expect(rig.logged.join()).not.toMatch(/standin|interaction-token|\/respond\//);
  });
});
