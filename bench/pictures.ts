import { exampleFocus } from '../commands/support/pictures.ts';
import { DEFAULT_LIMITS } from '../src/go/run.ts';
import { chooseView, openingOf, pictureOf, toPng, traceProgram } from '../src/pictures/index.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { loadCatalogue } from '../src/teach/index.ts';
import { type Figure, goRun, median, ms, times } from './measure.ts';

/** What "Show me" under each lesson costs a warm worker: the traced run, the layout and the PNG. */
export async function* pictures(): AsyncIterable<Figure> {
  const catalogue = loadCatalogue();
  const sandbox = createSandbox({ size: 1, limits: { ...DEFAULT_LIMITS, timeMs: 60_000 } });
  const durations: number[] = [];
  try {
    await sandbox.run({ source: 'println()', mode: 'fragment' });
    for (const { id, example } of catalogue.lessons) {
      const start = performance.now();
      const { result, run } = await traceProgram(sandbox, { source: example.code, mode: 'fragment' });
      const focus = exampleFocus(result, catalogue, id);
      const view = run && chooseView(run, focus.view);
      if (!run || !view) throw new Error(`the lesson ${id} has no picture: ${result.cause}`);
      await toPng(pictureOf(run, view, openingOf(run, view, focus.line)).scene, 'light');
      durations.push(performance.now() - start);
    }
  } finally {
    await sandbox.close();
  }
  const slow = durations.toSorted((a, b) => a - b)[Math.floor(0.95 * durations.length)];
  const peer = goRun();
  yield {
    name: "A lesson's picture, from source to PNG",
    ours: `${ms(median(durations))} (95th percentile ${ms(slow)})`,
    peer: `go run ${ms(peer)}`,
    result: `${times(median(durations) / peer)} the time`,
  };
}
