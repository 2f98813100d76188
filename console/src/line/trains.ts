import type { Side } from '../protocol';
import type { StationControls } from '../state/control-store';
import { blockHeading, type Circuit, type LineIndex, type RouteLayout } from './line-index';

export const UNIDENTIFIED = '?';

export interface TrainOnLine {
  /** Its number, unless it has none. */
  id: string;
  number: string;
  heading: Side | undefined;
  front: Circuit;
}

type ControlsOf = (station: string) => StationControls;

/** The number on a circuit, if it has one. */
export function numberOn({ name }: Circuit, controls: StationControls): string | undefined {
  const number = controls.read('train', name);
  return number === 'none' || number === 'unknown' ? undefined : number;
}

/** The describer names every circuit that a train covers; this finds each train once, at its front. */
export function findTrains(
  line: LineIndex,
  controlsOf: ControlsOf,
  lastHeading: (id: string) => Side | undefined,
  /** Those that may hold one, from side A to side B. */
  among: Iterable<Circuit> = line.circuits.values(),
): TrainOnLine[] {
  const covered = new Map<string, { number: string; circuits: [Circuit, ...Circuit[]] }>();
  for (const circuit of among) {
    const number = numberOn(circuit, controlsOf(circuit.station));
    if (number === undefined) continue;
    // Nothing says whether two unidentified circuits hold one train, so each is shown.
    const id = number === UNIDENTIFIED ? `${number}${circuit.station}/${circuit.name}` : number;
    const train = covered.get(id);
    if (train) train.circuits.push(circuit);
    else covered.set(id, { number, circuits: [circuit] });
  }
  return [...covered].map(([id, { number, circuits }]) => {
    const heading =
      circuits.map((circuit) => headingOn(circuit, line, controlsOf)).find(Boolean) ?? lastHeading(id);
    const foremost = (heading === 'A' ? circuits[0] : circuits.at(-1)) ?? circuits[0];
    // Throats lie side by side: across a crossover, the front is on the one that the route takes last.
    const way = holdingRoute(foremost, line, controlsOf)?.circuits ?? [];
    const abreast = circuits
      .filter(({ place, name }) => place === foremost.place && way.includes(name))
      .sort((first, second) => way.indexOf(second.name) - way.indexOf(first.name));
    return { id, number, heading, front: abreast[0] ?? foremost };
  });
}

function holdingRoute(
  { station, name }: Circuit,
  line: LineIndex,
  controlsOf: ControlsOf,
): RouteLayout | undefined {
  const holder = controlsOf(station).read('locking', name);
  return line.stations.get(station)?.routes.find((route) => route.name === holder);
}

function headingOn(circuit: Circuit, line: LineIndex, controlsOf: ControlsOf): Side | undefined {
  const controls = controlsOf(circuit.station);
  const end = circuit.section?.end;
  if (end) return blockHeading(end.side, controls.read('block', end.name));
  const station = line.stations.get(circuit.station);
  const route =
    circuit.kind === 'track'
      ? station?.routes.find(
          ({ from, name }) => from === circuit.name && controls.read('route', name) === 'locked',
        )
      : holdingRoute(circuit, line, controlsOf);
  return station?.signals.find(({ name }) => name === route?.signal)?.heading;
}
