/** `npm run bench -- [PART...]` prints a Markdown table. It needs Go, a build, Linux and, for some parts, redis-server. */
import { compute, races } from './compute.ts';
import { idle, throughput } from './load.ts';
import type { Figure } from './measure.ts';
import { pictures } from './pictures.ts';
import { reply, start } from './service.ts';
import { cold, scaling, snippet } from './snippets.ts';

const PARTS: Record<string, () => AsyncIterable<Figure>> = {
  snippet,
  cold,
  scaling,
  reply,
  start,
  idle,
  throughput,
  compute,
  races,
  pictures,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log('| Figure | gocoach | Peer | Ratio |\n|---|---|---|---|');
for (const part of wanted) {
  for await (const { name, ours, peer, result } of PARTS[part]())
    console.log(`| ${name} | ${ours} | ${peer} | ${result} |`);
}
