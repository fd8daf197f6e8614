/**
 * A few lines of aliases or instantiations can describe a type of exponential size. Every walk over types draws on one
 * allowance, so that such a program gets an error and does not hang the checker.
 */
let remaining = Number.POSITIVE_INFINITY;

export class BudgetExceeded extends Error {}

export function spend(steps = 1): void {
  remaining -= steps;
  if (remaining < 0) throw new BudgetExceeded('the types of this program are too complex');
}

export function withBudget(steps: number, work: () => void): void {
  const outer = remaining;
  remaining = steps;
  try {
    work();
  } finally {
    remaining = outer;
  }
}
