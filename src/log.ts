import { type DestinationStream, destination, type Logger, pino } from 'pino';
import { type Environment, type Settings, secretsOf, unknownSettings } from './settings.ts';
import { messageOf } from './setup-error.ts';

export type { Logger };

/** Secrets that are not settings: they arrive with events, and clients quote them in errors. */
const SECRET_SHAPES = [
  /(?<=\/(?:webhooks|interactions)\/\d+\/)[\w.-]+/g, // a Discord interaction token
  /(?<=hooks\.slack\.com\/)[\w/-]+/g, // a Slack response URL
  /\b(?:xox[a-z]|xapp)-[\w-]+/g,
];

/** Errors from Redis and the platforms' clients carry the command or request that failed, and so users' code. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: messageOf(error) };
  const frames = error.stack?.split('\n').filter((line) => /^\s+at /.test(line));
  return {
    type: error.name,
    message: messageOf(error).slice(0, 300),
    code: (error as NodeJS.ErrnoException).code,
    stack: frames?.slice(0, 8).map((line) => line.trim()),
  };
}

/** JSON lines on stderr. Every line is scrubbed of secrets as it is written, whoever logged it. */
export function createLog(settings: Settings, output: DestinationStream = destination({ fd: 2, sync: true })): Logger {
  const secrets = [...secretsOf(settings).map((secret) => JSON.stringify(secret).slice(1, -1)), ...SECRET_SHAPES];
  const scrub = (line: string) => secrets.reduce<string>((text, secret) => text.replaceAll(secret, '[secret]'), line);
  return pino(
    {
      level: settings.logLevel,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError, error: describeError },
    },
    { write: (line) => output.write(scrub(line)) },
  );
}

/** A misspelt token would otherwise turn its platform off without a word. */
export function warnOfUnknownSettings(environment: Environment, log: Logger): void {
  for (const name of unknownSettings(environment)) log.warn(`${name} is not a setting, and is ignored`);
}
