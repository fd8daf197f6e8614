import * as rt from '../../../runtime/index.ts';

export function mainIsAsleep(): boolean {
  const [oldest] = rt.goroutines;
  return oldest?.id === 1 && oldest.reason === 'sleep';
}
