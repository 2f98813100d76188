import type { DataSource } from 'typeorm';
import type { EntryKind } from '../protocol/timeline';

/** The record is indexed in blocks of this many entries, and has a snapshot at the end of each. */
export const BLOCK_ENTRIES = 1000;
/** How much of the index one query looks through. */
const WINDOW_BLOCKS = 200;
const MAX_TERM_LENGTH = 200;
const [ZERO, ONE] = [0x30, 0x31];

/** An entry must meet every criterion that is given. */
export interface Criteria {
  readonly train?: string;
  readonly station?: string;
  /** An actor's id or name, or the surname signed at a terminal, in any case. */
  readonly person?: string;
  readonly kinds?: readonly EntryKind[];
}

/** Such as `train:"10231"`. As JSON, since Postgres refuses some characters in text. */
export function termOf(facet: 'train' | 'station' | 'person' | 'kind', value: string): string {
  const name = value.slice(0, MAX_TERM_LENGTH);
  return `${facet}:${JSON.stringify(facet === 'person' ? name.toLowerCase() : name)}`;
}

/** One list for each criterion: an entry must have a term from every list. */
export function termsOf({ train, station, person, kinds }: Criteria): string[][] {
  const lists = kinds ? [kinds.map((kind) => termOf('kind', kind))] : [];
  if (train !== undefined) lists.push([termOf('train', train)]);
  if (station !== undefined) lists.push([termOf('station', station)]);
  if (person !== undefined) lists.push([termOf('person', person)]);
  return lists;
}

function blockOf(seq: number): number {
  return Math.floor((seq - 1) / BLOCK_ENTRIES);
}

/** Bits are only ever added, so any process may index any part of the record, any number of times. */
const SAVE = `
  INSERT INTO record_index (area, term, block, entries)
  SELECT $1, term, block, bits::bit(${BLOCK_ENTRIES})
  FROM unnest($2::text[], $3::integer[], $4::text[]) AS added (term, block, bits) ORDER BY term, block
  ON CONFLICT (area, term, block) DO UPDATE SET entries = record_index.entries | excluded.entries`;

/** For each term and block, one bit for each entry that has the term. */
export class Postings {
  private readonly unsaved = new Map<number, Map<string, Buffer>>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly area: string,
  ) {}

  add(term: string, seq: number): void {
    const terms = this.unsaved.get(blockOf(seq)) ?? new Map<string, Buffer>();
    const bits = terms.get(term) ?? Buffer.alloc(BLOCK_ENTRIES, ZERO);
    bits[(seq - 1) % BLOCK_ENTRIES] = ONE;
    this.unsaved.set(blockOf(seq), terms.set(term, bits));
  }

  async save(): Promise<void> {
    const rows = [...this.unsaved].flatMap(([block, terms]) =>
      [...terms].map(([term, bits]) => ({ term, block, bits: bits.toString('latin1') })),
    );
    this.unsaved.clear();
    if (rows.length === 0) return;
    const columns = (['term', 'block', 'bits'] as const).map((name) => rows.map((row) => row[name]));
    await this.dataSource.query(SAVE, [this.area, ...columns]);
  }

  /** The seqs in (`after`, `until`] that have a term from every list, a block at a time. */
  async *find(lists: string[][], after: number, until: number, backwards: boolean): AsyncGenerator<number[]> {
    const each = lists.map((_, index) => `bit_or(entries) FILTER (WHERE term = ANY($${index + 5}))`);
    const query = `
      SELECT block, bits FROM (
        SELECT block, ${each.join(' & ')} AS bits FROM record_index
        WHERE area = $1 AND block BETWEEN $2 AND $3 AND term = ANY($4) GROUP BY block
      ) AS found WHERE position(B'1' IN bits) > 0 ORDER BY block ${backwards ? 'DESC' : 'ASC'}`;
    const [first, last] = [blockOf(after + 1), blockOf(until)];
    for (let passed = 0; first + passed <= last; passed += WINDOW_BLOCKS) {
      const from = backwards ? last - passed - WINDOW_BLOCKS + 1 : first + passed;
      const window = [Math.max(from, first), Math.min(from + WINDOW_BLOCKS - 1, last)];
      const values = [this.area, ...window, lists.flat(), ...lists];
      const rows = await this.dataSource.query<{ block: number; bits: string }[]>(query, values);
      for (const { block, bits } of rows) {
        const seqs = [...bits.matchAll(/1/g)]
          .map(({ index }) => block * BLOCK_ENTRIES + index + 1)
          .filter((seq) => seq > after && seq <= until);
        if (seqs.length > 0) yield backwards ? seqs.reverse() : seqs;
      }
    }
  }
}
