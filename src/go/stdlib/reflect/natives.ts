export { bindMethod, describeMethod, invoke, makeFunc, methodCount, selectAmong } from './calls.ts';
export { assignable, convert, convertible } from './conversions.ts';
export { deepEqual, isZero } from './equality.ts';
export * from './types.ts';
export * from './values.ts';
