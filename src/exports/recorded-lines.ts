import type { DataSource } from 'typeorm';
import { Archive } from '../recorder/archive';

export interface RecordedLine {
  readonly area: string;
  readonly name: string;
  readonly timezone: string;
}

/** Every area that has a record, served now or not, with the line that it last ran on. */
export async function recordedLines(dataSource: DataSource): Promise<RecordedLine[]> {
  const lines: RecordedLine[] = [];
  for (const { area } of await dataSource.query<{ area: string }[]>(
    'SELECT area FROM leases ORDER BY area',
  )) {
    const line = (await new Archive(dataSource, area).lastLineLoad())?.command.line as
      RecordedLine | undefined;
    if (line) lines.push({ area, name: line.name, timezone: line.timezone });
  }
  return lines;
}
