import type { Step, Value } from '../../go/trace-model.ts';
import { isSpare, linksOf } from './links.ts';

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

function walk(step: Step, seen: Map<string, unknown>, visit: Visit): void {
  const links = linksOf(step);
  const descend: Visit = (value, path, isNew) => {
    const isWindow = value.kind === 'array' && value.elements.length < value.length && seen.has(path);
    visit(value, path, isNew);
    if (value.kind === 'interface' && value.held) descend(value.held.value, `${path}(${value.held.type})`, isNew);
    if (value.kind === 'record') for (const part of value.parts) descend(part.value, `${path}.${part.name}`, isNew);
    if (value.kind !== 'array') return;
    for (const { index, value: element, changed } of value.elements) {
      descend(element, `${path}[${index}]`, changed ?? (isNew && !isWindow && !isSpare(value, index, links)));
    }
  };
  for (const frame of step.frames) {
    const isNew = frame.id === step.frame;
    for (const { id, value, captured } of frame.variables) descend(value, `${frame.id}/${id}`, isNew && !captured);
  }
  // What a function leaves behind when it returns is no news.
  for (const { value } of step.blocks) descend(value, value.address ?? '', !seen.has(`@${value.address}`));
}

/** What differs in a step from when it was last seen. */
export function changesAt(steps: Step[], index: number): Changes {
  const seen = new Map<string, unknown>();
  for (const step of steps.slice(0, index)) {
    const blocks = new Set(step.blocks.map(({ value }) => value));
    walk(step, seen, (value, path) => {
      seen.set(path, true);
      if (value.address && !blocks.has(value)) seen.set(`@${value.address}`, true);
      for (const [aspect, state] of aspectsOf(value)) seen.set(`${path} ${aspect}`, state);
    });
  }
  const changes: Changes = new Map();
  walk(steps[index], seen, (value, path, isNew) => {
    const changed = aspectsOf(value).filter(([aspect, state]) => {
      return seen.has(`${path} ${aspect}`) ? seen.get(`${path} ${aspect}`) !== state : isNew || seen.has(path);
    });
    if (changed.length > 0)
      changes.set(
        value,
        changed.map(([aspect]) => aspect),
      );
  });
  return changes;
}
