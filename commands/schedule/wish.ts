/** Reads what follows `/go tips on`: a time, a zone and a track, each optional, in any order. */
import { code } from '../../src/chat/markup.ts';
import { findTrack, type TrackId } from '../../src/teach/index.ts';
import { Refusal } from '../support/command.ts';
import { excerpt } from '../support/wording.ts';

export interface Wish {
  /** Minutes after midnight. */
  time?: number;
  /** The words that are neither a time nor a track. */
  zone?: string;
  track?: TrackId | 'all';
}

const FILLER = new Set([
  'at',
  'in',
  'on',
  'the',
  'every',
  'day',
  'daily',
  'time',
  'zone',
  'timezone',
  'track',
  'tracks',
  "o'clock",
  'uhr',
]);

export function readWish(text: string): Wish {
  const words = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–]/g, '-')
    .replace(/\b(utc|gmt)\s*([+-])\s*/g, '$1$2')
    .replace(/(?<=\d)\s*([ap])\.?m\b\.?/g, '$1m')
    .split(/[\s,]+/)
    .filter((word) => word !== '' && !FILLER.has(word));
  const wish: Wish = {};
  const zone: string[] = [];
  for (const word of words) {
    const track = word === 'all' ? word : findTrack(word)?.id;
    if (track) {
      if (wish.track) throw new Refusal('That names two tracks', 'Choose one, or `all`.');
      wish.track = track;
    } else if (/^\d|^(noon|midday|midnight)$/.test(word)) {
      if (wish.time !== undefined)
        throw new Refusal('That names two times', 'There is one tip a day. Write its time as `9:30`.');
      wish.time = readTime(word);
    } else zone.push(word);
  }
  return zone.length > 0 ? { ...wish, zone: zone.join(' ') } : wish;
}

function readTime(word: string): number {
  if (word === 'noon' || word === 'midday') return 12 * 60;
  if (word === 'midnight') return 0;
  const [, hourText, minuteText = '0', half] = /^(\d{1,2})(?:[:.h]?([0-5]\d))?(?:h|([ap])m?)?$/.exec(word) ?? [];
  const [hour, minute] = [Number(hourText), Number(minuteText)];
  if (half && hour >= 1 && hour <= 12) return ((hour % 12) + (half === 'p' ? 12 : 0)) * 60 + minute;
  if (!half && (hour < 24 || (hour === 24 && minute === 0))) return (hour % 24) * 60 + minute;
  throw new Refusal(`${code(excerpt(word))} is not a time of day`, 'Write it as `9`, `9:30`, `9am` or `21.00`.');
}
