import { IANAZone } from 'luxon';
import type { DataSource } from 'typeorm';
import { z } from 'zod';
import { Archive } from '../recorder/archive';

const lineLoadSchema = z.object({
  line: z.object({ name: z.string(), timezone: z.string().refine((zone) => IANAZone.isValidZone(zone)) }),
});
const simulatedSchema = z.object({ field: z.literal('simulated') });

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

/** Whether the field was simulated at any entry in (`after`, `until`], or at the instant of an empty period. */
export async function includesSimulation({
  archive,
  after,
  until,
}: {
  archive: Archive;
  after: number;
  until: number;
}): Promise<boolean> {
  let load = await archive.lastLineLoad(Math.max(until, 1));
  while (load) {
    if (simulatedSchema.safeParse(load.command).success) return true;
    load = load.seq > after + 1 ? await archive.lastLineLoad(load.seq - 1) : undefined;
  }
  return false;
}
