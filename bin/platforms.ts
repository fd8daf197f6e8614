import type { Adapter, Log } from '../src/chat/adapter.ts';
import type { Settings } from '../src/settings.ts';

/** An adapter for each platform that has tokens. Their clients are large, so only those are loaded. */
export async function platformAdapters({ discord, slack }: Settings, log: Log): Promise<Adapter[]> {
  const adapters: Adapter[] = [];
  if (discord) adapters.push((await import('../src/adapters/discord/index.ts')).discordAdapter({ ...discord, log }));
  if (slack) adapters.push((await import('../src/adapters/slack/index.ts')).slackAdapter({ ...slack, log }));
  return adapters;
}
