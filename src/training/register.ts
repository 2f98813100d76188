import type { DataSource } from 'typeorm';
import type { DispatchMode } from '../dispatch/dispatcher';
import type { Training } from '../protocol/resources';
import { trainingCode } from '../protocol/training-code';

export interface Registered {
  readonly area: string;
  readonly training: Training;
  readonly dispatch?: DispatchMode;
}

interface Row {
  readonly origin: string;
  readonly serial: number;
  readonly description: Training;
  readonly dispatch: DispatchMode | null;
}

/** The training areas that there have been, and which are open. All else about one is in its record. */
export class Register {
  constructor(private readonly dataSource: DataSource) {}

  /** Gives it a code. It counts as open only once it has started, so a crash before that leaves nothing. */
  async add(training: Training, dispatch?: DispatchMode): Promise<Registered> {
    const [row] = await this.dataSource.query<[Row]>(
      `INSERT INTO training_areas (origin, serial, description, dispatch)
       SELECT $1, COALESCE(MAX(serial), 0) + 1, $2, $3 FROM training_areas WHERE origin = $1 RETURNING *`,
      [training.origin, JSON.stringify(training), dispatch ?? null],
    );
    return registered(row);
  }

  async mark(area: string, isOpen: boolean): Promise<void> {
    const text = "UPDATE training_areas SET is_open = $2 WHERE origin || '.T' || serial = $1";
    await this.dataSource.query(text, [area, isOpen]);
  }

  /** The codes of those that are open or closed, the latest first. */
  async latestOf(origin: string, most: number): Promise<string[]> {
    const text = 'SELECT * FROM training_areas WHERE origin = $1 ORDER BY serial DESC LIMIT $2';
    return (await this.dataSource.query<Row[]>(text, [origin, most])).map((row) => registered(row).area);
  }

  async openOf(origins: readonly string[]): Promise<Registered[]> {
    const text = 'SELECT * FROM training_areas WHERE is_open AND origin = ANY($1) ORDER BY origin, serial';
    return (await this.dataSource.query<Row[]>(text, [origins])).map(registered);
  }
}

function registered({ origin, serial, description, dispatch }: Row): Registered {
  return { area: trainingCode(origin, serial), training: description, dispatch: dispatch ?? undefined };
}
