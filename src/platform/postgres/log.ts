import { openSync, readFileSync, statSync, truncateSync } from 'node:fs';
import type { Home } from './home';

const MAXIMUM_LOG_BYTES = 8 * 1024 * 1024;
const QUOTED_LINES = 8;

export function openLog(home: Home): number {
  if (logSize(home) > MAXIMUM_LOG_BYTES) truncateSync(home.logFile);
  return openSync(home.logFile, 'a', 0o600);
}

export function logSize(home: Home): number {
  return statSync(home.logFile, { throwIfNoEntry: false })?.size ?? 0;
}

export function logSince(home: Home, offset: number): string {
  const lines = readFileSync(home.logFile).subarray(offset).toString().trim().split('\n');
  return lines.slice(-QUOTED_LINES).join('\n');
}
