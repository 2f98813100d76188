import type { DataSource } from 'typeorm';
import { z } from 'zod';
import { LINE_LOAD } from '../recorder/recorded-state';

/** Both by the record's clock. */
export interface Span {
  readonly from: number;
  readonly until: number;
}

/** A time in which an area had one line, one timetable and one clock, however often it was restarted. */
export interface Era {
  readonly lineSeq: number;
  /** Of its timetable; empty without one. */
  readonly hash: string;
  readonly offsetMs: number;
  readonly from: number;
  /** When the next began; Infinity for the last. */
  until: number;
  /** When the centre was recording. */
  readonly recorded: Span[];
}

/** A start is followed by its timetable at once, if it has one. */
const STARTING_MS = 60_000;
const TIMETABLE_LOAD = 'timetable.load';

const clockSchema = z.object({ hash: z.string(), offsetMs: z.number() });

interface Start {
  readonly seq: string;
  readonly type: string;
  readonly time: Date;
  /** The time of the entry before. */
  readonly previous: Date | null;
  readonly command: unknown;
}

const startsOf = (where: string): string => `
  SELECT seq, type, time, command,
    (SELECT time FROM record_entries WHERE area = $1 AND seq < start.seq ORDER BY seq DESC LIMIT 1) AS previous
  FROM record_entries AS start WHERE area = $1 AND ${where}`;

/** In order. The last is recorded until `now`. */
export async function erasOf(dataSource: DataSource, area: string, now: number): Promise<Era[]> {
  const starts = await dataSource.query<Start[]>(
    `${startsOf(`type = '${LINE_LOAD}'`)} UNION ALL ${startsOf(`type IN ('area.start', '${TIMETABLE_LOAD}')`)} ORDER BY seq`,
    [area],
  );
  const eras: Era[] = [];
  let lineSeq = 0;
  for (const [index, { seq, type, time, command }] of starts.entries()) {
    if (type === LINE_LOAD) lineSeq = Number(seq);
    const [from, next] = [time.getTime(), starts[index + 1]];
    const given = clockSchema.safeParse(command).data;
    const isLoadNext = next?.type === TIMETABLE_LOAD;
    if (!given && isLoadNext && next.time.getTime() - from < STARTING_MS) continue;
    const { hash = '', offsetMs = 0 } = given ?? {};
    const span = { from, until: (isLoadNext ? next.time : next?.previous)?.getTime() ?? Math.max(from, now) };
    const last = eras.at(-1);
    if (last?.lineSeq === lineSeq && last.hash === hash && last.offsetMs === offsetMs) {
      last.recorded.push(span);
    } else {
      if (last) last.until = from;
      eras.push({ lineSeq, hash, offsetMs, from, until: Infinity, recorded: [span] });
    }
  }
  return eras;
}

/** From its start to its last entry. The last era is still in force. */
export function lifeOf({ from, until, recorded }: Era): Span {
  return { from, until: until === Infinity ? until : (recorded.at(-1)?.until ?? from) };
}
