import listed from './go-api.json' with { type: 'json' };

// What Go's standard library has, whether or not we do. Each package is a string of words, `Name` or
// `Type.Member.Member`, written by scripts/list-go-api.ts and split only when a program needs an answer.
const packages: Record<string, string> = listed;

export const goHasPackage = (path: string): boolean => Object.hasOwn(packages, path);

function entry(path: string, name: string): string[] | undefined {
  if (!goHasPackage(path)) return undefined;
  const word = packages[path].split(' ').find((word) => word === name || word.startsWith(`${name}.`));
  return word?.split('.');
}

export const goHasName = (path: string, name: string): boolean => entry(path, name) !== undefined;

/** Whether a type of the library has this exported field or method. */
export const goHasMember = (path: string, type: string, member: string): boolean =>
  entry(path, type)?.includes(member, 1) ?? false;

export const isInternal = (path: string): boolean => path.split('/').includes('internal');

/** The name by which a standard package is known. */
export const defaultName = (path: string): string => path.replace(/\/v\d+$/, '').replace(/.*\//, '');

let byName: Map<string, string[]> | undefined;

/** The importable standard packages of this name. */
export function packagesNamed(name: string): string[] {
  if (!byName) {
    byName = new Map();
    for (const path of Object.keys(packages).filter((path) => !isInternal(path))) {
      byName.set(defaultName(path), [...(byName.get(defaultName(path)) ?? []), path]);
    }
  }
  return byName.get(name) ?? [];
}
