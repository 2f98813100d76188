import { InputError } from '../protocol/input-error';

export const DEFAULT_DATA_DIRECTORY = '.telecomando';

export const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export interface Environment {
  databaseUrl?: string;
  redisUrl?: string;
  logLevel: LogLevel;
}

export function readEnvironment(variables: NodeJS.ProcessEnv = process.env): Environment {
  const problems: string[] = [];

  function read(name: string): string | undefined {
    const value = variables[name]?.trim();
    return value === '' ? undefined : value;
  }

  function readUrl(name: string, schemes: string[]): string | undefined {
    const url = read(name);
    if (url !== undefined && !(schemes.some((scheme) => url.startsWith(scheme)) && URL.canParse(url))) {
      // The value is not quoted, because it may hold a password.
      problems.push(`${name} must be a URL that starts with ${schemes.join(' or ')}`);
    }
    return url;
  }

  const databaseUrl = readUrl('DATABASE_URL', ['postgres://', 'postgresql://']);
  const redisUrl = readUrl('REDIS_URL', ['redis://', 'rediss://']);
  const level = read('LOG_LEVEL') ?? 'info';
  const logLevel = LOG_LEVELS.find((known) => known === level.toLowerCase());
  if (!logLevel) problems.push(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not "${level}"`);
  if (!logLevel || problems.length > 0) throw new InputError(problems);
  return { databaseUrl, redisUrl, logLevel };
}

/** A server's URL as it may be shown: without its user, password or parameters. */
export function withoutCredentials(url: string): string {
  if (!URL.canParse(url)) return 'a malformed URL';
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname}`;
}
