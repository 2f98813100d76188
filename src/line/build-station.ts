import { opposite, SIDES } from '../protocol/names';
import type { PlaceDefinition } from './definition';
import { addCircuit, addSegment, addSignal, element, newNode, present } from './graph';
import type { Circuit, Point, Station, TrackNode } from './model';
import type { Plan } from './plans';

const DIVERGING_SPEED_KMH = 60;

/** Lays a plan out at a place. Its line points are joined, and its routes derived, once the line is built. */
export function buildStation(place: PlaceDefinition, plan: Plan, speedKmh: number): Station {
  const station: Station = {
    id: place.code,
    watchers: [],
    code: place.code,
    name: place.name,
    km: place.km,
    plan: place.plan,
    control: place.control ?? 'remote',
    dmTracks: place.dmTracks ?? [],
    circuits: new Map(),
    points: new Map(),
    crossings: new Map(),
    signals: new Map(),
    linePoints: new Map(),
    routes: new Map(),
    zones: new Map(),
  };
  station.watchers.push(station);
  const nodes = new Map(
    Object.entries(plan.nodes).map(([name, [metres, row]]) => [name, newNode(metres, row)]),
  );
  const node = (name: string): TrackNode => present(nodes.get(name), `node ${name} of ${place.code}`);

  layRails(station, plan, node, speedKmh);
  for (const [name, { side }] of Object.entries(plan.linePoints)) {
    addSignal(station, name, 'home', node(name), opposite(side));
  }
  for (const track of plan.tracks) equipTrack(present(station.circuits.get(track), `track ${track}`));
  for (const [name, ends] of Object.entries(plan.points)) addPoint(station, name, ends.map(node));
  if (place.crossing) addCrossing(station, plan.crossingMetres[place.crossing]);
  for (const circuit of station.circuits.values()) addZone(circuit);
  return station;
}

function layRails(station: Station, plan: Plan, node: (name: string) => TrackNode, speedKmh: number): void {
  for (const { nodes, circuit: name, diverging = false } of plan.rails) {
    const circuit =
      station.circuits.get(name) ??
      addCircuit(station, name, plan.tracks.includes(name) ? 'track' : 'throat');
    nodes.reduce((from, to) => {
      const ends = { A: node(from), B: node(to) };
      addSegment({
        id: `${station.code}/${from}-${to}`,
        ends,
        lengthMetres: ends.B.metres - ends.A.metres,
        speedKmh: diverging ? Math.min(speedKmh, DIVERGING_SPEED_KMH) : speedKmh,
        circuit,
        diverging,
      });
      return to;
    });
  }
}

function equipTrack({ station, name, segments }: Circuit): void {
  const outermost = { A: present(segments[0], name), B: present(segments.at(-1), name) };
  for (const side of SIDES) {
    addSignal(station, `${name}${side}`, 'starting', outermost[side].ends[side], side);
  }
}

function addPoint(station: Station, name: string, nodes: TrackNode[]): void {
  const circuits = nodes.flatMap(({ towards }) => [...towards.A, ...towards.B]).map(({ circuit }) => circuit);
  const point: Point = { ...element(station, name), nodes, circuits: [...new Set(circuits)] };
  for (const node of nodes) node.point = point;
  station.points.set(name, point);
}

function addCrossing(station: Station, metres: number): void {
  const circuits = [...station.circuits.values()].filter(({ segments }) =>
    segments.some(({ ends }) => ends.A.metres <= metres && metres < ends.B.metres),
  );
  station.crossings.set('PL1', { ...element(station, 'PL1'), metres, circuits });
}

/** One for each track, and one for each stretch of running line beyond the starting signals (6.1.1). */
function addZone(circuit: Circuit): void {
  const { station, name } = circuit;
  const points = [...station.points.values()].filter(({ circuits }) => circuits.includes(circuit));
  station.zones.set(name, { ...element(station, name), circuits: [circuit], points });
}
