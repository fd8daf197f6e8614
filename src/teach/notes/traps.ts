/** Mistakes that stop nothing, the gravest first. */
import type { Fact } from '../../go/run.ts';
import { changedCopy, droppedResult } from './copies.ts';
import { counted, type Finding, factOf, quote, type Reading, sentences, type Words } from './finding.ts';
import { dataRace } from './goroutines.ts';

const NIL_THINGS: Record<string, string> = { signature: 'function', chan: 'channel' };

function droppedFraction(w: Words, raw: Fact['details']): Finding | null {
  if (raw.use === 'printed' || (raw.use === 'rate' && raw.result !== '0')) return null;
  const quotient = Number((Number(raw.dividend) / Number(raw.divisor)).toPrecision(4));
  const text = sentences(
    `On ${w.at}, ${w.name} divides two integers, so ${raw.constant ? 'it' : `${raw.dividend} / ${raw.divisor}`} gave ${raw.result}, not ${quotient}.`,
    raw.use === 'float' && 'Turning it into a float afterwards does not bring the fraction back.',
    raw.constant
      ? `Work in floats: ${quote(`${raw.dividend}.0 / ${raw.divisor}`)}.`
      : `Convert first: ${quote(`float64(${raw.left}) / ${raw.byConstant ? raw.right : `float64(${raw.right})`}`)}.`,
  );
  return { lesson: 'integer-division', text, warns: !raw.aware };
}

const usesJsonNumbers = (all: readonly Fact[]) => factOf(all, 'json-number-as-float') !== undefined;

function overflowAdvice({ sum, exact, signed, bits }: Record<string, unknown>): string {
  if (String(exact).startsWith('-') && !signed) return 'Compare before you subtract, or use a signed type.';
  if (bits !== 64) return 'Use a wider type, such as `int`.';
  const terms = String(sum).split(' + ');
  return signed && terms.includes(String(2n ** 63n - 1n))
    ? 'If `math.MaxInt` stands for "no answer yet", test for it before you add; for numbers that really are this large, use `math/big`.'
    : 'For numbers this large, use `math/big`.';
}

export const TRAPS: Record<string, Reading> = {
  'nil-in-interface': (w, raw) => ({
    lesson: 'typed-nil',
    // A nil slice or map works as an empty one, so a function that takes anything need not turn it away.
    warns: !raw.aware && !(raw.guards && (raw.what === 'slice' || raw.what === 'map')),
    text: `Line ${w.originLine} put a nil ${w.type} into an interface. The interface then holds a type, even though the ${NIL_THINGS[String(raw.what)] ?? raw.what} in it is nil, so ${w.test} on ${w.at} was ${w.outcome}. To mean "nothing", use a literal \`nil\`.`,
  }),
  'append-overwrote': (w, raw) => ({
    lesson: 'slice-aliasing',
    line: Number(raw.originLine),
    warns: true,
    text: `${w.append} on line ${w.originLine} had spare capacity, so it wrote into an array that ${quote(`${raw.name}${raw.path}`)} also shows. That changed from ${w.before} to ${w.after}. To keep two slices apart, give one its own array with \`slices.Clone\`.`,
  }),
  'twin-appends': (w) => ({
    lesson: 'slice-aliasing',
    warns: true,
    text: `${w.name} had spare capacity, so ${w.first} and ${w.second} on ${w.at} wrote into the same place, and both results show the second. Give one its own array with \`slices.Clone\`.`,
  }),
  'row-reused': (w, raw) => ({
    lesson: 'slice-aliasing',
    warns: true,
    text: `${w.At} added ${w.name} to ${w.rows} more than once without copying it. Those entries share one array, so each store on line ${w.storeLine} shows in all of them. Add ${quote(`slices.Clone(${raw.name})`)} instead.`,
  }),
  'argument-changed': (w, raw) => ({
    lesson: 'slice-aliasing',
    warns: !!raw.isLibrary,
    text: `${w.call} on ${w.at} worked in place: ${w.result} shares its array with ${w.name}, which changed from ${w.first} to ${w.second}. To keep the original, pass ${quote(`slices.Clone(${raw.name})`)}.`,
  }),
  'deleted-in-loop': (w, raw) => ({
    lesson: 'slice-delete',
    title: 'Deleting in a loop skips an element',
    warns: !!raw.alike,
    text: `${w.At} deleted index ${w.index} of ${w.name}, so ${w.skipped} moved into that place, and the loop went on without looking at it. Use \`slices.DeleteFunc\`, or leave the loop once you have deleted.`,
  }),
  'shared-rows': (w) => ({
    lesson: 'slices-2d',
    warns: true,
    text: `Line ${w.originLine} gave every row of ${w.name} the same slice, so the store into ${w.target} on ${w.at} shows in all of them. Make a new row in each round of the loop.`,
  }),
  'copy-changed': changedCopy,
  'result-dropped': droppedResult,
  'copy-addressed': (w, raw) => ({
    lesson: 'pass-by-value',
    title: 'A range variable is a copy',
    warns: true,
    text: `Line ${w.originLine} returns the address of ${w.variable}, a copy of the element, so the store into ${w.target} on ${w.at} does not reach ${w.origin}. Return ${quote(`&${raw.origin}[i]`)} instead.`,
  }),
  shadowed: (w, raw) => ({
    lesson: 'shadowing',
    warns: !!raw.meant,
    text: `${w.At} declared a second ${w.name}, which hides the one from line ${w.outerLine}. The new one became ${w.first}, but line ${w.readLine} read the outer one, still ${w.second}. To change that one, assign with \`=\`${raw.others ? ', and declare the other names first' : ''}.`,
  }),
  'defer-saved': (w, raw) => ({
    lesson: 'defer-arguments',
    warns: !raw.aware,
    text: `The \`defer\` on ${w.at} saved ${w.name} when it was ${w.first}. By the time the call ran, ${w.name} was ${w.second}. To use the final value, read it inside a function literal: \`defer func() { … }()\`.`,
  }),
  'defer-read-early': (w) => ({
    lesson: 'defer-arguments',
    warns: true,
    text: `The \`defer\` on ${w.at} worked out ${w.name} at once, so it lacks what line ${w.writeLine} wrote. Move it inside a function literal: \`defer func() { … }()\`.`,
  }),
  'defer-timed-early': (w) => ({
    lesson: 'defer-arguments',
    warns: true,
    text: `The \`defer\` on ${w.at} worked out ${w.name} at once, not when the function ended, so it measured almost nothing. Move it inside a function literal: \`defer func() { … }()\`.`,
  }),
  'missed-wrapped': (w, raw) => ({
    lesson: 'error-wrapping',
    warns: !raw.aware,
    text: `On ${w.at}, ${w.name} was the wrapper ${w.error}, with ${w.target} inside it, so the two were not equal. ${quote(`errors.Is(${raw.name}, ${raw.target})`)} looks inside.`,
  }),
  'missed-general': (w, raw) => ({
    lesson: 'error-wrapping',
    warns: !raw.aware,
    text: `On ${w.at}, ${w.name} was a ${w.type} that means ${w.target} but is not equal to it. ${quote(`errors.Is(${raw.name}, ${raw.target})`)} looks inside.`,
  }),
  'missed-wrapped-type': (w, raw) => ({
    lesson: 'error-wrapping',
    warns: !raw.aware,
    text: `On ${w.at}, ${w.name} was the wrapper ${w.error}. The ${w.type} is inside it, where an assertion does not look. \`errors.As\` does.`,
  }),
  'missed-flattened': (w) => ({
    lesson: 'error-wrapping',
    text: `${w.test} on ${w.at} was false, because \`fmt.Errorf\` on line ${w.originLine} kept only the text of that error. With \`%w\` it keeps the error itself.`,
  }),
  'same-text': (w, raw) => ({
    lesson: 'sentinel-errors',
    warns: !!raw.fresh,
    text: `The two errors on ${w.at} both say ${w.error}, yet they are not equal: each call of \`errors.New\` makes a different one. Declare the error once, as a variable, and use that on both sides.`,
  }),
  'copied-nothing': (w, raw) => ({
    lesson: 'slice-copy',
    warns: true,
    text: `\`copy\` on ${w.at} copied nothing, because ${w.name} has length 0, and \`copy\` never grows a slice. Give it a length first: ${quote(`make(${raw.type}, len(${raw.source}))`)}.`,
  }),
  'copied-backwards': (w, raw) => ({
    lesson: 'slice-copy',
    warns: true,
    text: `\`copy\` on ${w.at} wrote the zeros of ${w.source} over ${w.name}, which held ${w.first}. The destination comes first: ${quote(`copy(${raw.source}, ${raw.name})`)}.`,
  }),
  'appended-after-zeros': (w, raw) => ({
    lesson: 'len-cap',
    warns: !raw.aware,
    text: `${w.made} on line ${w.madeLine} gave ${w.name} a length, so it already held ${w.first}. \`append\` on ${w.at} added after those. For an empty slice with room, write ${quote(`make(${raw.type}, 0, ${raw.size})`)}.`,
  }),
  'idle-break': (w, raw) => ({
    lesson: String(raw.construct),
    title: `break leaves the ${raw.construct}, not the loop`,
    warns: !raw.aware,
    text: `The \`break\` on ${w.at} ended only the ${w.construct}, and the loop on line ${w.loopLine} went on. To leave the loop, \`return\`, or label it (\`loop: for …\`) and write \`break loop\`.`,
  }),
  'shared-loop-variable': (w) => ({
    lesson: 'loop-variables',
    warns: true,
    text: `${w.name} is declared on line ${w.outerLine}, outside the loop, so every round shares it. It was ${w.first} when ${w.at} made a function, and ${w.second} when that function read it. Declare it in the loop with \`:=\`.`,
  }),
  'data-race': dataRace,
  'float-in-any': (w, _, all) =>
    usesJsonNumbers(all)
      ? {
          lesson: 'json-any',
          warns: true,
          text: `${w.At} looks for an integer in ${w.name}, but it holds the \`float64\` ${w.value}: JSON decoded into \`any\` gives \`float64\` for every number. Assert \`float64\` and convert, or decode into a struct.`,
        }
      : null,
  'list-in-any': (w) => ({
    lesson: 'json-any',
    warns: true,
    text: `${w.At} looks for a ${w.type} in ${w.name}, but JSON decoded into \`any\` gives \`[]any\` for every list and \`map[string]any\` for every object. Assert that, and then each element.`,
  }),
  'json-number-as-float': (w, { number }) =>
    /^-?\d{16,40}$/.test(String(number)) && BigInt(Number(number)) !== BigInt(number)
      ? {
          lesson: 'json-any',
          warns: true,
          text: `${w.At} decoded ${w.number} into a \`float64\`, which holds only about 16 digits, so it became ${quote(BigInt(Number(number)))}. Decode into a struct with an \`int64\` field, or call \`UseNumber\` on a \`json.Decoder\`.`,
        }
      : null,
  'bad-verb': (w, raw, all) =>
    String(raw.text).startsWith('%!d(float64') && usesJsonNumbers(all)
      ? {
          lesson: 'json-any',
          warns: true,
          text: `${w.At} printed ${w.text}: JSON decoded into \`any\` gives \`float64\` for every number, and \`%d\` wants an integer. Convert it, or decode into a struct.`,
        }
      : null,
  'json-unexported-field': (w, raw) => ({
    lesson: 'exported-names',
    title: 'JSON sees only exported fields',
    warns: true,
    text: `On ${w.at}, JSON ${raw.operation === 'Marshal' ? 'left out' : 'did not fill'} the field ${w.field} of ${quote(String(raw.type).replace(/^main\./, ''))}: its name starts with a small letter, so other packages cannot reach it. Give it a capital, and set the key with a tag such as ${quote(`json:"${raw.field}"`)}.`,
  }),
  'decoded-into-value': (w, raw) => ({
    lesson: 'pointers',
    title: 'Decoding needs a pointer',
    warns: true,
    text: `${w.At} hands ${w.name} itself to the JSON decoder, which fills only what a pointer leads to, and otherwise returns an error. Pass ${quote(`&${raw.name}`)}.`,
  }),
  'wrapped-around': (w, raw) => ({
    lesson: 'integer-overflow',
    warns: !raw.aware,
    text: sentences(
      `On ${w.at}, ${w.sum} should give ${raw.exact}, which does not fit in ${w.type}. It wrapped around to ${raw.result}, with no error.`,
      overflowAdvice(raw),
    ),
  }),
  'dropped-fraction': droppedFraction,
  'nearly-equal': (w, raw) => ({
    lesson: 'floats',
    warns: !raw.aware,
    text: `${w.test} on ${w.at} compared ${w.left} with ${w.right}. Only rounding keeps them apart, but that is enough. Ask whether they are close instead: \`math.Abs(a-b) < 1e-9\`.`,
  }),
  'broken-text': (w, raw) => ({
    lesson: 'bytes-runes',
    warns: !raw.aware,
    text: `${w.name} on ${w.at} is not valid UTF-8: it was made byte by byte, and a character of several bytes came apart. Convert the text to \`[]rune\` first, and work on that.`,
  }),
  'half-character': (w, raw) => ({
    lesson: 'bytes-runes',
    warns: !raw.aware,
    text: `${w.name} on ${w.at} is the byte ${w.byte}, only one part of a character, and it was used as a whole one. Go through the string with \`range\`, or index \`[]rune(s)\`.`,
  }),
  'measured-text': (w, raw) => ({
    lesson: 'bytes-runes',
    warns: !raw.aware,
    text: `${w.name} on ${w.at} counts bytes: ${quote(`"${raw.text}"`)} has ${w.bytes} of them, but ${w.runes} rune${raw.runes === 1 ? '' : 's'}. \`utf8.RuneCountInString\` counts runes.`,
  }),
  'map-order': (w, raw) => ({
    lesson: 'map-order',
    warns: true,
    text: `The loop on ${w.at} ${raw.effect} in the order in which it met the keys of ${w.name}, and that order can change from run to run. For a fixed one, range over ${quote(`slices.Sorted(maps.Keys(${raw.name}))`)}.`,
  }),
  'map-collected': (w) => ({
    lesson: 'map-order',
    warns: true,
    text: `${w.call} on ${w.at} goes through ${w.name} in an order that can change from run to run. For a fixed one, use \`slices.Sorted\` in place of \`slices.Collect\`.`,
  }),
  'map-first-match': (w) => ({
    lesson: 'map-order',
    warns: true,
    text: `${w.count} entries of ${w.name} satisfy ${w.test}, and the loop on ${w.at} takes whichever it meets first. That can change from run to run. Go through a slice that has the order you mean.`,
  }),
  'map-tie': (w) => ({
    lesson: 'map-order',
    warns: true,
    text: `Several keys of ${w.name} have the value ${w.value}, and which of them the loop on ${w.at} keeps depends on an order that can change from run to run. Break the tie yourself, for instance by comparing the keys.`,
  }),
  narrowed: (w, raw) => ({
    lesson: 'integer-overflow',
    text: `${raw.value} does not fit in ${w.type}, so ${w.name} on ${w.at} kept only its low bits and gave ${raw.result}. A conversion never reports that, so check the range first if it matters.`,
  }),
  'number-as-character': (w, raw) => ({
    lesson: 'static-types',
    title: 'string(n) gives a character, not digits',
    text: `${w.name} on ${w.at} makes the character with that code, so 65 becomes \`A\`. For the digits, use ${quote(`fmt.Sprint(${raw.number})`)} or \`strconv.Itoa\`.`,
  }),
  'bare-duration': (w, raw) => ({
    lesson: 'named-types',
    title: 'A Duration counts nanoseconds',
    text: `${w.name} on ${w.at} means ${counted(Number(raw.count), 'nanosecond')}. Give the unit, as in ${quote(`${raw.count} * time.Millisecond`)}.`,
  }),
  'index-as-element': (w, raw) => ({
    lesson: 'for-loops',
    title: 'With one variable, range gives the index',
    text: `${w.name} on ${w.at} is the position: 0, 1 and so on. For the elements, write ${quote(`for _, ${raw.name} := range ${raw.list}`)}.`,
  }),
  'json-unwritten-field': (w) => ({
    lesson: 'exported-names',
    title: 'JSON sees only exported fields',
    text: `The JSON from ${w.at} leaves out the field ${w.field} of ${w.type}, because its name starts with a small letter. If it belongs there, give it a capital.`,
  }),
  'exit-skipped-defer': (w) => ({
    lesson: 'defer',
    title: 'os.Exit skips deferred calls',
    text: `${w.name} on ${w.at} ended the program at once, so ${w.deferred}, deferred on line ${w.deferLine}, never ran. If it must, do the work in a function that returns, and exit afterwards.`,
  }),
  'string-method-skipped': (w, raw) => ({
    lesson: 'stringer',
    text: `${w.At} prints ${w.name}, a ${w.type}, but \`String\` is declared on ${quote(`*${raw.type}`)}, so \`fmt\` did not call it. Print a pointer, or give the method a value receiver.`,
  }),
  'dropped-error': (w) => ({
    lesson: 'errors',
    text: `${w.name} on ${w.at} failed, and its error was thrown away, so the program went on as if it had worked. Keep the error and check it with \`if err != nil\`.`,
  }),
  'store-shared': (w, raw) => ({
    lesson: raw.what === 'map' ? 'maps' : 'slice-aliasing',
    title: raw.what === 'map' ? 'Assigning a map does not copy it' : undefined,
    text: sentences(
      `Line ${w.fromLine} made ${w.alias} from ${w.from} without copying any elements.`,
      `So ${w.call ?? `the store into ${w.target}`} on ${w.at} also changed ${w.name}, from ${w.first} to ${w.second}.`,
      raw.what === 'struct'
        ? 'For a separate copy, clone the slices and maps in it too.'
        : `For a separate copy, use ${quote(`${raw.what}s.Clone`)}.`,
    ),
  }),
};
