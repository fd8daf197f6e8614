import { type Context, constants, createContext, Script } from 'node:vm';
import { type CompiledProgram, compileProgram, PROGRAM_UNIT } from './compile/index.ts';
import type { Unit } from './compile/unit.ts';
import { examine } from './evidence/index.ts';
import { openHeap } from './heap.ts';
import { type Library, openLibrary, RUNTIME_FILE, scriptFile } from './library.ts';
import { loadProgram, type Program, toDiagnostic } from './program/index.ts';
import {
  type Fact,
  type Limits,
  type Outcome,
  type OutputChunk,
  type RunRequest,
  randomSeed,
  type Status,
} from './run.ts';
import type * as runtime from './runtime/index.ts';
import { fromText, toText } from './runtime/strings.ts';
import { PROGRAM_SCRIPT } from './runtime/traces.ts';
import { NO_POS } from './syntax/position.ts';
import { createTracer, type Tracer } from './trace/index.ts';
import { vet } from './types/vet/index.ts';

export interface Engine {
  /** Compiles and runs a program to its end. Running out of memory may kill the thread: that is the caller's to see. */
  run(request: RunRequest, limits: Limits, onOutput: (chunk: OutputChunk) => void): Outcome;
  /** Readies the next run's context. */
  prepare(): void;
  saveBytecode: Library['saveBytecode'];
}

interface Run {
  request: RunRequest;
  limits: Limits;
  seed: number;
  deadline: number;
  tracer?: Tracer;
  onOutput: (chunk: OutputChunk) => void;
}

type Ending = Pick<Outcome, 'status' | 'exitCode' | 'cause'> & Partial<Outcome>;

/** The program checks the deadline itself between time slices; this much later it is cut off wherever it is. */
const GRACE_MS = 100;

const START = new Script('$rt.runProgram()');

const refusal = (status: Status, cause: string): Ending => ({ status, exitCode: 1, cause });

/** Nearly every program imports it, so a context has it, and all that it imports, loaded ahead of time. */
const PRELOADED = 'fmt';

interface Prepared {
  context: Context;
  loaded: Set<string>;
}

function newContext(library: Library, concurrent: boolean): Prepared {
  const context = createContext(constants.DONT_CONTEXTIFY, { codeGeneration: { strings: false, wasm: false } });
  const loaded = new Set(library.closure([PRELOADED]).keys());
  for (const file of [RUNTIME_FILE, ...[...loaded].map((path) => scriptFile(path, concurrent))])
    library.script(file).runInContext(context);
  (context.$rt as typeof runtime).unitOf(PRELOADED);
  return { context, loaded };
}

function execute(
  run: Run,
  compiled: CompiledProgram,
  imported: string[],
  library: Library,
  { context, loaded }: Prepared,
): Ending {
  const { request, limits, deadline } = run;
  const { tables } = compiled;
  for (const path of imported)
    if (!loaded.has(path)) library.script(scriptFile(path, tables.concurrent)).runInContext(context);
  // The parentheses have the engine compile the unit at once instead of scanning it twice.
  const source = `$rt.defineUnit("${PROGRAM_UNIT}",(function($rt){${compiled.code}}))`;
  new Script(source, { filename: PROGRAM_SCRIPT }).runInContext(context);

  const setup: runtime.Setup = {
    packages: [...imported, PROGRAM_UNIT],
    ...tables,
    args: [(request.fileName ?? 'main.go').replace(/\.go$/, ''), ...(request.args ?? [])].map(fromText),
    stdin: request.stdin ?? null,
    seed: run.seed,
    deadline,
    memoryBytes: limits.memoryBytes,
    outputBytes: limits.outputBytes,
  };
  const rt: typeof runtime = context.$rt;
  rt.configure(JSON.stringify(setup), (fd, bytes) => run.onOutput({ stream: fd === 1 ? 'stdout' : 'stderr', bytes }));
  if (run.tracer) rt.startTrace(run.tracer.plan());
  const heap = compiled.heap && openHeap(compiled.heap.measures);
  if (heap) rt.connectHeap(heap.answer);
  try {
    START.runInContext(context, { timeout: Math.max(1, deadline - Date.now()) + GRACE_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  } finally {
    heap?.close();
  }
  const { ending, facts }: { ending: runtime.Ending; facts: Fact[] } = JSON.parse(rt.conclude());
  const timedOut = ending.status === 'timeout';
  return {
    ...ending,
    cause: timedOut ? `the program ran for more than ${limits.timeMs / 1000} s` : toText(ending.cause),
    facts,
    ...(run.tracer && { trace: JSON.parse(rt.concludeTrace()) }),
  };
}

function rejection(run: Run, program: Program): Ending | null {
  if (program.unsupported) return refusal('unsupported', program.unsupported);
  if (program.tooLarge) return refusal('too-large', program.tooLarge);
  if (program.diagnostics.length === 0) return null;
  run.onOutput({ stream: 'stderr', bytes: fromText(program.stderr) });
  return {
    ...refusal('compile-error', program.diagnostics[0].message.split('\n')[0]),
    diagnostics: program.diagnostics,
  };
}

function failure(error: unknown): Ending {
  const { name, message } = error as Error;
  if (name === 'RangeError' || /^Too many/.test(message))
    return refusal('too-large', 'the program is too complex to compile');
  return refusal('internal-error', String(error));
}

export function createEngine(libraryFolder: string): Engine {
  const library = openLibrary(libraryFolder);
  /** By whether they are for a program with goroutines. */
  const spares = new Map<boolean, Prepared>();
  const kindsUsed = new Set([false]);

  function compileAndRun(run: Run, program: Program): Ending {
    const { packages, fileNames } = program;
    const own = packages.map(({ pkg }) => pkg);
    const wanted = own.flatMap((pkg) => pkg.imports.filter((other) => !own.includes(other)));
    const imported = library.closure(wanted.map(({ path }) => path));
    const evidence = examine(packages, fileNames);
    // The tracer comes last, and so outermost: its steps see the facts that their statements reported.
    const probes = (unit: Unit) => [...evidence.probes(), ...(run.tracer ? [run.tracer.probe(unit)] : [])];
    const compiled = compileProgram(packages, imported, fileNames, probes, run.request.ignoreRaces);
    const { concurrent } = compiled.tables;
    const prepared = spares.get(concurrent) ?? newContext(library, concurrent);
    spares.delete(concurrent);
    kindsUsed.add(concurrent);
    const ending = execute(run, compiled, [...imported.keys()], library, prepared);
    const warnings = packages.flatMap(vet).filter(({ pos }) => pos !== NO_POS);
    return {
      ...ending,
      facts: evidence.conclude(ending.facts ?? []),
      vet: warnings.map((warning) => toDiagnostic(warning, fileNames)),
    };
  }

  return {
    saveBytecode: library.saveBytecode,
    prepare() {
      for (const concurrent of kindsUsed)
        if (!spares.has(concurrent)) spares.set(concurrent, newContext(library, concurrent));
    },
    run(request, limits, onOutput) {
      const seed = request.seed ?? randomSeed();
      const tracer = request.trace && createTracer(request.trace);
      const run: Run = { request, limits, seed, deadline: Date.now() + limits.timeMs, tracer, onOutput };
      const blank = { diagnostics: [], vet: [], added: [] as string[], facts: [], seed };
      if (Buffer.byteLength(request.source) > limits.sourceBytes) {
        return { ...blank, ...refusal('too-large', `the source is over the limit of ${limits.sourceBytes} bytes`) };
      }
      try {
        const program = loadProgram(request, library);
        blank.added = program.added;
        return { ...blank, ...(rejection(run, program) ?? compileAndRun(run, program)) };
      } catch (error) {
        return { ...blank, ...failure(error) };
      }
    },
  };
}
