import { FILE_NAME_MARK } from './branches.ts';
import { Cursor } from './cursor.ts';
import { parseDecl, parseFuncDecl } from './declarations.ts';
import { parseImports, parsePackageClause } from './header.ts';
import { NO_POS, type SourceError } from './position.ts';
import { checkBranchesIfSound, endStatement, parseStmtIfAny } from './statements.ts';
import type { File, Stmt } from './tree.ts';

export interface ParsedFile {
  file: File;
  /** In source order. */
  errors: SourceError[];
  /** Whether the tree can be type-checked. It can after some errors, such as an unused label or a bad literal. */
  whole: boolean;
}

export interface ParsedFragment extends ParsedFile {
  /**
   * What stands outside any function, in order, `var`, `const` and `type` declarations included, unless the source has
   * its own `func main`. `file.decls` then holds only functions. A supplied package name has no position.
   */
  statements: Stmt[];
}

const STARTS_DECLARATION = ['import', 'const', 'var', 'type', 'func', 'EOF'];

function parseTopLevel(c: Cursor, file: File): void {
  if (c.at('import')) {
    if (file.decls.length > 0) c.fail(c.token.pos, 'late-import', 'imports must appear before other declarations');
    for (const spec of parseImports(c)) file.imports.push(spec);
  } else if (c.at('func')) {
    const decl = parseFuncDecl(c);
    file.decls.push(decl);
    if (!decl.body && c.at(';') && c.peek().kind === '{') {
      c.take();
      c.fail(c.token.pos, 'brace-on-next-line', 'unexpected semicolon or newline before {');
    }
  } else if (STARTS_DECLARATION.includes(c.token.kind)) {
    for (const decl of parseDecl(c)) file.decls.push(decl);
  } else c.fail(c.token.pos, 'statement-outside-function', 'non-declaration statement outside function body');
  if (!c.at('EOF') && !c.accept(';')) c.unexpected(' after top level declaration');
}

function parseDeclarations(c: Cursor, file: File): void {
  while (!c.at('EOF')) {
    if (c.token.text === 'EOF') c.take();
    else if (c.item(-1, () => parseTopLevel(c, file))) continue;
    while (!STARTS_DECLARATION.includes(c.token.kind) || !(c.at('EOF') || c.peek(-1).kind === ';')) c.skipGroup();
  }
}

/** Whether the `func` here declares a function or method, and does not begin a literal. */
function atFuncDecl(c: Cursor): boolean {
  if (!c.at('func')) return false;
  const { kind, partner } = c.peek();
  if (kind !== '(' || partner < 0) return true;
  if (c.tokens[partner + 1].kind !== 'name') return false;
  const afterName = c.tokens[partner + 2];
  return afterName.kind === '(' || (afterName.kind === '[' && c.tokens[afterName.partner + 1].kind === '(');
}

function parseMixed(c: Cursor, file: File, statements: Stmt[]): void {
  const topLevel = (): void => {
    // Imports may follow code here, as when a learner adds one to the lines above.
    if (c.at('import')) {
      for (const spec of parseImports(c)) file.imports.push(spec);
      endStatement(c);
    } else if (atFuncDecl(c)) parseTopLevel(c, file);
    else {
      statements.push(parseStmtIfAny(c) ?? c.expected(c.at('}') ? 'statement' : '}'));
      endStatement(c);
    }
  };
  while (!c.at('EOF')) if (!c.accept(';')) c.item(-1, topLevel);
  checkBranchesIfSound(c, { kind: 'Block', pos: file.pos, end: c.end, body: statements }, 0);
}

function parseWith(
  name: string,
  source: string,
  fileIndex: number,
  parse: (c: Cursor, file: File) => void,
): ParsedFile {
  const c = new Cursor(source, fileIndex);
  const file: File = {
    kind: 'File',
    pos: c.token.pos,
    end: c.tokens[c.tokens.length - 1].end,
    name,
    packageName: { kind: 'Ident', pos: NO_POS, end: NO_POS, name: 'main' },
    imports: [],
    decls: [],
    comments: c.comments,
  };
  c.file(() => parse(c, file));
  // The compiler finds a bad tag while checking types, which a syntax error prevents.
  const found = c.errors.filter(({ message }) => c.whole || !message.startsWith('invalid syntax tree'));
  const errors = found.map((error) => ({
    ...error,
    message: error.message.replaceAll(FILE_NAME_MARK, () => displayName(name)),
  }));
  return { file, errors, whole: c.whole };
}

/** A file's name as the go command shows it in the compiler's messages. */
export const displayName = (name: string): string => (name.includes('/') ? name : `./${name}`);

export function parseFile(name: string, source: string, fileIndex: number): ParsedFile {
  return parseWith(name, source, fileIndex, (c, file) => {
    file.packageName = parsePackageClause(c);
    parseDeclarations(c, file);
  });
}

/** Parses a file whose package clause is optional and in which, without `func main`, statements may stand anywhere. */
export function parseFragment(name: string, source: string, fileIndex: number): ParsedFragment {
  const statements: Stmt[] = [];
  const parsed = parseWith(name, source, fileIndex, (c, file) => {
    if (c.at('package')) file.packageName = parsePackageClause(c);
    const hasMain = c.tokens.some((token, index) => token.kind === 'func' && c.tokens[index + 1].text === 'main');
    if (hasMain) parseDeclarations(c, file);
    else parseMixed(c, file, statements);
  });
  return { ...parsed, statements };
}
