import { type Int, reserve, type Slice, sliceFrom } from '../../runtime/index.ts';

export { appendText, reserveText, textOf } from './text-buffer.ts';

export const Index = (s: string, substr: string): number => s.indexOf(substr);
export const LastIndex = (s: string, substr: string): number => s.lastIndexOf(substr);
export const oneByte = (c: number): string => String.fromCharCode(c);
export const IndexByte = (s: string, c: number): number => s.indexOf(oneByte(c));
export const LastIndexByte = (s: string, c: number): number => s.lastIndexOf(oneByte(c));
export const HasPrefix = (s: string, prefix: string): boolean => s.startsWith(prefix);
export const HasSuffix = (s: string, suffix: string): boolean => s.endsWith(suffix);
export const isASCII = (s: string): boolean => !/[\x80-\xff]/.test(s);
export const asciiUpper = (s: string): string => s.toUpperCase();
export const asciiLower = (s: string): string => s.toLowerCase();
export const splitAll = (s: string, sep: string): Slice => sliceFrom(s.split(sep));
export const asciiFields = (s: string): Slice => sliceFrom(s.match(/[^\t-\r ]+/g)?.slice() ?? []);

export function occurrences(s: string, substr: string): number {
  let count = 0;
  for (let at = s.indexOf(substr); at !== -1; at = s.indexOf(substr, at + substr.length)) count++;
  return count;
}

export function repeat(s: string, count: Int): string {
  reserve(s.length * Number(count));
  return s.repeat(Number(count));
}

export function Join({ a, o, l }: Slice, sep: string): string {
  return (a as string[]).slice(o, o + l).join(sep);
}

export function replace(s: string, old: string, replacement: string, n: Int): string {
  if (!s.includes(old)) return s;
  const parts = s.split(old);
  reserve(s.length + (n < 0 ? parts.length : Math.min(parts.length, Number(n))) * replacement.length);
  if (n < 0 || n >= parts.length - 1) return parts.join(replacement);
  const untouched = parts.splice(Number(n) + 1);
  return parts.join(replacement) + old + untouched.join(old);
}
