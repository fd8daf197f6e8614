import { displayName, exprString } from '../syntax/index.ts';
import { columnOf, fileOf, lineOf, type Pos, type SourceError } from '../syntax/position.ts';
import type { Expr, File } from '../syntax/tree.ts';
import { constantString } from './constant-text.ts';
import type { Message, Part } from './message.ts';
import type { Package, Type } from './model.ts';
import { describe } from './operand.ts';
import { dependsOnNamesake } from './real-library.ts';
import { type Spelling, signatureText, spell } from './type-text.ts';

interface Reporter {
  pkg: Package;
  files: File[];
}

function placeText(files: File[], pos: Pos): string {
  const name = files.find((file) => fileOf(file.pos) === fileOf(pos))?.name ?? '';
  return `${displayName(name)}:${lineOf(pos)}:${columnOf(pos)}`;
}

/** Whether the program depends on another package of that name, however indirectly. */
function sharesName(from: Package, pkg: Package): boolean {
  const reached = new Set([from]);
  for (const each of reached)
    if (each === from || !each.library) for (const imported of each.imports) reached.add(imported);
  return [...reached].some(
    (other) =>
      (other.name === pkg.name && other.path !== pkg.path) || (other.library && dependsOnNamesake(other.path, pkg)),
  );
}

/** Packages go by their name, unless two share it. */
function spellingFrom({ pkg: from, files }: Reporter): Spelling {
  return {
    qualifier: (pkg) => (pkg === from ? '' : sharesName(from, pkg) ? JSON.stringify(pkg.path) : pkg.name),
    place: (pos) => placeText(files, pos),
  };
}

const isExpr = (part: Expr | Type): part is Expr => 'pos' in part;

export function renderMessage(reporter: Reporter, message: Message): string {
  const how = spellingFrom(reporter);
  const render = (part: Part): string => {
    if (typeof part !== 'object') return String(part);
    if ('mode' in part) return render(describe(part));
    switch (part.kind) {
      case 'message':
        return part.texts.map((text, i) => (i === 0 ? text : render(part.parts[i - 1]) + text)).join('');
      case 'constant':
        return constantString(part.value);
      case 'place':
        return placeText(reporter.files, part.pos);
      case 'qualified':
        return spell(part.type, { qualifier: (pkg) => pkg.path });
      case 'method':
        return part.name + signatureText(part.signature, { ...how, hideParamNames: true });
      default:
        return isExpr(part) ? exprString(part) : spell(part, how);
    }
  };
  return render(message);
}

/** Where the compiler takes an expression to begin: a slice expression at its bracket, a function type after `func`. */
export function startOf(expr: Expr): Pos {
  let e = expr;
  for (;;) {
    if (e.kind === 'SliceExpr') return e.lbrack;
    if (e.kind === 'FuncType') return e.pos + 'func'.length;
    if (e.kind === 'Binary' || e.kind === 'Index' || e.kind === 'Selector' || e.kind === 'TypeAssert') e = e.x;
    else if (e.kind === 'Call') e = e.fun;
    else return e.pos;
  }
}

/** The compiler's other way to point at an expression: at its operator or bracket, if it has one. */
export function pivotOf(e: Expr): Pos {
  switch (e.kind) {
    case 'Binary':
      return e.opPos;
    case 'Call':
      return e.lparen;
    case 'Index':
    case 'SliceExpr':
      return e.lbrack;
    case 'TypeAssert':
      return e.dot;
    case 'Selector':
      return e.x.end;
    case 'CompositeLit':
      return e.lbrace;
    default:
      return e.pos;
  }
}

/** Errors at one place stay in the order found. */
export function inReportOrder(errors: SourceError[]): SourceError[] {
  const sorted = errors.toSorted((a, b) => a.pos - b.pos);
  return sorted.filter((error, i) => error.pos !== sorted[i - 1]?.pos || error.message !== sorted[i - 1].message);
}
