/** How a parse ended; the Go type `outcome` has the same numbers. */
export const PARSED = 0;
export const MALFORMED = 1;
export const OUT_OF_RANGE = 2;

export type Outcome = typeof PARSED | typeof MALFORMED | typeof OUT_OF_RANGE;
