/** The Slack app's manifest. `npm run manifest` writes it to docs/slack-manifest.json. */

import { type CommandSpec, visibleCommands } from '../../chat/command.ts';

export const SLASH_COMMAND = '/go';
export const RUN_SHORTCUT = 'run_go';

export const REQUIRED_SCOPES = [
  'commands',
  'chat:write',
  'app_mentions:read',
  'im:history',
  'files:write',
  'users:read',
];

/** What stops working without each of the others. */
export const OPTIONAL_SCOPES: Record<string, string> = {
  'chat:write.public': 'daily tips in channels that the bot has not joined',
  'files:read': 'running attached files and snippets',
  'im:write': 'files that go with a private reply',
  'channels:history': 'running the code above a mention in a public channel',
  'groups:history': 'running the code above a mention in a private channel',
  'mpim:history': 'running the code above a mention in a group message',
  'channels:read': "daily tips set up by a public channel's creator",
  'groups:read': "daily tips set up by a private channel's creator",
};

export function slackManifest(commands: readonly CommandSpec[]): object {
  const description = 'Run Go and learn from what it did';
  const names = visibleCommands(commands).map((command) => command.name);
  return {
    display_information: { name: 'gocoach', description },
    features: {
      app_home: { messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: 'gocoach', always_online: true },
      shortcuts: [
        { name: 'Run Go', type: 'message', callback_id: RUN_SHORTCUT, description: 'Run the Go code in this message' },
      ],
      slash_commands: [{ command: SLASH_COMMAND, description, usage_hint: names.join(' | '), should_escape: false }],
    },
    oauth_config: { scopes: { bot: [...REQUIRED_SCOPES, ...Object.keys(OPTIONAL_SCOPES)] } },
    settings: {
      event_subscriptions: { bot_events: ['app_mention', 'message.im'] },
      interactivity: { is_enabled: true },
      org_deploy_enabled: false,
      socket_mode_enabled: true,
      token_rotation_enabled: false,
    },
  };
}
