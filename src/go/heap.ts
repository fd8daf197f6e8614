/** The JavaScript engine's collector and its figures, for the runs that ask for them. */
import {
  GCProfiler,
  type GCProfilerResult,
  getHeapSpaceStatistics,
  getHeapStatistics,
  setFlagsFromString,
} from 'node:v8';
import { createContext, Script } from 'node:vm';
import type { HeapFigures, HeapRequest } from './runtime/index.ts';

export interface Heap {
  /** Only strings go in and out, so that nothing of the host's reaches the program. */
  answer(request: HeapRequest): string;
  close(): void;
}

let collector: (() => void) | undefined;

/** `gc` exists in one context of its own, where no program runs. */
function newCollector(): () => void {
  setFlagsFromString('--expose-gc');
  const context = createContext({}, { microtaskMode: 'afterEvaluate' });
  setFlagsFromString('--no-expose-gc');
  // A `WeakRef` keeps its target until microtasks have run, which in that context they do after any script.
  const scripts = [new Script(''), new Script('gc()')];
  return () => {
    for (const script of scripts) script.runInContext(context);
  };
}

/** Bytes in use: in all, and in the old generation's ordinary pages. */
interface Sample {
  used: number;
  old: number;
}

function sampleOf(spaces: [name: string, bytes: number][], external: number): Sample {
  // Machine code comes and goes as the engine optimises, and is no data of the program's.
  const used = spaces.reduce((sum, [name, bytes]) => sum + (name.startsWith('code') ? 0 : bytes), external);
  return { used, old: spaces.find(([name]) => name === 'old_space')?.[1] ?? 0 };
}

const sampleNow = (): Sample =>
  sampleOf(
    getHeapSpaceStatistics().map((space) => [space.space_name, space.space_used_size]),
    getHeapStatistics().external_memory,
  );

const sampleAt = ({ heapStatistics, heapSpaceStatistics }: GCProfilerResult['statistics'][number]['afterGC']): Sample =>
  sampleOf(
    heapSpaceStatistics.map((space) => [space.spaceName, space.spaceUsedSize]),
    heapStatistics.externalMemory,
  );

/** Between collections the optimiser's thread may claim up to a page of the old generation, which then counts as used. */
const PAGE = 256 * 1024;

/** Freeing some garbage, such as the context of an earlier run, takes more than one collection. */
const SETTLING_COLLECTIONS = 3;

/** Counts from now on, leaving out what the compiler and the library already hold. */
function startMeter(collect: () => void) {
  // Byte slices that were freed on another thread would be missing from a collection's figures.
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  const profiler = new GCProfiler();
  for (let i = 1; i < SETTLING_COLLECTIONS; i++) collect();
  profiler.start();
  collect();
  let collected = profiler
    .stop()
    .statistics.map(({ afterGC }) => sampleAt(afterGC))
    .at(-1) as Sample;
  let floor = collected.used;
  let last = floor;
  const figures: HeapFigures = { inUse: 0, allocated: 0, reserved: 0, collections: 0, pauseNs: 0 };
  const steadied = ({ used, old }: Sample) => (old - collected.old < PAGE ? used - (old - collected.old) : used);
  profiler.start();
  return {
    read(): HeapFigures {
      const now = sampleNow();
      const { total_heap_size, external_memory } = getHeapStatistics();
      for (const { beforeGC, afterGC, cost } of profiler.stop().statistics) {
        figures.allocated += Math.max(0, steadied(sampleAt(beforeGC)) - last);
        figures.collections++;
        figures.pauseNs += Math.round(cost * 1000);
        collected = sampleAt(afterGC);
        last = collected.used;
        floor = Math.min(floor, last);
      }
      profiler.start();
      const used = steadied(now);
      figures.inUse = Math.max(0, used - floor);
      figures.allocated = Math.max(figures.allocated + Math.max(0, used - last), figures.inUse);
      figures.reserved = Math.max(figures.reserved, figures.inUse, total_heap_size + external_memory - floor);
      // What this reading itself took is not the program's.
      last = steadied(sampleNow());
      return figures;
    },
    stop(): void {
      profiler.stop();
      setFlagsFromString('--concurrent-array-buffer-sweeping');
    },
  };
}

export function openHeap(measured: boolean): Heap {
  collector ??= newCollector();
  const collect = collector;
  const meter = measured ? startMeter(collect) : null;
  return {
    answer(request) {
      if (request === 'collect') collect();
      return JSON.stringify(request === 'figures' ? (meter?.read() ?? null) : sampleNow().used);
    },
    close: () => meter?.stop(),
  };
}
