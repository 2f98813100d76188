import { FixedOffsetZone, IANAZone } from 'luxon';

const MINUTE_MS = 60_000;

export interface LocalTime {
  /** 24/12/2026 */
  readonly date: string;
  /** 09:30:00 */
  readonly time: string;
  /** +01:00 */
  readonly offset: string;
  readonly iso: string;
}

/** Tells the time in a zone. Asking for an offset costs more than a whole row, so it asks once for each minute. */
export class LocalClock {
  private minute = NaN;
  private offsetMinutes = 0;
  private offset = '';

  constructor(readonly zone: string) {}

  at(instant: string | number): LocalTime {
    const timeMs = new Date(instant).getTime();
    const minute = Math.floor(timeMs / MINUTE_MS);
    if (minute !== this.minute) {
      this.minute = minute;
      this.offsetMinutes = IANAZone.create(this.zone).offset(timeMs);
      this.offset = FixedOffsetZone.instance(this.offsetMinutes).formatOffset(timeMs, 'short');
    }
    const local = new Date(timeMs + this.offsetMinutes * MINUTE_MS).toISOString().slice(0, -1);
    const date = local.slice(0, 10).split('-').reverse().join('/');
    return { date, time: local.slice(11, 19), offset: this.offset, iso: local + this.offset };
  }
}
