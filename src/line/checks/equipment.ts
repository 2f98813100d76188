import { opposite, SIDES, type Side } from '../../protocol/names';
import type { Plan } from '../plan-schema';
import type { Path, Problem } from '../yaml-source';
import { forkSide, railsAt, type Drawing, type DrawnNode } from './drawing';

/** The key that locks the zone keys (6.1.2.3). */
const RESERVED_KEY = 'TI';

export function* equipmentProblems(drawing: Drawing): Generator<Problem> {
  const { local = [], exitZones } = drawing.plan;
  yield* unknownCircuits(drawing, ['local'], local);
  for (const [signal, circuits] of Object.entries(exitZones)) {
    const path = ['exitZones', signal];
    yield* unknownCircuits(drawing, path, circuits);
    if (!startingSignals(drawing.plan).includes(signal)) {
      yield { path, message: 'is not a starting signal: those are named by track and side, such as 2B' };
    }
  }
  yield* zoneProblems(drawing);
  yield* crossingProblems(drawing);
  yield* placedProblems(
    drawing,
    'signals',
    Object.entries(drawing.plan.signals).map(([name, { at, heading }]) => ({
      name,
      at,
      slot: `${at} heading ${heading}`,
      fault: (node) => signalFault(drawing, name, node, heading),
    })),
  );
  yield* placedProblems(
    drawing,
    'shoes',
    Object.entries(drawing.plan.shoes).map(([name, at]) => ({
      name,
      at,
      slot: at,
      fault: (node) => shoeFault(drawing, node),
    })),
  );
}

function* unknownCircuits(drawing: Drawing, path: Path, names: string[]): Generator<Problem> {
  for (const [index, name] of names.entries()) {
    const field = drawing.circuit(name)?.field;
    if (!field || field === 'sidings') yield { path, message: `there is no throat or track ${name}` };
    else if (names.indexOf(name) < index) yield { path, message: `names ${name} twice` };
  }
}

function startingSignals({ tracks }: Plan): string[] {
  return Object.keys(tracks).flatMap((track) => SIDES.map((side) => `${track}${side}`));
}

function* zoneProblems(drawing: Drawing): Generator<Problem> {
  const { zones, local = [] } = drawing.plan;
  const groups = Object.entries(zones);
  const zoneOf = (circuit: string): string | undefined =>
    groups.find(([, names]) => names.includes(circuit))?.[0];
  const reserved = `cannot name a zone: ${RESERVED_KEY} is the key that locks the zone keys`;
  for (const [name, circuits] of groups) {
    const path = ['zones', name];
    yield* unknownCircuits(drawing, path, circuits);
    if (name === RESERVED_KEY) yield { path, message: reserved };
    for (const circuit of circuits.filter((each) => zoneOf(each) !== name)) {
      yield { path, message: `${circuit} is already in zone ${zoneOf(circuit) ?? ''}` };
    }
    if (new Set(circuits.map((circuit) => local.includes(circuit))).size > 1) {
      yield {
        path,
        message: 'lies partly outside the telecontrolled area, whose boundary must also divide the zones',
      };
    }
  }
  for (const { name, field } of drawing.circuits) {
    if (field === 'sidings' || zoneOf(name) !== undefined) continue;
    if (name === RESERVED_KEY) yield { path: [field, name], message: reserved };
    else if (Object.hasOwn(zones, name)) {
      yield {
        path: ['zones', name],
        message: `is also the name of circuit ${name}, which is a zone by itself`,
      };
    }
  }
}

function* crossingProblems(drawing: Drawing): Generator<Problem> {
  for (const [name, { at, over }] of Object.entries(drawing.plan.crossings)) {
    const path = ['crossings', name];
    yield* unknownCircuits(drawing, path, over ?? []);
    const there = drawing.rails
      .filter(
        ({ ends, circuit }) => ends.A.metres <= at && at <= ends.B.metres && circuit.field !== 'sidings',
      )
      .map(({ circuit }) => circuit.name);
    if (drawing.gaps.length > 0) continue;
    if (there.length === 0) yield { path, message: `there is no rail at ${at} m` };
    for (const missed of over?.filter((each) => drawing.circuit(each) && !there.includes(each)) ?? []) {
      yield { path, message: `${missed} has no rail at ${at} m` };
    }
  }
}

interface Placed {
  readonly name: string;
  readonly at: string;
  /** No two may have the same. */
  readonly slot: string;
  readonly fault: (node: DrawnNode) => string | undefined;
}

function* placedProblems(drawing: Drawing, field: keyof Plan, elements: Placed[]): Generator<Problem> {
  for (const { name, at, slot, fault } of elements) {
    const [path, node] = [[field, name], drawing.nodes.get(at)];
    const first = elements.find((other) => other.slot === slot)?.name ?? name;
    const message = node && drawing.isSound(node) ? fault(node) : undefined;
    if (!node) yield { path, message: `there is no node ${at}` };
    else if (first !== name) yield { path, message: `${first} already stands at ${slot}` };
    else if (message) yield { path, message };
  }
}

function signalFault(drawing: Drawing, name: string, node: DrawnNode, heading: Side): string | undefined {
  if (drawing.linePoints.includes(name)) return 'is the name of a line point and of its home signal';
  if (startingSignals(drawing.plan).includes(name)) return 'is the name of a starting signal';
  const circuits = new Set(railsAt(node).map(({ circuit }) => circuit));
  if (forkSide(node) || circuits.size !== 2)
    return `must stand at a joint between two circuits, and node ${node.name} is not one`;
  const [behind] = node.towards[opposite(heading)];
  return behind?.circuit.field === 'tracks'
    ? `the starting signal of track ${behind.circuit.name} already stands there`
    : undefined;
}

function shoeFault({ plan }: Drawing, node: DrawnNode): string | undefined {
  const circuits = railsAt(node).map(({ circuit }) => circuit);
  const track = circuits.find(({ field }) => field === 'tracks');
  if (!track || !circuits.some(({ field }) => field === 'throats')) {
    return `must lie where a track meets a throat, and node ${node.name} does not`;
  }
  return !plan.local?.includes(track.name)
    ? `track ${track.name} is telecontrolled: shoes are only for the tracks listed in "local"`
    : undefined;
}
