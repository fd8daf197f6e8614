/** The JavaScript engine's collector and its figures, for the runs that ask for them. */
import {
  GCProfiler,
  type GCProfilerResult,
  getHeapSpaceStatistics,
  getHeapStatistics,
  setFlagsFromString,
} from 'node:v8';
import { type Context, createContext, Script } from 'node:vm';
import type { HeapFigures, HeapRequest } from './runtime/index.ts';

export interface Heap {
  /** Only strings go in and out, so that nothing of the host's reaches the program. */
  answer(request: HeapRequest): string;
  close(): void;
}

let collector: { context: Context; script: Script } | undefined;

/** `gc` exists in one context of its own, where no program runs. */
function collect(): void {
  if (!collector) {
    setFlagsFromString('--expose-gc');
    collector = { context: createContext({}, { microtaskMode: 'afterEvaluate' }), script: new Script('gc()') };
    setFlagsFromString('--no-expose-gc');
  }
  // A `WeakRef` keeps its target until microtasks have run, which in that context they do after any script.
  new Script('').runInContext(collector.context);
  collector.script.runInContext(collector.context);
}

/** Machine code comes and goes as the engine optimises, and is no data of the program's. */
const isData = (space: string): boolean => !space.startsWith('code');

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

function sizes(): { used: number; reserved: number } {
  const { total_heap_size, external_memory } = getHeapStatistics();
  const spaces = getHeapSpaceStatistics().filter((space) => isData(space.space_name));
  const used = sum(spaces.map((space) => space.space_used_size));
  return { used: used + external_memory, reserved: total_heap_size + external_memory };
}

function usedAt({ heapStatistics, heapSpaceStatistics }: GCProfilerResult['statistics'][number]['afterGC']): number {
  const spaces = heapSpaceStatistics.filter((space) => isData(space.spaceName));
  return sum(spaces.map((space) => space.spaceUsedSize)) + heapStatistics.externalMemory;
}

/** Freeing some garbage, such as the context of an earlier run, takes more than one collection. */
const SETTLING_COLLECTIONS = 3;

/** Counts from now on, leaving out what the compiler and the library already hold. */
function startMeter() {
  // Byte slices that were freed on another thread would be missing from a collection's figures.
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  for (let i = 0; i < SETTLING_COLLECTIONS; i++) collect();
  const profiler = new GCProfiler();
  const figures: HeapFigures = { inUse: 0, allocated: 0, reserved: 0, collections: 0, pauseNs: 0 };
  let floor = sizes().used;
  let last = floor;
  profiler.start();
  return {
    read(): HeapFigures {
      const { used, reserved } = sizes();
      for (const { beforeGC, afterGC, cost } of profiler.stop().statistics) {
        const [before, after] = [beforeGC, afterGC].map(usedAt);
        figures.allocated += Math.max(0, before - last);
        figures.collections++;
        figures.pauseNs += Math.round(cost * 1000);
        last = after;
        floor = Math.min(floor, after);
      }
      figures.inUse = Math.max(0, used - floor);
      figures.allocated = Math.max(figures.allocated + Math.max(0, used - last), figures.inUse);
      figures.reserved = Math.max(figures.reserved, reserved - floor);
      profiler.start();
      // What this reading itself took is not the program's.
      last = sizes().used;
      return figures;
    },
    stop(): void {
      profiler.stop();
      setFlagsFromString('--concurrent-array-buffer-sweeping');
    },
  };
}

export function openHeap(measured: boolean): Heap {
  const meter = measured ? startMeter() : null;
  return {
    answer(request) {
      if (request === 'collect') collect();
      return JSON.stringify(request === 'figures' ? (meter?.read() ?? null) : sizes().used);
    },
    close: () => meter?.stop(),
  };
}
