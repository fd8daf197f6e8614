export interface Trial {
  seed: number;
  source: string;
  /** What the summary counts it as. */
  outcome: string;
  /** What is wrong with the interpreter, if this trial shows anything. */
  fault: string | null;
}

/** The same seed always gives the same trial, as long as the test programs stay the same. */
export type Fuzzer = (seeds: number[]) => AsyncIterable<Trial>;
