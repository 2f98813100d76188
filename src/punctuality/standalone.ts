import type { DataSource } from 'typeorm';
import { InputError } from '../protocol/input-error';
import { Archive } from '../recorder/archive';
import { isLeased } from '../recorder/lease';
import { History } from './history';
import { reportRequestSchema, type ReportRequest } from './request';

/** For the command line. With no server recording, nothing is known after the last entry. */
export async function recordedHistory(dataSource: DataSource, area: string): Promise<History | undefined> {
  const last = await new Archive(dataSource, area).last();
  if (!last) return undefined;
  const clock = (await isLeased(dataSource, area)) ? Date.now : (): number => Date.parse(last.time);
  return new History(dataSource, area, clock);
}

export function parseReportOptions(options: object): ReportRequest {
  const { data, error } = reportRequestSchema.safeParse(options);
  if (data) return data;
  throw new InputError(error.issues.map(({ path, message }) => `--${path.join('.')} ${message}.`));
}
