import { type Block, elementAddress, type Value } from '../../trace-model.ts';

/** The values directly inside a value. */
export function partsOf(value: Value): Value[] {
  if (value.kind === 'record') return value.parts.map((part) => part.value);
  if (value.kind === 'array') return value.elements.map((element) => element.value);
  return value.kind === 'interface' && value.held ? [value.held.value] : [];
}

export function forEachValue(value: Value, visit: (value: Value) => void): void {
  visit(value);
  for (const part of partsOf(value)) forEachValue(part, visit);
}

/** What a slice or a pointer points at. */
export function targetOf(value: Value): string | null {
  if (value.kind === 'pointer') return value.to;
  return value.kind === 'slice' && value.array !== null ? elementAddress(value.array, value.offset) : null;
}

/** The elements from `start` to `end`, with `…` for each stretch that is missing. */
export function elementsText(array: Value & { kind: 'array' }, start: number, end: number, text: (v: Value) => string) {
  const words: string[] = [];
  let next = start;
  for (const { index, value } of array.elements) {
    if (index < start || index >= end) continue;
    if (index > next) words.push('…');
    words.push(text(value));
    next = index + 1;
  }
  if (next < end) words.push('…');
  return `[${words.join(' ')}]`;
}

export function recordText(record: Value & { kind: 'record' }, text: (value: Value) => string): string {
  const parts = record.parts.map(({ name, value }) => `${name}:${text(value)}`);
  const inside = [...parts, ...(record.omitted > 0 ? ['…'] : [])].join(' ');
  if (record.of === 'closure') return inside ? `${record.label}{${inside}}` : record.label;
  return record.of === 'map' ? `map[${inside}]` : `{${inside}}`;
}

const MAX_HOPS = 2;

/** A value in one line, with what it points to in `blocks` spelled out. */
export function valueText(value: Value, blocks: Block[], hops = 0): string {
  const inner = (part: Value) => valueText(part, blocks, hops);
  const beyond = (part: Value) => valueText(part, blocks, hops + 1);
  const blockAt = (address: string | null) =>
    hops < MAX_HOPS ? blocks.find((block) => block.value.address === address) : undefined;
  switch (value.kind) {
    case 'scalar':
      return value.text;
    case 'interface':
      return value.held ? inner(value.held.value) : 'nil';
    case 'record':
      return recordText(value, inner);
    case 'array':
      return elementsText(value, 0, value.filled ?? value.length, inner);
    case 'slice': {
      if (value.length === 0) return '[]';
      const array = blockAt(value.array)?.value;
      return array?.kind === 'array' ? elementsText(array, value.offset, value.offset + value.length, beyond) : '[…]';
    }
    case 'pointer': {
      const block = blockAt(value.to);
      if (block?.role === 'channel') return block.type;
      const isError = block && /^(?:errors\.errorString|fmt\.wrapErrors?)$/.test(block.type);
      if (isError && partsOf(block.value).length > 0) return beyond(partsOf(block.value)[0]);
      return block ? (block.role === 'map' ? '' : '&') + beyond(block.value) : '&…';
    }
  }
}
