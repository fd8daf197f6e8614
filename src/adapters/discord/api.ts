/** Discord's REST API, with each failure turned into what to do about it. */

import {
  DiscordAPIError,
  HTTPError,
  RateLimitError,
  REST,
  type RequestData,
  RequestMethod,
  type RouteLike,
} from 'discord.js';
import { DeliveryError } from '../../chat/adapter.ts';

export interface Connection {
  token: string;
  /** Up to and including `/api`. Discord's own by default. */
  apiUrl?: string;
  /** How long to wait for an answer to one request. */
  timeoutMs?: number;
}

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

export interface Api {
  /** With the bot's token. */
  asBot<Result>(method: Method, route: RouteLike, data?: RequestData): Promise<Result>;
  /** For routes that hold an interaction's token. */
  asInteraction<Result>(method: Method, route: RouteLike, data?: RequestData): Promise<Result>;
}

export const UNKNOWN_MESSAGE = '10008';
export const ALREADY_ACKNOWLEDGED = '40060';
export const MISSING_PERMISSIONS = '50013';
export const CANNOT_REPLY_WITHOUT_HISTORY = '160002';
export const EXPIRED_TOKEN = ['50027', '10015'];
/** The channel or server is gone, closed to us, archived or locked, or the user takes no direct messages. */
const LOCKED_OUT = ['10003', '10004', '50001', MISSING_PERMISSIONS, '50007', '50278', '50083', '160005'];

/** Shorter rate limits are waited out in place, which is cheaper than another trip through the queue. */
const LONGEST_WAIT_MS = 1000;

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof DeliveryError && codes.includes(error.code);
}

function toDeliveryError(error: unknown, asBot: boolean): DeliveryError {
  if (error instanceof RateLimitError)
    return new DeliveryError('retry', '429', 'Discord limited our rate', error.retryAfter);
  if (error instanceof DiscordAPIError) {
    const code = String(error.code || error.status);
    const remedy = asBot && error.status === 401 ? 'alert' : LOCKED_OUT.includes(code) ? 'pause' : 'drop';
    return new DeliveryError(remedy, code, `Discord refused the request: ${error.message.replaceAll('\n', '; ')}`);
  }
  if (error instanceof HTTPError)
    return new DeliveryError('retry', String(error.status), `Discord answered ${error.status}`);
  return new DeliveryError('retry', 'unreachable', 'Discord did not answer');
}

/** Node's own fetch works whichever of Bolt and discord.js was loaded first; their copies of undici clash. */
export function restOptions({ apiUrl }: Connection) {
  return { makeRequest: fetch, ...(apiUrl ? { api: apiUrl } : {}) };
}

export function createApi(connection: Connection): Api {
  const options = {
    ...restOptions(connection),
    retries: 0,
    timeout: connection.timeoutMs ?? 10_000,
    rejectOnRateLimit: ({ retryAfter }: { retryAfter: number }) => retryAfter > LONGEST_WAIT_MS,
    // Each interaction's token gets a handler of its own, which would otherwise be kept for an hour.
    handlerSweepInterval: 30_000,
  };
  const bot = new REST(options);
  // Discord's limit on a bot's requests per second does not count these.
  const interactions = new REST({ ...options, globalRequestsPerSecond: Number.POSITIVE_INFINITY });
  const send = async <Result>(rest: REST, method: Method, fullRoute: RouteLike, data: RequestData) => {
    const verb = {
      get: RequestMethod.Get,
      post: RequestMethod.Post,
      put: RequestMethod.Put,
      patch: RequestMethod.Patch,
      delete: RequestMethod.Delete,
    };
    try {
      return (await rest.request({ ...data, fullRoute, method: verb[method] })) as Result;
    } catch (error) {
      throw toDeliveryError(error, rest === bot);
    }
  };
  return {
    // REST forgets its token after any 401, which would hide the cause of every later failure.
    asBot: (method, route, data = {}) => send(bot.setToken(connection.token), method, route, data),
    asInteraction: (method, route, data) => send(interactions, method, route, { ...data, auth: false }),
  };
}
