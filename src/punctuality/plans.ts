import type { DataSource } from 'typeorm';
import type { Line } from '../line/model';
import { centreKey } from '../protocol/controls';
import { parseRunningList, type RunningChange } from '../protocol/running';
import type { Archive } from '../recorder/archive';
import { amendDay, includesDay, NO_CHANGES } from '../timetable/amendments';
import type { Journey } from '../timetable/journey';
import { emptySchedule, Schedule } from '../timetable/schedule';
import { daysAfter } from '../timetable/wall-clock';
import type { Era, Span } from './eras';
import type { Lines } from './lines';
import { Recent } from './recent';

/** A day's changes are all still listed this long after its end, and then begin to be forgotten. */
const CHANGES_KEPT_MS = 8 * 3_600_000 - 1;
const DAYS_KEPT = 64;

/** A service day as it stood in one era. Times are the record's. */
export interface DayPlan {
  readonly era: Era;
  readonly line: Line;
  readonly date: string;
  /** From the day's start to its end or, if that is later, its last train's start. */
  readonly span: Span;
  /** The name of its timetable; empty without one. */
  readonly source: string;
  /** Its timetable was replaced before copies were kept. */
  readonly isTimetableLost: boolean;
  /** As messages have changed them, added trains included. */
  readonly journeys: readonly Journey[];
  /** Each as it was first planned, by the timetable or by a message, cancelled trains included. */
  readonly original: readonly Journey[];
  /** The ids of the timetable's own. */
  readonly published: ReadonlySet<string>;
}

type Journeys = Pick<DayPlan, 'span' | 'journeys' | 'original' | 'published'>;

/** What was planned for a day, from the timetable and the messages of the time. */
export class Plans {
  private readonly schedules = new Recent<string, Schedule | undefined>();
  private readonly changes = new Recent<string, string | undefined>(DAYS_KEPT);
  private readonly days = new Recent<string, Journeys>(DAYS_KEPT);

  constructor(
    private readonly dataSource: DataSource,
    private readonly archive: Archive,
    private readonly lines: Lines,
  ) {}

  /** Nothing if the era's line cannot be read. */
  scheduleOf({ lineSeq, hash, offsetMs }: Era, eras: readonly Era[]): Promise<Schedule | undefined> {
    // A timetable that had no copy gets one when it is loaded again.
    const loads = eras.filter((era) => era.hash === hash).length;
    return this.schedules.get(`${lineSeq} ${hash} ${offsetMs} ${loads}`, async () => {
      const line = await this.lines.loadedBy(lineSeq, this.dataSource);
      if (!line) return undefined;
      const timetable = hash === '' ? undefined : await this.archive.timetables.withHash(hash);
      return new Schedule(line, timetable ?? emptySchedule(line).timetable, offsetMs, timetable ? hash : '');
    });
  }

  async on(date: string, era: Era, eras: readonly Era[]): Promise<DayPlan | undefined> {
    const schedule = await this.scheduleOf(era, eras);
    if (!schedule) return undefined;
    const { lineSeq, hash, offsetMs } = era;
    // Messages outlast a change of timetable, but not one of the line or the clock.
    const reset = eras.find(
      (each) => each.from > era.from && (each.lineSeq !== lineSeq || each.offsetMs !== offsetMs),
    );
    const ends = reset && eras[eras.indexOf(reset) - 1]?.recorded.at(-1)?.until;
    const at = Math.min(ends ?? Infinity, schedule.dayStart(daysAfter(date, 1)) + CHANGES_KEPT_MS);
    const changes = (await this.changesAt(Math.max(at, era.from))).filter(({ days }) =>
      includesDay(days, date),
    );
    const key = JSON.stringify([lineSeq, schedule.hash, offsetMs, date, changes]);
    const journeys = await this.days.get(key, () => Promise.resolve(journeysOn(schedule, date, changes)));
    const { line, timetable } = schedule;
    return {
      era,
      line,
      date,
      source: timetable.source,
      isTimetableLost: schedule.hash !== hash,
      ...journeys,
    };
  }

  private async changesAt(time: number): Promise<RunningChange[]> {
    const { archive } = this;
    const seq = await archive.seqAt(new Date(time));
    const control = await this.changes.get(String(seq), () =>
      archive.controlAt(centreKey('running-changes'), seq),
    );
    return parseRunningList('running-changes', control);
  }
}

function journeysOn(schedule: Schedule, date: string, changes: readonly RunningChange[]): Journeys {
  const published = schedule.journeysOn(date, NO_CHANGES);
  const amended = (made: readonly RunningChange[]): readonly Journey[] =>
    amendDay(schedule.line, published, made, { date, start: schedule.dayStart(date) });
  const added = changes.flatMap(({ change }, index) =>
    change === 'runs' ? amended(changes.slice(0, index + 1)) : [],
  );
  const original = new Map<string, Journey>();
  for (const journey of [...published, ...added])
    if (!original.has(journey.id)) original.set(journey.id, journey);
  const starts = [...original.values()].map(({ startsAt }) => startsAt);
  return {
    span: {
      from: schedule.dayStart(date),
      until: Math.max(schedule.dayStart(daysAfter(date, 1)), ...starts),
    },
    journeys: amended(changes),
    original: [...original.values()],
    published: new Set(published.map(({ id }) => id)),
  };
}
