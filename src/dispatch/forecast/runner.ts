import type { Circuit, Route, Station } from '../../line/model';
import type { Conflict } from '../../protocol/traffic';
import { LEAST_DWELL_MS, metresPerSecond, PACE } from '../../timetable/running';
import { leavingStage, type Mark, type Stage } from './course';
import type { Player, Yielding } from './scene';

export interface Visit {
  readonly mark: Mark;
  /** Absent where it starts, or already stands. */
  readonly arrival?: number;
  readonly departure: number;
}

/** A stage as it was run. */
export interface Passage {
  readonly stage: Stage;
  readonly circuit: Circuit;
  readonly route?: Route;
  /** When it passed the signal. Absent for the stage that it was in at the start. */
  readonly time?: number;
}

export interface Obstacle {
  readonly kind: Conflict['kind'];
  readonly runner?: Runner;
  /** When the way is clear. Infinity until the other train has moved. */
  readonly until: number;
}

/** One train in a rehearsal, from signal to signal. */
export class Runner {
  readonly passages: Passage[] = [];
  readonly visits: Visit[] = [];
  readonly yieldings: Yielding[] = [];
  /** The stage that it is about to begin. */
  next: number;
  /** When it comes to that stage's signal if nothing checks it, and when it can be let past as far as is known. */
  wanted: number;
  time: number;
  /** What last put that time back. */
  obstacle?: Obstacle;
  /** The track on which its stock has been left for it. */
  stockOn?: Circuit;
  state: 'running' | 'blocked' | 'done' = 'running';

  constructor(readonly player: Player) {
    this.next = player.position ? player.position.stage : player.course.first;
    this.wanted = this.time = player.entersAt;
  }

  get last(): Passage | undefined {
    return this.passages.at(-1);
  }

  isStillToLeave(station: Station): boolean {
    const { course } = this.player;
    const stage = leavingStage(course, station);
    return this.next <= stage && stage <= course.last;
  }

  /** Runs the next stage, from a point on it to its end. */
  run(passage: Passage, from: number, start: number, standsAt?: string): void {
    const { stage } = passage;
    const { course, waits, journey } = this.player;
    let [metres, time] = [from, start];
    const goTo = (to: number, call?: Mark): number => {
      const leastMs = course.profile.msBetween(metres, to);
      const inHandMs = (call?.stop?.arrival ?? time) - time - PACE.earlySeconds * 1000;
      if (!call || inHandMs <= 0) return time + leastMs;
      const pace = Math.max((call.metres - metres) / inHandMs, metresPerSecond(PACE.leastKmh) / 1000);
      return time + Math.max(leastMs, (to - metres) / pace);
    };
    let call = stage.nextCall;
    for (const mark of stage.marks) {
      const { stop, place } = mark;
      // It has not left a PdS until it has passed the starting signal.
      const isThere = place === standsAt || (stage.kind === 'arrive' && mark.metres < metres);
      if (isThere || mark.metres >= metres) {
        const arrival = isThere ? undefined : goTo(mark.metres, call);
        const ready = arrival === undefined ? time : arrival + (stop ? LEAST_DWELL_MS : 0);
        const wait = stage.kind === 'arrive' ? waits.get(stage.station) : undefined;
        const detained = wait
          ? Math.max(wait.until, arrival === undefined ? ready : arrival + wait.extraMs)
          : ready;
        time = Math.max(ready, stop?.departure ?? ready, detained);
        metres = Math.max(metres, mark.metres);
        this.visits.push({ mark, arrival, departure: time });
        if (place === journey.terminus) time = arrival ?? start;
      }
      if (stop)
        call =
          stage.marks.find((later) => later.stop && later.metres > mark.metres) ??
          course.stages[this.next + 1]?.nextCall;
    }
    this.passages.push(passage);
    this.wanted = this.time =
      this.next === course.last && journey.terminus !== undefined ? time : goTo(stage.to, call);
    this.obstacle = undefined;
    this.next++;
  }

  /** At its last call on the line. Undefined if it does not get there, or was already there. */
  get lateMs(): number | undefined {
    const last = this.player.journey.stops.findLast(({ added }) => !added);
    const arrival = this.visits.findLast(({ mark }) => mark.stop === last)?.arrival;
    return last && arrival !== undefined ? Math.max(0, arrival - last.arrival) : undefined;
  }
}
