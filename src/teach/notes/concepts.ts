/**
 * What a program shows when nothing went wrong, the most advanced first. A feature that programs use in passing stands
 * below one that a program is likely to be about, and may stand twice: high in its telling form, and low in general.
 */

import type { Fact } from '../../go/run.ts';
import { counted, type Finding, quote, type Words, wordsOf } from './finding.ts';
import { stillBlocked } from './goroutines.ts';

type Raw = Fact['details'];

/** A kind of fact, its lesson, and a sentence about the learner's code; no sentence where the fact does not qualify. */
type Concept = readonly [
  kind: string,
  lesson: string,
  say: (w: Words, raw: Raw, has: (kind: string) => boolean) => unknown,
];

function listed(lines: unknown): string {
  const items = String(lines).split('\n').map(quote);
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items[0];
}

const ABOVE_LEAKS: Concept[] = [
  [
    'internal-import',
    'internal-packages',
    (w) => `${w.At} imports ${w.path}, which only code below the parent of \`internal\` may do.`,
  ],
  ['test-double', 'test-doubles', (w) => `${w.name} on ${w.at} can stand in wherever a ${w.type} is wanted.`],
  ['test', 'testing', (w) => `${w.name} on ${w.at} takes a \`*testing.T\`, through which it reports failures.`],
  [
    'http-handler',
    'http-handlers',
    (w) => `The function on ${w.at} answers a request by writing to an \`http.ResponseWriter\`.`,
  ],
  ['context', 'context', (w) => `${w.name} on ${w.at} derives a new context from its parent.`],
  ['read-lock', 'rwmutex', (w) => `${w.At} locks ${w.name} for reading, which other readers may do at the same time.`],
  [
    'channel-set-nil',
    'nil-channels',
    (w) => `${w.At} sets ${w.name} to nil, so that a \`select\` no longer picks its case.`,
  ],
  ['mutex', 'mutex', (w) => `${w.At} locks ${w.name}, so any other goroutine that locks it waits for the \`Unlock\`.`],
  [
    'atomic',
    'data-races',
    (w) => `${w.name} on ${w.at} is one indivisible step, so goroutines can share the value without a lock.`,
  ],
  [
    'signal-close',
    'signal-channels',
    (w) => `${w.name} carries no data. Closing it on ${w.at} wakes everyone who waits on it.`,
  ],
  [
    'select',
    'select',
    (w, raw) =>
      `The \`select\` on ${w.at} watches ${counted(Number(raw.cases), 'channel operation')}, and ${raw.hasDefault ? 'takes `default` if none is ready' : 'waits until one is ready'}.`,
  ],
];

const BELOW_LEAKS: Concept[] = [
  ['checked-receive', 'closing-channels', (w) => `On ${w.at}, ${w.ok} is false once ${w.name} is closed and empty.`],
  [
    'buffered-channel',
    'buffered-channels',
    (w, raw, has) =>
      (raw.tokens || !has('wait-group')) &&
      `${w.name} on ${w.at} has room for ${w.size} values, so a send waits only when that is full.`,
  ],
  ['wait-group', 'waitgroup', (w) => `${w.At} waits until the count of ${w.name} is back at zero.`],
  [
    'channel-close',
    'closing-channels',
    (w) => `${w.At} closes ${w.name}, which tells its receivers that no more values will come.`,
  ],
  [
    'buffered-channel',
    'buffered-channels',
    (w) => `${w.name} on ${w.at} has room for ${w.size} values, so a send waits only when that is full.`,
  ],
  ['channel', 'channels', (w) => `${w.name} on ${w.at} has no buffer, so each send waits for its receive.`],
  ['goroutine', 'goroutines', (w) => `${w.At} starts a goroutine, and goes straight on.`],

  [
    'recover',
    'recover',
    (w) => `\`recover\` on ${w.at} returns the value of a panic in progress, or nil if there is none.`,
  ],
  [
    'json-into-any',
    'json-any',
    (w) => `${w.At} decodes JSON into ${w.name}, and the decoder picks the types for whatever is \`any\` there.`,
  ],
  ['reflection', 'reflection', (w) => `${w.name} on ${w.at} looks at a type while the program runs.`],
  ['generic', 'generics', (w) => `${w.name} on ${w.at} works for any ${w.parameter} that satisfies ${w.constraint}.`],
  [
    'sealed-interface',
    'sealed-interfaces',
    (w) => `${w.name} on ${w.at} has the unexported method ${w.method}, which no other package can declare.`,
  ],
  [
    'sort-methods',
    'sort-interface',
    (w) => `${w.name} on ${w.at} has \`Len\`, \`Less\` and \`Swap\`, which is all that \`sort.Sort\` needs.`,
  ],
  ['wrapping', 'error-wrapping', (w) => `\`%w\` on ${w.at} keeps ${w.name} inside the new error.`],
  ['unwrapping', 'error-wrapping', (w) => `${w.name} on ${w.at} deals with errors that hold other errors.`],
  ['error-type', 'custom-errors', (w) => `The \`Error\` method on ${w.at} makes ${w.type} usable as an \`error\`.`],
  ['sentinel', 'sentinel-errors', (w) => `${w.name} on ${w.at} is made once, so callers can recognise it.`],
  ['interface-check', 'compile-time-check', (w) => `${w.At} compiles only as long as ${w.type} implements ${w.name}.`],
  [
    'interface-assertion',
    'optional-interfaces',
    (w) => `${w.At} asks whether the value in ${w.name} also has the methods of ${w.type}.`,
  ],
  [
    'interface-literal',
    'anonymous-interfaces',
    (w) => `${w.At} spells out ${w.name} where it is needed, without naming it.`,
  ],
  [
    'decorator',
    'decorator-strategy',
    (w) => `${w.name} on ${w.at} holds a ${w.type} and is one itself, so it can go around any other.`,
  ],
  [
    'factory',
    'factories',
    (w, raw) =>
      Number(raw.count) > 1 && `${w.name} on ${w.at} chooses among ${w.count} types, and returns each as a ${w.type}.`,
  ],
  [
    'composed-interface',
    'interface-composition',
    (w) => `${w.name} on ${w.at} embeds ${w.part}, and so asks for its methods too.`,
  ],
  [
    'stream-method',
    'reader-writer',
    (w) => `The ${w.name} method on ${w.at} lets ${w.type} plug into anything in \`io\`.`,
  ],
  [
    'any-container',
    'any-in-stdlib',
    (w) => `${w.name} on ${w.at} deals in \`any\`, so what comes back out needs an assertion.`,
  ],
  [
    'type-switch',
    'type-switches',
    (w, raw) =>
      `${w.At} branches on the type inside ${w.name}${raw.binding ? `; in a case with one type, ${w.binding} has that type` : ''}.`,
  ],
  [
    'assertion',
    'type-assertions',
    (w, raw) =>
      `${w.At} takes a ${w.type} out of ${w.name}${raw.checked ? ', and its second result says whether there was one' : ', and would panic if it held anything else'}.`,
  ],
  [
    'embedding',
    'embedding',
    (w) => `${w.name} embeds ${w.type} on ${w.at}, so the fields and methods of that can be used as its own.`,
  ],
  ['captured-loop-variable', 'loop-variables', (w) => `The function on ${w.at} keeps the ${w.name} of its own round.`],
  [
    'deferred-argument',
    'defer-arguments',
    (w) => `The \`defer\` on ${w.at} works out ${w.name} at once, and keeps that value for later.`,
  ],
  [
    'defer',
    'defer',
    (w, raw) =>
      !raw.routine &&
      `The call deferred on ${w.at} waits until ${raw.func ? w.func : 'its function'} returns${raw.inLoop ? ', not just until the end of the round' : ''}.`,
  ],
  [
    'factory',
    'factories',
    (w) => `${w.name} on ${w.at} returns the interface ${w.type}, so its callers see only those methods.`,
  ],
  [
    'interface-parameter',
    'accept-interfaces',
    (w) => `${w.name} on ${w.at} takes any ${w.takes}, and returns a concrete ${w.gives}.`,
  ],
  [
    'strategy',
    'decorator-strategy',
    (w) => `What ${w.owner} does depends on which ${w.type} is in its field ${w.name}, on ${w.at}.`,
  ],
  ['mixed-list', 'mixed-lists', (w, raw) => `The list on ${w.at} holds values of several types: ${listed(raw.types)}.`],
  [
    'pointer-implements',
    'method-sets',
    (w, raw) =>
      raw.pointed &&
      `${w.type}, from ${w.at}, needs its \`&\` to satisfy ${w.name}: methods with a pointer receiver belong to the pointer.`,
  ],
  [
    'interface',
    'interfaces',
    (w, raw) =>
      raw.implementers &&
      `${w.name} on ${w.at} is satisfied by ${listed(raw.implementers)}, just by having its methods.`,
  ],
  [
    'pointer-implements',
    'method-sets',
    (w, raw) =>
      `Only ${quote(`*${raw.type}`)} satisfies ${w.name}: a plain ${w.type}, from ${w.at}, lacks the methods that have a pointer receiver.`,
  ],
  [
    'narrow-parameter',
    'small-interfaces',
    (w) => `All that ${w.name} on ${w.at} asks of ${w.parameter} is the method ${w.method}.`,
  ],
  [
    'string-method',
    'stringer',
    (w) => `\`fmt\` looks for the \`String\` method on ${w.at} when it prints a ${w.type}.`,
  ],
  [
    'stream',
    'reader-writer',
    (w) => `${w.name} on ${w.at} works with a stream of bytes, wherever that comes from or goes.`,
  ],
  [
    'struct-tag',
    'exported-names',
    (w) =>
      `The tag on ${w.at} sets the JSON key of ${w.name}. JSON sees a field only if its name starts with a capital.`,
  ],
  [
    'any-in-library',
    'any-in-stdlib',
    (w) => `${w.name} on ${w.at} deals in \`any\`, so the compiler cannot check the type for you.`,
  ],
  ['any-variable', 'empty-interface', (w) => `${w.name} on ${w.at} can hold a value of any type.`],
  ['interface', 'interfaces', (w) => `${w.name} on ${w.at} is satisfied by any type that has its methods.`],
  [
    'constructor-function',
    'constructors',
    (w, raw) =>
      raw.validates &&
      `${w.name} on ${w.at} is an ordinary function, so it can refuse to make a ${w.type} and return an error.`,
  ],
  ['error-made', 'errors', (w) => `${w.name} on ${w.at} makes an error, which is a value like any other.`],
  ['panic-call', 'panic', (w) => `If the program reaches ${w.at}, \`panic\` ends it, unless something recovers.`],
  ['defer', 'defer', (w) => `The \`defer\` on ${w.at} cleans up on every way out of its function.`],
  [
    'iota',
    'iota',
    (w, raw) => `On ${w.at} \`iota\` is ${w.iota}${raw.value ? `, which makes ${w.name} ${raw.value}` : ''}.`,
  ],
  [
    'closure',
    'closures',
    (w, raw) =>
      raw.outlives &&
      `The function on ${w.at} keeps ${w.name} alive after ${raw.func ? w.func : 'the one around it'} has returned.`,
  ],
  ['variadic', 'variadic', (w) => `${w.name} on ${w.at} gets its last arguments as ${w.parameter}, a ${w.type}.`],
  [
    'arguments',
    'command-line-args',
    (w) => `${w.name} on ${w.at} reads the command line. Here, give arguments with \`--args\`.`,
  ],
  ['standard-error', 'stdout-stderr', (w) => `What ${w.at} writes with ${w.name} goes to standard error.`],

  [
    'sorted-keys',
    'map-order',
    (w) => `${w.At} takes the keys of ${w.name}, and sorting them gives an order that the map does not have.`,
  ],
  ['deletion', 'slice-delete', (w) => `${w.name} on ${w.at} closes the gap by moving the later elements down.`],
  ['sorting', 'sorting', (w) => `${w.name} on ${w.at} does the sorting for you.`],
  [
    'constructor-function',
    'constructors',
    (w) => `${w.name} on ${w.at} is an ordinary function that returns a ${w.type}, ready for use.`,
  ],
  [
    'named-basic',
    'named-types',
    (w, raw) =>
      raw.alone && `${w.name} on ${w.at} is built on ${w.type}, but is a type of its own, and can have methods.`,
  ],
  [
    'pointer-receiver',
    'receivers',
    (w) => `${w.name} on ${w.at} has a pointer receiver, so its change to ${w.target} reaches the caller.`,
  ],
  ['method', 'methods', (w) => `${w.name} on ${w.at} is a method of ${w.type}.`],
  ['closure', 'closures', (w, raw) => raw.changes && `The function on ${w.at} changes ${w.name} itself, not a copy.`],
  [
    'returned-address',
    'stack-heap',
    (w) =>
      `${w.At} returns the address of the local ${w.name}, which is safe: it lives for as long as anything points to it.`,
  ],
  ['grid', 'slices-2d', (w) => `${w.name} on ${w.at} is a ${w.type}: each row is a slice of its own.`],
  [
    'watched-growth',
    'append-growth',
    (w) => `Each time that the capacity of ${w.name} jumps, \`append\` on ${w.at} has moved it to a larger array.`,
  ],
  [
    'capped-slice',
    'slice-aliasing',
    (w) =>
      `The third index of ${w.name} on ${w.at} limits the capacity, so an append beyond it cannot write into the original.`,
  ],
  ['slice-copy', 'slice-copy', (w) => `${w.name} on ${w.at} copies the elements themselves.`],
  ['runes', 'bytes-runes', (w) => `${w.name} on ${w.at} works in runes, not bytes.`],
  [
    'slice-expression',
    'slice-expressions',
    (w, raw) => raw.several && `${w.name} on ${w.at} shows a part of ${w.base}, and copies nothing.`,
  ],
  ['capacity', 'len-cap', (w) => `${w.name} on ${w.at} is how long the slice can get without a new array.`],
  ['float-tolerance', 'floats', (w) => `${w.name} on ${w.at} allows for rounding, as \`==\` would not.`],
  [
    'pointer-parameter-store',
    'pointers',
    (w) => `${w.name} is a pointer, so the store into ${w.target} on ${w.at} changes the caller's value.`,
  ],
  [
    'address',
    'pointers',
    (w) => `${w.At} takes the address of ${w.name}, so there are now two ways to reach one variable.`,
  ],
  ['named-basic', 'named-types', (w) => `${w.name} on ${w.at} is built on ${w.type}, but is a type of its own.`],
  [
    'changed-parameter',
    'pass-by-value',
    (w) => `${w.name} on ${w.at} is the function's own copy, so changing it leaves the caller's value alone.`,
  ],
  [
    'linked-struct',
    'pointers',
    (w) => `The field ${w.name} on ${w.at} points to another ${w.type}, or is nil where the chain ends.`,
  ],
  [
    'function-parameter',
    'closures',
    (w) => `${w.name} on ${w.at} takes a function, ${w.parameter}, which is a value like any other.`,
  ],
  [
    'zero-values',
    'zero-values',
    (w) => `From ${w.at} on, ${w.count} variables are given no value, so each holds the zero value of its type.`,
  ],
  [
    'slice-check',
    'slice-header',
    (w) => `${w.name} on ${w.at} tells a nil slice from an empty one. Both have length 0.`,
  ],
  [
    'unmade-map',
    'nil-map',
    (w) => `${w.name} on ${w.at} starts as a nil map, which can be read, but not written until it is made.`,
  ],
  ['map-lookup', 'maps', (w) => `On ${w.at}, ${w.ok} says whether ${w.name} was there at all.`],
  ['map', 'maps', (w) => `${w.name} on ${w.at} is a ${w.type}.`],
  ['closure', 'closures', (w) => `The function on ${w.at} uses ${w.name} from the code around it.`],
  ['pointer-check', 'nil-pointer', (w) => `${w.name} on ${w.at} asks whether ${w.pointer} points at anything.`],
  ['struct', 'structs', (w) => `${w.name} on ${w.at} groups its fields into one value.`],
  [
    'slice-expression',
    'slice-expressions',
    (w) => `${w.name} on ${w.at} shows a part of ${w.base}, and copies nothing.`,
  ],
  ['bounds-check', 'index-out-of-range', (w) => `${w.name} on ${w.at} checks an index against the length.`],
  ['several-results', 'multiple-returns', (w) => `${w.name} on ${w.at} returns ${w.count} values at once.`],
  [
    'switch',
    'switch',
    (w, raw) =>
      `The \`switch\` on ${w.at} runs the first case that ${raw.name ? `equals ${w.name}` : 'is true'}, and no other.`,
  ],
  [
    'printed-zero-value',
    'zero-values',
    (w) => `${w.name} on ${w.at} is given no value, so it starts as the zero value of ${w.type}.`,
  ],
  ['string-range', 'bytes-runes', (w) => `${w.At} goes through ${w.name} rune by rune, and the index counts bytes.`],
  [
    'slice-parameter-store',
    'slice-header',
    (w) => `${w.name} shows the caller's array, so the caller sees the store into ${w.target} on ${w.at}.`,
  ],
  ['array', 'arrays', (w) => `${w.name} on ${w.at} is a ${w.type}: its length is part of its type.`],
  ['reserved-capacity', 'len-cap', (w) => `${w.name} on ${w.at} sets the length and the capacity apart.`],
  [
    'append',
    'append-growth',
    (w) => `${w.At} appends to ${w.name}, which may move it to a new array; that is why \`append\` returns the slice.`,
  ],
  ['pointer', 'pointers', (w) => `${w.name} on ${w.at} is a ${w.type}: it holds an address, or nil.`],
  ['integer-limit', 'integer-overflow', (w) => `${w.name} on ${w.at} is where its type ends.`],
  [
    'dropped-fraction',
    'integer-division',
    (w, raw) => `On ${w.at}, ${raw.dividend} / ${raw.divisor} gave ${raw.result}, because both are integers.`,
  ],
  ['error-check', 'errors', (w) => `${w.name} on ${w.at} is how Go asks whether a call has failed.`],
  ['labelled-branch', 'for-loops', (w) => `${w.name} on ${w.at} acts on the labelled statement, not the nearest one.`],
  [
    'constant',
    'constants',
    (w, raw) =>
      `${w.name} on ${w.at} is fixed before the program runs${raw.untyped ? ', and takes its type from where it is used' : ''}.`,
  ],
  [
    'function-literal',
    'closures',
    (w) => `${w.At} makes a function as a value, which can be stored and passed like any other.`,
  ],
  [
    'string-index',
    'bytes-runes',
    (w) => `${w.name} on ${w.at} is a byte, which is a whole character only in ASCII text.`,
  ],
  [
    'numeric-conversion',
    'static-types',
    (w) => `${w.name} on ${w.at} converts from ${w.from}, which Go never does unasked.`,
  ],
  ['if-with-statement', 'if-else', (w) => `${w.name}, declared in the \`if\` on ${w.at}, exists only in its branches.`],
  [
    'if-chain',
    'if-else',
    (w, raw) =>
      raw.long && `From ${w.at} on, the conditions are tried in order, and only the first that holds is taken.`,
  ],
  [
    'counting-loop',
    'for-loops',
    (w, raw) =>
      `The loop on ${w.at} runs ${raw.condition ? `while ${w.condition} holds` : 'until something leaves it'}.`,
  ],
  [
    'range-loop',
    'for-loops',
    (w, raw) =>
      raw.counts
        ? `${w.At} counts from 0 up to, but not including, ${w.name}.`
        : `${w.At} ranges over ${w.name}, so there is no index to get wrong.`,
  ],
  ['slice', 'slice-header', (w) => `${w.name} on ${w.at} is a ${w.type}: a view of an array that lies elsewhere.`],
  ['if-chain', 'if-else', (w) => `${w.At} tests ${w.condition}, and exactly one way is taken from there.`],
  ['float-arithmetic', 'floats', (w) => `${w.name} on ${w.at} is worked out in floating point, and so rounded.`],
  [
    'own-package',
    'exported-names',
    (w) => `${w.name} on ${w.at} starts with a capital, so code outside ${w.package} can use it.`,
  ],
  ['init-function', 'packages', (w) => `\`init\` on ${w.at} runs before \`main\`, without being called.`],
  ['renamed-import', 'imports', (w) => `${w.At} imports ${w.path} under the name ${w.name}.`],
  ['blank-target', 'unused-variables', (w) => `\`_\` on ${w.at} takes a value that is not needed.`],
  ['if-statement', 'if-else', (w) => `${w.At} tests ${w.condition}, with no round brackets needed.`],
  [
    'built-in-print',
    'stdout-stderr',
    (w) => `${w.name} on ${w.at} writes to standard error; \`fmt.Println\` writes to standard output.`,
  ],
  [
    'var-declaration',
    'variables',
    (w) => `${w.At} declares ${w.name} with the type ${w.type}, which it keeps for good.`,
  ],
  ['short-declaration', 'variables', (w) => `${w.At} declares ${w.name}, and its value makes it a ${w.type}.`],
  ['several-imports', 'imports', (w) => `The program imports ${w.count} packages, from ${w.at} on, and must use each.`],
  ['main-function', 'packages', (w) => `The program starts in \`main\`, on ${w.at}, and ends when that returns.`],
];

export const CONCEPTS = [...ABOVE_LEAKS, ...BELOW_LEAKS];

function read(concepts: Concept[], facts: readonly Fact[]): Finding[] {
  const firsts = new Map(facts.toReversed().map((fact) => [fact.kind, fact]));
  return concepts.flatMap(([kind, lesson, say]) => {
    const fact = firsts.get(kind);
    const text = fact && say(wordsOf(fact), fact.details, (other) => firsts.has(other));
    return text ? [{ lesson, text: String(text), line: fact?.line, general: true }] : [];
  });
}

/** A goroutine that was left waiting is worth a word, but a timeout or a cancellation is what its program is about. */
export function conceptsIn(facts: readonly Fact[]): Finding[] {
  const [leading, leak] = [read(ABOVE_LEAKS, facts), stillBlocked(facts)];
  return [...leading.slice(0, 1), ...(leak ? [leak] : []), ...leading.slice(1), ...read(BELOW_LEAKS, facts)];
}
