/** npm run check:originality -- FOLDER: fails if lesson prose shares a run of ten words with a file in FOLDER. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/paths.ts';
import { readFolder } from '../../src/teach/content/folders.ts';
import { proseOnly, runsOf, wordsOf } from './shared-words.ts';

const RUN_LENGTH = 10;

const folder = process.argv[2] ?? '';
const isFolder = existsSync(folder) && statSync(folder).isDirectory();
const sources = (isFolder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []).filter((name) =>
  statSync(join(folder, name)).isFile(),
);
if (sources.length === 0) {
  console.error('usage: npm run check:originality -- FOLDER, where FOLDER holds the source texts');
  process.exit(2);
}

const places = new Map<string, string>();
for (const name of sources) {
  for (const { text, line } of runsOf(wordsOf(readFileSync(join(folder, name), 'utf8')), RUN_LENGTH)) {
    places.set(text, `${name}:${line}`);
  }
}

const entries = [...readFolder(packagePath(), 'lessons'), ...readFolder(packagePath(), 'exercises')];
const shared = entries.flatMap(({ document: { head } }) =>
  runsOf(wordsOf(proseOnly(readFileSync(packagePath(head.file), 'utf8'))), RUN_LENGTH)
    .filter(({ text }) => places.has(text))
    .map(({ text, line }) => `${head.file}:${line}: "${text}" is also at ${places.get(text)}`),
);
for (const line of shared) console.log(line);
console.log(`${entries.length} files, ${sources.length} sources, ${shared.length} shared runs of ${RUN_LENGTH} words`);
process.exitCode = shared.length > 0 ? 1 : 0;
