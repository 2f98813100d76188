import pino, { type DestinationStream, type Logger } from 'pino';
import type { LogLevel } from './settings';

const STANDARD_ERROR = 2;
const SECRETS = ['authorization', 'cookie', 'token', 'password', 'databaseUrl', 'redisUrl'];
const REDACTED_PATHS = [
  ...SECRETS.flatMap((name) => [name, `*.${name}`, `*.*.${name}`]),
  // A failed query carries its values, and a failed pooled connection its whole client.
  'err.parameters',
  'err.client',
];

/** Logs JSON to standard error, because standard output is for results. */
export function createLogger(
  level: LogLevel,
  destination: DestinationStream = pino.destination({ dest: STANDARD_ERROR, sync: true }),
): Logger {
  return pino(
    {
      level,
      redact: REDACTED_PATHS,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    destination,
  );
}
