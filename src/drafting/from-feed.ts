import { Feed } from '../timetable/gtfs/feed';
import { findTables, openContainer, type GtfsSource } from '../timetable/gtfs/open-feed';
import { readGtfs } from '../timetable/gtfs/read-gtfs';
import { draftLine, type Draft, type DraftRequest } from './draft';
import { readNetwork } from './read-network';

export async function draftFromFeed(source: GtfsSource, request: DraftRequest): Promise<Draft> {
  const container = await openContainer(source);
  try {
    const network = await readNetwork(new Feed(source.name, findTables(source.name, container.files)));
    return await draftLine(network, request, (line) => readGtfs(source, line));
  } finally {
    container.close();
  }
}
