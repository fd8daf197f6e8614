/** What the compiler's messages give away of the real library's insides. scripts/record-library-insides.ts records it. */
import type { Package } from './model.ts';
import recorded from './real-library.json' with { type: 'json' };

const insides = new Map<string, { hidden: string; namesakes: string }>(Object.entries(recorded));

/** Whether the real package has an unexported name that its importers can see, as `math` has `sqrt`. */
export const exportsHiddenName = (path: string, name: string): boolean =>
  insides.get(path)?.hidden.split(' ').includes(name) ?? false;

/** Whether the real package at `path` needs another with the name of `pkg`, as `sync` needs `internal/sync`. */
export function dependsOnNamesake(path: string, pkg: Package): boolean {
  const namesakes = insides.get(path)?.namesakes.split(' ') ?? [];
  return namesakes.some(
    (other) =>
      other !== pkg.path &&
      other
        .replace(/\/v\d+$/, '')
        .split('/')
        .at(-1) === pkg.name,
  );
}
