/** Changes that went to a copy, or into a result that nobody took. */
import type { Fact } from '../../go/run.ts';
import { type Finding, quote, type Words } from './finding.ts';

const storeBack = (raw: Fact['details']): string => `Store it back: ${quote(`${raw.origin} = ${raw.variable}`)}.`;

const LOCAL_REMEDIES: Record<string, (raw: Fact['details']) => string> = {
  map: storeBack,
  header: storeBack,
  Call: () => 'To change the original, have the function return a pointer to it.',
  TypeAssert: () => 'Store it back, or keep a pointer in the interface.',
};

export function changedCopy(w: Words, raw: Fact['details']): Finding {
  const change = raw.first
    ? `${w.At} changed ${w.target} from ${w.first} to ${w.second}`
    : `${w.At} wrote into ${w.target}`;
  // There is nothing to assign through.
  const wasNil = raw.what === 'pointer' && raw.first === 'nil';
  const original = w.origin ? `the caller's ${w.origin}, on line ${w.originLine},` : "the caller's value";
  const warns = !raw.shown;
  if (raw.role === 'receiver') {
    const remedy = wasNil
      ? 'Return the new pointer, and have the caller store it.'
      : raw.what === 'pointer'
        ? `Assign through the pointer instead: ${quote(`*${raw.variable} = …`)}.`
        : `Give it a pointer receiver: ${quote(`func (${raw.variable} *${raw.type}) ${raw.func}`)}.`;
    const text = `${change}, but ${w.variable} is a copy made for this call of ${w.func}, so ${original} did not change. ${remedy}`;
    return { lesson: 'receivers', text, warns };
  }
  if (raw.role === 'element') {
    const remedy =
      raw.ranged === 'map'
        ? `Store it back: ${quote(`${raw.origin}[key] = ${raw.variable}`)}.`
        : `To change the element, go through its index: ${quote(`${raw.origin}[i]`)}.`;
    const text = `${change}, but ${w.variable} is a copy of the element, so ${w.origin} did not change. ${remedy}`;
    return { lesson: 'pass-by-value', title: 'A range variable is a copy', text, warns };
  }
  if (raw.role === 'index') {
    const text = `${change}, but \`range\` sets ${w.variable} afresh in each round, so no round was skipped or repeated. Use \`for i := 0; i < n; i++\` to steer the index yourself.`;
    return { lesson: 'for-loops', title: 'range ignores changes to its index', text, warns };
  }
  const lesson = raw.what === 'array' ? 'arrays' : 'pass-by-value';
  if (raw.role === 'original') {
    const text = `${change}, but line ${w.originLine} had put a copy of ${w.variable} into ${w.origin}, and that did not change. Make the change first, or store a pointer.`;
    return { lesson, title: 'Assignment copies', text, warns };
  }
  if (raw.role === 'local') {
    const remedy =
      LOCAL_REMEDIES[String(raw.from)]?.(raw) ?? `To share one value, take its address: ${quote(`&${raw.origin}`)}.`;
    const text = `Line ${w.originLine} copied ${w.origin} into ${w.variable}. ${change} in that copy only. ${remedy}`;
    return {
      lesson: raw.what === 'slice' ? 'slice-header' : lesson,
      title: raw.what === 'array' ? undefined : 'Assignment copies',
      text,
      warns,
    };
  }
  const owner = w.func ? `${w.func}'s` : "the function's";
  if (raw.what === 'slice') {
    const text = `${change}, but only in ${owner} own copy of the slice header: ${original} keeps its old length. Return the new slice and assign it, as with \`append\` itself.`;
    return { lesson: 'slice-header', text, warns };
  }
  const remedy = wasNil
    ? 'Return the new pointer, and have the caller store it.'
    : raw.what === 'pointer'
      ? `To change what it points to, assign to ${quote(`*${raw.variable}`)}.`
      : raw.what === 'map'
        ? 'Return the new map, or make it before the call.'
        : `To change the original, return the new value or take a ${quote(`*${raw.type}`)}.`;
  return {
    lesson,
    text: `${change}, but ${w.variable} is ${owner} own copy, so ${original} did not change. ${remedy}`,
    warns,
  };
}

export function droppedResult(w: Words, raw: Fact['details']): Finding {
  return {
    lesson: raw.onReceiver ? 'receivers' : raw.what === 'slice' ? 'slice-header' : 'pass-by-value',
    title: 'The result was thrown away',
    warns: true,
    text: `${w.call} on ${w.at} returns the new value and assigns nothing to ${w.name}. Keep the result: ${quote(`${raw.name} = ${raw.call}`)}.`,
  };
}
