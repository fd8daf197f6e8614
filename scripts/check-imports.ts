/** `npm run check:imports`: imports point down the layout of docs/architecture.md, never up. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { packagePath } from '../src/paths.ts';

/** From the top. The first prefix that fits names a file's layer; those on one line may import each other. */
const LAYERS = [
  ['bin/'],
  ['jobs/'],
  ['commands/'],
  ['src/adapters/'],
  ['src/settings.ts', 'src/log.ts'],
  ['src/chat/'],
  ['src/teach/'],
  ['src/pictures/'],
  ['src/store/'],
  ['src/sandbox/'],
  ['src/go/engine.ts', 'src/go/heap.ts', 'src/go/library.ts', 'src/go/docs'],
  ['src/go/evidence/', 'src/go/trace/'],
  ['src/go/program/'],
  ['src/go/compile/'],
  ['src/go/types/'],
  ['src/go/syntax/'],
  ['src/go/stdlib/'],
  ['src/go/runtime/'],
  ['src/go/run.ts', 'src/go/trace-model.ts', 'src/go/edit-distance.ts', 'src/paths.ts', 'src/setup-error.ts'],
];

const layerOf = (file: string): number => LAYERS.findIndex((layer) => layer.some((prefix) => file.startsWith(prefix)));

const files = ['bin', 'jobs', 'commands', 'src'].flatMap((folder) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
);

const problems = files.flatMap((file) => {
  if (layerOf(file) < 0) return [`${file} is in no layer; add it to scripts/check-imports.ts`];
  const imports = readFileSync(packagePath(file), 'utf8').matchAll(/(?:from |import ?\(?)'(\.[^']*)'/g);
  return [...imports]
    .map(([, path]) => posix.join(posix.dirname(file), path))
    .filter((target) => layerOf(target) < layerOf(file))
    .map((target) => `${file} imports ${target}, which is above it`);
});

console.log(problems.length > 0 ? problems.join('\n') : `The imports of ${files.length} files all point down.`);
process.exitCode = problems.length > 0 ? 1 : 0;
