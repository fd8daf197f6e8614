/** Panics and fatal errors. Each is explained from its message alone, and more exactly where the run has named things. */
import type { Fact } from '../../go/run.ts';
import { counted, type Finding, factOf, quote, sentences, type Words, wordsOf } from './finding.ts';

interface Crash {
  w: Words;
  raw: Fact['details'];
  /** The groups of the pattern. */
  parts: string[];
  all: readonly Fact[];
}

type Explain = (crash: Crash) => Omit<Finding, 'warns'>;

const fixed =
  (lesson: string, title: string, text: (w: Words) => string): Explain =>
  ({ w }) => ({ lesson, title, text: text(w) });

function indexOutOfRange({ w, raw, parts: [index, length] }: Crash): Finding {
  const name = w.name ?? 'the value';
  if (raw.what === 'arguments') {
    const text = `${w.At} reads ${quote(`os.Args[${index}]`)}, but the program was given ${counted(Number(length) - 1, 'argument')}. Check \`len(os.Args)\` first. Here, pass arguments with \`--args\`.`;
    return { lesson: 'command-line-args', text };
  }
  if (w.grid && length === '0') {
    const text = `${w.At} asks for index ${index} of an empty slice. ${w.grid} makes only the outer slice, so each row needs a \`make\` of its own.`;
    return { lesson: 'index-out-of-range', text };
  }
  const state =
    length === undefined
      ? 'and an index cannot be negative. The last element is at `len(s)-1`.'
      : length === '0'
        ? `but ${name} is empty.`
        : `but ${name} has length ${length}, so its last index is ${Number(length) - 1}.`;
  const remedy = w.made
    ? `${w.made} reserves capacity, and only the length counts for indexing. Use \`append\`, or \`make\` with that length.`
    : w.loop && index === length
      ? `The loop's condition ${w.loop} goes one too far: use \`<\`.`
      : length === '0'
        ? 'Check the length first. To add elements, use `append`.'
        : length && 'Check the index against `len` first.';
  return { lesson: 'index-out-of-range', text: sentences(`${w.At} asks for index ${index}, ${state}`, remedy) };
}

function sliceBounds({ w, parts: [bounds, limitName, limit] }: Crash): Finding {
  const problem = limit
    ? `past its ${limitName} of ${limit}`
    : bounds.includes('-')
      ? 'with a negative bound'
      : 'with a start that lies after the end (a missing end means the length)';
  const text = `${w.At} slices ${w.name ?? 'a value'} as ${quote(bounds)}, ${problem}. Check the bounds against \`len\` first; \`min(n, len(s))\` caps one.`;
  return { lesson: 'index-out-of-range', title: 'Slice bounds must lie inside the slice', text };
}

function nilDereference({ w, raw }: Crash): Finding {
  const declared = w.declaredLine && `Line ${w.declaredLine} declares it with no value.`;
  if (raw.what === 'interface') {
    return {
      lesson: 'nil-pointer',
      title: 'A nil interface has no methods to call',
      text: sentences(
        `${w.At} calls a method on ${w.name}, which holds nothing.`,
        declared,
        'Give it a value first, or check it against `nil`.',
      ),
    };
  }
  if (raw.what === 'signature') {
    return {
      lesson: 'nil-pointer',
      title: 'A nil function cannot be called',
      text: sentences(`${w.At} calls ${w.name}, which is nil.`, declared, 'Assign a function to it first.'),
    };
  }
  const suspects = raw.candidates ? `: ${String(raw.candidates).split('\n').map(quote).join(' or ')}` : '';
  const problem = w.name
    ? `${w.At} goes through ${w.name}, which is a nil ${w.nameType}.`
    : `${w.At} goes through a pointer that is nil${suspects}.`;
  const caller = !declared && Number(raw.callerLine) > 0 && `The call came from line ${w.callerLine}.`;
  return {
    lesson: 'nil-pointer',
    text: sentences(
      problem,
      declared,
      w.lookup && `A map gives nil for a key that it lacks, so look it up with ${quote(`v, ok := ${raw.lookup}`)}.`,
      caller,
      'Point it at a value first, with `&T{}` or `new`, or check it against `nil`.',
    ),
  };
}

function failedAssertion({ w, parts: [held, wanted], all }: Crash): Finding {
  const start = `${w.At} asserts that ${w.name ?? 'a value'} holds ${quote(wanted)}, but it ${held === 'nil' ? 'is nil' : `holds ${quote(held)}`}.`;
  if (held === 'float64' && factOf(all, 'json-number-as-float')) {
    return {
      lesson: 'json-any',
      text: `${start} JSON decoded into \`any\` gives \`float64\` for every number. Assert \`float64\` and convert, or decode into a struct.`,
    };
  }
  if (/^(?:\[\]|map\[string\])interface \{\}$/.test(held) && factOf(all, 'json-into-any')) {
    return {
      lesson: 'json-any',
      text: `${start} JSON decoded into \`any\` gives \`[]any\` for every list and \`map[string]any\` for every object. Assert that, and then each element.`,
    };
  }
  return {
    lesson: 'type-assertions',
    text: `${start} With two results, as in ${quote(`v, ok := x.(${wanted})`)}, a wrong guess sets \`ok\` to false instead of panicking.`,
  };
}

function stackOverflow({ w, raw }: Crash): Finding {
  const func = raw.func ? quote(String(raw.func).replace(/^main\./, '')) : 'A function';
  if (raw.formatsItself) {
    return {
      lesson: 'stringer',
      title: 'A String method must not print its own receiver',
      text: `${w.At} hands the receiver to \`fmt\`, which calls ${func} again, without end. Format its fields, or convert it to its underlying type first.`,
    };
  }
  return {
    lesson: 'stack-heap',
    title: 'Recursion needs a way out',
    text: `${func} kept being called, on ${w.at}, until the stack was full. Check that there is a base case, and that every call moves towards it.`,
  };
}

const CRASHES: [RegExp, Explain][] = [
  [
    /^assignment to entry in nil map/,
    ({ w, raw }) => ({
      lesson: 'nil-map',
      text: sentences(
        `${w.At} stores into ${w.name ?? 'a map'}, which is nil${w.declaredLine ? `: line ${w.declaredLine} declares it but does not make it` : ''}.`,
        `A nil map can be read, but not written. Make it first${w.name ? `: ${quote(`${raw.name} = make(${raw.nameType})`)}` : ', with `make`'}.`,
      ),
    }),
  ],
  [/^runtime error: index out of range \[(-?\d+)\](?: with length (\d+))?/, indexOutOfRange],
  [/^runtime error: slice bounds out of range (\[[-\d:]*\])(?: with (\w+) (\d+))?/, sliceBounds],
  [/^runtime error: invalid memory address/, nilDereference],
  [
    /^value method \S+ called using nil/,
    fixed(
      'nil-pointer',
      'A value method needs a value',
      (w) =>
        `${w.At} calls a method through an interface that holds a nil pointer. The method has a value receiver, and there is no value to copy.`,
    ),
  ],
  [
    /^runtime error: integer divide by zero/,
    fixed(
      'integer-division',
      'An integer cannot be divided by zero',
      (w) =>
        `${w.At} divides by ${w.name ? `${w.name}, which was 0` : '0'}. Check the divisor first, and decide what that case should give.`,
    ),
  ],
  [/^interface conversion: (?:.+ is|interface is) (.+), not (.+?)(?: \(types from.*)?$/, failedAssertion],
  [
    /^interface conversion: (.+) is not (.+): missing method (\S+)/,
    ({ w, parts: [held, wanted, method] }) => ({
      lesson: 'type-assertions',
      text: `${w.At} asserts ${quote(wanted)}, but ${quote(held)} has no method ${quote(method)}. Use \`v, ok :=\` to ask without panicking.`,
    }),
  ],
  [
    /^send on closed channel/,
    fixed(
      'closing-channels',
      'A closed channel takes no more values',
      (w) =>
        `${w.At} sends on ${w.name ?? 'a channel'}, which has been closed. Close it only after the last send; with several senders, wait for all of them first.`,
    ),
  ],
  [
    /^close of closed channel/,
    fixed(
      'closing-channels',
      'A channel can be closed only once',
      (w) =>
        `${w.At} closes ${w.name ?? 'a channel'}, which was closed already. Let one goroutine, the sender, close it, outside any loop.`,
    ),
  ],
  [
    /^close of nil channel/,
    fixed(
      'nil-channels',
      'A nil channel cannot be closed',
      (w) => `${w.At} closes ${w.name ?? 'a channel'}, which is nil. Create it with \`make\` first.`,
    ),
  ],
  [
    /^sync: negative WaitGroup counter/,
    fixed(
      'waitgroup',
      'One Done too many',
      (w) =>
        `\`Done\` on ${w.at} was called more often than \`Add\` had counted. Call \`Add(1)\` before each \`go\` statement, and \`Done\` once in each goroutine.`,
    ),
  ],
  [
    /^sync: WaitGroup (?:is reused|misuse)/,
    fixed(
      'waitgroup',
      'Add comes before Wait',
      (w) =>
        `The \`WaitGroup\` on ${w.at} was added to while a \`Wait\` was under way. Finish one batch before you start the next.`,
    ),
  ],
  [
    /^sync: unlock of unlocked mutex/,
    fixed(
      'mutex',
      'Unlock needs a Lock before it',
      (w) =>
        `${w.At} unlocks a mutex that is not locked. Look for a missing \`Lock\`, or for an \`Unlock\` that is also deferred.`,
    ),
  ],
  [
    /^sync: R?Unlock of unlocked RWMutex/,
    fixed(
      'rwmutex',
      'Unlock in the way that you locked',
      (w) =>
        `${w.At} releases a lock that is not held in that way. \`RLock\` goes with \`RUnlock\`, and \`Lock\` with \`Unlock\`.`,
    ),
  ],
  [
    /^concurrent map/,
    fixed(
      'data-races',
      'A map is not safe to share',
      (w) =>
        `${w.At} used a map while another goroutine was writing to it. Guard every use of it with one \`sync.Mutex\`.`,
    ),
  ],
  [/^stack overflow/, stackOverflow],
  [
    /^runtime error: comparing uncomparable type (.+)/,
    ({ w, parts: [type] }) => ({
      lesson: 'empty-interface',
      title: 'Not everything in an interface can be compared',
      text: `${w.At} compares two interface values that hold ${quote(type)}, which has no \`==\`. Use \`slices.Equal\`, \`maps.Equal\` or \`reflect.DeepEqual\`.`,
    }),
  ],
  [
    /hash of unhashable type:? (.+)/,
    ({ w, parts: [type] }) => ({
      lesson: 'maps',
      title: 'A key must be comparable',
      text: `${w.At} uses a ${quote(type)} as a key. Slices, maps and functions have no \`==\`, so they cannot be keys. Use a string or an array instead.`,
    }),
  ],
  [
    /^runtime error: makeslice: (len|cap)/,
    fixed(
      'len-cap',
      'make needs sizes that can exist',
      (w) => `\`make\` on ${w.at} was given a size that is negative or far too large, or a capacity below the length.`,
    ),
  ],
  [
    /^makechan: size/,
    fixed(
      'buffered-channels',
      'make needs a size that can exist',
      (w) => `\`make\` on ${w.at} was given a buffer size that is negative or far too large.`,
    ),
  ],
  [
    /^runtime error: cannot convert slice with length (\d+) to .* length (\d+)/,
    ({ w, parts: [have, want] }) => ({
      lesson: 'arrays',
      text: `${w.At} converts a slice of length ${have} to an array of length ${want}. The slice must be at least as long as the array.`,
    }),
  ],
  [
    /^runtime error: negative shift amount/,
    fixed(
      'integer-overflow',
      'A shift count cannot be negative',
      (w) => `${w.At} shifts by a negative amount. To go the other way, use the other operator.`,
    ),
  ],
  [
    /^runtime error: range function/,
    fixed(
      'for-loops',
      'An iterator must stop when told to',
      (w) =>
        `The iterator for the loop on ${w.at} went on after the loop had ended. Check what \`yield\` returns, and return when it is false.`,
    ),
  ],
  [
    /^go of nil func/,
    fixed(
      'goroutines',
      'A nil function cannot be started',
      (w) =>
        `The \`go\` statement on ${w.at} was given a function variable that is nil. Assign a function to it first.`,
    ),
  ],
  [
    /^reflect[.:]/,
    fixed(
      'reflection',
      'reflect checks at run time what the compiler would have',
      (w) =>
        `${w.At} asked \`reflect\` for something that this value does not allow. Check \`Kind\` first. To set a value, start from a pointer and call \`Elem\`; only exported fields can be set.`,
    ),
  ],
  [
    /^strings: illegal use of non-zero Builder/,
    fixed(
      'pass-by-value',
      'A strings.Builder must not be copied',
      (w) => `${w.At} writes to a copy of a \`strings.Builder\`. Pass a \`*strings.Builder\` instead.`,
    ),
  ],
];

function raisedPanic({ w, raw }: Crash): Finding {
  const origin =
    raw.raised === false
      ? `A library function called on ${w.at} panicked with ${w.message}: it was given something that it cannot work with.`
      : `${w.At} called \`panic\` with ${w.message}, and nothing recovered, so the program ran its deferred calls and stopped.`;
  return {
    lesson: 'panic',
    text: sentences(
      origin,
      raw.raised !== false && 'For a failure that a caller could handle, return an `error` instead.',
    ),
  };
}

/** Null for a message that is not the runtime's own. */
export function explainKnownCrash(fact: Fact, all: readonly Fact[], w = wordsOf(fact)): Finding | null {
  const message = String(fact.details.message).replace(/ \[recovered.*\]$/, '');
  for (const [pattern, explain] of CRASHES) {
    const match = pattern.exec(message);
    if (match) return { ...explain({ w, raw: fact.details, parts: match.slice(1), all }), warns: true };
  }
  return null;
}

/** Why a `recover` that the program has was of no use. */
function missedRecovery({ kind, details }: Fact, all: readonly Fact[]): Finding | null {
  const [idle, recover] = [factOf(all, 'idle-recover'), factOf(all, 'recover')];
  if (kind !== 'panic' || !recover) return null;
  if (idle) {
    const text = `The \`recover\` on ${wordsOf(idle).at} did not stop the panic, because no deferred function calls it directly. Write \`defer func() { if r := recover(); r != nil { … } }()\` before the code that may panic.`;
    return { lesson: 'recover', warns: true, text };
  }
  if (details.goroutine === 1 || !recover.details.inMain) return null;
  const text = `The panic was in goroutine ${details.goroutine}, and the \`recover\` on ${wordsOf(recover).at} guards only \`main\`. Each goroutine needs a deferred \`recover\` of its own.`;
  return { lesson: 'recover', warns: true, text };
}

export function explainCrash(fact: Fact, all: readonly Fact[], w = wordsOf(fact)): Finding[] {
  const known = explainKnownCrash(fact, all, w);
  const missed = missedRecovery(fact, all);
  const raised = raisedPanic({ w, raw: fact.details, parts: [], all });
  // Where the learner raised the panic, the surprise is that it was not stopped.
  return (known ? [known, missed] : [missed, raised]).filter((finding) => finding !== null);
}
