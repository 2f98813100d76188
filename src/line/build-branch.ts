import { opposite } from '../protocol/names';
import { BOUNDARY_SECTION_METRES } from './build-stretch';
import type { BranchDefinition } from './definition';
import { addCircuit, addLinePoint, addSegment, newNode, present } from './graph';
import type { Block, LineTrack, Station, Stretch } from './model';
import { sideOf } from './plans';

/** Of a branch, the area sees one section. Its block starts oriented for arrivals, so nothing leaves unasked. */
export function buildBranch(station: Station, name: string, definition: BranchDefinition): void {
  const { worked, towards, permanent = false } = definition;
  const signal = present(station.signals.get(name), `home signal ${name} of ${station.code}`);
  const [side, inner] = [sideOf(name), opposite(sideOf(name))];
  const { speedKmh } = present(signal.node.towards[inner][0], `the throat at ${signal.id}`);
  const section = addCircuit(station, `${name}.1`, 'section');
  const stretch: Stretch = {
    ends: { [inner]: station },
    owner: station,
    blockKind: worked === 'du' ? 'BAcf' : 'Bca',
    protection: 'SCMT',
    speedKmh,
    gradientPerMille: 0,
    brakingGrade: 1,
    slowdowns: [],
    lengthMetres: BOUNDARY_SECTION_METRES,
    halts: [],
    equipment: [],
    lineTracks: [],
  };
  const block: Block = {
    id: signal.id,
    watchers: [station],
    normalHeading: inner,
    lineTracks: [],
    circuits: [section],
    ends: {},
  };
  const lineTrack: LineTrack = { line: 0, stretch, sections: [section], ends: {}, block };
  const linePoint = addLinePoint(signal, lineTrack, { worked, towards, permanent });
  lineTrack.ends[inner] = block.ends[inner] = linePoint;
  section.lineTrack = lineTrack;
  stretch.lineTracks.push(lineTrack);
  block.lineTracks.push(lineTrack);

  const { node } = signal;
  const far = newNode(side === 'A' ? 0 : stretch.lengthMetres, node.row);
  addSegment({
    id: section.id,
    ends: side === 'A' ? { A: far, B: node } : { A: node, B: far },
    lengthMetres: stretch.lengthMetres,
    speedKmh,
    circuit: section,
    diverging: false,
  });
}
