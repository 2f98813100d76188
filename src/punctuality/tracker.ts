import { circuitById } from '../line/graph';
import { extentOf, metresAtKm } from '../line/kilometres';
import type { Circuit, Line } from '../line/model';
import type { Controls } from '../protocol/controls';
import { SIDES } from '../protocol/names';
import { UNIDENTIFIED } from '../trains/describer';
import { heldBy, middleOf, type Fix, type Stay, type Trail } from './trail';

/** A train that has lost its number is followed this long by its reports. */
const FOLLOWED_LOST_MS = 30 * 60_000;
/** A report from further off than this is of another train, whose number this one has been given by mistake. */
const NEAR_METRES = 2000;
const FASTEST_METRES_PER_MS = 0.1;
/** Reports closer than this add nothing, unless the train has started or stopped. */
const FIX_INTERVAL_MS = 2000;
/** Bounds the trail of a circuit that flickers for days. */
const MAX_STAYS = 2000;

export interface TrackerState {
  trails: Trail[];
  /** The circuits that cannot be read. */
  unread: string[];
}

export interface Moment {
  readonly seq: number;
  readonly time: number;
}

/** Follows the trains of one line through the record's entries. */
export class Tracker {
  /** The numbered trails that have changed. */
  readonly touched = new Set<Trail>();
  private readonly trails: Set<Trail>;
  private readonly numbered = new Map<string, Trail>();
  private readonly holders = new Map<string, Trail>();
  private readonly unread: Set<string>;

  constructor(
    readonly line: Line,
    { trails, unread }: TrackerState = { trails: [], unread: [] },
  ) {
    this.trails = new Set(trails);
    this.unread = new Set(unread);
    for (const trail of trails) {
      if (trail.number !== undefined) this.numbered.set(trail.number, trail);
      for (const { circuit } of heldBy(trail)) this.holders.set(circuit, trail);
    }
  }

  save(now: number): TrackerState {
    for (const trail of this.trails) if (isGivenUp(trail, now)) this.forget(trail);
    return { trails: [...this.trails], unread: [...this.unread] };
  }

  /** Takes the changes of one entry. */
  describe(moment: Moment, changes: Controls, isByHand: boolean): void {
    const labels = this.valuesOf('train', changes).filter(([{ id }, label]) => label !== this.labelOn(id));
    const formerly = new Map(labels.map(([{ id }]) => [id, this.holders.get(id)]));
    // A train that changes its number keeps the order of its circuits, from rear to front.
    const rank = ({ id }: Circuit): number =>
      formerly.get(id)?.stays.findLastIndex(({ circuit }) => circuit === id) ?? MAX_STAYS;
    labels.sort(([one], [other]) => rank(one) - rank(other));
    const readings = this.valuesOf('circuit', changes);
    for (const [{ id }, reading] of readings) if (reading === 'unknown') this.unread.add(id);

    for (const label of new Set(labels.map(([, each]) => each))) {
      const circuits = labels.filter(([, each]) => each === label).map(([circuit]) => circuit);
      if (label === UNIDENTIFIED) for (const circuit of circuits) this.placeUnknown(moment, circuit, changes);
      else if (label !== 'none') this.placeNumber(moment, label, circuits, isByHand);
    }
    for (const [{ id }, label] of labels) {
      const former = formerly.get(id);
      if (former) this.leave(former, id, moment.time, label !== 'none' || isByHand);
    }
    for (const [{ id }, reading] of readings) if (reading !== 'unknown') this.unread.delete(id);
  }

  report(number: string, time: number, speedKmh: number, km?: number): void {
    const trail = this.numbered.get(number);
    const metres = km === undefined ? undefined : Math.round(metresAtKm(this.line, km));
    const fix = { time, isMoving: speedKmh > 0, metres };
    if (!trail || !this.isOf(trail, fix)) return;
    const { fixes } = trail;
    const [before, last] = [fixes.at(-2), fixes.at(-1)];
    const isSameAgain = before?.isMoving === fix.isMoving && last?.isMoving === fix.isMoving;
    if (isSameAgain && (!fix.isMoving || last.time - before.time < FIX_INTERVAL_MS)) fixes.pop();
    fixes.push(fix);
    trail.hasSignedOff = undefined;
    this.touched.add(trail);
  }

  /** The line is started afresh, with no trains. */
  clear(time: number): void {
    for (const [circuit, trail] of this.holders) this.leave(trail, circuit, time, true);
  }

  private valuesOf(kind: string, changes: Controls): [Circuit, string][] {
    return Object.entries(changes).flatMap(([key, value]) => {
      const [station = '', keyKind, name = ''] = key.split('/');
      const circuit = keyKind === kind && this.line.stations.get(station)?.circuits.get(name);
      return circuit ? [[circuit, value]] : [];
    });
  }

  private labelOn(circuit: string): string {
    const holder = this.holders.get(circuit);
    return holder ? (holder.number ?? UNIDENTIFIED) : 'none';
  }

  /** Controls do not tell unknown trains apart: a circuit is taken to be that of the only one beside it. */
  private placeUnknown(moment: Moment, circuit: Circuit, changes: Controls): void {
    const former = this.holders.get(circuit.id);
    const beside = new Set(
      neighboursOf(circuit)
        .flatMap(({ id }) => this.holders.get(id) ?? [])
        .filter(({ number, follows }) => number === undefined && (!former || follows === former.id)),
    );
    const [only] = beside.size === 1 ? beside : [];
    const trail = only ?? this.begin(moment, circuit);
    if (former && !this.keepsACircuit(former, changes)) trail.follows = former.id;
    this.enter(trail, [circuit], moment.time);
  }

  private keepsACircuit(trail: Trail, changes: Controls): boolean {
    return heldBy(trail).some(({ circuit }) => {
      const { station, name } = circuitById(this.line, circuit);
      return (changes[`${station.code}/train/${name}`] ?? trail.number) === trail.number;
    });
  }

  private placeNumber(moment: Moment, number: string, circuits: Circuit[], isByHand: boolean): void {
    const known = this.numbered.get(number);
    const [first] = circuits;
    if (!first) return;
    if (known && known.lostAt === undefined) {
      this.enter(known, circuits, moment.time);
      return;
    }
    const trail = this.begin(moment, first);
    const former = circuits.map(({ id }) => this.holders.get(id)).find((each) => each !== undefined);
    const lost = known && !isGivenUp(known, moment.time) ? known : undefined;
    if (former && former.number === undefined) inherit(trail, former, circuits, lost?.lostAt);
    else if (isByHand) trail.follows = former?.id;
    const inherited = heldBy(trail).map(({ circuit }) => circuit);
    for (const circuit of inherited) this.holders.set(circuit, trail);
    trail.number = number;
    this.enter(
      trail,
      circuits.filter(({ id }) => !inherited.includes(id)),
      moment.time,
    );
    if (lost) this.handOverFixes(lost, trail);
    if (known) this.forget(known);
    this.numbered.set(number, trail);
  }

  /** What it reported while it ran unidentified belongs with the circuits that it then ran over. */
  private handOverFixes(lost: Trail, found: Trail): void {
    const since = found.stays[0]?.from ?? Infinity;
    const before = lost.fixes.filter(({ time }) => time <= since);
    if (before.length === lost.fixes.length) return;
    found.fixes = lost.fixes.slice(Math.max(0, before.length - 1));
    lost.fixes = before;
    this.touched.add(lost);
  }

  private begin({ seq }: Moment, { id }: Circuit): Trail {
    const trail = { id: `${seq}:${id}`, stays: [], fixes: [] };
    this.trails.add(trail);
    return trail;
  }

  private enter(trail: Trail, circuits: readonly Circuit[], time: number): void {
    const { line } = this;
    const last = trail.stays.at(-1);
    const away = (circuit: Circuit): number =>
      last ? Math.abs(middleOf(line, circuit) - middleOf(line, circuitById(line, last.circuit))) : 0;
    for (const { id } of circuits.toSorted((one, other) => away(one) - away(other))) {
      const isUnseen = !last || this.holders.has(id) || this.unread.has(id);
      trail.stays.push({ circuit: id, from: time, ...(isUnseen && { cameUnseen: true }) });
      this.holders.set(id, trail);
    }
    const spare = trail.stays.length > MAX_STAYS && trail.stays.findLast(({ until }) => until !== undefined);
    if (spare) trail.stays = trail.stays.filter((stay) => stay !== spare);
    if (trail.number !== undefined) this.touched.add(trail);
  }

  private leave(trail: Trail, circuit: string, time: number, isUnseen: boolean): void {
    const stay = heldBy(trail).find((each) => each.circuit === circuit);
    if (stay) stay.until = time;
    if (stay && (isUnseen || this.unread.has(circuit))) stay.leftUnseen = true;
    if (this.holders.get(circuit) === trail) this.holders.delete(circuit);
    if (heldBy(trail).length === 0) trail.lostAt = time;
    if (trail.number !== undefined) this.touched.add(trail);
    else if (trail.lostAt !== undefined) this.forget(trail);
  }

  private isOf(trail: Trail, { time, metres }: Fix): boolean {
    if (trail.lostAt === undefined) {
      return heldBy(trail).some(({ circuit }) => {
        const { A, B } = extentOf(this.line, circuitById(this.line, circuit));
        return metres === undefined || (A - NEAR_METRES <= metres && metres <= B + NEAR_METRES);
      });
    }
    const last = trail.fixes.at(-1);
    if (isGivenUp(trail, time) || metres === undefined || last?.metres === undefined) return false;
    return Math.abs(metres - last.metres) <= NEAR_METRES + (time - last.time) * FASTEST_METRES_PER_MS;
  }

  /** After a sign-off, the reports under a number that has gone are another train's. */
  signOff(number: string): void {
    const trail = this.numbered.get(number);
    if (trail?.lostAt !== undefined) this.forget(trail);
    else if (trail) trail.hasSignedOff = true;
  }

  private forget(trail: Trail): void {
    this.trails.delete(trail);
    if (trail.number !== undefined && this.numbered.get(trail.number) === trail)
      this.numbered.delete(trail.number);
  }
}

function isGivenUp({ lostAt, hasSignedOff }: Trail, now: number): boolean {
  return lostAt !== undefined && (hasSignedOff === true || now - lostAt > FOLLOWED_LOST_MS);
}

/** A train that is identified late has been where the unknown one was, but not before it lost its number. */
function inherit(trail: Trail, unknown: Trail, circuits: readonly Circuit[], since = -Infinity): void {
  const isIts = ({ circuit, until }: Stay): boolean =>
    until === undefined ? circuits.some(({ id }) => id === circuit) : until > since;
  trail.follows = unknown.follows;
  trail.stays = unknown.stays
    .filter(isIts)
    .map((stay) => (stay.from < since ? { ...stay, from: since, cameUnseen: true } : { ...stay }));
}

function neighboursOf(circuit: Circuit): Circuit[] {
  return circuit.segments
    .flatMap(({ ends }) => SIDES.flatMap((side) => ends[side].towards[side]))
    .map((segment) => segment.circuit)
    .filter((each) => each !== circuit);
}
