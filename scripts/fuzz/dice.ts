import { createHash } from 'node:crypto';

export interface Dice {
  /** From 0 to `bound - 1`. */
  below(bound: number): number;
  chance(probability: number): boolean;
  pick<T>(choices: readonly T[]): T;
}

/** Random choices that depend only on the seed. */
export function createDice(seed: number): Dice {
  let block = Buffer.alloc(0);
  let used = 0;
  const fraction = (): number => {
    if (used === block.length) {
      block = createHash('sha512').update(`${seed}`).update(block).digest();
      used = 0;
    }
    used += 4;
    return block.readUInt32LE(used - 4) / 2 ** 32;
  };
  const below = (bound: number): number => Math.floor(fraction() * bound);
  return {
    below,
    chance: (probability) => fraction() < probability,
    pick: (choices) => choices[below(choices.length)],
  };
}
