/** Time zones. Intl knows each zone's offsets, but not what they are called; that comes from a recorded table. */
import { ZONE_LABELS } from './zone-labels.ts';

/** What an offset is called from some instant on, until a later label gives the same offset another name. */
interface Label {
  offset: number;
  abbreviation: string;
  daylight: boolean;
  since: number;
}

interface Zone {
  format: Intl.DateTimeFormat;
  labels: Label[];
  /** The offset at the start of a day, by its number since 1970. Asking Intl is slow. */
  offsets: Map<number, number>;
}

const DAY = 86_400;
const YEAR = 366 * DAY;
/** No zone changed before 1800, and after 2040 only yearly rules apply. */
const FIRST_CHANGE = -170 * YEAR;
const LAST_IRREGULAR_CHANGE = 70 * YEAR;
const LAST_DATE = 8.64e12;

function parseLabel(text: string): Label {
  const [offset = '', name = '', since] = text.split(' ');
  return {
    offset: Number(offset),
    abbreviation: name.replace('*', ''),
    daylight: name.endsWith('*'),
    since: since === undefined ? Number.NEGATIVE_INFINITY : Number(since),
  };
}

export function findZone(name: string): Zone | null {
  for (const line of ZONE_LABELS.split('\n')) {
    if (!line.includes(name)) continue;
    const [names = '', ...labels] = line.split('|');
    if (!names.split(' ').includes(name)) continue;
    try {
      const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
      return { format, labels: labels.map(parseLabel), offsets: new Map() };
    } catch {
      // This Node's zone data is older than the table.
      return null;
    }
  }
  return null;
}

function askIntl(zone: Zone, unix: number): number {
  const text = zone.format.format(Math.max(-LAST_DATE, Math.min(unix, LAST_DATE)) * 1000);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '+' ? size : 0 - size;
}

function offsetOnDay(zone: Zone, day: number): number {
  let offset = zone.offsets.get(day);
  if (offset === undefined) {
    offset = askIntl(zone, day * DAY);
    zone.offsets.set(day, offset);
  }
  return offset;
}

export function zoneOffset(zone: Zone, unix: number | bigint): number {
  const day = Math.floor(Number(unix) / DAY);
  const offset = offsetOnDay(zone, day);
  return offset === offsetOnDay(zone, day + 1) ? offset : askIntl(zone, Number(unix));
}

/** The tz database's name for an offset that has none: +03, -0930. */
function numericName(offset: number): string {
  const minutes = Math.trunc(Math.abs(offset) / 60);
  const digits = `${Math.trunc(minutes / 60) * 100 + (minutes % 60)}`.padStart(4, '0');
  return (offset < 0 ? '-' : '+') + digits.replace(/00$/, '');
}

export function zoneLabel(zone: Zone, unix: number | bigint): [string, boolean] {
  const offset = zoneOffset(zone, unix);
  const label = zone.labels.findLast((each) => each.offset === offset && each.since <= unix);
  return label ? [label.abbreviation, label.daylight] : [numericName(offset), false];
}

export function zoneOffsetNamed(zone: Zone, abbreviation: string, wallClock: number): [number, boolean] {
  const named = zone.labels.filter((label) => label.abbreviation === abbreviation);
  const inForce = named.find((label) => zoneLabel(zone, wallClock - label.offset)[0] === abbreviation);
  if (inForce) return [zoneOffset(zone, wallClock - inForce.offset), true];
  return [named[0]?.offset ?? 0, named.length > 0];
}

export function zoneChange(zone: Zone, unix: number | bigint, direction: number): [number, boolean] {
  const stateAt = (when: number) => `${zoneOffset(zone, when)} ${zoneLabel(zone, when)}`;
  const start = Math.max(FIRST_CHANGE, Math.min(Number(unix), LAST_DATE));
  const state = stateAt(start);
  const step = direction * 7 * DAY;
  let same = start;
  while (stateAt(same + step) === state) {
    same += step;
    if (same < FIRST_CHANGE || same > Math.max(start, LAST_IRREGULAR_CHANGE) + YEAR) return [0, false];
    if (direction < 0 && same < start - YEAR) same = Math.min(same, LAST_IRREGULAR_CHANGE);
  }
  let other = same + step;
  while (Math.abs(other - same) > 1) {
    const middle = Math.floor((same + other) / 2);
    if (stateAt(middle) === state) same = middle;
    else other = middle;
  }
  return [Math.max(same, other), true];
}
