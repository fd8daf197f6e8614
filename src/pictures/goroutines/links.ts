/** Arrows between the dots of a chart. One that spans rows runs down beside its lane, on a track of its own. */
import type { Canvas, Point } from '../scene.ts';

export const DOT = 4.5;

const FIRST_TRACK = 10;
const TRACK_SPACING = 4.5;
/** The least from a track to a lane that leaves room for a head. */
const LAST_LEG = 14;

export class Linker {
  private readonly canvas: Canvas;
  private readonly spacing: number;
  /** No arrow goes beyond it. */
  private readonly limit: number;
  private readonly taken: { x: number; top: number; bottom: number }[] = [];

  constructor(canvas: Canvas, spacing: number, limit: number) {
    this.canvas = canvas;
    this.spacing = spacing;
    this.limit = limit;
  }

  /** A value that travels is a solid arrow; a start or a wake-up, a dashed one. */
  draw(from: Point, to: Point, carries: boolean): void {
    const track = from[1] === to[1] ? undefined : this.claimTrack(from, to);
    // With every track taken, it goes straight, or bows out if it must return to its own lane.
    const bowed = track === undefined && from[0] === to[0];
    const bends: Point[] = bowed ? [[from[0] + 0.8 * this.spacing, (from[1] + to[1]) / 2]] : [];
    if (track !== undefined) bends.push([track, from[1]], [track, to[1]]);
    const points = [rim(from, bends[0] ?? to), ...bends, rim(to, bends.at(-1) ?? from)];
    this.canvas.line(points, {
      ink: carries ? 'text' : 'muted',
      width: carries ? 1.6 : 1.3,
      dashed: !carries,
      arrow: true,
      bowed,
    });
  }

  private claimTrack([fromX, top]: Point, [toX, bottom]: Point): number | undefined {
    const direction = toX < fromX ? -1 : 1;
    for (let offset = FIRST_TRACK; offset <= this.spacing - FIRST_TRACK; offset += TRACK_SPACING) {
      const x = fromX + direction * offset;
      const isFree = this.taken.every(
        (other) => Math.abs(other.x - x) >= 3 || other.bottom < top || other.top > bottom,
      );
      if (isFree && x <= this.limit && Math.abs(toX - x) >= LAST_LEG) {
        this.taken.push({ x, top, bottom });
        return x;
      }
    }
    return undefined;
  }
}

/** Where the way from a dot's centre to `other` leaves the dot. */
function rim([x, y]: Point, other: Point): Point {
  const part = DOT / Math.hypot(other[0] - x, other[1] - y);
  return [x + (other[0] - x) * part, y + (other[1] - y) * part];
}
