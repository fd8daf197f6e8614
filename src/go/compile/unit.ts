import type * as runtime from '../runtime/index.ts';
import type { Site, Watch } from '../runtime/index.ts';
import { fromText } from '../runtime/strings.ts';
import { fileOf, lineOf, type Pos } from '../syntax/position.ts';
import type { CheckedPackage, Info, Package } from '../types/index.ts';
import type { Blocking, CallKind } from './blocking.ts';
import type { HeapUse } from './heap-use.ts';
import { mangle, textLiteral } from './names.ts';
import type { Probe } from './probes.ts';
import { StackBuffers } from './stack-buffers.ts';
import { TypeIds } from './type-ids.ts';
import type { UnsafeUse } from './unsafe.ts';
import type { Usage } from './usage.ts';

export type RuntimeName = keyof typeof runtime;

/** What compiling a library package found out about it, for those who import it. */
export interface PackageSummary {
  /** The functions that can block, by symbol. */
  blocking: Record<string, CallKind>;
  /** The names of the methods among them. */
  blockingMethods: string[];
  /** The symbols whose use can start a goroutine; `init` for the package's initialisation. */
  spawning: string[];
}

/** A library package that has been compiled already. */
export interface CompiledPackage {
  checked(): CheckedPackage;
  summary: PackageSummary;
}

export interface UnitOptions {
  /** The packages that make up the unit, dependencies first. */
  packages: CheckedPackage[];
  /** Everything that they import, directly or not, by path. */
  imported: Map<string, CompiledPackage>;
  /** Null to compile for a program without goroutines. */
  blocking: Blocking | null;
  /** The learner's files by index; null for a library package, which has no sites. */
  fileNames: string[] | null;
  usage: Usage;
  detectsRaces?: boolean;
  unsafe?: UnsafeUse;
  heap?: HeapUse | null;
  probes?: (unit: Unit) => Probe[];
}

/** Generic functions that call each other with ever new types can multiply without bound. */
const MAX_SYMBOLS = 30_000;

const SITE_START = '\u0001';
const SITE_END = '\u0002';

/** Starts a new line of JavaScript that belongs to `site`. Never place one straight after `return`, `throw` or `yield`. */
export const siteMarker = (site: number): string => SITE_START + site + SITE_END;

function showsAddresses({ info }: CheckedPackage): boolean {
  for (const { value } of info.types.values()) if (value?.kind === 'string' && value.value.includes('%p')) return true;
  return false;
}

/** One script in the making: a library package, or all of the learner's packages. */
export class Unit {
  readonly options: UnitOptions;
  readonly usage: Usage;
  /** Something may look at the clock or wait for its turn, so recursion must count as steps, as loops do. */
  readonly keepsTime: boolean;
  /** The program could print an address. */
  readonly showsAddresses: boolean;
  readonly probes: Probe[];
  readonly watches: Watch[] = [];
  readonly entries: [string, number][] = [];
  readonly typeIds = new TypeIds();
  readonly sites: Site[] = [{ file: '', line: 0, func: '' }];
  /** What each symbol mentions. */
  readonly references = new Map<string, Set<string>>();
  /** The symbols that contain a `go` statement or mention an imported symbol that can start one. */
  readonly spawners = new Set<string>();
  private readonly siteIds = new Map<string, number>();
  private readonly runtimeNames = new Set<RuntimeName>();
  private readonly imports = new Map<string, Set<string>>();
  private readonly declarations: string[] = [];
  private readonly pending: [string, () => string][] = [];
  private readonly loading: string[] = [];
  private readonly buffers = new Map<Info, StackBuffers>();
  private current = '';
  private serial = 0;

  constructor(options: UnitOptions) {
    this.options = options;
    this.usage = options.usage;
    this.keepsTime = options.blocking !== null || options.imported.has('time');
    this.showsAddresses = options.fileNames !== null && options.packages.some(showsAddresses);
    this.probes = options.probes?.(this) ?? [];
  }

  /** The name by which compiled code reaches an export of the runtime. */
  rt(name: RuntimeName): string {
    this.runtimeNames.add(name);
    return `$${name}`;
  }

  uniqueName(name: string): string {
    return `${mangle(name)}_${++this.serial}`;
  }

  ownPackage(pkg: Package | null): CheckedPackage | undefined {
    return this.options.packages.find((checked) => checked.pkg === pkg);
  }

  stackBuffers(info: Info): StackBuffers {
    if (!this.buffers.has(info)) {
      const checked = this.options.packages.find((candidate) => candidate.info === info) as CheckedPackage;
      this.buffers.set(info, new StackBuffers(checked, this.usage));
    }
    return this.buffers.get(info) as StackBuffers;
  }

  /** Mentions `symbol`, and sees to it that `write` declares it, once. */
  define(symbol: string, write: () => string): string {
    if (!this.references.has(symbol)) {
      if (this.references.size >= MAX_SYMBOLS) throw new RangeError('too many functions and types');
      this.references.set(symbol, new Set());
      this.pending.push([symbol, write]);
    }
    this.references.get(this.current)?.add(symbol);
    return symbol;
  }

  /** Mentions a symbol of a compiled package. */
  external(pkg: Package, symbol: string): string {
    const symbols = this.imports.get(pkg.path) ?? new Set();
    this.imports.set(pkg.path, symbols.add(symbol));
    if (this.options.imported.get(pkg.path)?.summary.spawning.includes(symbol)) this.markSpawner();
    return symbol;
  }

  /** Adds a statement that runs once every function of the unit is declared. */
  atLoad(code: string): void {
    this.loading.push(code);
  }

  markSpawner(): void {
    this.spawners.add(this.current);
  }

  site(pos: Pos, func: string, unwinds = false): number {
    const line = lineOf(pos);
    const file = this.options.fileNames?.[fileOf(pos)];
    if (line === 0 || file === undefined) return 0;
    const key = `${fileOf(pos)} ${line} ${func} ${unwinds}`;
    if (!this.siteIds.has(key)) {
      this.siteIds.set(key, this.sites.length);
      this.sites.push({ file: fromText(file), line, func: fromText(func), ...(unwinds && { unwinds }) });
    }
    return this.siteIds.get(key) as number;
  }

  /** Writes all that has been mentioned, and all that this mentions in turn. */
  writePending(abandon: () => boolean): void {
    for (const [symbol, write] of this.pending) {
      if (abandon()) break;
      this.current = symbol;
      this.declarations.push(siteMarker(0) + write());
    }
    this.pending.length = 0;
    this.current = '';
  }

  /**
   * The body of a function of `$rt` (and `$natives`) that returns `exports`, and the site of each of its lines.
   * Without a prototype that object is a plain table; with one, each run would build a hidden class for each symbol.
   */
  link(exports: string): { code: string; lineSites: number[] } {
    const imports = [...this.imports].map(
      ([path, symbols]) => `const {${[...symbols]}}=$rt.unitOf(${textLiteral(path)});`,
    );
    const names = [...this.runtimeNames].map((name) => `${name}:$${name}`);
    const head = `"use strict";const {${names}}=$rt,{imul:$imul,fround:$fround}=Math;${imports.join('')}`;
    const [first, ...rest] =
      `${head}${this.declarations.join('')}${siteMarker(0)}${this.loading.join('')}return {__proto__:null,${exports}};`.split(
        SITE_START,
      );
    const lines = rest.map((line) => line.split(SITE_END));
    return {
      code: [first, ...lines.map(([, code]) => code)].join('\n'),
      lineSites: [0, ...lines.map(([site]) => Number(site))],
    };
  }
}
