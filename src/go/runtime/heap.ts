/** `collect` and `size` are answered with the bytes in use in the whole heap, and `figures` with those below. */
export type HeapRequest = 'collect' | 'size' | 'figures';

/** Since the run began. Sizes are in bytes. */
export interface HeapFigures {
  inUse: number;
  allocated: number;
  /** The most that the engine has been seen to hold for the run, in use or not. */
  reserved: number;
  collections: number;
  pauseNs: number;
}

/** The way to the engine's collector. Null in a program that could not tell whether it ran. */
export const heap = { ask: null as ((request: HeapRequest) => unknown) | null };

/** As with `emit`, only this closure holds the host's function, and only text comes back from it. */
export function connectHeap(answer: (request: HeapRequest) => string): void {
  heap.ask = (request) => {
    let text: string;
    try {
      text = answer(request);
    } catch {
      throw new RangeError('Maximum call stack size exceeded');
    }
    return JSON.parse(text);
  };
}
