import type { Circuit, Line } from '../line/model';
import type { AreaState } from '../rules/state';
import { along, metresOf, wayIn } from '../line/geography';
import { runningChanges } from '../running/changes';
import { amendUnderWay } from '../timetable/amendments';
import type { Journey } from '../timetable/journey';
import { circuitsOf, identifiedTrains } from '../trains/describer';

/** A train may be described this long before its journey is due to start. */
const EARLY_MS = 30 * 60_000;
/** After this long, a train that has not come is taken to be cancelled. */
const GIVEN_UP_MS = 12 * 3_600_000;

/** A train of the timetable, where the describer has it. */
export interface Sighting {
  readonly journey: Journey;
  readonly front: Circuit;
  /** As `along` counts for its heading. */
  readonly metres: number;
}

/** Tells which journey each described number is making: a number comes again every day, or twice in one. */
export class Roster {
  private readonly running = new Map<string, Journey>();
  /** When each journey that has been seen was due to start, by its id. */
  private readonly seen = new Map<string, number>();
  private watchingSince?: number;

  /** Takes journeys already known to be running, which the timetable may no longer have. */
  resume(underWay: readonly Journey[]): void {
    for (const journey of underWay) this.running.set(journey.number, journey);
  }

  sightings(state: AreaState, journeys: readonly Journey[], now: number): Sighting[] {
    this.watchingSince ??= now;
    const described = identifiedTrains(state);
    for (const number of this.running.keys()) {
      if (!described.includes(number)) this.running.delete(number);
    }
    return described.flatMap((number) => {
      const front = circuitsOf(state, number).at(-1);
      const known =
        front && (this.running.get(number) ?? this.choose(state.line, journeys, number, front, now));
      if (!known) return [];
      const journey = amendUnderWay(state.line, known, runningChanges(state));
      this.running.set(number, journey);
      if (!this.hasSeen(journey)) this.noteSeen(journey, now);
      return { journey, front, metres: along(journey.heading, metresOf(state.line, front)) };
    });
  }

  /** One that was due before the watch began is taken to have run. */
  isStillToCome(journey: Journey): boolean {
    return !this.hasSeen(journey) && journey.startsAt >= (this.watchingSince ?? -Infinity);
  }

  hasSeen({ id, startsAt }: Journey): boolean {
    return this.seen.get(id) === startsAt;
  }

  private noteSeen({ id, startsAt }: Journey, now: number): void {
    for (const [other, time] of this.seen) if (time < now - GIVEN_UP_MS - EARLY_MS) this.seen.delete(other);
    this.seen.set(id, startsAt);
  }

  /** The earliest that is still awaited just there or, failing that, the latest that is due. */
  private choose(
    line: Line,
    journeys: readonly Journey[],
    number: string,
    front: Circuit,
    now: number,
  ): Journey | undefined {
    const due = journeys.filter((journey) => journey.number === number && journey.startsAt <= now + EARLY_MS);
    const since = Math.max(this.watchingSince ?? now, now - GIVEN_UP_MS) - EARLY_MS;
    const awaited = due.find(
      (journey) => !this.hasSeen(journey) && journey.startsAt >= since && startsOn(line, journey, front),
    );
    return awaited ?? due.findLast(({ startsAt }) => startsAt <= now) ?? due[0];
  }
}

function startsOn(line: Line, { origin, heading }: Journey, circuit: Circuit): boolean {
  if (origin === undefined) return circuit === wayIn(line, heading).section;
  return circuit.kind === 'track' && circuit.station.code === origin;
}
