/** Time zones as people name them: by IANA name, city, country, abbreviation or offset. */
import { DAY } from '../../src/store/table.ts';
import { offsetAt } from './clock.ts';

const AREAS = ['Europe', 'America', 'Asia', 'Africa', 'Australia', 'Pacific', 'Atlantic', 'Indian'];

/**
 * Names that the zone database lacks, or reads otherwise than people mean them: someone who types EST
 * wants New York's clock all year. A name under several zones is ambiguous.
 */
const OTHER_NAMES: Record<string, string> = {
  UTC: 'utc, gmt, z, zulu',
  'America/New_York':
    'et, est, edt, eastern, nyc, boston, washington, atlanta, miami, philadelphia, us, usa, america, united states',
  'America/Chicago': 'ct, cst, cdt, central, dallas, houston, austin, us, usa, america, united states',
  'America/Denver': 'mt, mst, mdt, mountain, us, usa, america, united states',
  'America/Phoenix': 'mst, arizona',
  'America/Los_Angeles':
    'pt, pst, pdt, pacific, la, sf, san francisco, seattle, california, san jose, us, usa, america, united states',
  'America/Anchorage': 'akst, akdt, alaska, us, usa, america, united states',
  'Pacific/Honolulu': 'hst, hawaii, us, usa, america, united states',
  'America/Costa_Rica': 'san jose',
  'America/Halifax': 'ast, adt, atlantic',
  'America/Toronto': 'ottawa',
  'America/Sao_Paulo': 'brt, rio, rio de janeiro, brasilia',
  'America/Havana': 'cst',
  'Europe/London': 'bst, uk, britain, england, scotland, wales, edinburgh, manchester',
  'Europe/Dublin': 'ist',
  'Europe/Lisbon': 'wet, west',
  'Europe/Berlin': 'cet, cest, central european, munich, hamburg, frankfurt, cologne',
  'Europe/Madrid': 'barcelona, cordoba',
  'America/Cordoba': 'cordoba',
  'Europe/Rome': 'milan',
  'Europe/Zurich': 'geneva',
  'Europe/Athens': 'eet, eest, eastern european',
  'Europe/Kyiv': 'ukraine',
  'Europe/Istanbul': 'turkey, ankara',
  'Europe/Moscow': 'msk',
  'Africa/Lagos': 'wat',
  'Africa/Johannesburg': 'sast, cape town',
  'Africa/Nairobi': 'eat',
  'Asia/Jerusalem': 'ist, tel aviv',
  'Asia/Riyadh': 'ast',
  'Asia/Dubai': 'gst, uae, abu dhabi',
  'Asia/Karachi': 'pkt, lahore, islamabad',
  'Asia/Kolkata': 'ist, india, delhi, new delhi, mumbai, bangalore, bengaluru, chennai, hyderabad, pune',
  'Asia/Dhaka': 'bst',
  'Asia/Bangkok': 'ict, hanoi',
  'Asia/Jakarta': 'wib',
  'Asia/Singapore': 'sgt',
  'Asia/Hong_Kong': 'hkt',
  'Asia/Shanghai': 'cst, china, beijing, shenzhen',
  'Asia/Seoul': 'kst, korea',
  'Asia/Tokyo': 'jst, osaka',
  'Australia/Perth': 'awst',
  'Australia/Sydney': 'aet, aest, aedt',
  'Australia/Brisbane': 'aest',
  'Pacific/Auckland': 'nz, nzst, nzdt, wellington',
};

const simplify = (name: string) =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
const cityOf = (zone: string) => simplify(zone.slice(zone.lastIndexOf('/') + 1));

function canonical(name: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** Intl answers to `Asia/Kolkata` with `Asia/Calcutta`; keep the name that was asked for. */
function spelled(name: string): string | undefined {
  const typed = name.toLowerCase().replaceAll(' ', '_');
  const zone = canonical(typed);
  if (!zone || simplify(zone) === simplify(typed)) return zone;
  return typed.replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
}

function zonesOfCountry(name: string): string[] {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const regions = letters.flatMap((first) => letters.map((second) => first + second));
  return regions
    .filter((region) => simplify(names.of(region) ?? '') === name)
    .flatMap((region) => {
      // A property in Node 20, a method in later releases.
      const locale: Intl.Locale & { timeZones?: string[]; getTimeZones?(): string[] | undefined } = new Intl.Locale(
        'und',
        { region },
      );
      return locale.getTimeZones?.() ?? locale.timeZones ?? [];
    });
}

/** One zone for each different clock: Germany's two zones never disagree, so they need no question. */
function distinctClocks(zones: readonly string[], now: number): string[] {
  const clocks = new Map<string, string>();
  const wellKnownFirst = [...zones.filter((zone) => zone in OTHER_NAMES), ...zones];
  for (const zone of wellKnownFirst) {
    const offsets = Array.from({ length: 52 }, (_, week) => offsetAt(zone, now + week * 7 * DAY)).join();
    if (!clocks.has(offsets)) clocks.set(offsets, zone);
  }
  return [...clocks.values()];
}

function fixedOffset(text: string): string | undefined {
  const [, sign, hours, minutes = '00'] = /^(?:utc|gmt)?([+-])(\d{1,2})(?::?(00|30|45))?$/.exec(text) ?? [];
  if (!sign || Number(hours) > (sign === '+' ? 14 : 12)) return undefined;
  if (Number(hours) === 0 && minutes === '00') return 'UTC';
  return `UTC${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}`;
}

/** Every zone that `text` could mean: none, one, or several to ask about. */
export function findZones(text: string, now: number): string[] {
  const typed = text.trim().toLowerCase();
  if (/^(utc|gmt)?[+-]/.test(typed)) return [fixedOffset(typed) ?? []].flat();
  if (typed.includes('/')) return [spelled(typed) ?? []].flat();
  const name = simplify(typed);
  if (name === '') return [];
  const others = Object.keys(OTHER_NAMES).filter((zone) => OTHER_NAMES[zone].split(', ').includes(name));
  if (others.length > 0) return others;
  const cities = [
    ...AREAS.flatMap((area) => spelled(`${area}/${name}`) ?? []),
    ...Intl.supportedValuesOf('timeZone').filter((zone) => cityOf(zone) === name),
  ];
  return distinctClocks(cities.length > 0 ? cities : zonesOfCountry(name), now);
}

/** Zones whose name has a word that starts with `typed`. */
export function suggestZones(typed: string): string[] {
  const part = simplify(typed.replaceAll('/', ' '));
  const zones = new Set([...Object.keys(OTHER_NAMES), ...Intl.supportedValuesOf('timeZone')]);
  const words = (zone: string) => ` ${simplify(zone.replaceAll('/', ' '))} ${OTHER_NAMES[zone] ?? ''}`;
  return [...zones].filter((zone) => words(zone).includes(` ${part}`));
}
