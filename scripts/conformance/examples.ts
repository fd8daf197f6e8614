/** Finds the `Example` functions of an installed package, and makes each a program of its own. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { defaultName } from '../../src/go/program/go-api.ts';
import { parseFile, walk } from '../../src/go/syntax/index.ts';
import { lineOf } from '../../src/go/syntax/position.ts';
import type { Decl, File } from '../../src/go/syntax/tree.ts';
import { goRoot } from '../oracle/go.ts';
import { meetsBuildConstraint } from './build-constraints.ts';

export interface Example {
  name: string;
  source: string;
  expected: string;
  unordered: boolean;
}

/** A top-level declaration, or a parenthesised group of them. A method counts as declaring its type's name. */
interface Chunk {
  file: File;
  line: number;
  text: string;
  declares: Set<string>;
  mentions: Set<string>;
  /** The `x` of each `x.y`. */
  qualifiers: Set<string>;
}

const OTHER_SYSTEM = /_(?:windows|plan9|darwin|js|wasm|wasip1|\w*bsd|solaris|aix|arm\w*|s390x)_test\.go$/;

function namesOf(decl: Decl): string[] {
  if (decl.kind === 'ConstDecl' || decl.kind === 'VarDecl') return decl.names.map(({ name }) => name);
  if (decl.kind === 'TypeDecl' || !decl.receiver) return [decl.name.name];
  let { type } = decl.receiver;
  while (type.kind === 'Unary' || type.kind === 'Index') type = type.x;
  return type.kind === 'Ident' ? [type.name] : [];
}

function chunksOf(name: string, source: string): Chunk[] {
  const { file } = parseFile(name, source, 0);
  const lines = source.split('\n');
  const groups = new Map<number, Decl[]>();
  for (const decl of file.decls) {
    let start = lineOf(decl.pos) - 1;
    while (!/^(?:func|type|var|const)\b/.test(lines[start])) start--;
    groups.set(start, [...(groups.get(start) ?? []), decl]);
  }
  const starts = [...groups.keys()];
  return [...groups].map(([start, decls], index) => {
    const text = lines.slice(start, starts[index + 1]).join('\n');
    const declares = new Set(decls.flatMap(namesOf).filter((each) => each !== '_'));
    const chunk: Chunk = { file, line: start + 1, text, declares, mentions: new Set(), qualifiers: new Set() };
    for (const decl of decls) {
      walk(decl, (node) => {
        if (node.kind === 'Ident') chunk.mentions.add(node.name);
        if (node.kind === 'Selector' && node.x.kind === 'Ident') chunk.qualifiers.add(node.x.name);
      });
    }
    return chunk;
  });
}

/** Only the needed declarations of a file, each on its original line, since `log` prints line numbers. */
function reduced(file: File, chunks: Chunk[]): string {
  const imports = file.imports
    .filter((spec) => chunks.some(({ qualifiers }) => qualifiers.has(spec.name?.name ?? defaultName(spec.path.value))))
    .map((spec) => `import ${spec.name?.name ?? ''} ${spec.path.text}`);
  let text = [`package ${file.packageName.name}`, ...imports].join('; ');
  for (const chunk of chunks.toSorted((a, b) => a.line - b.line)) {
    text += '\n'.repeat(chunk.line - text.split('\n').length) + chunk.text;
  }
  return `-- ${file.name} --\n${text}`;
}

/** A test package whose `TestMain` calls just this example. */
function programFor(folder: string, name: string, example: Chunk, candidates: Chunk[]): string {
  const needed = new Set([example]);
  for (const chunk of needed) {
    for (const other of candidates) if ([...other.declares].some((each) => chunk.mentions.has(each))) needed.add(other);
  }
  const files = [...new Set([...needed].map(({ file }) => file))].map((file) =>
    reduced(
      file,
      [...needed].filter((chunk) => chunk.file === file),
    ),
  );
  const data = (example.text.match(/(?<=")(?:testdata\/[\w./]+|\w+\.go)(?=")/g) ?? [])
    .filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => `${JSON.stringify(path)}: ${JSON.stringify(readFileSync(join(folder, path), 'utf8'))},`);
  const entry = `-- entry_test.go --
    package ${example.file.packageName.name}
    import ("os"; "path"; "testing")
    func TestMain(*testing.M) {
      for name, text := range map[string]string{${data.join('')}} {
        os.MkdirAll(path.Dir(name), 0o777)
        os.WriteFile(name, []byte(text), 0o666)
      }
      ${name}()
      os.Exit(0)
    }`;
  return [...files, entry].join('\n');
}

/** Those with an `// Output:` comment, which are the ones that `go test` runs. */
export function examplesOf(path: string): Example[] {
  const folder = join(goRoot(), 'src', path);
  if (!existsSync(folder)) throw new Error(`this Go has no source for ${path} at ${folder}`);
  const chunks = readdirSync(folder)
    .filter((name) => name.endsWith('_test.go') && !OTHER_SYSTEM.test(name))
    .flatMap((name) => {
      const source = readFileSync(join(folder, name), 'utf8');
      if (!/^package \w+_test$/m.test(source) || !meetsBuildConstraint(source)) return [];
      if (/^func Example/m.test(source)) return chunksOf(name, source);
      // From ordinary tests an example borrows at most a constant; their other names would clash with its locals.
      return /^const /m.test(source) ? chunksOf(name, source).filter(({ text }) => text.startsWith('const')) : [];
    });
  const nameOf = ({ text }: Chunk) => /^func (Example\w*)\(\)/.exec(text)?.[1];
  const helpers = chunks.filter(({ text }) => !/^func (?:Example|Test|Benchmark)/.test(text));
  return chunks.flatMap((chunk) => {
    const name = nameOf(chunk);
    const [, unordered, comment] = /^\t\/\/ ?(unordered )?output:(.*\n(?:\t*\/\/.*\n)*)\s*^\}/im.exec(chunk.text) ?? [];
    if (!name || comment === undefined) return [];
    const expected = comment.replace(/^\t*\/\/ ?/gm, '').replace(/[ \t]+$/gm, '');
    return { name, source: programFor(folder, name, chunk, helpers), expected, unordered: Boolean(unordered) };
  });
}
