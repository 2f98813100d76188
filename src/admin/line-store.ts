import type { DataSource, EntityManager } from 'typeorm';
import { lineSchema, type LineDefinition } from '../line/definition';
import type { Line } from '../line/model';
import { digest } from '../recorder/chain';

/** A line file as an admin sent it. */
export interface Upload {
  readonly source: string;
  readonly content: string;
  readonly definition: LineDefinition;
}

/**
 * Where each area's line came from. Which line is in force is for the record alone to say, so that a switch is
 * one commit; these tables tell whether it was uploaded, and whether the `--line` file has changed since.
 */
export class LineStore {
  constructor(private readonly database: DataSource | EntityManager) {}

  /** Before it is put in force. */
  async keep({ source, content, definition }: Upload): Promise<void> {
    await this.database.query(
      'INSERT INTO uploaded_lines (area, source, content, definition) VALUES ($1, $2, $3, $4)',
      [definition.area, source, content, JSON.stringify(definition)],
    );
  }

  /** Gives the function that finds the latest upload of a definition, as the record has it. */
  async uploadsOf(area: string): Promise<(definition: unknown) => Upload | undefined> {
    const uploads = await this.database.query<Upload[]>(
      'SELECT source, content, definition FROM uploaded_lines WHERE area = $1 ORDER BY id',
      [area],
    );
    const byDigest = new Map(uploads.map((upload) => [fingerprint(upload.definition), upload]));
    return (definition) => byDigest.get(fingerprint(definition));
  }

  /** Once the area has started from it. */
  async noteFile({ area, definition }: Line): Promise<void> {
    await this.note(area, JSON.stringify(definition));
  }

  async isSameFile({ area, definition }: Line): Promise<boolean> {
    const [row] = await this.database.query<{ file: unknown }[]>(
      'SELECT file FROM served_lines WHERE area = $1',
      [area],
    );
    return fingerprint(row?.file) === fingerprint(definition);
  }

  async noteAdded(area: string): Promise<void> {
    await this.note(area, null);
  }

  async noteWithdrawn(area: string): Promise<void> {
    await this.database.query('DELETE FROM served_lines WHERE area = $1', [area]);
  }

  async added(): Promise<string[]> {
    const rows = await this.database.query<{ area: string }[]>(
      'SELECT area FROM served_lines WHERE file IS NULL ORDER BY area',
    );
    return rows.map(({ area }) => area);
  }

  private async note(area: string, file: string | null): Promise<void> {
    await this.database.query(
      'INSERT INTO served_lines (area, file) VALUES ($1, $2) ON CONFLICT (area) DO UPDATE SET file = $2',
      [area, file],
    );
  }
}

/** Read again, so that a default added since a definition was stored does not count as a change. */
export function fingerprint(definition: unknown): string {
  return digest(lineSchema.safeParse(definition).data);
}
