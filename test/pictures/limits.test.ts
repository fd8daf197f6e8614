/** No program can make a trace or a picture large, or be drawn as anything but text. */
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LIMITS, type Limits } from '../../src/go/run.ts';
import { clip, fontFiles, widthOf } from '../../src/pictures/font.ts';
import { pictureOf, traceProgram } from '../../src/pictures/index.ts';
import { THEMES, toSvg } from '../../src/pictures/render.ts';
import { Canvas, HUES } from '../../src/pictures/scene.ts';
import { createSandbox } from '../../src/sandbox/index.ts';
import { layoutFaults } from './geometry.ts';
import { memoryAt, sampleOf, traced } from './rig.ts';

const many = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const LONG = 'x'.repeat(20_000);

describe('is shortened, and says so:', () => {
  test.each([
    ['a long slice', 's := make([]int, 1e6)\n_ = s', /Large data/],
    ['a large map', 'm := map[int]int{}\nfor i := range 10000 { m[i] = i }\n_ = m', /Large data/],
    ['a long list', 'type N struct{ n *N }\nvar l *N\nfor range 999 { l = &N{l} }\n_ = l', /Large data/],
    [
      'data that holds itself',
      'm := map[any]any{}\ns := []any{m, nil}\ns[1] = s\nm[&m] = m\ndefer fmt.Sprint(len(s), &s)',
      /→ A/,
    ],
    ['deep nesting', 'var a any\nfor range 50 { a = struct{ A, B any }{a, a} }\n_ = a', /Large data/],
    ['many fields', `type T struct {\n${many(500, (i) => `F${i} *int`)}\n}\nvar t [9]T\n_ = &t`, /Large data/],
    ['many variables', many(140, (i) => `v${i} := []int{${i}}; _ = v${i}`), /more variables.*rest of the run/s],
    [
      'long names',
      `type T${LONG} struct{ F${LONG} int }\n${LONG} := T${LONG}{}\nfor range 200 { _ = ${LONG} }`,
      /xxx…/,
    ],
    ['a long string', 's := strings.Repeat("ab", 1<<20)\nt := s[:999]\nfmt.Println(t)', /2097152 bytes.*ab…"/s],
    ['deep calls', 'func f(n int) { if n == 0 { panic(n) }; f(n - 1) }\nfunc main() { f(9000) }', /… [\d,]+ calls/],
    ['many defers', 'for i := range 5000 { defer fmt.Sprint(i, i, i, i, i, i, i) }', /more deferred calls/],
    [
      'many goroutines',
      'c := make(chan int)\nfor range 3000 { go func() { c <- 1 }() }\n<-c',
      /long run.*more goroutines/s,
    ],
  ])('%s', (_, source, admission) => {
    const run = traced(source);
    const pictures = sampleOf(run, 3);
    expect(pictures.map(({ text }) => text).join('\n')).toMatch(admission);
    expect(JSON.stringify(run.trace).length).toBeLessThan(3e6);
    for (const { scene, text } of pictures) {
      expect(scene.height).toBeLessThan(2200);
      expect(text.length).toBeLessThan(5000);
      expect(layoutFaults(scene)).toEqual([]);
    }
  });

  test('a long loop, after which the steps go on', () => {
    const { text } = memoryAt(traced('n := 0\nfor range 100000 { n++ }\nn = -n'), 3);
    expect(text).toMatch(/n int = -100000.*Long run: 99,901 steps before this one not shown/s);
  });

  test('a long array, but for the element that changed', () => {
    expect(memoryAt(traced('s := make([]int, 900)\ns[700] = 42'), 2).text).toMatch(/… 42 ….*just changed: A\[700\]/s);
  });
});

describe('in the sandbox', () => {
  async function lastText(source: string, limits: Partial<Limits>) {
    const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, ...limits }, warmUp: false });
    const { result, run } = await traceProgram(sandbox, { source, mode: 'fragment' }).finally(sandbox.close);
    const text = run && pictureOf(run, 'memory', run.trace.steps.length - 1).text;
    return { status: result.status, text };
  }

  test('a program that times out gets its picture', async () => {
    expect(await lastText('n := 0\nfor { n++ }', { timeMs: 1500 })).toEqual({
      status: 'timeout',
      text: expect.stringMatching(/n int = \d+/),
    });
  });

  test('one whose process dies gets its first steps', async () => {
    const { status, text } = await lastText('var all [][]string\nfor { all = append(all, make([]string, 9000)) }', {
      timeMs: 50_000,
      memoryBytes: 2 ** 24,
    });
    expect(status).toBe('memory');
    expect(text).toMatch(/all \[\]\[\]string = \(len \d+.*The rest of the run is not shown/s);
  });
});

describe('text', () => {
  const source =
    's := "</text><image href=\'x\'/>&amp;"\nt := "世😀e\u0301\u202e\\x00\\xffé"\nfmt.Println(s, t) // ]]><!--\u0007';
  const picture = memoryAt(traced(source), 3);
  const svg = toSvg(picture.scene, 'light');

  test('never becomes markup', () => {
    const tags = new Set([...svg.matchAll(/<\/?([^\s>]*)/g)].map(([, tag]) => tag));
    expect([...tags].sort()).toEqual(['rect', 'svg', 'text']);
    expect(svg).toContain('&#60;/text&#62;&#60;image');
    expect(svg).not.toMatch(/[^\P{C}\n]|&(?!#\d+;)/u);
  });

  test("that the font lacks is drawn as Go's escapes, and is itself in the words", () => {
    expect(clip('世😀e\u0301\u202eé', 10, 1000)).toBe('\\u4e16\\U0001f600e\\u0301\\u202eé');
    expect(clip('ab世', 10, widthOf('123456', 10))).toBe('ab…');
    expect(picture.text).toContain('"世😀e\u0301\u202e\\x00\\xffé"');
  });

  test.each([false, true])('is as wide when drawn as layout takes it to be (bold: %s)', (bold) => {
    const text = 'Mi  fi→…éЖλ世M';
    const canvas = new Canvas();
    canvas.text(0, 400, 10, text, { size: 14, bold });
    const only = toSvg(canvas, 'light').replace(/<rect[^>]*>/, '');
    const drawn = new Resvg(only, { font: { fontFiles: fontFiles(), loadSystemFonts: false } }).getBBox();
    expect(Math.abs((drawn?.width ?? 0) - widthOf(text, 14))).toBeLessThan(2);
  });

  test.each(Object.entries(THEMES))('has a contrast of at least 4.5 on each ground in the %s theme', (_, palette) => {
    const luminance = (colour: string) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
        const part = Number.parseInt(colour.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05);
    for (const ink of ['text', 'muted', 'danger', ...HUES] as const) {
      for (const ground of ['page', 'card', 'cell', 'changed', 'current', 'alarm'] as const) {
        const [darker, lighter] = [palette[ink], palette[ground]].map(luminance).sort((a, b) => a - b);
        expect(lighter / darker, `${ink} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  });
});
