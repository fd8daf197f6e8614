import { onTopic } from './catalogue.ts';
import type { Catalogue, Tip, TrackId } from './model.ts';
import { shuffled } from './shuffle.ts';

export interface TipChoice {
  tip: Tip;
  /** The channel's history with this tip last; store it once the tip is posted. */
  posted: string[];
}

/**
 * The next tip for a channel, given the ids that it has had, oldest first. Unposted tips come first, then the one
 * posted longest ago, so none repeats early even if the channel changes track or lessons are added.
 */
export function chooseTip(catalogue: Catalogue, posted: readonly string[], track?: TrackId): TipChoice {
  const tips = catalogue.tips.filter((tip) => onTopic(tip, { track }));
  const [tip] = shuffled(tips, 'tips', ({ id }) => id).sort((a, b) => posted.indexOf(a.id) - posted.indexOf(b.id));
  if (!tip) throw new Error(`there are no tips${track ? ` in the ${track} track` : ''}`);
  return { tip, posted: [...posted.filter((id) => id !== tip.id), tip.id] };
}
