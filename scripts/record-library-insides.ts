/** Writes src/go/types/real-library.json, for each package that we have. Run it after adding one. */
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isExported } from '../src/go/types/index.ts';
import { packagePath } from '../src/paths.ts';
import { checkInstalled, goCommand } from './conformance/installed-packages.ts';
import { openCompiler } from './oracle/compiler.ts';

const rows = goCommand('list', '-f', '{{.ImportPath}} {{.Name}} {{join .Deps " "}}', 'std').trim().split('\n');
const all = new Map(rows.map((row) => row.trim().split(' ')).map(([path, name, ...deps]) => [path, { name, deps }]));
const ours = [...all.keys()].filter(
  (path) => !path.includes('internal') && existsSync(packagePath('src/go/stdlib', path)),
);
const exportsType = (path: string) =>
  [...(checkInstalled(path)?.pkg.members.values() ?? [])].some(
    ({ kind, name }) => kind === 'typeName' && isExported(name),
  );
const qualifiers = ours.filter(exportsType);

const folder = mkdtempSync(join(tmpdir(), 'gocoach-insides-'));
const compiler = openCompiler(ours);

/** Tries each unexported name that is an exported one in other capitals: those are what learners type. */
function hiddenNames(path: string): string[] {
  const names = [...(checkInstalled(path)?.pkg.members.keys() ?? [])];
  const exported = new Set(names.filter(isExported).map((name) => name.toLowerCase()));
  const twins = names.filter((name) => !isExported(name) && exported.has(name.toLowerCase()));
  if (twins.length === 0) return [];
  const file = join(folder, 'main.go');
  writeFileSync(file, `package main\nimport p "${path}"\n${twins.map((name) => `var _ = p.${name}\n`).join('')}`);
  return compiler
    .errorsOf(file, { allErrors: true })
    .flatMap(({ message }) => /^name (\S+) not exported/.exec(message)?.[1] ?? []);
}

const isNamesake = (dep: string) =>
  qualifiers.some((path) => path !== dep && all.get(path)?.name === all.get(dep)?.name);

try {
  const entries = ours.map((path) => {
    const namesakes = all.get(path)?.deps.filter(isNamesake) ?? [];
    return [path, { hidden: hiddenNames(path).sort().join(' '), namesakes: namesakes.join(' ') }] as const;
  });
  const needed = entries.filter(([, { hidden, namesakes }]) => hidden || namesakes);
  const lines = needed.map(([path, entry]) => ` ${JSON.stringify(path)}: ${JSON.stringify(entry)}`);
  writeFileSync(packagePath('src/go/types/real-library.json'), `{\n${lines.join(',\n')}\n}\n`);
} finally {
  compiler.close();
  rmSync(folder, { recursive: true, force: true });
}
