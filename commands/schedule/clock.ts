/** Local days and times, and when a channel is owed its tip. */
import { DAY, MINUTE } from '../../src/store/table.ts';
import type { Subscription, TipHistory } from '../support/records.ts';

export interface LocalTime {
  /** `2027-03-14`, so that days compare as text. */
  day: string;
  /** Since midnight, as the clock shows. */
  minutes: number;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Minutes east of Greenwich. Node 20's Intl knows no fixed offsets, so those are read here. */
export function offsetAt(zone: string, instant: number): number {
  let name = zone;
  if (!/^UTC([+-]|$)/.test(zone)) {
    const format = formats.get(zone) ?? new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
    formats.set(zone, format);
    name = format.format(instant);
  }
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d+)(?::(\d+))?$/.exec(name) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

export function localTime(zone: string, instant: number): LocalTime {
  const clock = new Date(instant + offsetAt(zone, instant) * MINUTE);
  return { day: clock.toISOString().slice(0, 10), minutes: clock.getUTCHours() * 60 + clock.getUTCMinutes() };
}

export const dayAfter = (day: string) => new Date(Date.parse(day) + DAY).toISOString().slice(0, 10);

export function clockText(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** The local day whose tip should be posted now, if there is one. */
export function owedDay(subscription: Subscription, history: TipHistory | undefined, now: number): string | undefined {
  const { day, minutes } = localTime(subscription.zone, now);
  if (subscription.paused || day < subscription.firstDay || (history && day <= history.lastDay)) return undefined;
  if (minutes >= subscription.time) return day;
  // A day's last minutes count as late enough for any time: 23:59 leaves no room for a slow check, and
  // where clocks jump from 23:00 to midnight, as in Greenland, 23:30 never comes.
  return localTime(subscription.zone, now + 2 * MINUTE).day > day ? day : undefined;
}
