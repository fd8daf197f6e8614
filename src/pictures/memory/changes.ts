import type { Step, Value } from '../../go/trace-model.ts';
import { isSpare, type Links, linksOf } from './links.ts';

/** The parts of a value that can change by themselves. */
export type Aspect = 'value' | 'len' | 'cap' | 'ptr' | 'type';

export type Changes = Map<Value, Aspect[]>;

function aspectsOf(value: Value): [Aspect, unknown][] {
  switch (value.kind) {
    case 'scalar':
      return [['value', value.text]];
    case 'pointer':
      return [['value', value.to]];
    case 'interface':
      return [['type', value.held?.type ?? null]];
    case 'slice':
      return [
        ['len', value.length],
        ['cap', value.capacity],
        ['ptr', `${value.nil} ${value.array} ${value.offset}`],
      ];
    default:
      return [];
  }
}

/** `isNew` is false for what may have been there all along, out of sight. */
type Visit = (value: Value, path: string, isNew: boolean) => void;

function walk(step: Step, seen: Map<string, unknown>, links: Links | null, visit: Visit): void {
  const descend: Visit = (value, path, isNew) => {
    const isWindow = value.kind === 'array' && value.elements.length < value.length && seen.has(path);
    visit(value, path, isNew);
    if (value.kind === 'interface' && value.held) descend(value.held.value, `${path}(${value.held.type})`, isNew);
    if (value.kind === 'record') for (const part of value.parts) descend(part.value, `${path}.${part.name}`, isNew);
    if (value.kind !== 'array') return;
    for (const { index, value: element, changed } of value.elements) {
      descend(
        element,
        `${path}[${index}]`,
        changed ?? (isNew && !isWindow && !(links && isSpare(value, index, links))),
      );
    }
  };
  for (const frame of step.frames) {
    const isNew = frame.id === step.frame;
    for (const { id, value, captured } of frame.variables) descend(value, `${frame.id}/${id}`, isNew && !captured);
  }
  // What a function leaves behind when it returns is no news.
  for (const { value } of step.blocks) descend(value, value.address ?? '', !seen.has(`@${value.address}`));
}

function remember(step: Step, seen: Map<string, unknown>): void {
  const blocks = new Set(step.blocks.map(({ value }) => value));
  walk(step, seen, null, (value, path) => {
    seen.set(path, true);
    if (value.address && !blocks.has(value)) seen.set(`@${value.address}`, true);
    for (const [aspect, state] of aspectsOf(value)) seen.set(`${path} ${aspect}`, state);
  });
}

function compare(step: Step, seen: Map<string, unknown>): Changes {
  const changes: Changes = new Map();
  walk(step, seen, linksOf(step), (value, path, isNew) => {
    const changed = aspectsOf(value).flatMap(([aspect, state]) => {
      const key = `${path} ${aspect}`;
      return (seen.has(key) ? seen.get(key) !== state : isNew || seen.has(path)) ? aspect : [];
    });
    if (changed.length > 0) changes.set(value, changed);
  });
  return changes;
}

/** For each step from `first` on, what differs from when it was last seen. */
export function* changesFrom(steps: Step[], first: number): Generator<Changes, void> {
  const seen = new Map<string, unknown>();
  for (const [index, step] of steps.entries()) {
    if (index >= first) yield compare(step, seen);
    remember(step, seen);
  }
}
