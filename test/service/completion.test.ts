import { expect, it } from 'vitest';
import { commands } from '../../commands/index.ts';
import { loadCatalogue } from '../../src/teach/index.ts';

const complete = (command: string, option: string, typed: string) =>
  commands
    .find(({ name }) => name === command)
    ?.complete?.(option, typed, loadCatalogue())
    .map(({ value }) => value);

it.each([
  ['learn', 'topic', 'typed-n', 'typed-nil'],
  ['quiz', 'topic', 'concu', 'concurrency'],
  ['exercise', 'topic', 'countd', 'countdown'],
  ['doc', 'name', 'strings.Fiel', 'strings.Fields'],
  ['tips', 'zone', 'berl', 'Europe/Berlin'],
  ['tips', 'track', 'des', 'design'],
])('/go %s completes its %s %s to %s', (command, option, typed, first) => {
  expect(complete(command, option, typed)?.[0]).toBe(first);
});

it('offers up to 25 different choices for every option that completes, before anything is typed', () => {
  for (const { name, options } of commands) {
    for (const option of options.filter((candidate) => 'completes' in candidate)) {
      const values = complete(name, option.name, '') ?? [];
      expect([values.length > 0, values.length <= 25, new Set(values).size], name).toEqual([true, true, values.length]);
    }
  }
});
