/** Reads the declarations of a gofmt-ed file, with the comment above each. */
import { exprString, parseFile } from '../../src/go/syntax/index.ts';
import { lineOf, type Pos } from '../../src/go/syntax/position.ts';
import type * as tree from '../../src/go/syntax/tree.ts';
import { slicer } from '../library/declarations.ts';

export interface Commented {
  /** `Cut`, `Builder.WriteString`, or empty for the package. */
  name: string;
  signature: string;
  doc: string;
}

export const isExportedName = (name: string): boolean => /^\p{Lu}/u.test(name);

function baseName(type: tree.Expr): string {
  if (type.kind === 'Unary' || type.kind === 'Index') return baseName(type.x);
  return type.kind === 'Selector' ? type.name.name : exprString(type);
}

export function readComments(fileName: string, source: string): Commented[] {
  const { file } = parseFile(fileName, source, 0);
  const lines = source.split('\n');
  const cut = slicer(source);

  /** Lines of a paragraph are joined, since a chat wraps text itself. */
  function commentAbove(line: number): string {
    let first = line - 1;
    while (/^\s*\/\//.test(lines[first - 1] ?? '')) first--;
    const text = lines.slice(first, line - 1).map((each) => each.replace(/^\s*\/\/(?:\w+:\w+$| ?)/, ''));
    const paragraphs = text.join('\n').trim().split('\n\n');
    return paragraphs.map((each) => (each.startsWith('\t') ? each : each.replaceAll('\n', ' '))).join('\n\n');
  }

  /** Its own comment, above or beside it; or else the nearest one above in its group. */
  function docAt(pos: Pos, inherit: boolean): string {
    const line = lineOf(pos);
    const beside = file.comments.find((comment) => lineOf(comment.pos) === line)?.text.replace(/^\/\/ ?/, '');
    let doc = commentAbove(line) || beside || '';
    for (let above = line - 1; inherit && doc === '' && /^\t|^$/.test(lines[above] ?? '.'); above--) {
      doc = commentAbove(above);
    }
    return doc;
  }

  function describeType({ name, type, pos }: tree.TypeDecl): Commented[] {
    const head = `type ${cut(name.pos, type.pos)}`;
    const doc = docAt(pos, true);
    if (type.kind !== 'StructType' && type.kind !== 'InterfaceType') {
      return [{ name: name.name, signature: head + exprString(type), doc }];
    }
    const isStruct = type.kind === 'StructType';
    const parts = isStruct ? type.fields : type.elements;
    const nameOf = (part: tree.Field) => part.name?.name ?? baseName(part.type);
    const shown = parts.filter((part) => isExportedName(nameOf(part)) || (!isStruct && !part.name));
    const textOf = (part: tree.Field) =>
      isStruct && part.name ? `${part.name.name} ${cut(part.type.pos, part.type.end)}` : cut(part.pos, part.type.end);
    const body = [...shown.map(textOf), ...(shown.length < parts.length ? ['// and unexported parts'] : [])];
    const braces = body.length > 0 ? ` {\n\t${body.join('\n\t')}\n}` : '{}';
    const members = shown
      .filter((part) => isStruct || part.name)
      .map((part) => ({ name: `${name.name}.${nameOf(part)}`, signature: textOf(part), doc: docAt(part.pos, false) }));
    return [{ name: name.name, signature: head + (isStruct ? 'struct' : 'interface') + braces, doc }, ...members];
  }

  function describe(decl: tree.Decl): Commented[] {
    if (decl.kind === 'TypeDecl') return describeType(decl);
    if (decl.kind === 'FuncDecl') {
      const name = decl.receiver ? `${baseName(decl.receiver.type)}.${decl.name.name}` : decl.name.name;
      return [{ name, signature: cut(decl.pos, decl.type.end), doc: commentAbove(lineOf(decl.pos)) }];
    }
    return decl.names.map(({ name }, index) => {
      const type = decl.type ? ` ${exprString(decl.type)}` : '';
      const value = decl.kind === 'ConstDecl' && decl.values[index] ? ` = ${exprString(decl.values[index])}` : '';
      const keyword = decl.kind === 'ConstDecl' ? 'const' : 'var';
      return { name, signature: `${keyword} ${name}${type}${value}`, doc: docAt(decl.pos, true) };
    });
  }

  const doc = commentAbove(lineOf(file.packageName.pos));
  return [...(doc ? [{ name: '', signature: '', doc }] : []), ...file.decls.flatMap(describe)];
}
