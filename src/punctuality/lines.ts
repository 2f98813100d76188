import type { DataSource } from 'typeorm';
import { compileLine } from '../line/compile';
import { recordedLineSchema } from '../line/definition';
import type { Line } from '../line/model';
import { InputError } from '../protocol/input-error';
import { Recent } from './recent';

/** The lines that an area has been run on, as its record defines them. */
export class Lines {
  private readonly known = new Recent<number, Line | undefined>();

  constructor(private readonly area: string) {}

  /** Nothing if that `line.load` is damaged: the rest of the record must still be read. */
  loadedBy(seq: number, database: Pick<DataSource, 'query'>): Promise<Line | undefined> {
    return this.known.get(seq, async () => {
      const [row] = await database.query<{ command: { line?: unknown } | null }[]>(
        'SELECT command FROM record_entries WHERE area = $1 AND seq = $2',
        [this.area, seq],
      );
      const definition = recordedLineSchema.safeParse(row?.command?.line).data;
      try {
        return definition && compileLine(definition);
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    });
  }
}
