import type { Diagnostic, RunRequest } from '../run.ts';
import { NO_POS } from '../syntax/position.ts';
import { checkPackage } from '../types/index.ts';
import type { CheckedPackage, Package } from '../types/model.ts';
import { readArchive } from './archive.ts';
import { printBareExpressions, withPlainFmt } from './bare-expressions.ts';
import { chooseEntry, dataPackage } from './entry.ts';
import { goHasMember, goHasName } from './go-api.ts';
import { type Library, orderPackages } from './imports.ts';
import { supplyImports } from './missing-imports.ts';
import { loopVariableEscapes, PER_ITERATION_SINCE } from './old-loops.ts';
import { describeErrors, Rejection, reject, rejectUnsupported } from './problems.ts';
import { parsePackages, type SourcePackage } from './sources.ts';

export type { Library } from './imports.ts';
export { toDiagnostic } from './problems.ts';

/** At most one of `diagnostics`, `unsupported` and `tooLarge` is set; then there are no packages. */
export interface Program {
  /** The learner's, in the order of initialisation. The last has the function `main`. */
  packages: CheckedPackage[];
  /** By file index. */
  fileNames: string[];
  diagnostics: Diagnostic[];
  /** The diagnostics as `go run` prints them. */
  stderr: string;
  /** A sentence that names what Go has and we lack. */
  unsupported: string | null;
  tooLarge: string | null;
  /** What fragment mode supplied, in words. */
  added: string[];
}

/** A name that our library lacks is undefined only if Go's lacks it too. */
function rejectIfGoHas(pkg: Package, name: string, typeName?: string): false {
  if (typeName ? goHasMember(pkg.path, typeName, name) : goHasName(pkg.path, name)) {
    rejectUnsupported(`${[pkg.name, typeName, name].filter(Boolean).join('.')} is not available here`);
  }
  return false;
}

function check(source: SourcePackage, isEntry: boolean, library: Library, added: Set<string>): CheckedPackage {
  const { fragment } = source;
  const options = { importPackage: library.importPackage, missingMember: rejectIfGoHas };
  const run = () => checkPackage(isEntry ? 'main' : source.path, source.files, options);
  let checked = run();
  if (fragment && printBareExpressions(fragment.file, fragment.body, checked.info)) {
    added.add('fmt.Println');
    checked = run();
    checked.errors = checked.errors.map(withPlainFmt);
  }
  const errors = [...source.errors, ...checked.errors];
  if (errors.length > 0) throw new Rejection({ kind: 'compile', heading: source.path, errors });

  if (fragment) {
    const unwanted = new Set(fragment.typeOnly.flatMap((decl) => decl.values.splice(0)));
    checked.info.initOrder = checked.info.initOrder.filter(({ rhs }) => !unwanted.has(rhs));
  }
  return checked;
}

function load(request: RunRequest, library: Library, fileNames: string[], added: Set<string>): CheckedPackage[] {
  const lenient = request.mode === 'fragment';
  const archive = readArchive(request.source, fileNames[0]);
  fileNames.splice(0, 1, ...archive.goFiles.map(({ name }) => name));
  const { packages: parsed, modulePath } = parsePackages(archive, lenient, added);
  const { entry, packages } = chooseEntry(parsed, lenient, added);
  if (lenient) {
    const importable = new Map(packages.filter(({ name }) => name !== 'main').map(({ name, path }) => [name, path]));
    for (const { files } of packages) supplyImports(files, importable, added);
  }
  const ordered = orderPackages(entry, packages, modulePath, library);
  if (archive.dataFiles.length > 0) ordered.unshift(dataPackage(archive.dataFiles));

  const own = new Map<string, Package>();
  const importPackage = (path: string) => own.get(path) ?? library.importPackage(path);
  const checked = ordered.map((source) => {
    const result = check(source, source === entry, { importPackage }, added);
    if (source !== entry) own.set(source.path, result.pkg);
    return result;
  });
  if (!checked[checked.length - 1].pkg.members.has('main')) {
    const message = 'runtime.main_main·f: function main is undeclared in the main package';
    reject(NO_POS, 'missing-main', message, `# ${entry.path}\n`);
  }
  if (archive.module && archive.module.minorVersion < PER_ITERATION_SINCE && checked.some(loopVariableEscapes)) {
    rejectUnsupported(
      'loop variables shared between iterations are not available here; say go 1.22 or later in go.mod',
    );
  }
  return checked;
}

/** Turns a request's text into type-checked packages, or into the reason why it cannot run. */
export function loadProgram(request: RunRequest, library: Library): Program {
  const fileNames = [request.fileName ?? 'main.go'];
  const added = new Set<string>();
  const program: Program = {
    packages: [],
    fileNames,
    diagnostics: [],
    stderr: '',
    unsupported: null,
    tooLarge: null,
    added: [],
  };
  try {
    program.packages = load(request, library, fileNames, added);
  } catch (thrown) {
    if (!(thrown instanceof Rejection)) throw thrown;
    const { problem } = thrown;
    if (problem.kind === 'compile' || problem.kind === 'load')
      Object.assign(program, describeErrors(problem, fileNames));
    else program[problem.kind === 'unsupported' ? 'unsupported' : 'tooLarge'] = problem.cause;
  }
  const order = ['go.mod', 'package', 'import', 'func', 'fmt.Println'];
  program.added = order.flatMap((word) => [...added].filter((item) => item.split(' ')[0] === word));
  return program;
}
