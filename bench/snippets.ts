import { type Figure, GOCOACH, goRun, median, ms, newSnippet, runWarm, save, timed, times } from './measure.ts';

export async function* snippet(): AsyncIterable<Figure> {
  const warm = median(runWarm(Array.from({ length: 200 }, () => save(newSnippet()))).map((result) => result.ms));
  const peer = goRun();
  yield {
    name: 'A new snippet, warm',
    ours: ms(warm),
    peer: `go run ${ms(peer)}`,
    result: `${times(peer / warm)} sooner`,
  };
}

export async function* cold(): AsyncIterable<Figure> {
  const ours = median(
    Array.from({ length: 11 }, () => timed(process.execPath, [GOCOACH, 'run', save(newSnippet())]).ms),
  );
  const node = median(Array.from({ length: 11 }, () => timed(process.execPath, ['-e', '']).ms));
  const peer = goRun();
  yield {
    name: '`gocoach run`, cold',
    ours: `${ms(ours)}, of which Node's own start is ${ms(node)}`,
    peer: `go run ${ms(peer)}`,
    result: `${times(ours / peer)} the time`,
  };
}

/** Ten lines for each function, all of which are called, and do next to nothing. */
function programOf(lines: number): string {
  const names = Array.from({ length: lines / 10 }, (_, i) => `step${i}`);
  const functions = names.map(
    (name, i) => `func ${name}(values []int, seen map[string]int) int {
	total := ${i}
	for _, v := range values {
		if v%2 == 0 {
			total += v * seen["${name}"]
		}
	}
	return total
}`,
  );
  const calls = names.map((name) => `\tsum += ${name}(nil, nil)`);
  return `package main\nimport "fmt"\n${functions.join('\n')}\nfunc main() {\n\tsum := 0\n${calls.join('\n')}\n\tfmt.Println(sum)\n}\n`;
}

export async function* scaling(): AsyncIterable<Figure> {
  const sizes = Array.from({ length: 40 }, (_, i) => (i % 2 === 0 ? 200 : 2000));
  const results = runWarm(sizes.map((lines, i) => save(`${programOf(lines)}const _ = ${i}\n`)));
  const [small, large] = [200, 2000].map((size) =>
    median(results.filter((_, i) => sizes[i] === size).map((result) => result.ms)),
  );
  yield {
    name: 'Compiling 2,000 lines',
    ours: ms(large),
    peer: `200 lines ${ms(small)}`,
    result: `${times(large / small)} the time`,
  };
}
