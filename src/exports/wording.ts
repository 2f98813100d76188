import { catalogue } from '../area/commands';
import { ACCESS_AREA, describeAccess } from '../protocol/access';
import type { Entry } from '../protocol/record';
import { describeEntry } from '../protocol/timeline';
import type { Extract } from './extract';

/** Words the entries of an extract as the console's timeline does. */
export function wordingFor({
  area,
  archive,
  request: { language },
}: Extract): (entry: Entry) => Promise<string> {
  if (area === ACCESS_AREA) return (entry) => Promise.resolve(describeAccess(entry)[language]);
  const commands = catalogue();
  return async (entry) => describeEntry(entry, commands, await archive.confirmedBy(entry))[language];
}
