import { FixedOffsetZone, IANAZone } from 'luxon';

const MINUTE_MS = 60_000;
/** Clocks change only on a quarter of an hour. */
const QUARTER_MS = 15 * MINUTE_MS;

export interface LocalTime {
  /** 24/12/2026 */
  readonly date: string;
  /** 09:30:00 */
  readonly time: string;
  /** +01:00 */
  readonly offset: string;
  readonly iso: string;
}

/** Tells the time in a zone. Asking for an offset costs more than a whole row, so it asks once for each quarter of an hour. */
export class LocalClock {
  private readonly offsets = new Map<number, { minutes: number; text: string }>();

  constructor(readonly zone: string) {}

  at(instant: string | number): LocalTime {
    const timeMs = new Date(instant).getTime();
    const quarter = Math.floor(timeMs / QUARTER_MS);
    let offset = this.offsets.get(quarter);
    if (!offset) {
      const minutes = IANAZone.create(this.zone).offset(timeMs);
      offset = { minutes, text: FixedOffsetZone.instance(minutes).formatOffset(timeMs, 'short') };
      this.offsets.set(quarter, offset);
    }
    const local = new Date(timeMs + offset.minutes * MINUTE_MS).toISOString().slice(0, -1);
    const date = local.slice(0, 10).split('-').reverse().join('/');
    return { date, time: local.slice(11, 19), offset: offset.text, iso: local + offset.text };
  }
}
