import { join } from 'node:path';
import { parseFile } from '../../src/go/syntax/index.ts';
import { columnOf, lineOf } from '../../src/go/syntax/position.ts';
import { type CompilerError, openCompiler } from '../oracle/compiler.ts';
import { goRoot } from '../oracle/go.ts';
import { errorCheckPrograms, goFilesUnder, type TestFile } from './error-checks.ts';
import { errorsOfFile, listInstalled } from './installed-packages.ts';
import type { Part } from './part.ts';

/** The faulty programs of the Go distribution: those of its test/ folder, and the type checker's own. */
export function faultyPrograms(): (TestFile & { group: string })[] {
  const testdata = goFilesUnder(join(goRoot(), 'src/internal/types/testdata'));
  return [
    ...errorCheckPrograms().map((file) => ({ ...file, group: 'errorcheck' })),
    ...testdata.map((file) => ({ ...file, name: `testdata/${file.name}`, group: 'testdata' })),
  ];
}

export function installedImports(files: TestFile[]): string[] {
  const paths = files.flatMap(({ path, source }) =>
    parseFile(path, source, 0).file.imports.map((decl) => decl.path.value),
  );
  return [...new Set(paths)].filter((path) => listInstalled().has(path));
}

const show = (error?: CompilerError): string =>
  error ? `${error.line}:${error.column}: ${JSON.stringify(error.message)}` : 'no error';

/** The first error must be the real compiler's, to the letter and the column. */
export const firstErrors: Part = {
  name: 'messages',
  async *run(wanted) {
    const files = faultyPrograms().filter(({ name }) => wanted(name));
    if (files.length === 0) return;
    const compiler = openCompiler(installedImports(files));
    try {
      for (const { name, group, path, source } of files) {
        const [first] = errorsOfFile(path, source);
        const ours = show(first && { line: lineOf(first.pos), column: columnOf(first.pos), message: first.message });
        const theirs = show(compiler.errorsOf(path, { allErrors: true })[0]);
        yield { name, group, verdict: ours === theirs ? 'pass' : 'fail', detail: `${ours}, not ${theirs}` };
      }
    } finally {
      compiler.close();
    }
  },
};
