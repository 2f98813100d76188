import type { DataSource } from 'typeorm';
import { isOutage } from '../platform/outage';
import type { Entry } from '../protocol/record';
import { kindOf } from '../protocol/timeline';
import { Archive, type Selection } from '../recorder/archive';
import { personNamesOf, subjectsOf } from '../recorder/subjects';

/**
 * Tells, entry by entry in order, whether a filter keeps it. The index knows what only other entries can tell,
 * but it is outside the hashes: an entry that itself names the subject is kept whatever the index says.
 */
export class Sieve {
  private readonly indexed: AsyncGenerator<number, void>;
  private next = 0;

  constructor(
    dataSource: DataSource,
    area: string,
    private readonly selection: Selection,
  ) {
    this.indexed = indexedSeqs(new Archive(dataSource, area), selection);
  }

  async keeps(entry: Entry): Promise<boolean> {
    while (this.next < entry.seq) this.next = (await this.indexed.next()).value ?? Infinity;
    return this.next === entry.seq || this.isNamedIn(entry);
  }

  private isNamedIn(entry: Entry): boolean {
    const { train, station, person, kinds } = this.selection;
    try {
      const { trains, stations } = subjectsOf(entry);
      const names = personNamesOf(entry).map((name) => name.toLowerCase());
      return (
        (train === undefined || trains.includes(train)) &&
        (station === undefined || stations.includes(station)) &&
        (person === undefined || names.includes(person.toLowerCase())) &&
        (kinds?.includes(kindOf(entry)) ?? true)
      );
    } catch {
      return true; // Too damaged to tell, and so evidence.
    }
  }
}

async function* indexedSeqs(archive: Archive, selection: Selection): AsyncGenerator<number, void> {
  try {
    for await (const seqs of archive.find(selection)) yield* seqs;
  } catch (error) {
    // A damaged record cannot be indexed, yet must be exported.
    if (isOutage(error)) throw error;
  }
}
