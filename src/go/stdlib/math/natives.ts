/**
 * Programs print floats in full, so the last digit matters. JavaScript's Math serves only where it rounds as Go does
 * on amd64; elsewhere these files evaluate the published approximations that give Go's digits.
 */
export * from './arithmetic.ts';
export * from './bessel.ts';
export * from './error-function.ts';
export * from './exponential.ts';
export * from './gamma.ts';
export * from './representation.ts';
export * from './trigonometric.ts';
