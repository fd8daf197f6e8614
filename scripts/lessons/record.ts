/** npm run record:lessons -- [ID...]: writes the missing output blocks, and all those of the named files. */
import { readFileSync, writeFileSync } from 'node:fs';
import { packagePath } from '../../src/paths.ts';
import { codeOf, type Document, fail, type Section, sectionOf, splitLines } from '../../src/teach/content/document.ts';
import { casesOf } from '../../src/teach/content/exercise.ts';
import { readFolder } from '../../src/teach/content/folders.ts';
import { transcriptUnderGo, valuesUnderGo } from './oracle.ts';

async function observe(document: Document, section: Section): Promise<string> {
  if (section.heading !== 'Tests') return transcriptUnderGo(codeOf(section).text);
  const cases = casesOf(document);
  const values = await valuesUnderGo(cases, codeOf(sectionOf(document, 'Solution')).text);
  if (values.length < cases.length) throw new Error(`the solution stops in case ${values.length + 1}`);
  return values.join('\n');
}

async function record(document: Document, again: boolean): Promise<void> {
  const sections = document.sections
    .filter(({ heading }) => /^(Example|Quiz|Tip|Tests)\b/.test(heading))
    .filter(({ blocks }) => again || blocks.length < 2);
  if (sections.length === 0) return;

  const path = packagePath(document.head.file);
  const lines = splitLines(readFileSync(path, 'utf8'));
  // From the bottom up, so that an insertion moves no line that is still to be found.
  for (const section of sections.reverse()) {
    const code = codeOf(section);
    const output = await observe(document, section).catch((error: Error) => fail(section, error.message));
    const old = section.blocks[1];
    if (old) lines.splice(old.line, old.endLine - old.line - 1, output);
    else lines.splice(code.endLine, 0, '', '```output', output, '```');
  }
  writeFileSync(path, lines.join('\n'));
  console.log(`recorded ${document.head.file}`);
}

try {
  const ids = process.argv.slice(2);
  const entries = [...readFolder(packagePath(), 'lessons'), ...readFolder(packagePath(), 'exercises')];
  const unknown = ids.find((id) => !entries.some((entry) => entry.id === id));
  if (unknown) throw new Error(`there is no lesson or exercise "${unknown}"`);
  for (const { id, document } of entries) await record(document, ids.includes(id));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
