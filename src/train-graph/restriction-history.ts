import type { DataSource } from 'typeorm';
import { centreKey, type Controls } from '../protocol/controls';
import { parseRunningList, type EnteredSlowdown, type Interruption } from '../protocol/running';

/** The condition is that of the index `record_restrictions`, which is used only if they are the same. */
const CHANGES = `
  SELECT seq, time, type = 'line.load' AS "isReload", (
    SELECT json_object_agg(key, value) FROM json_each(changes)
    WHERE key ~ '^[^/]+/(line|interruption)/|^centre/(slowdowns|interruptions)$'
  ) AS changes
  FROM record_entries WHERE area = $1 AND seq > $2 AND (
    changes::text LIKE '%/line/%' OR changes::text LIKE '%/interruption%'
      OR changes::text LIKE '%"centre/slowdowns"%'
  ) ORDER BY seq`;

interface Change {
  readonly seq: string | number;
  readonly time: Date;
  readonly isReload: boolean;
  readonly changes: Controls | null;
}

/** A time for which the line at a line point was out of service. */
export interface Outage {
  readonly station: string;
  readonly linePoint: string;
  readonly starts: number;
  ends?: number;
  /** As it was last described. */
  interruption?: Interruption;
}

/** The closures and slowdowns of an area's whole record, by the record's clock. It reads each entry once. */
export class RestrictionHistory {
  readonly outages: Outage[] = [];
  /** Those that are off the list, each with the time at which it really ended. */
  readonly pastSlowdowns: EnteredSlowdown[] = [];
  slowdowns: readonly EnteredSlowdown[] = [];
  interruptions: readonly Interruption[] = [];
  /** By the key of the line's control. */
  private readonly open = new Map<string, Outage>();
  private readonly controls = new Map<string, string>();
  private seq = 0;

  async catchUp(dataSource: DataSource, area: string): Promise<void> {
    for (const change of await dataSource.query<Change[]>(CHANGES, [area, this.seq])) {
      // Another request may have taken it meanwhile.
      if (Number(change.seq) > this.seq) this.take(change);
    }
  }

  private take({ seq, time, isReload, changes }: Change): void {
    this.seq = Number(seq);
    if (isReload) this.controls.clear();
    for (const [key, value] of Object.entries(changes ?? {})) this.controls.set(key, value);
    this.interruptions = parseRunningList('interruptions', this.controls.get(centreKey('interruptions')));
    this.followSlowdowns(time.getTime());
    this.followOutages(time.getTime());
  }

  private followSlowdowns(time: number): void {
    const listed = parseRunningList('slowdowns', this.controls.get(centreKey('slowdowns')));
    for (const slowdown of this.slowdowns) {
      if (slowdown.starts < time && !listed.some(({ id }) => id === slowdown.id))
        this.pastSlowdowns.push({ ...slowdown, ends: Math.min(slowdown.ends ?? time, time) });
    }
    this.slowdowns = listed;
  }

  private followOutages(time: number): void {
    for (const [key, outage] of this.open) {
      if (isOutOfService(this.controls.get(key))) continue;
      outage.ends = time;
      this.open.delete(key);
    }
    for (const [key, value] of this.controls) {
      const [station = '', kind, linePoint = ''] = key.split('/');
      if (kind !== 'line' || !isOutOfService(value)) continue;
      const outage = this.open.get(key) ?? this.begin(key, { station, linePoint, starts: time });
      const id = this.controls.get(`${station}/interruption/${linePoint}`);
      outage.interruption = this.interruptions.find((each) => each.id === id);
    }
  }

  private begin(key: string, outage: Outage): Outage {
    this.open.set(key, outage);
    this.outages.push(outage);
    return outage;
  }
}

function isOutOfService(line: string | undefined): boolean {
  return line === 'closed' || line === 'stabilised';
}
