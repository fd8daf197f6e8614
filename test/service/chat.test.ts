/** The whole product through `gocoach chat --json`: the embedded queue, a real worker and a real sandbox. */
import { rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { loadCatalogue } from '../../src/teach/index.ts';
import { type ChatLine, openChat, runToEnd, temporaryFolder } from './support/gocoach.ts';

const folder = temporaryFolder();
const settings = { GOCOACH_TIME_LIMIT: '2s', GOCOACH_OUTPUT_LIMIT: '16KiB', GOCOACH_SOURCE_LIMIT: '16KiB' };
let chat: ReturnType<typeof openChat>;
beforeAll(() => {
  chat = openChat(folder, settings);
});
afterAll(async () => {
  await chat.close();
  rmSync(folder, { recursive: true });
});

const fenced = (code: string) => `\`\`\`go\n${code}\n\`\`\``;
const firstLine = ({ text }: ChatLine) => text.split('\n')[0];
const shareId = ({ text }: ChatLine) => /go-\w+/.exec(text)?.[0];

describe('/go explain', () => {
  it('answers a question in words with its lesson, and does not compile it', async () => {
    const reply = await chat.say('/go explain what is a goroutine?', 'eve');
    expect([reply.status, reply.notes]).toEqual([undefined, ['goroutines']]);
  });

  it('explains a pasted message without running anything', async () => {
    for (const message of [
      './prog.go:4:2: undefined: total',
      'undefined: total',
      fenced('panic: send on closed channel'),
    ]) {
      const reply = await chat.say(`/go explain ${message}`, 'eve');
      expect([reply.status, reply.notes?.length], message).toEqual([undefined, 1]);
    }
  });

  it('repeats a note that a run holds back, for code or for the last run', async () => {
    const code = fenced('type P struct{}\nfmt.Println(P{}, "missing return")');
    expect((await chat.say(code, 'eve')).notes).toEqual(['structs']);
    expect((await chat.say(code, 'eve')).notes).toEqual([]);
    expect((await chat.say(`/go explain ${code}`, 'eve')).notes).toEqual(['structs']);
    expect((await chat.say('/go explain', 'eve')).notes).toEqual(['structs']);
  });
});

describe('/go run', () => {
  it('runs a fragment, and says what it added', async () => {
    const reply = await chat.say('/go run fmt.Println(1<<62 + 1)');
    expect(reply.status).toBe('ok');
    expect(firstLine(reply)).toMatch(/^✓ ran · added .*import "fmt"/);
    expect(reply.text).toMatch(/\b4611686018427387905$/m);
  });

  it('explains a nil pointer in an error, with its lesson and a quiz a press away', async () => {
    const code =
      'type E struct{}\nfunc (*E) Error() string { return "" }\nfunc f() error { var e *E; return e }\nfmt.Println(f() == nil)';
    const reply = await chat.say(fenced(code));
    expect(reply.text).toMatch(/\bfalse$/m);
    expect(reply.notes?.[0]).toBe('typed-nil');
    expect((await chat.press(reply, 'Lesson')).notes).toEqual(['typed-nil']);
    expect((await chat.press(reply, 'Quiz me')).buttons?.[0].id).toContain('typed-nil.q');
  });

  it("marks the learner's own line under a compile error", async () => {
    const reply = await chat.say(fenced('n := 1\nif n > 0 {\n\tfmt.Println("é", m)\n}'));
    expect(reply.status).toBe('compile-error');
    expect(reply.text).toContain('main.go:3:20: undefined: m\n3 | fmt.Println("é", m)\n  |                  ^');
  });

  it('marks the line of the right file', async () => {
    const reply = await chat.say(
      fenced('package main\nfunc main() { f() }\n-- f.go --\npackage main\n\nfunc f() { g() }'),
    );
    expect(reply.text).toContain('f.go:3:12: undefined: g\n3 | func f() { g() }');
  });

  it.each([
    ['var m map[int]int\nm[1] = 1', 'panic', /^✗ crashed · .*assignment to entry in nil map/],
    ['c := make(chan int)\nc <- 1', 'deadlock', /^✗ deadlock · .*all goroutines are asleep/],
    ['for {}', 'timeout', /^✗ timed out · .*\b2 ?s/],
    ['for { fmt.Println("flood") }', 'output-limit', /^✗ too much output · /],
    [`fmt.Println("${'x'.repeat(17_000)}")`, 'too-large', /^✗ too large · /],
    ['import "os/exec"\nexec.Command("ls")', 'unsupported', /not supported here · .*os\/exec/],
    ['os.Exit(3)', 'ok', /ran · exit status 3 · no output/],
  ])('names the cause of ending %#, and runs the next snippet', async (code, status, line) => {
    const reply = await chat.say(`/go run ${fenced(code)}`);
    expect([reply.status, firstLine(reply)]).toEqual([status, expect.stringMatching(line)]);
    expect((await chat.say('/go run 6 * 7')).text).toMatch(/\b42$/m);
  });

  it('passes input and arguments, and says how to when input is missing', async () => {
    const code = fenced(
      'line, err := bufio.NewReader(os.Stdin).ReadString(\'\\n\')\nfmt.Printf("%q %v %q", line, err, os.Args[1:])',
    );
    const given = await chat.say(`/go run --stdin "héllo" --args "a 'b ü'" ${code}`);
    expect(given.text).toContain('"héllo\\n" <nil> ["a" "b ü"]');
    expect(given.text).not.toContain('--stdin');
    expect((await chat.say(`/go run ${code}`)).text).toContain('--stdin');
  });

  it('shows what vet says beside the output', async () => {
    const reply = await chat.say('/go run fmt.Printf("%d\\n", "x")');
    expect(reply.status).toBe('ok');
    expect(reply.text).toMatch(/%!d\(string=x\)[\s\S]*go vet[\s\S]*format %d has arg "x" of wrong type string/);
  });

  it('says that there is no code', async () => {
    expect(firstLine(await chat.say('/go run'))).toBe('✗ There is no code in that');
  });
});

describe('stored code', () => {
  it('is formatted, run again and offered for editing by its buttons', async () => {
    const result = await chat.say('/go run x:=[]int{1,2};fmt.Println( x )');
    const formatted = await chat.press(result, 'Format');
    expect(formatted.text).toContain('x := []int{1, 2}\nfmt.Println(x)');
    expect((await chat.press(formatted, 'Run')).text).toContain('[1 2]');
    expect((await chat.press(result, 'Edit and run', 'bob')).text).toContain('x:=[]int{1,2}');
  });

  it('is not formatted past a syntax error', async () => {
    expect((await chat.say('/go fmt x := (1')).text).toMatch(/^✗ not formatted · syntax error\s+main.go:1:\d+: /);
  });

  it('can be deleted by its author only', async () => {
    const result = await chat.say('/go run 1 + 1');
    expect(firstLine(await chat.press(result, 'Delete', 'bob'))).toMatch(/^✗ Only the person who asked/);
    expect(firstLine(await chat.press(result, 'Delete'))).toBe('✓ Deleted');
  });

  it('is shared with its input, under an id that others can run', async () => {
    await chat.say('/go run --stdin 20 var n int; fmt.Scan(&n); fmt.Println(n + 1)');
    const id = shareId(await chat.say('/go share'));
    expect(shareId(await chat.say('/go share'))).toBe(id);
    expect((await chat.say(`/go run ${id}`, 'bob')).text).toMatch(/\b21$/m);
    expect((await chat.say(`/go run --stdin 4 ${id}`, 'bob')).text).toMatch(/\b5$/m);
    expect(firstLine(await chat.say('/go run go-222222'))).toMatch(/^✗ Nothing is shared here as/);
  });
});

describe('teaching', () => {
  const { lessons, questions, exercises } = loadCatalogue();
  const basics = async (user: string) =>
    /Basics +(\d+)\/\d+ +(\d+)\/\d+ +(\d+)\//.exec((await chat.say('/go progress', user)).text)?.slice(1);

  it('shows every lesson by its id, whole', async () => {
    for (const { id, example } of lessons) {
      const reply = await chat.say(`/go learn ${id}`, 'reader');
      expect([reply.notes?.[0], reply.files ?? []]).toEqual([id, []]);
      expect(reply.text).toContain(example.code.trim());
    }
  });

  it('records a lesson, a missed question and a right answer', async () => {
    const asked = await chat.press(await chat.say('/go learn shadowing', 'cy'), 'Quiz me', 'cy');
    const question = questions.find(({ code }) => asked.text.includes(code.trim()));
    const letter = (text = '') => asked.text.split('\n').find((line) => line.slice(3) === text)?.[0] ?? 'none';
    const missed = await chat.press(asked, letter(question?.wrong[0].text), 'cy');
    expect(missed.text).toContain(question?.wrong[0].reason);
    expect(firstLine(await chat.press(asked, letter(question?.right.text), 'di'))).toMatch(/^✓ Right/);
    expect([await basics('cy'), await basics('di')]).toEqual([
      ['1', '0', '0'],
      ['0', '1', '0'],
    ]);
  });

  it('grades an exercise by its first failing case', async () => {
    const [{ id, starter, solution, cases, hints }] = exercises;
    const task = await chat.say('/go exercise', 'eve');
    expect(task.text).toContain(`/go exercise ${id}`);
    expect((await chat.press(task, 'Hint', 'eve')).text).toContain(hints[0]);
    const answer = (code: string) => chat.say(`/go exercise ${id} ${fenced(code)}`, 'eve');
    expect((await answer(starter)).text).toContain(`want  ${cases[0].want}`);
    expect((await answer('func other() {}')).text).toMatch(/^✗ the tests cannot call your code/);
    expect((await answer(`${solution}\nfunc broken() { oops }`)).text).toMatch(/^✗ does not compile[\s\S]*func broken/);
    expect(await basics('eve')).toEqual(['0', '0', '0']);
    expect(firstLine(await answer(solution))).toMatch(/^✓ solved/);
    expect(await basics('eve')).toEqual(['0', '0', '1']);
  });

  it('repeats no tip', async () => {
    const tips = [await chat.say('/go tip shadowing'), await chat.say('/go tip shadowing')];
    expect(tips.map(({ notes }) => notes)).toEqual([['shadowing'], ['shadowing']]);
    expect(tips[0].text).not.toBe(tips[1].text);
  });

  it('asks which zone is meant, and keeps the time and the track', async () => {
    const question = await chat.say('/go tips on 7pm IST concurrency');
    expect(firstLine(await chat.say('/go tips status'))).toContain('are off');
    expect(firstLine(await chat.press(question, 'Asia/Kolkata'))).toBe(
      '✓ Daily tips are on · every day at 19:00 Asia/Kolkata · Concurrency track',
    );
  });

  it('documents the library, and suggests a name', async () => {
    const reply = await chat.say('/go doc strings.Cut');
    expect(reply.text).toContain('func Cut(s, sep string) (before, after string, found bool)');
    expect(reply.text).toContain('https://pkg.go.dev/strings#Cut');
    expect((await chat.press(await chat.say('/go doc strings.Contians'), 'strings.Contains')).text).toContain(
      'func Contains(',
    );
  });
});

describe('the data folder', () => {
  it('is refused to a second process', async () => {
    const { code, stderr } = await runToEnd(['chat', '--json'], folder);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(`^gocoach: The data folder .* is in use by process ${chat.child.pid}\\..*\\n$`),
    ]);
  });

  it('keeps buttons, progress and subscriptions through kill -9, and nothing of one who asked to be forgotten', async () => {
    const result = await chat.say('/go run fmt.Println( "kept" )', 'stays');
    const forgotten = await chat.say('/go run fmt.Println("a secret")', 'leaves');
    for (const text of ['/go learn iota', '/go tip', '/go share']) await chat.say(text, 'leaves');
    expect(firstLine(await chat.say('/go forget', 'leaves'))).toContain(
      'Erased your progress, 1 stored snippet and 1 share.',
    );
    await chat.say('/go learn iota', 'stays');
    await chat.say('/go tips on 21.00 berlin');
    chat.child.kill('SIGKILL');
    await chat.ended;

    const exported = await runToEnd(['export'], folder);
    expect(exported.stdout).toContain('terminal/stays');
    expect(exported.stdout).not.toMatch(/terminal\/leaves|a secret/);

    chat = openChat(folder, settings);
    expect((await chat.press(result, 'Format')).text).toContain('fmt.Println("kept")');
    expect(firstLine(await chat.press(forgotten, 'Format'))).toBe('✗ That code is no longer stored');
    expect((await chat.say('/go progress', 'stays')).text).toMatch(/Basics +1\//);
    expect((await chat.say('/go tips status')).text).toContain('21:00 Europe/Berlin');
  });
});

describe('start-up', () => {
  it.each([
    [['start', '--role', 'worker'], {}, /--role worker needs REDIS_URL/],
    [['start', '--role', 'boss'], {}, /--role must be gateway or worker/],
    [['chat'], { GOCOACH_TIME_LIMIT: 'soon' }, /GOCOACH_TIME_LIMIT must be/],
    [['chat', '--jsno'], {}, /Unknown option '--jsno'. Usage: gocoach chat/],
    [['strat'], {}, /there is no command "strat"/],
  ])('of %j stops with one line', async (args, given, line) => {
    const { code, stderr } = await runToEnd(args, folder, given);
    expect(code).not.toBe(0);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(line)]);
  });
});
