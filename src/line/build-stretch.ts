import { opposite, SIDES, type Side } from '../protocol/names';
import type { PlaceDefinition, StretchDefinition } from './definition';
import { addCircuit, addLinePoint, addSegment, addSignal, newNode, present } from './graph';
import type { Block, Halt, LinePoint, LineTrack, Signal, Station, Stretch } from './model';

export const DEFAULT_SPEED_KMH = 120;
/** The usual length of an automatic block section on RFI's lines. */
const SECTION_METRES = 1350;
/** Between PdS so close that their plans would overlap, the line is lengthened to give each section this. */
const MIN_SECTION_METRES = 200;
export const BOUNDARY_SECTION_METRES = 2000;
/** Keeps a train that calls at a halt clear of the signals at the ends of its stretch. */
const HALT_MARGIN_METRES = 50;

/** Builds the open line between two PdS, or the one section beyond an end of the area. */
export function buildStretch(
  ends: Stretch['ends'],
  definition: StretchDefinition,
  halts: PlaceDefinition[],
): Stretch {
  const { block: blockKind = 'BAcc', speed: speedKmh = DEFAULT_SPEED_KMH } = definition;
  const { A: from, B: to } = ends;
  let [sections, lengthMetres] = [1, BOUNDARY_SECTION_METRES];
  if (from && to) {
    const gapMetres = metresBetween(from, to) - reachMetres(from, 'B') - reachMetres(to, 'A');
    sections =
      definition.sections ?? (blockKind === 'Bca' ? 1 : Math.max(1, Math.round(gapMetres / SECTION_METRES)));
    lengthMetres = Math.max(gapMetres, sections * MIN_SECTION_METRES);
  }
  const owner = present(from ?? to, 'a PdS at either end of a stretch');
  const stretch: Stretch = {
    ends,
    owner,
    blockKind,
    protection: definition.protection ?? 'SCMT',
    speedKmh,
    gradientPerMille: definition.gradient ?? 0,
    brakingGrade: definition.brakingGrade ?? 1,
    slowdowns: [],
    lengthMetres,
    halts: halts.map((halt) => placeHalt(halt, owner, lengthMetres)),
    equipment: [],
    lineTracks: [],
  };
  for (const line of [1, 2]) stretch.lineTracks.push(buildLineTrack(stretch, line, sections));
  return stretch;
}

/** From the centre of a PdS to its home signals on one side. */
export function reachMetres(station: Station, side: Side): number {
  return Math.abs(homeSignal(station, side, 1).node.metres);
}

export function metresBetween(first: { km: number }, second: { km: number }): number {
  return Math.round(Math.abs(second.km - first.km) * 1000);
}

function homeSignal(station: Station, side: Side, line: number): Signal {
  return present(station.signals.get(`${side}${line}`), `home signal ${side}${line} of ${station.code}`);
}

function placeHalt({ code, name, km }: PlaceDefinition, from: Station, lengthMetres: number): Halt {
  const metres = metresBetween(from, { km }) - reachMetres(from, 'B');
  return {
    code,
    name,
    km,
    metres: Math.min(Math.max(metres, HALT_MARGIN_METRES), lengthMetres - HALT_MARGIN_METRES),
  };
}

function buildLineTrack(stretch: Stretch, line: number, sections: number): LineTrack {
  const lineTrack: LineTrack = { line, stretch, sections: [], ends: {}, block: blockFor(stretch, line) };
  for (const side of SIDES) {
    const station = stretch.ends[side];
    if (station) lineTrack.ends[side] = joinStation(station, opposite(side), lineTrack);
  }
  laySections(lineTrack, sections);
  extendBlock(lineTrack);
  return lineTrack;
}

function joinStation(station: Station, side: Side, lineTrack: LineTrack): LinePoint {
  const signal = homeSignal(station, side, lineTrack.line);
  // The signal before a home signal announces it, and belongs to the neighbour.
  const neighbour = lineTrack.stretch.ends[side];
  if (neighbour) signal.watchers.push(neighbour);
  return addLinePoint(signal, lineTrack);
}

function laySections(lineTrack: LineTrack, count: number): void {
  const { stretch, ends, line, sections } = lineTrack;
  const prefix = present(ends.A ?? ends.B, 'a line point').name;
  const lengthMetres = stretch.lengthMetres / count;
  let from = ends.A?.node ?? newNode(0, line);
  for (let index = 0; index < count; index++) {
    const to = (index === count - 1 ? ends.B?.node : undefined) ?? newNode((index + 1) * lengthMetres, line);
    const circuit = addCircuit(stretch.owner, `${prefix}.${index + 1}`, 'section');
    circuit.lineTrack = lineTrack;
    if (stretch.ends.A && stretch.ends.B) circuit.watchers.push(stretch.ends.B);
    addSegment({
      id: circuit.id,
      ends: { A: from, B: to },
      lengthMetres,
      speedKmh: stretch.speedKmh,
      circuit,
      diverging: false,
    });
    // A block signal is named after the section that it protects and the side that it leads to.
    if (index > 0) addSignal(stretch.owner, `${circuit.name}B`, 'block', from, 'B');
    if (index < count - 1) addSignal(stretch.owner, `${circuit.name}A`, 'block', to, 'A');
    sections.push(circuit);
    from = to;
  }
}

/** A new block, or the one that runs on through a TP/NC place. */
function blockFor({ ends, owner }: Stretch, line: number): Block {
  const behind = ends.A?.control === 'unconnected' ? homeSignal(ends.A, 'A', line).node.linePoint : undefined;
  return (
    behind?.lineTrack.block ?? {
      id: `${owner.code}/${homeSignal(owner, ends.A ? 'B' : 'A', line).name}`,
      watchers: [],
      normalHeading: line === 1 ? 'B' : 'A',
      lineTracks: [],
      circuits: [],
      ends: {},
    }
  );
}

function extendBlock(lineTrack: LineTrack): void {
  const { block, ends } = lineTrack;
  if (ends.A?.station.control === 'unconnected') {
    let segment = ends.A.node.towards.A.at(0);
    for (
      ;
      segment && segment.circuit.kind !== 'section';
      segment = segment.ends.A.towards.A.find((leg) => !leg.diverging)
    ) {
      if (!block.circuits.includes(segment.circuit)) block.circuits.push(segment.circuit);
    }
  }
  block.lineTracks.push(lineTrack);
  block.circuits.push(...lineTrack.sections);
  for (const side of SIDES) {
    const end = ends[side];
    if (!end) continue;
    if (!block.watchers.includes(end.station)) block.watchers.push(end.station);
    if (end.station.control !== 'unconnected') block.ends[side] = end;
  }
}
