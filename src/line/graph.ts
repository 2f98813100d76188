import { opposite, SIDES, type PointPosition, type Side } from '../protocol/names';
import type {
  Branch,
  Circuit,
  Element,
  Line,
  LinePoint,
  LineTrack,
  PointSetting,
  Route,
  RunningLine,
  Segment,
  Signal,
  Station,
  TrackNode,
} from './model';

/** For a lookup that the compiler's own construction guarantees. */
export function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`Invariant broken: ${what} is missing`);
  return value;
}

/** Not by spreading: V8 then gives every element a hidden class of its own, which slows each rule that reads it. */
export function element<Fields extends object>(
  station: Station,
  name: string,
  fields?: Fields,
): Element & Fields {
  return Object.assign({ id: `${station.code}/${name}`, name, station, watchers: [station] }, fields);
}

export function namesOf(elements: readonly Element[]): string[] {
  return elements.map(({ name }) => name);
}

export function addCircuit(station: Station, name: string, kind: Circuit['kind'], local = false): Circuit {
  const lineEquipment = { crossings: [], points: [], rockfalls: [] };
  const circuit: Circuit = element(station, name, { kind, segments: [], local, lineEquipment });
  (kind === 'siding' ? station.sidings : station.circuits).set(name, circuit);
  return circuit;
}

export function addSignal(
  station: Station,
  name: string,
  kind: Signal['kind'],
  node: TrackNode,
  heading: Side,
): void {
  const signal: Signal = element(station, name, { kind, heading, node });
  node.signals[heading] = signal;
  station.signals.set(name, signal);
}

/** At a home signal, which gives it its name. */
export function addLinePoint(signal: Signal, lineTrack: LineTrack, branch?: Branch): LinePoint {
  const { station, name, node, heading } = signal;
  const linePoint: LinePoint = element(station, name, {
    side: opposite(heading),
    line: lineTrack.line,
    node,
    signal,
    lineTrack,
    branch,
    rtb: station.rtb.includes(name),
  });
  node.linePoint = linePoint;
  station.linePoints.set(name, linePoint);
  return linePoint;
}

export function newNode(metres: number, row: number): TrackNode {
  return { metres, row, towards: { A: [], B: [] }, signals: {} };
}

/** A point's normal leg comes first, in whatever order the plan draws them. */
export function addSegment(segment: Segment): void {
  for (const side of SIDES) {
    const legs = segment.ends[side].towards[opposite(side)];
    legs.splice(segment.diverging ? legs.length : 0, 0, segment);
  }
  segment.circuit.segments.push(segment);
}

export function legPosition(leg: Segment): PointPosition {
  return leg.diverging ? 'reverse' : 'normal';
}

/** How the point at one end of a segment must lie, when the segment is one of its two legs. */
export function settingAt(segment: Segment, end: Side): PointSetting | undefined {
  const { point, towards } = segment.ends[end];
  return point && towards[opposite(end)].length > 1 ? { point, position: legPosition(segment) } : undefined;
}

export function settingsOf(segment: Segment): PointSetting[] {
  return SIDES.flatMap((end) => settingAt(segment, end) ?? []);
}

/** Without repeats, in the order of first appearance. */
export function distinctSettings(settings: readonly PointSetting[]): PointSetting[] {
  return [
    ...new Map(settings.map((setting) => [`${setting.point.id} ${setting.position}`, setting])).values(),
  ];
}

/** A PdS's throats and tracks. */
export function ownCircuits({ circuits }: Station): Circuit[] {
  return [...circuits.values()].filter(({ kind }) => kind !== 'section');
}

/** Where a track or a block section ends. */
export function endOf({ segments, id }: Circuit, side: Side): TrackNode {
  return present(segments.at(side === 'A' ? 0 : -1), `the rails of ${id}`).ends[side];
}

interface Drawn {
  readonly ends: Record<Side, Pick<TrackNode, 'metres' | 'row'>>;
}

/** Whether two segments with no node in common meet on the plan, as the rails of a diamond do. */
export function crosses({ ends: first }: Drawn, { ends: second }: Drawn): boolean {
  if (SIDES.some((side) => first[side] === second.A || first[side] === second.B)) return false;
  const from = Math.max(first.A.metres, second.A.metres);
  const to = Math.min(first.B.metres, second.B.metres);
  const gap = (metres: number): number => rowAt(first, metres) - rowAt(second, metres);
  return from <= to && gap(from) * gap(to) <= 0;
}

function rowAt({ A, B }: Drawn['ends'], metres: number): number {
  return A.row + ((B.row - A.row) * (metres - A.metres)) / (B.metres - A.metres);
}

/** The segment at whose end a signal stands, and the one that it protects. */
export function segmentsAround(signal: Signal): { before: Segment; beyond: Segment } {
  const { towards } = signal.node;
  return {
    before: present(towards[opposite(signal.heading)][0], `the track before signal ${signal.id}`),
    beyond: present(towards[signal.heading][0], `the track beyond signal ${signal.id}`),
  };
}

/** The signal that a train meets on leaving a track or a block section. There is none at a buffer stop, or where the area ends. */
export function signalAtEnd({ segments }: Circuit, heading: Side): Signal | undefined {
  return segments.at(heading === 'A' ? 0 : -1)?.ends[heading].signals[heading];
}

/** The line point that a route is known by: where it enters or, for a departure, where it leaves. */
export function linePointOf({ entry, exit, id }: Route): LinePoint {
  return present(entry ?? exit, `a line point of route ${id}`);
}

/** A branch continues none. */
export function runningLineAt(linePoint: LinePoint): RunningLine | undefined {
  return linePoint.station.runningLines.find(({ ends }) => ends[linePoint.side] === linePoint);
}

export function stationByCode(line: Line, code: string): Station {
  return present(line.stations.get(code), `PdS ${code}`);
}

export function circuitById(line: Line, id: string): Circuit {
  return line.circuits.get(id) ?? present<Circuit>(undefined, `circuit ${id}`);
}

export function signalById(line: Line, id: string): Signal {
  const [station = '', name = ''] = id.split('/');
  return present(line.stations.get(station)?.signals.get(name), `signal ${id}`);
}

/** The signal that a train meets on leaving each end of a circuit's rails. */
export function signalsLeaving({ segments }: Circuit): Signal[] {
  const signals: Signal[] = [];
  for (const { ends } of segments) {
    if (ends.A.signals.A) signals.push(ends.A.signals.A);
    if (ends.B.signals.B) signals.push(ends.B.signals.B);
  }
  return signals;
}

export function approachOf(signal: Signal): Circuit {
  return segmentsAround(signal).before.circuit;
}

export function circuitBeyond(signal: Signal): Circuit {
  return segmentsAround(signal).beyond.circuit;
}
