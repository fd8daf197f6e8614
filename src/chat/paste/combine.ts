/** Decides what several pieces of code in one message mean together, and says so. */

import type { Repairs } from './characters.ts';
import { bracketBalance, skeleton } from './literals.ts';

export interface Piece {
  source: string;
  fileName?: string;
}

interface Shape extends Piece {
  hasPackage: boolean;
  hasImports: boolean;
  hasMain: boolean;
  hasStatements: boolean;
  declares: string[];
}

const DECLARED = /^(?:func (?:\((?:\w+ )?\*?(\w+)[^)]{0,80}\) ?)?|type |var |const )(\w+)|^(\w+) ?:=/;

function shapeOf(piece: Piece): Shape {
  const outermost: string[] = [];
  let depth = 0;
  for (const line of skeleton(piece.source).split(/[\n;]/)) {
    if (depth <= 0 && line.trim()) outermost.push(line.trim());
    depth += bracketBalance(line);
  }
  const declares = outermost.flatMap((line) => {
    const [, receiver, name, variable] = DECLARED.exec(line) ?? [];
    return receiver ? `${receiver}.${name}` : (name ?? variable ?? []);
  });
  return {
    ...piece,
    hasPackage: outermost.some((line) => line.startsWith('package ')),
    hasImports: outermost.some((line) => /^import\b/.test(line)),
    hasMain: declares.includes('main'),
    hasStatements: outermost.some((line) => !/^(?:package|import|func|type|var|const)\b/.test(line)),
    declares: declares.filter((name) => name !== '_' && name !== 'init'),
  };
}

function asFiles(shapes: Shape[]): string {
  const files = shapes.map(({ fileName, hasMain, source }, index) => {
    return `-- ${fileName ?? (hasMain ? 'main.go' : `part${index + 1}.go`)} --\n${source}`;
  });
  return files.join('\n');
}

/**
 * The first whole program is the one that runs, or else the first piece. Other pieces are added to it unless they
 * repeat it, declare its names again, or are loose statements beside a `func main`.
 */
export function combinePieces(pieces: Piece[], repairs: Repairs): string {
  if (pieces.length === 1) return pieces[0].source;
  const shapes = pieces.map(shapeOf);
  const base = shapes.find((shape) => shape.hasMain) ?? shapes[0];
  const declared = new Set(base.declares);
  const linesOf = ({ source }: Shape) => source.split('\n').map((line) => line.trim());
  const baseLines = new Set(linesOf(base));
  const used = shapes.filter((shape) => {
    if (shape === base || (shape.fileName && !shape.fileName.endsWith('.go'))) return true;
    if (linesOf(shape).every((line) => baseLines.has(line)) || (base.hasMain && shape.hasStatements)) return false;
    if (!shape.fileName?.includes('/') && shape.declares.some((name) => declared.has(name))) return false;
    for (const name of shape.declares) declared.add(name);
    return true;
  });

  const positions = used.map((shape) => shapes.indexOf(shape) + 1).join(' and ');
  const which =
    used.length === shapes.length ? `${used.length} code blocks` : `code blocks ${positions} of ${shapes.length}`;
  if (used.length === 1) {
    repairs.add(
      base === shapes[0]
        ? `used the first of ${shapes.length} code blocks`
        : `used code block ${positions} of ${shapes.length}`,
    );
    return base.source;
  }
  const isData = (shape: Shape) => shape.fileName !== undefined && !shape.fileName.endsWith('.go');
  if (used.some(isData) || used.every((shape) => shape.hasPackage)) {
    repairs.add(`took ${which} as files`);
    return asFiles([base, ...used.filter((shape) => shape !== base)]);
  }
  repairs.add(`joined ${which}`);
  // Go wants the package clause and imports first; the order of declarations does not matter to it.
  const rank = (shape: Shape) => (shape.hasPackage ? 0 : shape.hasImports && base.hasMain ? 1 : 2);
  return used
    .toSorted((a, b) => rank(a) - rank(b))
    .map((shape) => shape.source)
    .join('\n');
}
