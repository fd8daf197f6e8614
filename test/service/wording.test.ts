import { describe, expect, it } from 'vitest';
import { markedLine } from '../../commands/support/marked-line.ts';
import { splitArguments } from '../../commands/support/programs.ts';

describe('a marked line', () => {
  const column = (line: string, text: string) => Buffer.byteLength(line.slice(0, line.indexOf(text))) + 1;

  it('drops the indent and keeps the caret under its column', () => {
    expect(markedLine('\t\tx := y', 12, 8)).toBe('12 | x := y\n   |      ^');
  });

  it('counts bytes in and screen cells out', () => {
    const line = 'f("é世", y)';
    expect(markedLine(line, 1, column(line, 'y'))).toBe('1 | f("é世", y)\n  |          ^');
  });

  it('shows the part of a long line around the caret', () => {
    const line = `${'a + '.repeat(100)}oops${' + b'.repeat(100)}`;
    const [text, caret] = markedLine(line, 3, column(line, 'oops')).split('\n');
    expect(text).toMatch(/^3 \| ….{62}…$/);
    expect(text.slice(caret.indexOf('^'))).toMatch(/^oops/);
  });

  it('marks the end of a line, and nothing when there is no column', () => {
    expect(markedLine('f(1', 1, 4)).toBe('1 | f(1\n  |    ^');
    expect(markedLine('f(1', 1, 0)).toBe('1 | f(1');
  });
});

describe('arguments', () => {
  it.each([
    ['', []],
    [' a  b ', ['a', 'b']],
    ['-name="Ada L" \'x y\' ""', ['-name=Ada L', 'x y', '']],
    ['“curled quotes” a\\ b', ['curled quotes', 'a b']],
    ["don't won't", ["don't", "won't"]],
    ['"say \\"hi\\""', ['say "hi"']],
    ['C:\\temp \\d+ end\\', ['C:\\temp', '\\d+', 'end\\']],
  ])('reads %s', (text, words) => {
    expect(splitArguments(text)).toEqual(words);
  });

  it('refuses an unclosed quote', () => {
    expect(() => splitArguments('a "b c')).toThrow('never closed');
  });
});
