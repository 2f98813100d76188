import type { DataSource } from 'typeorm';
import { InputError } from '../protocol/input-error';
import { Archive } from '../recorder/archive';
import { isLeased } from '../recorder/lease';
import { hasOwnClock } from '../rules/clock-rate';
import { History } from './history';
import { reportRequestSchema, type ReportRequest } from './request';

/** For the command line. Nothing is known after the last entry, unless a server is recording by the machine's time. */
export async function recordedHistory(dataSource: DataSource, area: string): Promise<History | undefined> {
  const archive = new Archive(dataSource, area);
  const last = await archive.last();
  if (!last) return undefined;
  const isLive =
    (await isLeased(dataSource, area)) && !hasOwnClock((await archive.stateAt()).snapshot().inner);
  const clock = isLive ? Date.now : (): number => Date.parse(last.time);
  return new History(dataSource, area, clock);
}

export function parseReportOptions(options: object): ReportRequest {
  const { data, error } = reportRequestSchema.safeParse(options);
  if (data) return data;
  throw new InputError(error.issues.map(({ path, message }) => `--${path.join('.')} ${message}.`));
}
