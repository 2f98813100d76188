import type { Circuit, Line, Segment, Signal } from '../line/model';
import type { CabInput } from '../protocol/cab';
import type { Text } from '../protocol/text';
import type { Journey } from '../timetable/journey';
import { STOCK } from '../timetable/running';
import { drive, passSignal, rideAlong } from './driver/drive';
import { hasAuthority } from './driver/passing';
import { freshDriver, type Driver, type DriverState } from './driver/state';
import { Faults, type PendingFault } from './faults';
import { Holds, type HoldsState } from './holds';
import { Itinerary, SHORT_METRES, type Progress } from './itinerary';
import { Motion, type Position } from './motion';
import type { Radio } from './radio';
import { readBeacons } from './ssb/beacons';
import { suffer } from './ssb/failures';
import { allowsTraction, operate } from './ssb/panel';
import { receive } from './ssb/receiver';
import { freshSsb, type Ssb, type SsbState } from './ssb/state';
import { supervise, supervisedLimits, watchDriver } from './ssb/supervision';
import { Transmitter } from './transmitter';
import { signalInto } from './way';
import type { Yard } from './yard';

const NOT_TAKEN: Text = {
  en: 'The simulator is driving this train.',
  it: 'Il treno è condotto dal simulatore.',
};

/** What a person has set. */
interface Desk {
  readonly lever: number;
  readonly emergency?: true;
}

/** Plain JSON. A train stored without an SSB has just switched one on. */
export interface TrainState extends Position, Progress {
  readonly journey: Journey;
  readonly ssb?: SsbState;
  readonly driver?: DriverState;
  /** Present while a person drives. */
  readonly desk?: Desk;
  readonly faults?: readonly PendingFault[];
  readonly holds?: HoldsState;
  readonly silentUntil?: number;
  /** Only in what was stored before trains had an SSB. */
  readonly driving?: 'normal' | 'tripped' | 'on-sight';
}

export interface Surroundings {
  readonly line: Line;
  readonly yard: Yard;
  readonly radio: Radio;
}

/** Joins a train's motion, its SSB, its radio and whoever drives it. */
export class Train {
  readonly motion: Motion;
  readonly itinerary: Itinerary;
  readonly holds: Holds;
  readonly ssb: Ssb;
  readonly transmitter: Transmitter;
  desk?: Desk;
  private readonly driver: Driver;

  constructor({ line, yard, radio }: Surroundings, saved: TrainState, now: number) {
    const { journey, driving = 'normal' } = saved;
    const motion = new Motion(line, yard, journey.heading, STOCK[journey.kind], saved);
    const state = structuredClone(saved.ssb) ?? freshSsb(motion, journey.kind, now);
    this.motion = motion;
    this.itinerary = new Itinerary(journey, motion, saved);
    this.holds = new Holds(this.itinerary, saved.holds);
    this.ssb = { state, motion, injected: new Faults(saved.faults) };
    this.transmitter = new Transmitter(journey.number, this.ssb, radio, saved.silentUntil);
    this.desk = saved.desk;
    this.driver = {
      state: structuredClone(saved.driver) ?? freshDriver(driving !== 'normal'),
      ssb: this.ssb,
      itinerary: this.itinerary,
      radio: this.transmitter,
    };
  }

  get journey(): Journey {
    return this.itinerary.journey;
  }

  /** Whether it is running on sight because it was told or shown that it may. */
  get isOnSight(): boolean {
    return this.driver.state.onSight && !this.driver.state.incident;
  }

  save(): TrainState {
    const { journey, motion, itinerary, ssb, driver, desk, transmitter } = this;
    return {
      journey,
      ...motion.save(),
      ...itinerary.save(),
      ssb: structuredClone(ssb.state),
      driver: structuredClone(driver.state),
      desk,
      faults: ssb.injected.pending,
      holds: this.holds.state,
      silentUntil: transmitter.silentUntil,
    };
  }

  /** What `save` holds, less the counters that move all the time. */
  digest(): string {
    const { ssb, driver, desk } = this;
    return JSON.stringify([
      { ...ssb.state, idleSeconds: 0 },
      driver.state,
      !desk,
      ssb.injected.pending,
      this.holds.state,
    ]);
  }

  isFinished(now: number): boolean {
    return this.motion.hasLeftArea || (this.itinerary.hasEnded() && now >= this.itinerary.standsUntil);
  }

  /** It signs off as soon as its run is over, while the centre can still see where it stands. */
  transmit(now: number): void {
    this.transmitter.transmit(now, this.motion.hasLeftArea || this.itinerary.hasEnded());
  }

  /** By a light on the signal, or by the centre's word to this train. */
  isLetPast(signal: Signal): boolean {
    const { yard } = this.motion;
    const isLit = yard.light('degraded', signal) !== 'off' || yard.light('letter', signal) !== 'off';
    return isLit || hasAuthority(this.transmitter, signal);
  }

  /** Returns why nothing was done, if nothing was. */
  apply(input: CabInput, now: number): Text | undefined {
    if (input.type === 'take') this.desk ??= { lever: this.motion.speed > 0 ? 0 : -1 };
    else if (!this.desk) return NOT_TAKEN;
    else if (input.type === 'release') this.desk = undefined;
    else if (input.type === 'lever') this.desk = { lever: input.position };
    else if (input.type === 'emergency-brake') this.desk = { lever: -1, emergency: true };
    else return operate(this.ssb, input, now);
    return operate(this.ssb, { type: 'vigilante' }, now);
  }

  /** Stops it dead, for an outage of the centre. The code that it has afterwards follows no other. */
  freeze(): void {
    this.motion.speed = 0;
    this.ssb.state.code = undefined;
    this.desk &&= { lever: -1 };
  }

  /** Runs for the `seconds` that end `now`. */
  run(seconds: number, now: number, holdsOtherTrain: (circuit: Circuit) => boolean): void {
    const { motion, itinerary, ssb, desk } = this;
    if (itinerary.hasEnded()) {
      motion.shuntTail();
      return;
    }
    ssb.injected.arm(motion);
    suffer(ssb, now);
    const supervised = supervisedLimits(ssb, now);
    supervise(ssb, supervised);
    watchDriver(ssb, seconds);

    const wasMoving = motion.speed > 0;
    if (!wasMoving) this.holds.serve(now);
    let wanted = desk
      ? this.workedBy(desk, seconds, now)
      : drive(this.driver, { seconds, now, supervised, holdsOtherTrain });
    if (!desk && this.holds.mustBrake) wanted = Math.min(wanted, Math.max(0, motion.speedWith(-1, seconds)));
    if (!allowsTraction(ssb.state)) wanted = Math.min(wanted, motion.speedWith(0, seconds));
    if (ssb.state.emergency) wanted = 0;
    if (wanted < 0) motion.setBack(-wanted, seconds);
    else this.advance(wanted, seconds, now);
    // Once a step, so that the centre hears of every code that the SSB has had.
    receive(ssb, now);
    if (wasMoving || now > itinerary.standsUntil)
      itinerary.note(now, SHORT_METRES[desk ? 'person' : 'simulator']);
  }

  private workedBy({ lever, emergency }: Desk, seconds: number, now: number): number {
    rideAlong(this.driver, now);
    return emergency ? 0 : Math.max(0, this.motion.speedWith(lever, seconds));
  }

  private advance(wanted: number, seconds: number, now: number): void {
    const { motion, ssb } = this;
    const { frontMetres, pathEndMetres } = motion;
    const entered = motion.run(wanted, seconds);
    if (motion.frontMetres === frontMetres) return;
    readBeacons(ssb, entered, frontMetres, now);
    entered.reduce((metres, segment) => this.enter(segment, metres, now), pathEndMetres);
  }

  private enter(segment: Segment, metres: number, now: number): number {
    const signal = signalInto(segment, this.journey.heading);
    if (signal) passSignal(this.driver, signal, metres, this.isLetPast(signal), now);
    return metres + segment.lengthMetres;
  }
}
