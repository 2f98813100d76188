import type { DataSource, EntityManager } from 'typeorm';
import { z } from 'zod';
import type { Controls } from '../protocol/controls';
import { IndexerStopped } from '../recorder/indexer';
import { LINE_LOAD } from '../recorder/recorded-state';
import { legsOf, type Leg } from './legs';
import type { Lines } from './lines';
import { Tracker, type TrackerState } from './tracker';

/** Raise it when trails or legs are derived differently: the index is then made again. */
const VERSION = 2;
/** Few enough to be followed without keeping a command waiting. */
const PAGE_ENTRIES = 500;

const reportSchema = z.object({
  train: z.coerce.string(),
  speed: z.coerce.number(),
  km: z.coerce.number().optional(),
});

const signOffSchema = reportSchema.pick({ train: true });

interface Progress {
  readonly version: number;
  readonly seq: number;
  /** Of that entry: the record may have been replaced under the index. */
  readonly hash?: string;
  readonly lineSeq?: number;
  readonly tracker?: TrackerState;
}

interface Row {
  readonly seq: string;
  readonly time: Date;
  readonly type: string;
  readonly by_hand: boolean;
  readonly report: unknown;
  readonly changes: Controls | null;
}

const NOTHING_YET: Progress = { version: VERSION, seq: 0 };

/** Only the entries that move a number, or in which a train reports, and only that much of them. */
const PAGE = `
  SELECT * FROM (
    SELECT seq, time, type, type IN ('train.identify', 'train.unidentify') AS by_hand,
      CASE WHEN type IN ('ssb.report', 'ssb.sign-off') AND outcome::text LIKE '{"status":"accepted"%'
        THEN command END AS report,
      CASE WHEN type = '${LINE_LOAD}' OR changes::text LIKE '%/train/%' OR changes::text LIKE '%/circuit/%'
        OR changes::text LIKE '%/shared-by/%'
        THEN changes END AS changes
    FROM record_entries WHERE area = $1 AND seq > $2 AND seq <= $3
  ) AS page WHERE report IS NOT NULL OR changes IS NOT NULL ORDER BY seq`;

/**
 * The legs that trains have run, derived from the record. Each page is one transaction that holds the area's
 * progress, so a crash loses nothing, and a server and the command line may both bring it up to date.
 */
export class RunIndex {
  private running: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;
  private isStopped = false;

  constructor(
    private readonly dataSource: DataSource,
    private readonly area: string,
    private readonly lines: Lines,
  ) {}

  /** Indexes at least what is in the record now. Callers that must wait share a run. */
  catchUp(): Promise<void> {
    if (this.next) return this.next;
    this.next = this.running.then(async () => {
      this.next = undefined;
      while (await this.dataSource.transaction((manager) => this.takePage(manager)))
        if (this.isStopped) throw new IndexerStopped();
    });
    this.running = this.next.catch(() => undefined);
    return this.next;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running;
  }

  /** Those that were under way at some time of a period, in the order of their beginning. */
  async legs(from: number, until: number): Promise<Leg[]> {
    const rows = await this.dataSource.query<{ legs: Leg[] }[]>(
      'SELECT legs FROM train_trails WHERE area = $1 AND ends >= $2 AND begins <= $3 ORDER BY begins, id',
      [this.area, new Date(from), new Date(until)],
    );
    return rows.flatMap(({ legs }) => legs).sort((one, other) => one.from - other.from);
  }

  /** Returns whether there is more. */
  private async takePage(manager: EntityManager): Promise<boolean> {
    const { area } = this;
    const progress = await this.takeProgress(manager);
    const heads = await manager.query<{ seq: string; time: Date; hash: string }[]>(
      `SELECT seq, time, hash FROM record_entries WHERE area = $1 AND seq = (
         SELECT max(seq) FROM (SELECT seq FROM record_entries WHERE area = $1 AND seq > $2 ORDER BY seq LIMIT $3) AS page)`,
      [area, progress.seq, PAGE_ENTRIES],
    );
    const [head] = heads;
    if (!head) return false;
    const [seq, now] = [Number(head.seq), head.time.getTime()];
    let { lineSeq } = progress;
    const line = lineSeq === undefined ? undefined : await this.lines.loadedBy(lineSeq, manager);
    let tracker = line && new Tracker(line, progress.tracker);
    for (const row of await manager.query<Row[]>(PAGE, [area, progress.seq, seq])) {
      if (row.type === LINE_LOAD) {
        tracker?.clear(row.time.getTime());
        await this.saveTrails(manager, tracker, now);
        lineSeq = Number(row.seq);
        const loaded = await this.lines.loadedBy(lineSeq, manager);
        tracker = loaded && new Tracker(loaded);
      }
      if (tracker) follow(tracker, row);
    }
    await this.saveTrails(manager, tracker, now);
    const next: Progress = { version: VERSION, seq, hash: head.hash, lineSeq, tracker: tracker?.save(now) };
    await manager.query('UPDATE train_trail_progress SET progress = $2 WHERE area = $1', [
      area,
      JSON.stringify(next),
    ]);
    return seq - progress.seq >= PAGE_ENTRIES;
  }

  private async takeProgress(manager: EntityManager): Promise<Progress> {
    const { area } = this;
    // What a crash takes of this is made again, so it need not hold up the record's own commits.
    await manager.query('SET LOCAL synchronous_commit = off');
    await manager.query("INSERT INTO train_trail_progress VALUES ($1, '{}') ON CONFLICT DO NOTHING", [area]);
    const [row] = await manager.query<{ progress: Progress }[]>(
      'SELECT progress FROM train_trail_progress WHERE area = $1 FOR UPDATE',
      [area],
    );
    const progress = row?.progress;
    if (progress?.version === VERSION) {
      const same = await manager.query<unknown[]>(
        'SELECT FROM record_entries WHERE area = $1 AND seq = $2 AND hash = $3',
        [area, progress.seq, progress.hash],
      );
      if (same.length > 0) return progress;
    }
    await manager.query('DELETE FROM train_trails WHERE area = $1', [area]);
    return NOTHING_YET;
  }

  private async saveTrails(manager: EntityManager, tracker: Tracker | undefined, now: number): Promise<void> {
    if (!tracker || tracker.touched.size === 0) return;
    const rows = [...tracker.touched].map((trail) => {
      const legs = legsOf(tracker.line, trail, now);
      const [begins, last] = [new Date(legs[0]?.from ?? now), legs.at(-1)];
      return {
        id: trail.id,
        begins,
        ends: !last || last.isRunning ? 'infinity' : new Date(last.until),
        legs,
      };
    });
    await manager.query(
      `INSERT INTO train_trails (area, id, begins, ends, legs)
       SELECT $1, * FROM json_to_recordset($2) AS trail(id text, begins timestamptz, ends timestamptz, legs json)
       ON CONFLICT (area, id) DO UPDATE SET begins = excluded.begins, ends = excluded.ends, legs = excluded.legs`,
      [this.area, JSON.stringify(rows)],
    );
  }
}

function follow(tracker: Tracker, { seq, time, type, by_hand, report, changes }: Row): void {
  if (changes) tracker.describe({ seq: Number(seq), time: time.getTime() }, changes, by_hand);
  if (type === 'ssb.sign-off') {
    const train = signOffSchema.safeParse(report).data?.train;
    if (train !== undefined) tracker.signOff(train);
  } else if (report) {
    const fix = reportSchema.safeParse(report).data;
    if (fix) tracker.report(fix.train, time.getTime(), fix.speed, fix.km);
  }
}
