/** Finds what overlaps or is cut off in a scene, from its shapes alone. */
import { widthOf } from '../../src/pictures/font.ts';
import { type Point, type Rectangle, type Scene, type Shape, WIDTH } from '../../src/pictures/scene.ts';

const SLACK = 0.6;

type Line = Shape & { kind: 'line' };

function boundsOf(shape: Shape): Rectangle {
  if (shape.kind === 'box') return shape;
  if (shape.kind === 'text') {
    return {
      x: shape.x,
      y: shape.y - 0.52 * shape.size,
      width: widthOf(shape.text, shape.size),
      height: 1.1 * shape.size,
    };
  }
  const reach = shape.kind === 'dot' ? shape.radius : 0;
  const points = shape.kind === 'dot' ? [[shape.x, shape.y]] : pathOf(shape);
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [x, y] = [Math.min(...xs) - reach, Math.min(...ys) - reach];
  return { x, y, width: Math.max(...xs) + reach - x, height: Math.max(...ys) + reach - y };
}

function pathOf({ points, bowed }: Line): Point[] {
  if (!bowed) return points;
  const at = (t: number, axis: number) =>
    (1 - t) ** 2 * points[0][axis] + 2 * t * (1 - t) * points[1][axis] + t ** 2 * points[2][axis];
  return Array.from({ length: 9 }, (_, i) => [at(i / 8, 0), at(i / 8, 1)]);
}

const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x + SLACK < b.x + b.width &&
  b.x + SLACK < a.x + a.width &&
  a.y + SLACK < b.y + b.height &&
  b.y + SLACK < a.y + a.height;

const contains = (outer: Rectangle, inner: Rectangle): boolean =>
  inner.x >= outer.x - SLACK &&
  inner.y >= outer.y - SLACK &&
  inner.x + inner.width <= outer.x + outer.width + SLACK &&
  inner.y + inner.height <= outer.y + outer.height + SLACK;

const spot = ([x, y]: Point, reach: number): Rectangle => ({
  x: x - reach,
  y: y - reach,
  width: 2 * reach,
  height: 2 * reach,
});

function crosses(line: Line, area: Rectangle): boolean {
  const path = pathOf(line);
  const reach = (line.width ?? 1.8) / 2;
  return path.slice(1).some(([x, y], i) => {
    const [fromX, fromY] = path[i];
    const stroke = { x: Math.min(x, fromX) - reach, y: Math.min(y, fromY) - reach };
    return overlap(
      { ...stroke, width: Math.abs(x - fromX) + 2 * reach, height: Math.abs(y - fromY) + 2 * reach },
      area,
    );
  });
}

/** Strokes of arrows with no end in common that run on top of each other. */
function runTogether(a: Line, b: Line): boolean {
  const strokes = ({ points }: Line) => points.slice(1).map((end, i) => [points[i], end]);
  if ([0, -1].some((end) => String(a.points.at(end)) === String(b.points.at(end)))) return false;
  return strokes(a).some(([p, q]) =>
    strokes(b).some(([r, s]) =>
      [0, 1].some((across) => {
        const along = 1 - across;
        const parallel = p[across] === q[across] && r[across] === s[across] && Math.abs(p[across] - r[across]) < 2.5;
        const [from, to] = [
          Math.max(Math.min(p[along], q[along]), Math.min(r[along], s[along])),
          Math.min(Math.max(p[along], q[along]), Math.max(r[along], s[along])),
        ];
        return parallel && to - from > 2;
      }),
    ),
  );
}

export function layoutFaults({ height, shapes }: Scene): string[] {
  const faults: string[] = [];
  const page = { x: 2, y: 2, width: WIDTH - 4, height: height - 4 };
  const name = (shape: Shape) =>
    shape.kind === 'text' ? JSON.stringify(shape.text) : `a ${shape.kind} at ${Math.round(boundsOf(shape).y)}`;
  const texts = shapes.filter(({ kind }) => kind === 'text').map((shape) => ({ shape, area: boundsOf(shape) }));
  const boxes = shapes.flatMap((shape) => (shape.kind === 'box' && shape.stroke ? shape : []));
  const lines = shapes.flatMap((shape) => (shape.kind === 'line' ? shape : []));
  const arrows = lines.filter(({ arrow }) => arrow);

  for (const shape of shapes) {
    const area = boundsOf(shape);
    if (!contains(page, area) || !(area.width >= 0 && area.height >= 0)) faults.push(`${name(shape)} is cut off`);
  }
  for (const [i, { shape, area }] of texts.entries()) {
    for (const other of texts.slice(i + 1))
      if (overlap(area, other.area)) faults.push(`${name(shape)} overlaps ${name(other.shape)}`);
    for (const box of shapes) {
      if (box.kind === 'box' && overlap(area, box) && !contains(box, area))
        faults.push(`${name(shape)} sticks out of ${name(box)}`);
      if (box.kind === 'dot' && overlap(area, boundsOf(box))) faults.push(`${name(box)} covers ${name(shape)}`);
    }
    for (const line of lines) if (crosses(line, area)) faults.push(`${name(line)} crosses ${name(shape)}`);
  }
  for (const [i, box] of boxes.entries()) {
    for (const other of boxes.slice(i + 1)) {
      if (overlap(box, other) && !contains(box, other) && !contains(other, box))
        faults.push(`${name(box)} overlaps ${name(other)}`);
    }
    // An arrow may only leave the boxes that it starts in, and enter those that it ends in.
    for (const arrow of arrows) {
      const holdsEnd = [arrow.points[0], arrow.points.at(-1) as Point].some((end) => overlap(box, spot(end, 2)));
      if (!holdsEnd && crosses(arrow, box)) faults.push(`${name(arrow)} crosses ${name(box)}`);
    }
  }
  const routed = arrows.filter(({ points, bowed }) => points.length > 2 && !bowed);
  for (const [i, arrow] of routed.entries()) {
    for (const other of routed.slice(i + 1))
      if (runTogether(arrow, other)) faults.push(`${name(arrow)} runs along ${name(other)}`);
  }
  return faults;
}
