/** What the library does where Go would meet the outside world, so that `go` cannot be the judge. */
import { afterAll, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

const run = (source: string, stdin?: string) => sandbox.run({ source, mode: 'fragment', seed: 1, stdin });

async function outcome(source: string, stdin?: string) {
  const { status, stdout, facts } = await run(source, stdin);
  const kinds = ['only-listens', 'only-awaits-signal', 'stdin-missing', 'file-missing'];
  return { status, stdout, facts: facts.map(({ kind }) => kind).filter((kind) => kinds.includes(kind)) };
}

test('a server that nothing calls ends the run cleanly, and is reported with its address and line', async () => {
  const result = await run('fmt.Println("up")\nlog.Fatal(http.ListenAndServe(":8080", nil))');
  expect(result).toMatchObject({ status: 'ok', exitCode: 0, stdout: 'up\n', stderr: '' });
  expect(result.facts).toContainEqual({ kind: 'only-listens', line: 2, details: { address: ':8080', calls: '0' } });
});

test.each([
  ['a ticker', 'go func() { for range time.Tick(time.Second) {} }()\nhttp.ListenAndServe(":80", nil)'],
  ['a main that sleeps for ever', 'go http.ListenAndServe(":80", nil)\nfor { time.Sleep(time.Minute) }'],
  [
    'a wait for Ctrl-C',
    'c := make(chan os.Signal, 1)\nsignal.Notify(c, os.Interrupt)\ngo http.ListenAndServe(":80", nil)\n<-c',
  ],
])('a server beside %s is still found to be only listening', async (_, source) => {
  expect(await outcome(source)).toEqual({ status: 'ok', stdout: '', facts: ['only-listens'] });
});

test('a server waits for a main that sleeps for hours before calling it', async () => {
  const source = `go http.ListenAndServe(":8080", nil)
time.Sleep(5 * time.Hour)
resp, err := http.Get("http://localhost:8080/")
fmt.Println(resp.Status, err)`;
  expect(await outcome(source)).toEqual({ status: 'ok', stdout: '404 Not Found <nil>\n', facts: [] });
});

test('being stuck beside a test server is a deadlock', async () => {
  expect((await run('httptest.NewServer(nil)\nselect {}')).status).toBe('deadlock');
});

test('waiting for a signal ends the run cleanly', async () => {
  const source = 'c := make(chan os.Signal, 1)\nsignal.Notify(c)\nfmt.Println("waiting")\n<-c';
  expect(await outcome(source)).toEqual({ status: 'ok', stdout: 'waiting\n', facts: ['only-awaits-signal'] });
});

test.each([
  ['http.Get("https://example.com/")', /example\.com.*no network/],
  ['net.Dial("tcp", "192.0.2.1:80")', /192\.0\.2\.1.*no network/],
  ['syscall.Kill(os.Getpid(), syscall.SIGTERM)', /signal \(terminated\)/],
  ['testing.Benchmark(func(*testing.B) {}).AllocsPerOp()', /allocations/],
])('%s is unsupported, and says why', async (source, cause) => {
  expect(await run(source)).toMatchObject({ status: 'unsupported', cause: expect.stringMatching(cause) });
});

test('reading standard input is reported only if none was given', async () => {
  const source = 'fmt.Println(bufio.NewScanner(os.Stdin).Scan())';
  expect(await outcome(source)).toEqual({ status: 'ok', stdout: 'false\n', facts: ['stdin-missing'] });
  expect(await outcome(source, '')).toEqual({ status: 'ok', stdout: 'false\n', facts: [] });
});

test("the machine's files and environment are out of sight, and a run's own do not outlast it", async () => {
  await run('os.WriteFile("kept", nil, 0o644)\nos.Setenv("KEPT", "1")');
  const source = `_, passwd := os.Stat("/etc/passwd")
_, kept := os.Open("kept")
fmt.Println(os.IsNotExist(passwd), os.IsNotExist(kept), len(os.Environ()), os.Getenv("KEPT") == "")`;
  expect(await outcome(source)).toEqual({ status: 'ok', stdout: 'true true 4 true\n', facts: ['file-missing'] });
});

test('permissions count, since the user is not root', async () => {
  const source = `os.WriteFile("f", nil, 0o444)
os.Mkdir("d", 0o500)
fmt.Println(os.IsPermission(os.WriteFile("f", nil, 0)), os.IsPermission(os.WriteFile("d/f", nil, 0o644)), os.Remove("f"))`;
  expect((await run(source)).stdout).toBe('true true <nil>\n');
});

test("a fuzz target runs once for each of its inputs, and a failure names the learner's line", async () => {
  const { stdout, exitCode } = await run(`func FuzzHalf(f *testing.F) {
	f.Add(2, "even")
	f.Add(3, "odd")
	f.Fuzz(func(t *testing.T, n int, kind string) {
		if n%2 != 0 { t.Error(kind) }
	})
}`);
  expect(stdout).toMatch(
    /go:5: odd\n--- FAIL: FuzzHalf .*\n +--- PASS: FuzzHalf\/seed#0 .*\n +--- FAIL: FuzzHalf\/seed#1/,
  );
  expect(exitCode).toBe(1);
});

test('fmt.Scan reports missing input in a program that does not import os', async () => {
  const source = 'package main\nimport "fmt"\nfunc main() { var n int; _, err := fmt.Scan(&n); fmt.Println(err) }';
  expect(await outcome(source)).toEqual({ status: 'ok', stdout: 'EOF\n', facts: ['stdin-missing'] });
});
