import type { CheckedPackage } from '../types/index.ts';

/** How a program could tell that garbage has been collected. */
export interface HeapUse {
  /** It has finalizers, cleanups or weak pointers. */
  watches: boolean;
  /** It reads the heap's statistics. */
  measures: boolean;
}

const WATCHERS = ['runtime.SetFinalizer', 'runtime.AddCleanup', 'weak.Make'];

/** Null if it could not. */
export function heapUseOf(packages: CheckedPackage[]): HeapUse | null {
  const names = new Set<string>();
  for (const { pkg, info } of packages) {
    if (!pkg.imports.some(({ path }) => path === 'runtime' || path === 'weak')) continue;
    for (const entity of info.uses.values())
      if (entity.kind === 'func') names.add(`${entity.pkg?.path}.${entity.name}`);
  }
  const use = { watches: WATCHERS.some((name) => names.has(name)), measures: names.has('runtime.ReadMemStats') };
  return use.watches || use.measures ? use : null;
}
