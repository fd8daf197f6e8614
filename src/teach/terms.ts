/** Turns a question, or a lesson's text, into the terms that the search compares. */

const FILLER = new Set(
  `a about after all also am an and are as at be been but by can could did do does explain for from get go golang has
  have help how i if in into is it its just lesson me mean means my need not of on one or please should show so some
  teach tell than that the their them then there these they thing this to understand use used using versus vs want was
  way we what when where which who why will with work works would you your difference between always
  another both even good instead something still though`.split(/\s+/),
);

/** Words and the pieces of Go's punctuation that people ask about. */
const TOKEN = /interface ?\{\}|struct ?\{\}|\.\(type\)|:=|<-|\.\.\.|[=!]=|%[a-z]\b|\b_\b|[~&*]|\d\.\d+|[\p{L}\p{N}]+/gu;

/** Strips English endings, roughly: both sides of a comparison are cut alike, so a stem need not be a word. */
function stem(word: string): string {
  if (word.length < 4) return word;
  return word
    .replace(/ie[sd]$/, 'y')
    .replace(/(?<![su])s$/, '')
    .replace(/(?<=\p{L}{3})(?<!^str)(?:ing|ed)$/u, '')
    .replace(/(?<=.{3})e$/, '')
    .replace(/(?<=.{2})([^aeiou\d])\1$/, '$1')
    .replace(/(?<=.{4})is$/, 'iz');
}

/** Each line's words are read as its first. */
const SYNONYMS = new Map(
  `element item entry
  delete remove drop
  change modify update mutate alter edit
  iterate traverse walk
  make create build
  declare define
  argument arg parameter param
  function func
  int integer
  variable var
  channel chan
  constant const
  error err
  nil null
  equal equality
  several multiple many
  check detect
  print display output
  folder directory
  initialize init
  character char
  end finish`
    .split('\n')
    .map((line) => line.trim().split(' ').map(stem))
    .flatMap(([first, ...others]) => others.map((other) => [other, first] as const)),
);

const termOf = (word: string): string => SYNONYMS.get(stem(word)) ?? stem(word);

function tokensOf(text: string): string[] {
  const plain = text
    .toLowerCase()
    .replace(/\b(?:can['’]?t|cannot)\b/g, 'can not')
    .replace(/\b(do|does|did|is|are|was|would|should)n['’]?t\b/g, '$1 not')
    .replace(/\bwon['’]?t\b/g, 'will not')
    .replace(/['’](?:s|m|ve|re)\b/g, '')
    .replace(/\bgo[ -]routine/g, 'goroutine');
  return (plain.match(TOKEN) ?? []).map((token) => token.replace(' ', ''));
}

/** The stems of the words that carry meaning. */
export function keywordsOf(text: string): string[] {
  // In `errors.Is` the second word is no filler.
  const qualified = text.toLowerCase().match(/\b[a-z]+\.(?:is|as|do|get|go)\b/g) ?? [];
  const words = tokensOf(text).filter((token) => !FILLER.has(token));
  return [...words.map(termOf), ...qualified];
}

/** Neighbouring words, so that "not nil" and "for loop" count for more than their parts. */
export function pairsOf(text: string): string[] {
  const tokens = tokensOf(text).filter((token) => !FILLER.has(token) || ['not', 'if', 'for'].includes(token));
  return tokens.slice(1).map((token, index) => `${termOf(tokens[index])} ${termOf(token)}`);
}
