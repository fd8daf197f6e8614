/** The facts that fmt and encoding/json report for the tutor, and the harmless programs in which they must not. */
import { afterAll, expect, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/go/run.ts';
import { createSandbox } from '../../src/sandbox/index.ts';

const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 30_000 } });
afterAll(() => sandbox.close());

async function factsOf(kind: string, ...lines: string[]) {
  const result = await sandbox.run({ source: lines.join('\n'), mode: 'fragment', seed: 1 });
  expect(result.status, result.stderr).toBe('ok');
  return result.facts.filter((fact) => fact.kind === kind).map(({ line, details }) => ({ line, ...details }));
}

test('bad-verb has the text that was printed, at the line of the call', async () => {
  const facts = await factsOf(
    'bad-verb',
    'fmt.Printf("%d %s 100%%!", 1, "%!d(fine)")',
    'fmt.Printf("age %d", "ten")',
    '_ = fmt.Sprintf("%s")',
    '_ = fmt.Errorf("failed", 3)',
  );
  expect(facts).toEqual([
    { line: 2, text: '%!d(string=ten)' },
    { line: 3, text: '%!s(MISSING)' },
    { line: 4, text: '%!(EXTRA int=3)' },
  ]);
});

test('json-number-as-float comes only where a number became a float64 in an interface', async () => {
  const facts = await factsOf(
    'json-number-as-float',
    'var typed map[string]float64; var loose map[string]any',
    'json.Unmarshal([]byte(`{"a": 1}`), &typed)',
    'json.Unmarshal([]byte(`{"a": 9007199254740993}`), &loose)',
    'decoder := json.NewDecoder(strings.NewReader(`{"a": 3}`)); decoder.UseNumber(); decoder.Decode(&loose)',
  );
  expect(facts).toEqual([{ line: 3, number: '9007199254740993' }]);
});

test('json-unexported-field names a field that was meant to be written or read', async () => {
  const facts = await factsOf(
    'json-unexported-field',
    'type bare struct{ name string }',
    'type tagged struct{ ID int; age int `json:"years"` }',
    'json.Marshal(bare{})',
    'json.Marshal(tagged{})',
    'json.Unmarshal([]byte(`{"Name": "Ada"}`), &bare{})',
    'json.Unmarshal([]byte(`{"years": 36}`), &tagged{})',
  );
  expect(facts).toEqual([
    { line: 3, type: 'main.bare', field: 'name', operation: 'Marshal' },
    { line: 4, type: 'main.tagged', field: 'age', operation: 'Marshal' },
    { line: 5, type: 'main.bare', field: 'name', operation: 'Unmarshal' },
    { line: 6, type: 'main.tagged', field: 'age', operation: 'Unmarshal' },
  ]);
});

test('json-unexported-field spares fields that are private on purpose', async () => {
  const facts = await factsOf(
    'json-unexported-field',
    'type cache struct{ sync.Mutex; Lock2 sync.Mutex; Name, name string; secret string `json:"-"`; hits int }',
    'json.Marshal(&cache{})',
    'json.Unmarshal([]byte(`{"name": "a", "secret": "b", "state": 1, "other": 2}`), &cache{})',
  );
  expect(facts).toEqual([]);
});
