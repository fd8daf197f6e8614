import type { Int } from '../integers.ts';
import type { GoMap } from '../maps.ts';
import { sight } from './sightings.ts';

const MAX_ENTRIES = 1000;

/** Do several keys (part 0) or values (part 1) pass the test? */
export function matchesSeveral(suspect: number, map: GoMap | null, part: 0 | 1, test: (n: Int) => boolean): boolean {
  if (!(map instanceof Map) || map.size > MAX_ENTRIES) return false;
  const count = [...map].filter((entry) => test(entry[part])).length;
  return count > 1 && sight(suspect, { count });
}
