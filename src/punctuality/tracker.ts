import { circuitById } from '../line/graph';
import { metresAtKm } from '../line/kilometres';
import type { Circuit, Line } from '../line/model';
import type { Controls } from '../protocol/controls';
import { parseList } from '../protocol/orders';
import { UNIDENTIFIED } from '../trains/describer';
import { addFix, handOverFixes, isGivenUp } from './fixes';
import { addStay, heldBy, inherit, isOn, middleOf, neighboursOf, type Trail } from './trail';

export interface TrackerState {
  trails: Trail[];
  /** The circuits that cannot be read. */
  unread: string[];
  /** For each circuit, the trail whose label it shows. */
  shown: [circuit: string, trail: string][];
  /** For each track that holds several trains, their numbers. */
  shared: [circuit: string, numbers: string[]][];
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
  private readonly shared: Map<string, string[]>;

  constructor(
    readonly line: Line,
    { trails, unread, shown, shared }: TrackerState = { trails: [], unread: [], shown: [], shared: [] },
  ) {
    this.trails = new Set(trails);
    this.unread = new Set(unread);
    this.shared = new Map(shared);
    const ids = new Map(shown);
    for (const trail of trails) {
      if (trail.number !== undefined) this.numbered.set(trail.number, trail);
      for (const { circuit } of heldBy(trail))
        if (ids.get(circuit) === trail.id) this.holders.set(circuit, trail);
    }
  }

  save(now: number): TrackerState {
    for (const trail of this.trails) if (isGivenUp(trail, now)) this.forget(trail);
    const shown = [...this.holders].map(([circuit, { id }]): [string, string] => [circuit, id]);
    return { trails: [...this.trails], unread: [...this.unread], shown, shared: [...this.shared] };
  }

  /** Takes the changes of one entry. */
  describe(moment: Moment, changes: Controls, isByHand: boolean): void {
    const labels = this.valuesOf('train', changes).filter(([{ id }, label]) => label !== this.labelOn(id));
    const formerly = new Map(labels.map(([{ id }]) => [id, this.holders.get(id)]));
    // A train that changes its number keeps the order of its circuits, from rear to front.
    const rank = ({ id }: Circuit): number =>
      formerly.get(id)?.stays.findLastIndex(({ circuit }) => circuit === id) ?? Number.MAX_SAFE_INTEGER;
    labels.sort(([one], [other]) => rank(one) - rank(other));
    const readings = this.valuesOf('circuit', changes);
    for (const [{ id }, reading] of readings) if (reading === 'unknown') this.unread.add(id);

    for (const label of new Set(labels.map(([, each]) => each))) {
      const circuits = labels.filter(([, each]) => each === label).map(([circuit]) => circuit);
      if (label === UNIDENTIFIED) for (const circuit of circuits) this.placeUnknown(moment, circuit, changes);
      else if (label !== 'none') this.placeNumber(moment, label, circuits, isByHand);
    }
    for (const [circuit, list] of this.valuesOf('shared-by', changes)) this.share(moment, circuit, list);
    for (const [{ id }, label] of labels) {
      const former = formerly.get(id);
      const staysOn = former?.number !== undefined && this.shared.get(id)?.includes(former.number);
      if (former && !staysOn) this.leave(former, id, moment.time, label !== 'none' || isByHand);
    }
    for (const [{ id }, reading] of readings) if (reading !== 'unknown') this.unread.delete(id);
  }

  report(number: string, time: number, speedKmh: number, km?: number): void {
    const trail = this.numbered.get(number);
    const metres = km === undefined ? undefined : Math.round(metresAtKm(this.line, km));
    if (trail && addFix(this.line, trail, { time, isMoving: speedKmh > 0, metres })) this.touched.add(trail);
  }

  /** After a sign-off, the reports under a number that has gone are another train's. */
  signOff(number: string): void {
    const trail = this.numbered.get(number);
    if (trail?.lostAt !== undefined) this.forget(trail);
    else if (trail) trail.hasSignedOff = true;
  }

  /** The line is started afresh, with no trains. */
  clear(time: number): void {
    for (const trail of this.trails)
      for (const { circuit } of heldBy(trail)) this.leave(trail, circuit, time, true);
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
    const trail = only ?? this.begin(moment, circuit, UNIDENTIFIED);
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
    const trail = this.begin(moment, first, number);
    const former = circuits.map(({ id }) => this.holders.get(id)).find((each) => each !== undefined);
    const lost = known && !isGivenUp(known, moment.time) ? known : undefined;
    if (former && former.number === undefined) inherit(trail, former, circuits, lost?.lostAt);
    else if (isByHand) trail.follows = former?.id;
    const inherited = heldBy(trail).map(({ circuit }) => circuit);
    for (const circuit of inherited) this.holders.set(circuit, trail);
    this.enter(
      trail,
      circuits.filter(({ id }) => !inherited.includes(id)),
      moment.time,
    );
    if (lost) {
      handOverFixes(lost, trail);
      this.touched.add(lost);
    }
    if (known) this.forget(known);
    this.numbered.set(number, trail);
  }

  /** A track shows only the first of the trains on it. */
  private share(moment: Moment, track: Circuit, list: string): void {
    const numbers = parseList(list).filter((label) => label !== UNIDENTIFIED);
    const gone = this.shared.get(track.id)?.filter((number) => !numbers.includes(number)) ?? [];
    if (numbers.length > 0) this.shared.set(track.id, numbers);
    else this.shared.delete(track.id);
    for (const number of numbers) {
      const known = this.numbered.get(number);
      const isFollowed = known !== undefined && known.lostAt === undefined;
      if (known && !isFollowed) this.forget(known);
      const trail = isFollowed ? known : this.begin(moment, track, number);
      addStay(trail, { circuit: track.id, from: moment.time, ...(!isFollowed && { cameUnseen: true }) });
      this.numbered.set(number, trail);
      this.touched.add(trail);
    }
    for (const trail of gone.flatMap((number) => this.numbered.get(number) ?? []))
      if (isOn(trail, track.id) && this.holders.get(track.id) !== trail)
        this.leave(trail, track.id, moment.time, true);
  }

  private begin({ seq }: Moment, { id }: Circuit, label: string): Trail {
    const trail = {
      id: `${seq}:${id}:${label}`,
      number: label === UNIDENTIFIED ? undefined : label,
      stays: [],
      fixes: [],
    };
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
      addStay(trail, { circuit: id, from: time, ...(isUnseen && { cameUnseen: true }) });
      this.holders.set(id, trail);
    }
    if (trail.number !== undefined) this.touched.add(trail);
  }

  private leave(trail: Trail, circuit: string, time: number, isUnseen: boolean): void {
    const stay = heldBy(trail).find((each) => each.circuit === circuit);
    if (stay) stay.until = time;
    if (stay && (isUnseen || this.unread.has(circuit))) stay.leftUnseen = true;
    if (this.holders.get(circuit) === trail) this.holders.delete(circuit);
    if (heldBy(trail).length === 0) trail.lostAt ??= time;
    if (trail.number !== undefined) this.touched.add(trail);
    else if (trail.lostAt !== undefined) this.forget(trail);
  }

  private forget(trail: Trail): void {
    this.trails.delete(trail);
    if (trail.number !== undefined && this.numbered.get(trail.number) === trail)
      this.numbered.delete(trail.number);
  }
}
