import { afterAll, describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { transcript } from '../../src/teach/content/transcript.ts';
import { buildAttempt, byId, type Exercise, gradeAttempt, loadCatalogue } from '../../src/teach/index.ts';

const { lessons, questions, tips, exercises } = loadCatalogue();
const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

async function grade(exercise: Exercise, code: string) {
  const attempt = buildAttempt(exercise.cases, code);
  return gradeAttempt(exercise, attempt, await sandbox.run({ source: attempt.source, mode: 'fragment', seed: 1 }));
}

describe('gives the output recorded from go', () => {
  for (const { id, code, output } of [
    ...lessons.map(({ id, example }) => ({ id, ...example })),
    ...questions,
    ...tips,
  ]) {
    test(id, async () => {
      const result = await sandbox.run({ source: code, mode: 'fragment', seed: 1 });
      expect(['ok', 'panic', 'deadlock', 'compile-error'], result.cause).toContain(result.status);
      const compileErrors = result.diagnostics.map(({ message }) => message.split('\n')[0]);
      expect(transcript({ ...result, compileErrors })).toBe(output);
    });
  }
});

describe('the solution passes and the starter fails', () => {
  for (const exercise of exercises) {
    test(exercise.id, async () => {
      expect(await grade(exercise, exercise.solution)).toEqual({ kind: 'passed', total: exercise.cases.length });
      const feedback = await grade(exercise, exercise.starter);
      expect(['wrong', 'stopped', 'mismatch'], JSON.stringify(feedback)).toContain(feedback.kind);
    });
  }
});

describe('an answer to an exercise', () => {
  const squares = byId(exercises, 'squares') as Exercise;
  const answer = (before = '') =>
    `func Squares(n int) (out []int) {\n${before}\nfor i := range n { out = append(out, (i+1)*(i+1)) }\nreturn\n}\n`;

  test.each([
    ['no package clause', answer()],
    ['another package name', `// Mine.\npackage squares\n${answer()}`],
    ['prints, with no import or newline', answer('fmt.Print("n is ", n)')],
    ['a main of its own', `package main\nimport "os"\n${answer()}func main() { os.Exit(3) }`],
    ['main only in a comment and a string', `// func main() {}\nconst s = "func main()"\n${answer()}`],
    ['names that the tests might want', `var report, fmt, os, out int\n${answer()}`],
    ['standard output replaced', `func init() { os.Stdout = os.Stderr }\n${answer()}`],
    ['Windows line ends and a last comment', `${answer().replaceAll('\n', '\r\n')}// done`],
  ])('passes with %s', async (_, code) => {
    expect(await grade(squares, code)).toMatchObject({ kind: 'passed' });
  });

  test('is shown the first failing case, with what it printed there', async () => {
    expect(await grade(squares, answer('fmt.Print("n=", n); if n < 3 { n++ }'))).toEqual({
      kind: 'wrong',
      passed: 1,
      total: 4,
      failing: { code: 'Squares(1)', want: '[1]' },
      got: '[1 4]',
      printed: 'n=1',
    });
  });

  test('is told in which case it panicked', async () => {
    expect(await grade(squares, answer('_ = 1 / n'))).toMatchObject({
      kind: 'stopped',
      failing: { code: 'Squares(0)' },
      cause: expect.stringContaining('divide by zero'),
    });
  });

  test('keeps its line numbers in compile errors', async () => {
    expect(await grade(squares, answer('spare := 1'))).toMatchObject({
      kind: 'not-run',
      diagnostics: [{ line: 2, column: 1, message: 'declared and not used: spare' }],
    });
  });

  test('keeps its columns on the first line too', async () => {
    expect(await grade(squares, 'func Squares(n int) []int { return m }')).toMatchObject({
      diagnostics: [{ line: 1, column: 36, message: 'undefined: m' }],
    });
  });

  test("gets Go's own error for a statement outside any function", async () => {
    expect(await grade(squares, `${answer()}fmt.Println(Squares(2))`)).toMatchObject({
      kind: 'not-run',
      diagnostics: [{ line: 6, message: 'syntax error: non-declaration statement outside function body' }],
    });
  });

  test('is told when the tests cannot call it', async () => {
    expect(await grade(squares, 'func squares() {}')).toEqual({ kind: 'mismatch', message: 'undefined: Squares' });
  });

  test('cannot pass by printing the expected values, or by exiting early', async () => {
    const lines = ['', ...squares.cases.map(({ want }) => want)].map((want) => Buffer.from(want).toString('hex'));
    const forged = `fmt.Print(${JSON.stringify(`${lines.join('\n')}\n`)}); os.Exit(0)`;
    expect(await grade(squares, answer(forged))).toMatchObject({ kind: 'stopped', passed: 0 });
    expect(await grade(squares, `func init() { ${forged} }\n${answer()}`)).toMatchObject({ kind: 'not-run' });
  });
});
