import { RouteSetter, type DispatchMode } from '../dispatch/route-setter';
import type { Line } from '../line/model';
import type { Journey } from '../timetable/journey';
import { Bench } from './bench';
import type { Entry } from './entry';
import type { Violation } from './judge';
import { StandIn } from './stand-in';
import { Traffic } from './traffic';

const TICK_MS = 1000;
/** With every train standing this long past its time, nothing will move again. */
const STUCK_MS = 3_600_000;

/** Trains, route setting and the rules together, in virtual time. */
export class Run {
  readonly bench: Bench;
  readonly traffic: Traffic;
  /** For each train that has finished, when it reached each of its stops. */
  readonly arrivals = new Map<Journey, readonly number[]>();
  readonly violations: Violation[] = [];
  private readonly journeys: readonly Journey[];
  private readonly routeSetter: RouteSetter;
  private lastMovement: number;

  constructor(line: Line, entries: readonly Entry[], mode: DispatchMode) {
    this.bench = new Bench(line);
    this.traffic = new Traffic(line, this.bench.yard);
    this.traffic.expect(entries);
    this.journeys = entries.map(({ journey }) => journey).sort((one, other) => one.startsAt - other.startsAt);
    this.routeSetter = new RouteSetter({ mode, standIn: new StandIn().actorAt });
    this.lastMovement = this.journeys[0]?.startsAt ?? 0;
    this.bench.advanceTo(this.lastMovement);
    this.dispatch();
  }

  /** Until every train has finished, or those that are left are stuck. */
  toEnd(): this {
    const { traffic, bench } = this;
    while (traffic.trains.length + traffic.entries.length > 0 && !this.isStuck()) {
      const next = traffic.trains.length === 0 ? traffic.entries[0]?.at : undefined;
      if (next !== undefined && next > bench.now) bench.advanceTo(Math.floor((next - 1) / TICK_MS) * TICK_MS);
      this.tick();
    }
    return this;
  }

  tick(): void {
    const { bench, traffic } = this;
    bench.advanceTo(bench.now + TICK_MS);
    const { announcements, finished, violations } = traffic.run(TICK_MS / 1000, bench.now);
    for (const { journey, arrivals } of finished) this.arrivals.set(journey, arrivals);
    this.violations.push(...violations);
    if (announcements.length > 0 || traffic.trains.some(({ speed }) => speed > 0))
      this.lastMovement = bench.now;
    bench.exchange(announcements);
    this.dispatch();
  }

  private dispatch(): void {
    const { bench } = this;
    for (const { actor, command } of this.routeSetter.proposals(bench.area.state, this.journeys, bench.now)) {
      bench.command(actor, command);
    }
  }

  private isStuck(): boolean {
    const { now } = this.bench;
    const { trains, entries } = this.traffic;
    if (now - this.lastMovement < STUCK_MS) return false;
    const due = [...entries.map(({ at }) => at), ...trains.map(({ standsUntil }) => standsUntil)];
    return due.every((time) => now - time >= STUCK_MS);
  }
}
