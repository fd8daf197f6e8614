/** Writes the list of Go's packages and exported names from the installed Go: `tsx scripts/list-go-api.ts`. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/paths.ts';
import { goRoot } from './oracle/go.ts';

const MEMBER =
  /^(?:method \(\*?(\w+)[^)]*\)|type (\w+)(?:\[.*\])? (?:struct|interface),(?: embedded \*?(?:\w+\.)?)?) ?([A-Z]\w*)/;
const TOP_LEVEL = /^(?:const|var|func|type) (\w+)/;

const paths = execFileSync('go', ['list', 'std'], { encoding: 'utf8' }).trim().split('\n');
const packages = new Map(
  paths.filter((path) => !path.startsWith('vendor/')).map((path) => [path, new Map<string, Set<string>>()]),
);

const folder = join(goRoot(), 'api');
for (const file of readdirSync(folder).filter((name) => name.startsWith('go1'))) {
  for (const line of readFileSync(join(folder, file), 'utf8').split('\n')) {
    const [, path, declaration] = /^pkg (\S+)(?: \(linux-amd64\))?, (.*)/.exec(line) ?? [];
    const names = packages.get(path);
    if (!names) continue;
    const member = MEMBER.exec(declaration);
    const name = member ? (member[1] ?? member[2]) : TOP_LEVEL.exec(declaration)?.[1];
    if (!name) continue;
    const members = names.get(name) ?? new Set();
    names.set(name, member ? members.add(member[3]) : members);
  }
}

const entries = [...packages].map(([path, names]) => {
  const words = [...names].map(([name, members]) => [name, ...[...members].sort()].join('.'));
  return [path, words.sort().join(' ')];
});
writeFileSync(packagePath('src/go/program/go-api.json'), `${JSON.stringify(Object.fromEntries(entries), null, 1)}\n`);
