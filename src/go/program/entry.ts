/** Decides what a program's `main` is: its own, its statements, its tests, or nothing at all. */
import { NO_POS } from '../syntax/position.ts';
import type { File } from '../syntax/tree.ts';
import type { SourceFile } from './archive.ts';
import { arrangeFragment } from './fragment.ts';
import { findTests, isMeantAsTest, testMain } from './go-test.ts';
import { Rejection, reject } from './problems.ts';
import { declaresMain, isTestFile, type SourcePackage } from './sources.ts';
import { goString, mainFunc, suppliedFile } from './supplied.ts';

/** A colon keeps the path apart from any that a program can import. */
export function suppliedPackage(name: string, file: File): SourcePackage {
  return { path: `supplied:${name}`, name, folder: '', parsed: [], files: [file], errors: [], fragment: null };
}

/** A package that puts a snippet's other files into the in-memory file system. */
export function dataPackage(files: SourceFile[]): SourcePackage {
  const writes = files.map(
    ({ name, text }) =>
      `os.MkdirAll(${goString(`./${name}`.replace(/\/[^/]*$/, ''))}, 0o755)
      os.WriteFile(${goString(name)}, []byte(${goString(text)}), 0o644)`,
  );
  return suppliedPackage('files', suppliedFile(`package files\nimport "os"\nfunc init() {\n${writes.join('\n')}\n}`));
}

/** Moves each file's loose code into declarations. The first file with statements may make a `main` of them. */
function arrangeStatements(source: SourcePackage, mayBeMain: boolean, added: Set<string>): void {
  for (const { file, statements } of source.parsed) {
    const first = statements.find((stmt) => stmt.kind !== 'DeclStmt');
    if (first && (!mayBeMain || source.files.some(declaresMain))) {
      const message = 'syntax error: non-declaration statement outside function body';
      const errors = [{ pos: first.pos, code: 'statement-outside-function', message }];
      throw new Rejection({ kind: 'compile', heading: source.path, errors });
    }
    const siblings = source.files.filter((other) => other !== file);
    const arrangement = arrangeFragment(file, statements, siblings);
    if (!first) continue;
    source.fragment = { ...arrangement, file };
    source.errors.push(...arrangement.errors);
    file.decls.push(mainFunc(arrangement.body));
    added.add('func main');
  }
}

function withoutTests(source: SourcePackage): SourcePackage {
  // A lone file runs whatever its name.
  if (source.files.length === 1 && declaresMain(source.files[0])) return source;
  const parsed = source.parsed.filter(({ file }) => !isTestFile(file));
  const dropped = new Set(source.parsed.flatMap(({ file, errors }) => (isTestFile(file) ? errors : [])));
  const errors = source.errors.filter((error) => !dropped.has(error));
  return { ...source, parsed, files: parsed.map(({ file }) => file), errors };
}

export function chooseEntry(
  all: SourcePackage[],
  lenient: boolean,
  added: Set<string>,
): { entry: SourcePackage; packages: SourcePackage[] } {
  const top = all.find(({ folder }) => folder === '') ?? all[0];
  const broken = all.find(({ parsed }) => parsed.some(({ whole }) => !whole));
  if (broken) throw new Rejection({ kind: 'compile', heading: broken.path, errors: broken.errors });
  for (const source of all) arrangeStatements(source, source === top && source.name === 'main', added);

  const programs = all.filter(({ name, files }) => name === 'main' && files.some(declaresMain));
  const program = programs.includes(top) ? top : programs[0];
  if (program) {
    const packages = all.map(withoutTests);
    return { entry: packages[all.indexOf(program)], packages };
  }

  const tests = new Map(all.map(({ path, files }) => [path, files.flatMap(findTests)]));
  const meantAsProgram = top.files.some(declaresMain);
  if (!meantAsProgram && [...tests.values()].some((list) => list.some(isMeantAsTest))) {
    return { entry: suppliedPackage('main', testMain(tests)), packages: all };
  }
  if (top.name !== 'main' && (meantAsProgram || !lenient)) {
    reject(NO_POS, 'not-main-package', `package ${top.path} is not a main package`);
  }
  if (!lenient) return { entry: top, packages: all };
  added.add('func main');
  const imports = all.map(({ path }) => `import _ ${goString(path)}\n`).join('');
  if (all.length > 1 || top.name !== 'main') {
    return { entry: suppliedPackage('main', suppliedFile(`package main\n${imports}func main() {}`)), packages: all };
  }
  top.files[0].decls.push(mainFunc([]));
  return { entry: top, packages: all };
}
