import { durationMs } from '../line/duration';
import type { Circuit, Crossing, Line, Point, Signal, Station } from '../line/model';
import { pick, type Controls } from '../protocol/controls';
import type { Aspect, PointPosition } from '../protocol/names';
import { keyOf } from '../rules/feature';
import { MONITORS, monitorsOf } from '../rules/monitors';

const SIGNAL_LIGHTS = ['letter', 'degraded', 'c-light', 'c-light-rear'];
const SHOWN = ['aspect', 'blue', ...SIGNAL_LIGHTS];

/** Plain JSON, so that a simulated field can be stored. Everything is keyed as the field protocol keys it. */
export interface YardState {
  /** The last of each output that the centre sent. */
  readonly outputs: Controls;
  /** When each point or barrier that is under way will get there. */
  readonly movements: Record<string, number>;
  /** The circuits that detect something. */
  readonly occupied: Record<string, boolean>;
  /** The circuits that read occupied whatever the trains do. */
  readonly phantoms?: readonly string[];
  /** What has lost its detection, and the monitored equipment that reports a fault. */
  readonly failed: Record<string, boolean>;
}

/** The points, barriers, signals and track circuits of a line. Like a real yard, it knows only its outputs. */
export class Yard {
  /** Rises whenever a point starts or stops moving, so that trains know when to look at their way again. */
  pointMoves = 0;
  private readonly aspectKeys = new Map<Signal, string>();
  private readonly readers = new Map<string, () => string>();
  /** What each reads once it has failed, if not `unknown`. */
  private readonly faults = new Map<string, string>();
  private readonly unreported = new Set<string>();
  private readonly movements: Map<string, number>;
  private readonly phantomKeys: Set<string>;
  private readonly throwMs: number;
  private readonly closeMs: number;

  constructor(
    line: Line,
    private readonly state: YardState = { outputs: {}, movements: {}, occupied: {}, failed: {} },
  ) {
    this.movements = new Map(Object.entries(state.movements));
    this.phantomKeys = new Set(state.phantoms);
    this.throwMs = durationMs(line.definition.simulation.pointThrow);
    this.closeMs = durationMs(line.definition.simulation.crossingClose);
    for (const station of line.stations.values()) this.wire(station);
  }

  /** When the next point or barrier gets there; Infinity if none is moving. */
  get nextChange(): number {
    return Math.min(...this.movements.values());
  }

  /** Without aspects and lights: a yard that is switched on shows stop, and nothing else, until it is told otherwise. */
  save(): YardState {
    const { outputs, occupied, failed } = this.state;
    return {
      outputs: pick(outputs, (key) => !SHOWN.includes(key.split('/')[1] ?? '')),
      movements: Object.fromEntries(this.movements),
      occupied: { ...occupied },
      phantoms: this.phantoms(),
      failed: { ...failed },
    };
  }

  receive(outputs: Controls, now: number): void {
    for (const [key, value] of Object.entries(outputs)) {
      const before = this.state.outputs[key];
      if (value === before) continue;
      this.state.outputs[key] = value;
      const [, kind] = key.split('/');
      if (kind === 'point' && lieOf(value) !== lieOf(before)) {
        this.movements.set(key, now + this.throwMs);
        this.pointMoves++;
      }
      if (kind === 'shoe' && before !== undefined) this.movements.set(key, now + this.throwMs);
      if (kind === 'crossing' && value === 'closed') this.movements.set(key, now + this.closeMs);
      if (kind === 'crossing' && value === 'open') this.movements.delete(key);
      if (kind === 'reset' && before !== undefined) this.clearCount(key.replace('/reset/', '/circuit/'));
      if (this.readers.has(key)) this.unreported.add(key);
    }
    this.advance(now);
  }

  advance(now: number): void {
    for (const [key, time] of this.movements) {
      if (time > now) continue;
      this.movements.delete(key);
      this.unreported.add(key);
      if (key.includes('/point/')) this.pointMoves++;
    }
  }

  /** What the equipment does by itself when it stops hearing from the centre. */
  fallSilent({ signals, points }: Station): void {
    const { outputs } = this.state;
    for (const signal of signals.values()) {
      outputs[keyOf('aspect', signal)] = 'red';
      if (signal.kind !== 'block') for (const kind of SIGNAL_LIGHTS) outputs[keyOf(kind, signal)] = 'off';
    }
    for (const point of points.values()) outputs[keyOf('blue', point)] = 'off';
  }

  /** The indications that may have changed since the last call. */
  takeChanges(): Controls {
    const changes = this.read(this.unreported);
    this.unreported.clear();
    return changes;
  }

  /** All of them, or those whose key begins so. */
  indications(prefix = ''): Controls {
    return this.read([...this.readers.keys()].filter((key) => key.startsWith(prefix)));
  }

  indication(key: string): string | undefined {
    const read = this.readers.get(key);
    return read && (this.state.failed[key] ? (this.faults.get(key) ?? 'unknown') : read());
  }

  /** What it is showing, or was last told, for one output. */
  output(key: string): string | undefined {
    return this.state.outputs[key];
  }

  aspect(signal: Signal): Aspect {
    return (this.output(this.aspectKeys.get(signal) ?? '') ?? 'red') as Aspect;
  }

  isAtStop(signal: Signal): boolean {
    return this.aspect(signal) === 'red';
  }

  /** A signal's avanzamento or avvio, or its letter. */
  light(kind: 'degraded' | 'letter', signal: Signal): string {
    return this.output(keyOf(kind, signal)) ?? 'off';
  }

  /** How the centre feeds a station track. */
  coding(track: Circuit): string | undefined {
    return this.output(keyOf('code', track));
  }

  detects(circuit: Circuit): boolean {
    return this.isOccupied(keyOf('circuit', circuit));
  }

  lie(point: Point): PointPosition | 'moving' {
    const key = keyOf('point', point);
    if (this.movements.has(key)) return 'moving';
    return lieOf(this.state.outputs[key]);
  }

  barriers(crossing: Crossing): 'open' | 'closing' | 'closed' {
    const key = keyOf('crossing', crossing);
    if (this.movements.has(key)) return 'closing';
    return this.state.outputs[key] === 'closed' ? 'closed' : 'open';
  }

  setOccupied(circuit: Circuit, occupied: boolean): void {
    this.detect(keyOf('circuit', circuit), occupied);
  }

  /** A false occupation, by the key of its indication. A train does not wipe it out, but a reset of its axle counter does. */
  setPhantom(key: string, isThere: boolean): void {
    const before = this.isOccupied(key);
    if (isThere) this.phantomKeys.add(key);
    else this.phantomKeys.delete(key);
    if (this.isOccupied(key) !== before) this.unreported.add(key);
  }

  phantoms(): string[] {
    return [...this.phantomKeys];
  }

  failures(): string[] {
    return Object.keys(this.state.failed).filter((key) => this.state.failed[key]);
  }

  /** By the key of its indication. A failed element still moves, but cannot be read. */
  setFailed(key: string, failed: boolean): void {
    this.state.failed[key] = failed;
    this.unreported.add(key);
  }

  /** Whether it has such an indication. */
  reads(key: string): boolean {
    return this.readers.has(key);
  }

  private isOccupied(key: string): boolean {
    return this.state.occupied[key] === true || this.phantomKeys.has(key);
  }

  private clearCount(key: string): void {
    this.detect(key, false);
    this.setPhantom(key, false);
  }

  private detect(key: string, occupied: boolean): void {
    if ((this.state.occupied[key] ?? false) === occupied) return;
    this.state.occupied[key] = occupied;
    if (!this.phantomKeys.has(key)) this.unreported.add(key);
  }

  private read(keys: Iterable<string>): Controls {
    const values: Controls = {};
    for (const key of keys) {
      const value = this.indication(key);
      if (value !== undefined) values[key] = value;
    }
    return values;
  }

  private wire(station: Station): void {
    const { code, circuits, points, crossings, shoes } = station;
    const { readers, state } = this;
    for (const signal of station.signals.values()) this.aspectKeys.set(signal, keyOf('aspect', signal));
    for (const circuit of circuits.values()) {
      const key = keyOf('circuit', circuit);
      readers.set(key, () => (this.isOccupied(key) ? 'occupied' : 'free'));
    }
    for (const point of points.values()) readers.set(keyOf('point', point), () => this.lie(point));
    for (const each of crossings.values()) readers.set(keyOf('crossing', each), () => this.barriers(each));
    for (const key of [...shoes.values()].map((shoe) => keyOf('shoe', shoe))) {
      readers.set(key, () => (this.movements.has(key) ? 'moving' : (state.outputs[key] ?? 'unknown')));
    }
    for (const { key, kind } of monitorsOf(station)) {
      readers.set(key, () => MONITORS[kind].sound);
      this.faults.set(key, MONITORS[kind].fault);
    }
    readers.set(`${code}/order`, () => state.outputs[`${code}/order`] ?? '0');
  }
}

/** The simulator also plays whoever throws a point by hand. */
function lieOf(output: string | undefined): PointPosition {
  return output?.endsWith('reverse') ? 'reverse' : 'normal';
}
