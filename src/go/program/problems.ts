import type { Diagnostic } from '../run.ts';
import { displayName } from '../syntax/index.ts';
import { columnOf, fileOf, lineOf, NO_POS, type Pos, type SourceError } from '../syntax/position.ts';

/** Codes of the errors that the go command finds, and not the compiler. */
export type LoadCode =
  | 'not-main-package'
  | 'missing-main'
  | 'mixed-packages'
  | 'unknown-package'
  | 'relative-import'
  | 'internal-import'
  | 'import-of-program'
  | 'import-cycle'
  | 'invalid-archive'
  | 'invalid-go-mod'
  | 'invalid-test';

export type Problem =
  /** From compiling the package `heading`. */
  | { kind: 'compile'; heading: string; errors: SourceError[] }
  /** From the go command, which prints `prefix` first. */
  | { kind: 'load'; error: SourceError; prefix: string }
  | { kind: 'unsupported' | 'too-large'; cause: string };

/** Ends loading. `loadProgram` turns it into its result. */
export class Rejection extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.kind);
    this.problem = problem;
  }
}

export function reject(pos: Pos, code: LoadCode, message: string, prefix = ''): never {
  throw new Rejection({ kind: 'load', error: { pos, code, message }, prefix });
}

export function rejectUnsupported(cause: string): never {
  throw new Rejection({ kind: 'unsupported', cause });
}

/** An error with no position has line 0. */
export function toDiagnostic({ pos, code, message }: SourceError, fileNames: string[]): Diagnostic {
  return { file: fileNames[fileOf(pos)], line: lineOf(pos), column: columnOf(pos), message, code };
}

const MAX_ERRORS = 10;

/** The go command prints these without the compiler's heading, and with the file's bare name. */
const HEADER_CODES = ['missing-package', 'invalid-package-clause', 'unquoted-import', 'invalid-import'];
const HEADER_WORDING = /^(?:expected '|illegal (?:character|rune) |curly |(?:raw )?string literal not)/;

function where(pos: Pos, name: string): string {
  return pos === NO_POS ? '' : `${name}:${lineOf(pos)}:${columnOf(pos)}: `;
}

/** The errors in source order, and as `go run` prints them. */
export function describeErrors(
  problem: Problem & { kind: 'compile' | 'load' },
  fileNames: string[],
): { diagnostics: Diagnostic[]; stderr: string } {
  const first = problem.kind === 'load' ? problem.error : problem.errors[0];
  if (problem.kind === 'load' || HEADER_CODES.includes(first.code) || HEADER_WORDING.test(first.message)) {
    const prefix = problem.kind === 'load' ? problem.prefix : '';
    const stderr = `${prefix}${where(first.pos, fileNames[fileOf(first.pos)])}${first.message}\n`;
    return { diagnostics: [toDiagnostic(first, fileNames)], stderr };
  }
  const seen = new Set<string>();
  // The value of a fragment's shared variable is checked twice.
  const isNew = ({ pos, message }: SourceError): boolean => seen.size < seen.add(`${pos} ${message}`).size;
  const found = problem.errors.filter(isNew).slice(0, MAX_ERRORS);
  const errors = found.toSorted((a, b) => a.pos - b.pos);
  const line = ({ pos, message }: SourceError) => `${where(pos, displayName(fileNames[fileOf(pos)]))}${message}\n`;
  const more = found.length === MAX_ERRORS ? line({ ...found[MAX_ERRORS - 1], message: 'too many errors' }) : '';
  return {
    diagnostics: errors.map((error) => toDiagnostic(error, fileNames)),
    stderr: `# ${problem.heading}\n${errors.map(line).join('')}${more}`,
  };
}
