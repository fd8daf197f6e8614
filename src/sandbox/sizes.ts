import type { Limits } from '../go/run.ts';

export const MIB = 2 ** 20;

/** Enough for a million nested calls of a function with a good many variables. */
export const STACK_MIB = 256;

/** What the compiler and the library's types keep on the heap beside a program's data. */
const OWN_HEAP_MIB = 48;

export const YOUNG_HEAP_MIB = 48;

/** Node itself, and compiled code. */
const PROCESS_MIB = 80;

export const heapMib = (limits: Limits): number => Math.ceil(limits.memoryBytes / MIB) + OWN_HEAP_MIB;

/** Typed arrays live outside the heap, so only this bound on the whole process stops them. */
export const maxResidentBytes = (limits: Limits): number =>
  (heapMib(limits) + YOUNG_HEAP_MIB + STACK_MIB + PROCESS_MIB) * MIB;

/** A child that is this large after a job is replaced: pages of stack, once touched, are never given back. */
export const SPENT_RESIDENT_BYTES = 320 * MIB;

export const SIZE_POLL_MS = 20;
