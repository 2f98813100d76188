import { IANAZone } from 'luxon';
import type { DataSource } from 'typeorm';
import { z } from 'zod';
import { Archive } from '../recorder/archive';

const lineLoadSchema = z.object({
  line: z.object({ name: z.string(), timezone: z.string().refine((zone) => IANAZone.isValidZone(zone)) }),
});

/** Every area that was ever served from this database, in alphabetical order. */
export async function recordedAreas(dataSource: DataSource): Promise<string[]> {
  const rows = await dataSource.query<{ area: string }[]>('SELECT area FROM leases ORDER BY area');
  return rows.map(({ area }) => area);
}

/** The line in force after an entry, or now. A record that has lost it must still be exported, as evidence. */
export async function recordedLine(
  dataSource: DataSource,
  area: string,
  seq?: number,
): Promise<{ name: string; timezone: string } | undefined> {
  const lineLoad = await new Archive(dataSource, area).lastLineLoad(seq);
  return lineLoadSchema.safeParse(lineLoad?.command).data?.line;
}
