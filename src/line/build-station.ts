import { opposite, SIDES, type PointDrive } from '../protocol/names';
import type { PlaceDefinition } from './definition';
import { addCircuit, addSegment, addSignal, element, endOf, newNode, ownCircuits, present } from './graph';
import type { Circuit, Point, Station, TrackNode, Zone } from './model';
import type { Plan } from './plan-schema';
import { CIRCUIT_FIELDS, circuitsOf, linePointsOf, SIDE_CROSSING, sideOf, type DrawnCircuit } from './plans';

export const DIVERGING_SPEED_KMH = 60;

type NodeByName = (name: string) => TrackNode;

/** Lays a plan out at a place. Its line points are joined, and its routes derived, once the line is built. */
export function buildStation(place: PlaceDefinition, plan: Plan, speedKmh: number): Station {
  const station = emptyStation(place);
  const nodes = new Map(
    Object.entries(plan.nodes).map(([name, [metres, row]]) => [name, newNode(metres, row)]),
  );
  const node: NodeByName = (name) => present(nodes.get(name), `node ${name} of ${place.code}`);

  layRails(station, plan, node, speedKmh);
  addZones(station, plan);
  for (const name of linePointsOf(plan)) addSignal(station, name, 'home', node(name), opposite(sideOf(name)));
  for (const circuit of station.circuits.values()) if (circuit.kind === 'track') equipTrack(circuit);
  for (const [name, { kind, at, heading }] of Object.entries(plan.signals)) {
    addSignal(station, name, kind, node(at), heading);
  }
  for (const [name, { at, drive }] of Object.entries(plan.points))
    addPoint(station, name, at.map(node), drive);
  for (const [name, at] of Object.entries(plan.shoes)) addShoe(station, name, node(at));
  if (place.crossing) {
    const { name, insideMetres } = SIDE_CROSSING;
    const homeMetres = node(`${place.crossing}1`).metres;
    addCrossing(station, name, homeMetres - Math.sign(homeMetres) * insideMetres);
  }
  for (const [name, { at, over }] of Object.entries(plan.crossings)) addCrossing(station, name, at, over);
  return station;
}

function emptyStation(place: PlaceDefinition): Station {
  const station: Station = {
    id: place.code,
    watchers: [],
    code: place.code,
    name: place.name,
    km: place.km,
    plan: place.plan,
    control: place.control ?? 'remote',
    dmTracks: place.dmTracks ?? [],
    rtb: place.rtb ?? [],
    dmAmbit: new Set(),
    ambitBoundary: [],
    remoteBoundary: [],
    runningLines: [],
    degradesCodes: place.degradeCodes ?? false,
    infill: place.infill ?? [],
    reducedRelease: place.reducedRelease ?? [],
    circuits: new Map(),
    sidings: new Map(),
    points: new Map(),
    crossings: new Map(),
    signals: new Map(),
    linePoints: new Map(),
    routes: new Map(),
    zones: new Map(),
    shoes: new Map(),
    rockfalls: new Map(),
    stabling: new Map(),
  };
  station.watchers.push(station);
  return station;
}

function layRails(station: Station, plan: Plan, node: NodeByName, speedKmh: number): void {
  const startMetres = ({ steps }: DrawnCircuit): number =>
    Math.min(...steps.map(({ from }) => node(from).metres));
  for (const { name, field, steps } of circuitsOf(plan).sort((a, b) => startMetres(a) - startMetres(b))) {
    const circuit = addCircuit(station, name, CIRCUIT_FIELDS[field], plan.local?.includes(name));
    if (circuit.kind === 'track') steps.sort((a, b) => node(a.from).metres - node(b.from).metres);
    for (const { from, to, diverging } of steps) {
      const ends = { A: node(from), B: node(to) };
      addSegment({
        id: `${station.code}/${from}-${to}`,
        ends,
        lengthMetres: ends.B.metres - ends.A.metres,
        speedKmh: diverging ? Math.min(speedKmh, DIVERGING_SPEED_KMH) : speedKmh,
        circuit,
        diverging,
      });
    }
  }
}

/** One for each track and each throat, unless the plan groups them (6.1.1). */
function addZones(station: Station, plan: Plan): void {
  const groups = Object.entries(plan.zones);
  for (const circuit of station.circuits.values()) {
    const [name = circuit.name] = groups.find(([, circuits]) => circuits.includes(circuit.name)) ?? [];
    const zone: Zone =
      station.zones.get(name) ??
      element(station, name, {
        circuits: [],
        points: [],
        local: circuit.local,
      });
    zone.circuits.push(circuit);
    circuit.zone = zone;
    station.zones.set(name, zone);
  }
}

function equipTrack(track: Circuit): void {
  for (const side of SIDES) {
    const end = endOf(track, side);
    if (end.towards[side].length > 0) addSignal(track.station, `${track.name}${side}`, 'starting', end, side);
  }
}

function addPoint(station: Station, name: string, nodes: TrackNode[], drive: PointDrive): void {
  const rails = nodes.flatMap(({ towards }) => [...towards.A, ...towards.B]);
  const circuits = [...new Set(rails.map(({ circuit }) => circuit))].filter(({ kind }) => kind !== 'siding');
  const zones = [...new Set(circuits.flatMap(({ zone }) => zone ?? []))];
  const point: Point = element(station, name, { nodes, circuits, drive, zones });
  for (const node of nodes) node.point = point;
  for (const zone of zones) zone.points.push(point);
  station.points.set(name, point);
}

function addShoe(station: Station, name: string, node: TrackNode): void {
  const rail = [...node.towards.A, ...node.towards.B].find(({ circuit }) => circuit.kind === 'track');
  node.shoe = element(station, name, { node, track: present(rail, `the track of shoe ${name}`).circuit });
  station.shoes.set(name, node.shoe);
}

function addCrossing(station: Station, name: string, metres: number, over?: string[]): void {
  const circuits = ownCircuits(station).filter(
    (circuit) =>
      (over?.includes(circuit.name) ?? true) &&
      circuit.segments.some(({ ends }) => ends.A.metres <= metres && metres <= ends.B.metres),
  );
  station.crossings.set(name, element(station, name, { metres, circuits }));
}
