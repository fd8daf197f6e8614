/** What points at what in one step, and what everything is called. */
import { forEachValue, partsOf, targetOf } from '../../go/runtime/trace/text.ts';
import { type Block, elementAddress, type Step, type Value } from '../../go/trace-model.ts';

export type Slice = Value & { kind: 'slice' };
export type ArrayValue = Value & { kind: 'array' };

export interface Links {
  /** The addresses that are both drawn and pointed at, numbered in the order of their first pointer. */
  targets: Map<string, number>;
  /** The slices of each array, by its address. */
  slices: Map<string, Slice[]>;
  /** An expression for each value, such as `list.Next` or `rows[1]`. */
  paths: Map<Value, string>;
}

export const rootsOf = ({ frames, blocks }: Step): Value[] =>
  [...frames.flatMap(({ variables }) => variables), ...blocks].map(({ value }) => value);

/** An element that is a struct has an address of its own as well. */
export const addressesOf = (array: ArrayValue, { index, value }: ArrayValue['elements'][number]): string[] => [
  ...new Set([
    ...(array.address ? [elementAddress(array.address, index)] : []),
    ...(value.address ? [value.address] : []),
  ]),
];

function pathsOf({ frames, blocks }: Step): Map<Value, string> {
  const paths = new Map<Value, string>();
  const name = (value: Value, path: string, offset = 0): void => {
    paths.set(value, path);
    const stem = path.replace(/^\*/, '');
    if (value.kind === 'interface' && value.held) name(value.held.value, path);
    if (value.kind === 'array') for (const part of value.elements) name(part.value, `${stem}[${part.index - offset}]`);
    if (value.kind !== 'record') return;
    for (const part of value.parts)
      name(part.value, value.of === 'map' ? `${stem}[${part.name}]` : `${stem}.${part.name}`);
  };
  const all = frames.flatMap(({ variables }) => variables).filter(({ captured }) => !captured);
  for (const { func, variables } of frames) {
    for (const variable of variables) {
      const isAmbiguous = all.some((other) => other !== variable && other.name === variable.name);
      name(variable.value, isAmbiguous && func ? `${func}: ${variable.name}` : variable.name);
    }
  }
  // Blocks are in the order in which they were reached, so what leads to each has its name by now.
  for (const { value } of blocks) {
    const leads = (from: Value) => (from.kind === 'slice' ? from.array : targetOf(from)) === value.address;
    const [from, path] = [...paths].find(([candidate]) => leads(candidate)) ?? [null, '…'];
    name(value, from?.kind === 'pointer' ? `*${path}` : path, from?.kind === 'slice' ? from.offset : 0);
  }
  return paths;
}

export function linksOf(step: Step): Links {
  const values: Value[] = [];
  for (const root of rootsOf(step)) forEachValue(root, (value) => values.push(value));
  const drawn = new Set(
    values.flatMap((value) => [
      value.address,
      ...(value.kind === 'array' ? value.elements.flatMap((element) => addressesOf(value, element)) : []),
    ]),
  );
  const links: Links = { targets: new Map(), slices: new Map(), paths: pathsOf(step) };
  for (const value of values) {
    const target = targetOf(value);
    if (target !== null && drawn.has(target) && !links.targets.has(target))
      links.targets.set(target, links.targets.size);
    if (value.kind === 'slice' && value.array)
      links.slices.set(value.array, [...(links.slices.get(value.array) ?? []), value]);
  }
  return links;
}

/** No arrow starts in it, or ends anywhere inside it. */
export function isPlain(value: Value, links: Links): boolean {
  if (value.kind === 'pointer' || value.kind === 'slice' || value.kind === 'interface') return false;
  const inner = value.kind === 'array' ? value.elements.flatMap((element) => addressesOf(value, element)) : [];
  const parts = partsOf(value);
  const addresses = [...inner, ...parts.map(({ address }) => address ?? '')];
  return addresses.every((address) => !links.targets.has(address)) && parts.every((part) => isPlain(part, links));
}

/** An element is spare if some slice could grow into it and none shows it. */
export function isSpare(array: ArrayValue, index: number, links: Links): boolean {
  if (array.filled !== undefined) return index >= array.filled;
  const slices = links.slices.get(array.address ?? '') ?? [];
  const within = (size: 'length' | 'capacity') => slices.some((s) => index >= s.offset && index < s.offset + s[size]);
  return within('capacity') && !within('length');
}

export const blockTitle = ({ role, type }: Block): [title: string, remark: string] =>
  role === 'backing array' ? [role, type] : [type, ''];
