import { nilSlice, type Slice, type StructValue, sliceFrom } from '../../runtime/index.ts';
import { CASES, FOLDS, RANGES } from './data.ts';

function unpack(packed: string, width: number): number[][] {
  const numbers = packed.split(' ').map((digits) => Number.parseInt(digits, 36));
  return Array.from({ length: numbers.length / width }, (_, i) => numbers.slice(i * width, (i + 1) * width));
}

function loadTable(name: string): StructValue {
  let $Hi = 0;
  const ranges = unpack(RANGES[name], 3).map(([gap, extent, $Stride]) => {
    const $Lo = $Hi + gap;
    $Hi = $Lo + extent;
    return { $Lo, $Hi, $Stride };
  });
  const wide = ranges.filter((range) => range.$Lo > 0xffff);
  const narrow = ranges.slice(0, ranges.length - wide.length);
  const slice = (part: StructValue[]) => (part.length > 0 ? sliceFrom(part) : nilSlice);
  return { $R16: slice(narrow), $R32: slice(wide), $LatinOffset: narrow.filter((range) => range.$Hi <= 0xff).length };
}

/**
 * A prototype through which an object takes on its real fields when one is first touched.
 * Every program that imports strings creates all the tables, and few ever look into one.
 */
function onFirstUse(keys: string[], load: (name: string) => object): object {
  const fill = (target: StructValue) =>
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(load(target.name as string)));
  const accessor = (key: string): PropertyDescriptor => ({
    get(this: StructValue) {
      return fill(this)[key];
    },
    set(this: StructValue, value: unknown) {
      fill(this)[key] = value;
    },
  });
  return Object.create(null, Object.fromEntries(keys.map((key) => [key, accessor(key)])));
}

const unloadedTable = onFirstUse(['$R16', '$R32', '$LatinOffset'], loadTable);

export function table(name: string): StructValue {
  const unloaded = Object.create(unloadedTable);
  unloaded.name = name;
  return unloaded;
}

let cases: Slice | undefined;

export function standardCases(): Slice {
  cases ??= sliceFrom(unpack(CASES, 5).map(([$Lo, $Hi, ...$Delta]) => ({ $Lo, $Hi, $Delta })));
  return cases;
}

export const unloadedCases = (): Slice => Object.create(onFirstUse(['a', 'o', 'l', 'c'], standardCases));

let folds: Map<number, number> | undefined;

export function irregularFold(r: number): number {
  folds ??= new Map(unpack(FOLDS, 2).map(([from, to]) => [from, to]));
  return folds.get(r) ?? -1;
}
