import { PRINTABLE_RUNS } from './printable-runs.ts';

let runEnds: number[] | undefined;

function decodeRuns(): number[] {
  const ends: number[] = [];
  for (const length of PRINTABLE_RUNS.trim().split(/\s/)) ends.push((ends.at(-1) ?? 0) + Number.parseInt(length, 36));
  return ends;
}

export function inPrintableTable(rune: number): boolean {
  runEnds ??= decodeRuns();
  let [low, high] = [0, runEnds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runEnds[middle] <= rune) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}
