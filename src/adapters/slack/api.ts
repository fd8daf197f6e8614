/** Slack's Web API and response URLs, with each failure turned into what to do about it. */

import {
  type Logger,
  LogLevel,
  WebAPIHTTPError,
  WebAPIPlatformError,
  WebAPIRateLimitedError,
  WebClient,
} from '@slack/web-api';
import { DeliveryError, type Log, type Remedy } from '../../chat/adapter.ts';

export interface Connection {
  botToken: string;
  /** Up to and including `/api/`. Slack's own by default. */
  apiUrl?: string;
  /** How long to wait for an answer to one request. */
  timeoutMs?: number;
  log: Log;
}

export interface Api {
  /** Tries once. Rejects with `DeliveryError`. */
  call<Result>(use: (client: WebClient) => Promise<Result>): Promise<Result>;
  respond(responseUrl: string, body: object): Promise<void>;
}

const SPENT_URL = 'spent_response_url';

const REMEDIES: [RegExp, Remedy][] = [
  [/^(?:rate_?limited|service_unavailable|internal_error|fatal_error|request_timeout)$/, 'retry'],
  [/^(?:channel_not_found|not_in_channel|is_archived|restricted_action.*|user_not_in_channel)$/, 'pause'],
  [
    /^(?:invalid_auth|not_authed|token_revoked|token_expired|account_inactive|missing_scope|not_allowed_token_type)$/,
    'alert',
  ],
];

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof DeliveryError && codes.includes(error.code);
}

function refused(code: string, needed?: string): DeliveryError {
  const remedy = REMEDIES.find(([pattern]) => pattern.test(code))?.[1] ?? 'drop';
  return new DeliveryError(remedy, code, `Slack answered ${code}${needed ? `; add the scope ${needed}` : ''}`);
}

function rateLimited(seconds: number): DeliveryError {
  return new DeliveryError('retry', 'ratelimited', 'Slack limited our rate', seconds * 1000);
}

function toDeliveryError(error: unknown): DeliveryError {
  if (error instanceof DeliveryError) return error;
  if (error instanceof WebAPIRateLimitedError) return rateLimited(error.retryAfter);
  if (error instanceof WebAPIPlatformError)
    return refused(error.data.error, (error.data as { needed?: string }).needed);
  if (error instanceof WebAPIHTTPError) {
    return new DeliveryError(
      error.statusCode >= 500 ? 'retry' : 'drop',
      String(error.statusCode),
      `Slack answered ${error.statusCode}`,
    );
  }
  return new DeliveryError('retry', 'unreachable', 'Slack did not answer');
}

/** The clients would print to stdout, and at lower levels their lines hold payloads. */
export function clientLogger(log: Log): Logger {
  const ignore = () => {};
  const warn = (first: unknown) =>
    log.warn(
      {},
      `Slack client: ${String(first)
        .replace(/\b(?:https?|wss?):\/\/\S+|\bx(?:ox.|app)-\S+/g, '…')
        .slice(0, 200)}`,
    );
  return {
    debug: ignore,
    info: ignore,
    warn: ignore,
    error: warn,
    setLevel: ignore,
    setName: ignore,
    getLevel: () => LogLevel.ERROR,
  };
}

export function createApi({ botToken, apiUrl, timeoutMs = 10_000, log }: Connection): Api {
  const client = new WebClient(botToken, {
    slackApiUrl: apiUrl,
    timeout: timeoutMs,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    logger: clientLogger(log),
  });
  async function call<Result>(use: (client: WebClient) => Promise<Result>): Promise<Result> {
    try {
      return await use(client);
    } catch (error) {
      throw toDeliveryError(error);
    }
  }
  return {
    call,
    respond: (responseUrl, body) =>
      call(async () => {
        const response = await fetch(responseUrl, {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify(body),
          signal: AbortSignal.timeout(timeoutMs),
        });
        const answer = await response.text();
        // The fault's name comes as JSON or as the whole body, and not always with a failing status.
        const code = /"error"\s*:\s*"(\w+)"/.exec(answer)?.[1] ?? /^\w+_\w+$/.exec(answer)?.[0];
        if (response.status === 429) throw rateLimited(Number(response.headers.get('retry-after')) || 1);
        if (code === 'invalid_blocks') throw refused(code);
        if (response.status >= 500)
          throw new DeliveryError('retry', String(response.status), `Slack answered ${response.status}`);
        if (code || !response.ok)
          throw new DeliveryError('drop', SPENT_URL, `Slack refused the response URL: ${code ?? response.status}`);
      }),
  };
}
