import { along, placeOf } from '../line/geography';
import { kmAt, metresAtKm } from '../line/kilometres';
import type { Circuit, Crossing, Point, Route } from '../line/model';
import type { Side } from '../protocol/names';
import type { Text } from '../protocol/text';
import type { AreaState } from '../rules/state';
import { isClosed, isProved } from '../stations/equipment';
import { word } from './communications';
import { isOnWayOut, lineTracksTo } from './way-ahead';

// The level crossings and points that a prescription must name (IEAT 26.8.3).

/** Every one on a line track, from a point up to the end of a section, in the order met. */
export function lineHazards(
  state: AreaState,
  last: Circuit,
  heading: Side,
  fromMetres = along(heading, -Infinity),
): Text[] {
  const { line } = state;
  const sections = last.lineTrack?.sections ?? [];
  const upToLast =
    heading === 'B' ? sections.slice(0, sections.indexOf(last) + 1) : sections.slice(sections.indexOf(last));
  const ahead = (km: number): number => along(heading, metresAtKm(line, km));
  return (last.lineTrack?.stretch.equipment ?? [])
    .filter(
      ({ kind, sections: on }) => kind !== 'rockfall' && on.some((section) => upToLast.includes(section)),
    )
    .filter(({ km }) => ahead(km) >= along(heading, fromMetres))
    .sort((one, other) => ahead(one.km) - ahead(other.km))
    .map(({ kind, name, km }) =>
      word(state, kind === 'crossing' ? 'term.crossing' : 'term.points', { name, km: km.toFixed(3) }),
    );
}

/** Within a PdS the centre sees the equipment, so only what is not proved is named. */
export function routeHazards(state: AreaState, route: Route): Text[] {
  const { points, crossings, exit, destination, signal } = route;
  const inStation = stationHazards(state, route, signal.heading, {
    points: points.filter((setting) => !isProved(state, setting)).map(({ point }) => point),
    crossings: crossings.filter((crossing) => !isClosed(state, crossing)),
  });
  return exit ? [...inStation, ...lineHazards(state, destination, signal.heading)] : inStation;
}

/** No route says which way the train will go, so everything on the circuit is named, and on each line that it leads to. */
export function circuitHazards(state: AreaState, circuit: Circuit, heading: Side | undefined): Text[] {
  const { points, crossings } = circuit.station;
  const isOn = ({ circuits }: Point | Crossing): boolean => circuits.includes(circuit);
  const beyond =
    heading && isOnWayOut(circuit, heading)
      ? lineTracksTo(state, circuit, heading)
          .flatMap(({ sections }) => sections.at(heading === 'B' ? 0 : -1) ?? [])
          .flatMap((first) => lineHazards(state, first, heading))
      : [];
  return [
    ...stationHazards(state, circuit, heading ?? 'B', {
      points: [...points.values()].filter(isOn),
      crossings: [...crossings.values()].filter(isOn),
    }),
    // A road crosses both lines.
    ...new Map(beyond.map((text) => [text.en, text])).values(),
  ];
}

/** In the order met. A crossover is placed at the end that lies on these rails. */
function stationHazards(
  state: AreaState,
  { segments, station }: Route | Circuit,
  heading: Side,
  found: { readonly points: readonly Point[]; readonly crossings: readonly Crossing[] },
): Text[] {
  const joints = segments.flatMap(({ ends }) => [ends.A, ends.B]);
  const metresOf = ({ nodes }: Point): number =>
    (nodes.find((node) => joints.includes(node)) ?? nodes[0])?.metres ?? 0;
  const centre = placeOf(state.line, station.code).metres;
  return [
    ...found.points.map((point) => ['term.points', point.name, metresOf(point)] as const),
    ...found.crossings.map(({ name, metres }) => ['term.crossing', name, metres] as const),
  ]
    .sort((one, other) => along(heading, one[2] - other[2]))
    .map(([formula, name, metres]) =>
      word(state, formula, { name, km: kmAt(state.line, centre + metres).toFixed(3) }),
    );
}
