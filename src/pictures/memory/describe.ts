/** The memory picture in words. Blocks get letters, by which pointers refer to them. */
import { elementsText, recordText, targetOf } from '../../go/runtime/trace/text.ts';
import type { Block, Step, Value } from '../../go/trace-model.ts';
import { frameTitle, plural } from '../wording.ts';
import type { Changes } from './changes.ts';
import { type ArrayValue, addressesOf, isSpare, type Links } from './links.ts';

const letterOf = (index: number): string => String.fromCharCode(65 + index);

function namesOf(step: Step, links: Links): Map<string, string> {
  const names = new Map<string, string>();
  const name = (value: Value, path: string): void => {
    if (value.address) names.set(value.address, path);
    if (value.kind === 'record') for (const part of value.parts) name(part.value, `${path}.${part.name}`);
    if (value.kind !== 'array') return;
    for (const element of value.elements) {
      name(element.value, `${path}[${element.index}]`);
      for (const address of addressesOf(value, element)) names.set(address, `${path}[${element.index}]`);
    }
  };
  for (const { value } of step.frames.flatMap(({ variables }) => variables)) name(value, links.paths.get(value) ?? '');
  for (const [i, { value }] of step.blocks.entries()) name(value, letterOf(i));
  return names;
}

export function describeMemory(step: Step, links: Links, changes: Changes): string[] {
  const names = namesOf(step, links);
  const arrow = (value: Value) => `→ ${names.get(targetOf(value) ?? '') ?? '…'}`;

  function text(value: Value): string {
    switch (value.kind) {
      case 'scalar':
        return value.text;
      case 'pointer':
        return arrow(value);
      case 'slice':
        return `(${value.nil ? 'nil, ' : ''}len ${value.length}, cap ${value.capacity}${value.array ? ` ${arrow(value)}` : ''})`;
      case 'interface':
        return value.held ? `(type ${value.held.type}, value ${text(value.held.value)})` : 'nil (no type, no value)';
      case 'record':
        return recordText(value, text);
      case 'array':
        return elementsText(value, 0, value.filled ?? value.length, text);
    }
  }

  const spareOf = (array: ArrayValue): string => {
    const spare = array.elements.filter(({ index }) => isSpare(array, index, links)).map(({ index }) => index);
    return spare.length > 0 ? `, spare: ${spare.map((index) => `[${index}]`).join(' ')}` : '';
  };

  const blockLine = ({ role, type, remark, value }: Block, i: number): string => {
    const spare = role === 'backing array' && value.kind === 'array' ? spareOf(value) : '';
    const heading = `${letterOf(i)}: ${role === 'backing array' ? `${role} ` : ''}${type}${remark && ` (${remark})`}`;
    return `${heading} = ${text(value)}${spare}`;
  };

  const frames = step.frames.flatMap((frame) => [
    ...(frame.callsOmitted > 0 ? [`… ${plural(frame.callsOmitted, 'call')}`] : []),
    `${frameTitle(frame)}${frame.unwound ? ' (unwound)' : ''}`,
    ...frame.variables.map(({ name, type, value, captured }) => {
      return `  ${name} ${captured ? '(captured)' : type} = ${text(value)}`;
    }),
    ...(frame.variablesOmitted > 0 ? [`  … ${plural(frame.variablesOmitted, 'more variable')}`] : []),
  ]);
  const changed = new Set(
    [...changes.keys()].flatMap(
      (value) => (value.address && names.get(value.address)) || (links.paths.get(value) ?? []),
    ),
  );
  const listed = [...changed].slice(0, 8).join(', ') + (changed.size > 8 ? ', …' : '');
  return [...frames, ...step.blocks.map(blockLine), ...(listed ? [`just changed: ${listed}`] : [])];
}
