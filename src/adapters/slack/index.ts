/** The Slack adapter: Bolt in Socket Mode for receiving, and a client that never retries for everything else. */

import { App } from '@slack/bolt';
import type { AuthTestResponse } from '@slack/web-api';
import { type Adapter, type Check, DeliveryError } from '../../chat/adapter.ts';
import { createIntake, type Intake } from '../../chat/intake.ts';
import { type Api, type Connection, clientLogger, createApi } from './api.ts';
import { listen } from './listeners.ts';
import { OPTIONAL_SCOPES, REQUIRED_SCOPES } from './manifest.ts';
import { createReader } from './messages.ts';
import { createSender, PLATFORM } from './send.ts';

export interface SlackOptions extends Connection {
  appToken: string;
}

const FIXES = {
  bot: "copy the Bot User OAuth Token (xoxb-…) from the app's OAuth & Permissions page",
  app: "make an App-Level Token (xapp-…) with the scope connections:write on the app's Basic Information page",
};
const ADD_SCOPES = 'add them under OAuth & Permissions and install the app again';

/** Rejects with one line that says what to fix. */
async function tryToken<Result>(which: keyof typeof FIXES, attempt: Promise<Result>): Promise<Result> {
  try {
    return await attempt;
  } catch (error) {
    if (!(error instanceof DeliveryError)) throw error;
    if (error.remedy === 'retry') throw new Error(`${error.message}; check the network and try again`);
    throw new Error(`Slack refused the ${which} token (${error.code}); ${FIXES[which]}`);
  }
}

function scopeCheck(identity: AuthTestResponse): Check {
  const granted = identity.response_metadata?.scopes;
  const result = (outcome: Check['result'], detail: string): Check => ({
    name: 'Slack scopes',
    result: outcome,
    detail,
  });
  if (!granted) return result('warning', 'Slack did not say which scopes the token has');
  const required = REQUIRED_SCOPES.filter((scope) => !granted.includes(scope));
  if (required.length) return result('failed', `missing ${required.join(', ')}; ${ADD_SCOPES}`);
  const optional = Object.entries(OPTIONAL_SCOPES).filter(([scope]) => !granted.includes(scope));
  if (!optional.length) return result('ok', 'all are granted');
  return result('warning', `missing ${optional.map(([scope, use]) => `${scope} (${use})`).join(', ')}; ${ADD_SCOPES}`);
}

export function slackAdapter(options: SlackOptions): Adapter {
  const { botToken, appToken, apiUrl, log } = options;
  const api: Api = createApi(options);
  const sender = createSender(api, log);
  const identify = () =>
    tryToken(
      'bot',
      api.call((client) => client.auth.test()),
    );
  // Bolt would retry a failing token or network for half an hour before it said anything.
  const tryAppToken = () =>
    tryToken(
      'app',
      createApi({ ...options, botToken: appToken }).call((client) => client.apps.connections.open()),
    );
  let running: { app: App; intake: Intake } | undefined;

  return {
    platform: PLATFORM,
    ...sender,
    async start(bot) {
      const identity = await identify();
      await tryAppToken();
      const scopes = scopeCheck(identity);
      if (scopes.result !== 'ok') log.warn({}, `${scopes.name}: ${scopes.detail}`);
      const { bot_id: botId, user_id: botUserId = '' } = identity;
      const app = new App({
        socketMode: true,
        appToken,
        authorize: async () => ({ botToken, botId, botUserId }),
        convoStore: false,
        logger: clientLogger(log),
        clientOptions: { slackApiUrl: apiUrl },
      });
      app.error(async (error) => log.error({ error: error.message }, 'a Slack event could not be handled'));
      const intake = createIntake(bot, log);
      listen(app, { api, sender, intake, reader: createReader(api, options, botUserId) });
      running = { app, intake };
      await app.start();
      log.info({}, `Connected to the Slack workspace ${identity.team}`);
    },
    async stop() {
      const { app, intake } = running ?? {};
      running = undefined;
      // Acknowledgements travel over the socket, so those that are due go before it closes.
      await Promise.race([intake?.idle(), new Promise((resolve) => setTimeout(resolve, 2000).unref())]);
      await app?.stop();
      await intake?.idle();
    },
    async check() {
      const failed =
        (name: string) =>
        (error: Error): Check[] => [{ name, result: 'failed', detail: error.message }];
      const botChecks = identify().then(
        (identity): Check[] => [
          { name: 'Slack bot token', result: 'ok', detail: `belongs to ${identity.team}` },
          scopeCheck(identity),
        ],
        failed('Slack bot token'),
      );
      const appChecks = tryAppToken().then(
        (): Check[] => [{ name: 'Slack app token', result: 'ok', detail: 'opens Socket Mode' }],
        failed('Slack app token'),
      );
      return (await Promise.all([botChecks, appChecks])).flat();
    },
  };
}
