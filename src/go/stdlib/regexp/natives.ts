import { RE2JS, RE2JSSyntaxException } from 're2js';
import {
  decodeRune,
  fromText,
  type Int,
  nilSlice,
  type Slice,
  sliceFrom,
  toText,
  unsupported,
} from '../../runtime/index.ts';

type Program = ReturnType<RE2JS['re2']>;

const UNANCHORED = 0;
const DUPLICATE_NAME = 'duplicate capture group name';

function compileText(pattern: string, posix: boolean, longest: boolean): Program {
  if (!posix) return RE2JS.compile(pattern, longest ? RE2JS.LONGEST_MATCH : 0).re2();
  // re2js offers the POSIX syntax only on a class that it does not export.
  const engine = RE2JS.compile('').re2().constructor as unknown as { compilePOSIX(pattern: string): Program };
  return engine.compilePOSIX(pattern);
}

export function compile(expr: string, posix: boolean, longest: boolean): [Program | null, code: string, part: string] {
  try {
    return [compileText(toText(expr), posix, longest), '', ''];
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    if (error.getDescription() === DUPLICATE_NAME) unsupported('a regular expression with two groups of one name');
    return [null, error.getDescription(), fromText(error.getPattern() ?? '')];
  }
}

export function groupNames(program: Program): Slice {
  const names = new Array<string>(program.numberOfCapturingGroups() + 1).fill('');
  for (const [name, index] of Object.entries<number>(program.namedGroups)) names[index] = name;
  return sliceFrom(names);
}

export const literalPrefix = (program: Program): [prefix: string, complete: boolean] => [
  fromText(program.prefix),
  program.prefixComplete,
];

export const matches = (program: Program, s: string): boolean => program.match(toText(s));

/** The byte position of each UTF-16 position in the text of `s`, and of its end. */
function bytePositions(s: string): number[] {
  const positions: number[] = [];
  for (let at = 0; at < s.length; ) {
    const width = decodeRune(s, at) & 7;
    positions.push(at);
    if (width === 4) positions.push(at);
    at += width;
  }
  positions.push(s.length);
  return positions;
}

export function search(program: Program, s: string, limit: Int, withGroups: boolean): Slice {
  const text = toText(s);
  const positions = text.length === s.length ? null : bytePositions(s);
  const groups = withGroups ? program.numberOfCapturingGroups() + 1 : 1;
  const found: Slice[] = [];
  let lastEnd = -1;
  for (let from = 0; from <= text.length && (limit < 0 || found.length < limit); ) {
    const bounds: number[] | null = program.matchWithGroup(text, from, text.length, UNANCHORED, groups)[1];
    if (bounds === null) break;
    const end = bounds[1];
    // An empty match straight after another match does not count.
    if (end !== lastEnd) {
      const inBytes: number[] = [];
      for (let i = 0; i < 2 * groups; i++) inBytes.push(positions?.[bounds[i]] ?? bounds[i] ?? -1);
      found.push(sliceFrom(inBytes));
    }
    from = end > from ? end : from + ((text.codePointAt(from) ?? 0) > 0xffff ? 2 : 1);
    lastEnd = end;
  }
  return found.length > 0 ? sliceFrom(found) : nilSlice;
}
