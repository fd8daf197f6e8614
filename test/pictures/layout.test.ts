import { describe, expect, test } from 'vitest';
import type { TracedRun } from '../../src/pictures/index.ts';
import { Canvas, type Shape } from '../../src/pictures/scene.ts';
import { loadCatalogue } from '../../src/teach/index.ts';
import { tangledGoroutines, tangledMemory } from './generators.ts';
import { layoutFaults } from './geometry.ts';
import { sampleOf, traced } from './rig.ts';

/** `SEEDS=500` searches further. */
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, seed) => seed);

function expectTidy(run: TracedRun, most: number): void {
  const pictures = sampleOf(run, most);
  expect(pictures.length).toBeGreaterThan(0);
  expect(pictures.flatMap(({ title, scene }) => layoutFaults(scene).map((fault) => `${title}: ${fault}`))).toEqual([]);
}

describe('the check itself finds', () => {
  const word: Shape = { kind: 'text', x: 50, y: 50, text: 'word', size: 14, ink: 'text', bold: false };
  const box: Shape = { kind: 'box', x: 40, y: 40, width: 60, height: 20, stroke: 'edge' };
  const arrow = (...points: [number, number][]): Shape => ({ kind: 'line', points, ink: 'blue', arrow: true });
  const cases: [string, Shape[]][] = [
    ['is cut off', [{ ...word, x: 380 }]],
    ['"word" overlaps "word"', [word, { ...word, x: 70 }]],
    ['sticks out', [box, { ...word, x: 90 }]],
    ['overlaps a box', [box, { ...box, x: 70 }]],
    ['crosses "word"', [word, arrow([60, 10], [60, 90])]],
    ['crosses a box', [box, arrow([60, 10], [60, 90])]],
    ['runs along', [arrow([10, 10], [60, 10], [60, 90]), arrow([10, 20], [60, 20], [60, 80])]],
  ];
  test.each(cases)('%s', (fault, shapes) => {
    const canvas = new Canvas();
    canvas.y = 100;
    canvas.shapes.push(...shapes);
    expect(layoutFaults(canvas).join()).toContain(fault);
  });
});

describe('nothing overlaps or is cut off', () => {
  test.each(loadCatalogue().lessons.map(({ id, example }) => [id, example.code]))('in the lesson %s', (_, source) => {
    expectTidy(traced(source), 8);
  });

  test.each(SEEDS)('in tangled memory %i', (seed) => expectTidy(traced(tangledMemory(seed)), 6));

  test.each(SEEDS)('among tangled goroutines %i', (seed) => expectTidy(traced(tangledGoroutines(seed), seed), 5));
});
