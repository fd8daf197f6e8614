import { exprString } from '../syntax/index.ts';
import type { File, FuncDecl } from '../syntax/tree.ts';
import { reject } from './problems.ts';
import { isTestFile } from './sources.ts';
import { goString, suppliedFile } from './supplied.ts';

type Role = 'Test' | 'Fuzz' | 'Example' | 'Benchmark';

export interface TestFunction {
  role: Role;
  decl: FuncDecl;
  file: File;
}

/** `Testing` is no test: a small letter must not follow the prefix. */
const TEST_NAME = /^(Test|Fuzz|Example|Benchmark)(?!\p{Ll})/u;

export function findTests(file: File): TestFunction[] {
  return file.decls.flatMap((decl) => {
    if (decl.kind !== 'FuncDecl' || decl.receiver) return [];
    const role = TEST_NAME.exec(decl.name.name)?.[1] as Role | undefined;
    const { params, results } = decl.type;
    if (!role || (role === 'Example' && params.length + results.length > 0)) return [];
    return [{ role, decl, file }];
  });
}

/** The `T` of a sole `*testing.T` parameter, on a function that is otherwise fit to be called by the test runner. */
function parameterType({ type, typeParams }: FuncDecl): string | undefined {
  if (type.params.length !== 1 || type.results.length > 0 || typeParams.length > 0) return undefined;
  return /^\*(?:[^.]+\.)?([TFBM])$/.exec(exprString(type.params[0].type))?.[1];
}

const isTestMain = ({ decl }: TestFunction): boolean => decl.name.name === 'TestMain' && parameterType(decl) === 'M';

/** What an example's last comment says that it prints. */
function expectedOutput({ decl, file }: TestFunction): { output: string; unordered: boolean } | null {
  const inside = file.comments.filter((comment) => comment.pos > decl.pos && comment.end < decl.end);
  const lines = inside.flatMap(({ text }) =>
    text.startsWith('//') ? text.replace(/^\/\/ ?/, '') : text.slice(2, -2).split('\n'),
  );
  const marker = /^\s*(unordered )?output:/i;
  const start = lines.findLastIndex((line) => marker.test(line));
  if (start < 0) return null;
  const text = lines
    .slice(start)
    .map((line) => line.trimEnd())
    .join('\n');
  return { output: `${text.replace(marker, '').trim()}\n`, unordered: Boolean(marker.exec(text)?.[1]) };
}

/** A beginner's own `func Test()` or `func Example()` is not enough to make a snippet a set of tests. */
export const isMeantAsTest = (test: TestFunction): boolean =>
  isTestFile(test.file) ||
  parameterType(test.decl) !== undefined ||
  (test.role === 'Example' && expectedOutput(test) !== null);

/** The `main` that runs the tests of packages, given by import path. */
export function testMain(packages: Map<string, TestFunction[]>): File {
  const imports = ['import "testing"'];
  const lists: Record<Role, string[]> = { Test: [], Fuzz: [], Example: [], Benchmark: [] };
  let ownMain = 'nil';
  for (const [path, tests] of packages) {
    const alias = `tested${imports.length}`;
    let used = false;
    for (const test of tests) {
      const { role, decl } = test;
      const { name } = decl.name;
      const expected = role === 'Example' ? expectedOutput(test) : null;
      if (role !== 'Example' && !isTestMain(test) && parameterType(decl) !== role[0]) {
        const wanted = `func ${name}(${role[0].toLowerCase()} *testing.${role[0]})`;
        reject(decl.pos, 'invalid-test', `wrong signature for ${name}, must be: ${wanted}`);
      }
      if (role === 'Benchmark' || (role === 'Example' && !expected)) continue;
      used = true;
      const rest = expected ? `, ${goString(expected.output)}, ${expected.unordered}` : '';
      if (isTestMain(test)) ownMain = `${alias}.${name}`;
      else lists[role].push(`{${goString(name)}, ${alias}.${name}${rest}}`);
    }
    imports.push(`import ${used ? alias : '_'} ${goString(path)}`);
  }
  return suppliedFile(`package main
${imports.join('\n')}
func main() {
	testing.RunMain(
		[]testing.InternalTest{${lists.Test}},
		[]testing.InternalFuzzTarget{${lists.Fuzz}},
		[]testing.InternalExample{${lists.Example}},
		${ownMain},
	)
}`);
}
