import { present } from '../line/graph';
import type { Circuit, Line, Segment } from '../line/model';
import type { Side } from '../protocol/names';
import type { Stock } from '../timetable/running';
import { drag, EMERGENCY_BRAKING_FACTOR, gradientOf, net } from './braking';
import { outlookFrom, type Outlook } from './outlook';
import { endsAtBuffer, onward } from './way';
import type { Yard } from './yard';

/** Plain JSON. Distances are as `along` counts them for the train's heading. */
export interface Position {
  /** The ids of the segments under it, from rear to front. */
  readonly segments: readonly string[];
  readonly frontMetres: number;
  /** Where the last of those segments ends. */
  readonly pathEndMetres: number;
}

/** A train as a mass on the rails. */
export class Motion {
  readonly path: Segment[];
  frontMetres: number;
  pathEndMetres: number;
  /** In metres per second, whichever way it moves. */
  speed = 0;
  hasLeftArea = false;
  private seen?: { readonly pointMoves: number; readonly head: Segment; readonly outlook: Outlook };

  constructor(
    readonly line: Line,
    readonly yard: Yard,
    readonly heading: Side,
    readonly stock: Stock,
    position: Position,
  ) {
    this.path = position.segments.map((id) => present(line.segments.get(id), `segment ${id}`));
    this.frontMetres = position.frontMetres;
    this.pathEndMetres = position.pathEndMetres;
  }

  get head(): Segment {
    return present(this.path.at(-1), 'the track under a train');
  }

  get rearMetres(): number {
    return this.frontMetres - this.stock.lengthMetres;
  }

  get outlook(): Outlook {
    const { head, yard } = this;
    if (this.seen?.head !== head || this.seen.pointMoves !== yard.pointMoves) {
      this.seen = { head, pointMoves: yard.pointMoves, outlook: outlookFrom(this) };
    }
    return this.seen.outlook;
  }

  save(): Position {
    const { frontMetres, pathEndMetres } = this;
    return { segments: this.path.map(({ id }) => id), frontMetres, pathEndMetres };
  }

  covers(circuit: Circuit): boolean {
    return this.path.some((segment) => segment.circuit === circuit);
  }

  /** The speed after some seconds with the lever from -1 to 1. At a stand the brake holds until traction is given. */
  speedWith(lever: number, seconds: number): number {
    const { speed, stock } = this;
    const slope = drag(gradientOf(this.head.circuit, this.heading));
    if (lever > 0) return speed + (lever * (net(stock.acceleration, slope) + slope) - slope) * seconds;
    return speed === 0 ? 0 : speed + (lever * (net(stock.braking, -slope) - slope) - slope) * seconds;
  }

  /** Comes as near to a speed as traction and the emergency brake allow. Returns the segments that it enters. */
  run(wanted: number, seconds: number): Segment[] {
    const slope = drag(gradientOf(this.head.circuit, this.heading));
    const braking = net(this.stock.braking, -slope) + this.stock.braking * (EMERGENCY_BRAKING_FACTOR - 1);
    const speed = Math.max(0, this.speed - braking * seconds, Math.min(wanted, this.speedWith(1, seconds)));
    const metres = ((this.speed + speed) / 2) * seconds;
    this.speed = speed;
    return metres > 0 ? this.advance(metres) : [];
  }

  /** Moves back. The rear is taken to stay on the track that it has. */
  setBack(speed: number, seconds: number): void {
    this.speed = speed;
    this.frontMetres -= speed * seconds;
    while (this.path.length > 1 && this.frontMetres <= this.pathEndMetres - this.head.lengthMetres) {
      this.pathEndMetres -= this.head.lengthMetres;
      this.path.pop();
    }
  }

  /** A train longer than its last track is taken off from the rear, so that its route is released in order. */
  shuntTail(): void {
    if (this.path[0]?.circuit !== this.head.circuit) this.path.shift();
  }

  private advance(metres: number): Segment[] {
    const { heading, path } = this;
    const entered: Segment[] = [];
    this.frontMetres += metres;
    while (this.frontMetres > this.pathEndMetres && !this.hasLeftArea) {
      const next = onward(this.yard, this.head, heading);
      if (next) {
        path.push(next);
        entered.push(next);
        this.pathEndMetres += next.lengthMetres;
      } else if (endsAtBuffer(this.head, heading)) {
        this.frontMetres = this.pathEndMetres;
        this.speed = 0;
      } else {
        this.hasLeftArea = true;
      }
    }
    let start = path.reduce((end, { lengthMetres }) => end - lengthMetres, this.pathEndMetres);
    while (path.length > 1 && (start += path[0]?.lengthMetres ?? 0) <= this.rearMetres) path.shift();
    return entered;
  }
}
