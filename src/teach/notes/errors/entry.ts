/**
 * One way to explain a compiler error. The text's first sentence is its title, and `$1` stands for the first group of
 * the pattern. The pattern also recognises the message when someone pastes it without the code.
 */
export type Entry = readonly [lesson: string, text: string, pattern?: RegExp];

/** For each code, the narrowest first. An entry whose text has no `$1` also serves where no pattern fits. */
export type Entries<Code extends string> = { [C in Code]?: Entry[] };
