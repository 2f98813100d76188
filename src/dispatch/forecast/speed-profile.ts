import { metresPerSecond, type Stock } from '../../timetable/running';

// Distances are those of a train's front, as `along` counts them for its heading.

const CELL_METRES = 25;
/** Keeps the time finite between two stops in adjoining cells. */
const CRAWL = 1;

export interface SpeedLimit {
  readonly from: number;
  readonly to: number;
  readonly kmh: number;
}

/** The fastest run over a length of line, calls counted without their dwell. A limit of 0 is a stop. */
export class SpeedProfile {
  private readonly speeds: Float64Array;
  private readonly times: Float64Array;

  constructor(
    private readonly stock: Stock,
    private readonly from: number,
    to: number,
    private readonly limits: readonly SpeedLimit[],
  ) {
    const cells = Math.max(1, Math.ceil((to - from) / CELL_METRES));
    const speeds = new Float64Array(cells + 1).fill(metresPerSecond(stock.maxSpeedKmh));
    for (const limit of limits) {
      const last = Math.min(cells, Math.round(this.cellOf(limit.to)));
      for (let cell = Math.max(0, Math.round(this.cellOf(limit.from))); cell <= last; cell++)
        speeds[cell] = Math.min(speeds[cell] ?? 0, metresPerSecond(limit.kmh));
    }
    const reach = (cell: number, neighbour: number, rate: number): void => {
      speeds[cell] = Math.min(
        speeds[cell] ?? 0,
        Math.sqrt((speeds[neighbour] ?? 0) ** 2 + 2 * rate * CELL_METRES),
      );
    };
    for (let cell = cells - 1; cell >= 0; cell--) reach(cell, cell + 1, stock.braking);
    this.times = new Float64Array(cells + 1);
    for (let cell = 1; cell <= cells; cell++) {
      reach(cell, cell - 1, stock.acceleration);
      const mean = Math.max(CRAWL, ((speeds[cell - 1] ?? 0) + (speeds[cell] ?? 0)) / 2);
      this.times[cell] = (this.times[cell - 1] ?? 0) + (1000 * CELL_METRES) / mean;
    }
    this.speeds = speeds;
  }

  /** The nearest distance at which a stop is timed exactly. */
  snapped(metres: number): number {
    return this.from + Math.round(this.cellOf(metres)) * CELL_METRES;
  }

  msBetween(from: number, to: number): number {
    return this.read(this.times, to) - this.read(this.times, from);
  }

  /** What a train that is slower than this run at some point loses in picking up speed. */
  startingLossMs(metres: number, kmh: number): number {
    const full = this.read(this.speeds, metres);
    const lacking = full - metresPerSecond(kmh);
    return lacking > 0 ? (1000 * lacking ** 2) / (2 * this.stock.acceleration * full) : 0;
  }

  /** What further limits cost, all of which lie well within a part of the run. */
  costMs(more: readonly SpeedLimit[], from: number, to: number): number {
    const start = Math.max(this.from, this.snapped(from));
    const over = (limits: readonly SpeedLimit[]): number =>
      new SpeedProfile(this.stock, start, to, limits).msBetween(start, to);
    const near = this.limits.filter((limit) => limit.from <= to && start <= limit.to);
    return over([...near, ...more]) - over(near);
  }

  private cellOf(metres: number): number {
    return (metres - this.from) / CELL_METRES;
  }

  private read(values: Float64Array, metres: number): number {
    const at = Math.min(Math.max(0, this.cellOf(metres)), values.length - 1);
    const cell = Math.floor(at);
    const value = values[cell] ?? 0;
    return value + (at - cell) * ((values[cell + 1] ?? value) - value);
  }
}
