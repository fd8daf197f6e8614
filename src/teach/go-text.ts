/** Just enough reading of Go source, which may not parse, to assemble programs around it. */

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|`[^`]*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** The source with comments and literals turned to spaces; every offset stays as it was. */
export function bareCode(source: string): string {
  return source.replace(COMMENT_OR_LITERAL, (text) => text.replace(/[^\n]/g, ' '));
}

/** The packages that a lesson's snippet or an exercise's test may use without importing them. */
const IMPLIED = `bufio bytes cmp context encoding/json errors flag fmt io log maps math net/http net/http/httptest os
  reflect runtime slices sort strconv strings sync sync/atomic testing time unicode unicode/utf8`.split(/\s+/);

export const packageName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function qualifierPattern(path: string): RegExp {
  return new RegExp(`(?<![\\w.])${packageName(path)}(?=\\.[A-Z])`, 'g');
}

export function impliedImports(source: string): string[] {
  const bare = bareCode(source);
  return IMPLIED.filter((path) => qualifierPattern(path).test(bare));
}

/** Replaces matches that lie in code, leaving comments and literals alone. */
export function replaceInCode(source: string, pattern: RegExp, replacement: string): string {
  return [...bareCode(source).matchAll(pattern)].reduceRight(
    (text, match) => text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length),
    source,
  );
}
