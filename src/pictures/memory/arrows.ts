/**
 * Arrows leave their row to the right, run along a lane in the gutter beside the cards, and come back in at the height
 * of their target. No row has anything to the right of a pointer or a target, so an arrow crosses no other box.
 */
import { type Canvas, hue, type Point } from '../scene.ts';
import type { Links } from './links.ts';

export interface Ends {
  sources: { from: Point; target: string }[];
  /** The last points of the way to each target, from the height at which it leaves the gutter. */
  approaches: Map<string, Point[]>;
}

/** Arrows with one target share a lane. Short ones get the inner lanes, so that few cross. */
export function assignLanes({ sources, approaches }: Ends): Map<string, number> {
  const spans = [...new Set(sources.map(({ target }) => target))].map((target) => {
    const ys = sources.filter((source) => source.target === target).map(({ from }) => from[1]);
    ys.push((approaches.get(target) as Point[])[0][1]);
    return { target, top: Math.min(...ys) - 3, bottom: Math.max(...ys) + 3 };
  });
  const lanes = new Map<string, number>();
  for (const span of spans.sort((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    const taken = spans
      .filter((o) => o.top < span.bottom && span.top < o.bottom)
      .map(({ target }) => lanes.get(target));
    let lane = 0;
    while (taken.includes(lane)) lane++;
    lanes.set(span.target, lane);
  }
  return lanes;
}

export const laneCount = (lanes: Map<string, number>): number => Math.max(-1, ...lanes.values()) + 1;

const FIRST_LANE = 14;
const LANE_SPACING = 8;
const MAX_GUTTER = 70;

export const gutterFor = (lanes: number): number =>
  lanes === 0 ? 0 : Math.min(FIRST_LANE + (lanes - 1) * LANE_SPACING, MAX_GUTTER);

/** The gutter runs from `left` for `width`. */
export function drawArrows(canvas: Canvas, ends: Ends, links: Links, left: number, width: number): void {
  const lanes = assignLanes(ends);
  const spacing = Math.min(LANE_SPACING, (width - FIRST_LANE) / Math.max(1, laneCount(lanes) - 1));
  for (const { from, target } of ends.sources) {
    const x = left + FIRST_LANE + (lanes.get(target) as number) * spacing;
    const approach = ends.approaches.get(target) as Point[];
    const ink = hue(links.targets.get(target) as number);
    canvas.line([from, [x, from[1]], [x, approach[0][1]], ...approach], { ink, arrow: true });
    canvas.dot(from, ink);
  }
}
