/** The strongly connected components, each after those that it points to. Iterative, since chains can be long. */
export function components<T>(nodes: Iterable<T>, successors: (node: T) => Iterable<T>): T[][] {
  const result: T[][] = [];
  const order = new Map<T, number>();
  const open: T[] = [];
  const frames: { node: T; rest: Iterator<T>; depth: number; lowest: number }[] = [];
  const enter = (node: T) => {
    order.set(node, open.length);
    frames.push({ node, rest: successors(node)[Symbol.iterator](), depth: open.length, lowest: open.length });
    open.push(node);
  };
  for (const root of nodes) {
    if (!order.has(root)) enter(root);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const next = frame.rest.next();
      if (!next.done) {
        const seen = order.get(next.value);
        if (seen === undefined) enter(next.value);
        else frame.lowest = Math.min(frame.lowest, seen);
        continue;
      }
      frames.pop();
      const parent = frames.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
      if (frame.lowest < frame.depth) continue;
      const component = open.splice(frame.depth);
      for (const node of component) order.set(node, Number.POSITIVE_INFINITY);
      result.push(component);
    }
  }
  return result;
}

/** The nodes on a shortest way of at least one step, with `from` and without `to`; empty if there is none. */
export function shortestPath<T>(from: T, to: T, successors: (node: T) => Iterable<T>): T[] {
  const cameFrom = new Map<T, T | null>([[from, null]]);
  for (const node of cameFrom.keys()) {
    for (const next of successors(node)) {
      if (next === to) {
        const path: T[] = [];
        for (let step: T | null = node; step !== null; step = cameFrom.get(step) ?? null) path.push(step);
        return path.reverse();
      }
      if (!cameFrom.has(next)) cameFrom.set(next, node);
    }
  }
  return [];
}
