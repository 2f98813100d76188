import type { LineLayout, StationLayout, StretchLayout } from '../protocol/layout';
import { SIDES } from '../protocol/names';
import { conflict } from './conflicts';
import { linePointName } from './derive-routes';
import { regimesOf } from './families';
import { present, settingsOf } from './graph';
import type { Element, Line, PointSetting, Station, Stretch, TrackNode } from './model';

/** The compiled line as plain data, for consoles and for `line check`. */
export function layoutOf({ area, name, timezone, stations, stretches }: Line): LineLayout {
  return {
    area,
    name,
    timezone,
    stations: [...stations.values()].map(stationLayout),
    stretches: stretches.map(stretchLayout),
  };
}

const spot = ({ metres, row }: TrackNode): { metres: number; row: number } => ({ metres, row });
const names = (elements: readonly Element[]): string[] => elements.map(({ name }) => name);
const settings = (list: PointSetting[]): StationLayout['routes'][number]['points'] =>
  list.map(({ point, position }) => ({ point: point.name, position }));

function stationLayout(station: Station): StationLayout {
  const { code, name, km, plan, control } = station;
  const circuits = [...station.circuits.values()].filter(({ kind }) => kind !== 'section');
  const routes = [...station.routes.values()];
  return {
    code,
    name,
    km,
    plan,
    control,
    regimes: [...regimesOf(station)],
    segments: circuits
      .flatMap(({ segments }) => segments)
      .map((segment) => ({
        id: segment.id,
        circuit: segment.circuit.name,
        from: spot(segment.ends.A),
        to: spot(segment.ends.B),
        legOf: settings(settingsOf(segment)),
      })),
    tracks: circuits
      .filter(({ kind }) => kind === 'track')
      .map(({ name, segments }) => ({
        name,
        from: spot(present(segments[0], name).ends.A),
        to: spot(present(segments.at(-1), name).ends.B),
      })),
    linePoints: [...station.linePoints.values()].map(({ name, side, line, node }) => ({
      name,
      side,
      line,
      at: spot(node),
    })),
    points: [...station.points.values()].map(({ name, nodes }) => ({ name, at: nodes.map(spot) })),
    signals: [...station.signals.values()].flatMap(({ name, kind, heading, node }) =>
      kind === 'block' ? [] : [{ name, kind, heading, at: spot(node) }],
    ),
    crossings: [...station.crossings.values()].map(({ name, metres, circuits }) => ({
      name,
      metres,
      circuits: names(circuits),
    })),
    zones: [...station.zones.values()].map(({ name, points }) => ({ name, points: names(points) })),
    routes: routes.map((route) => ({
      name: route.name,
      from: route.from,
      to: route.to,
      signal: route.signal.name,
      linePoint: linePointName(route),
      segments: route.segments.map(({ id }) => id),
      circuits: names(route.circuits),
      points: settings(route.points),
      conflicts: names(routes.filter((other) => other !== route && conflict(route, other))),
    })),
  };
}

function stretchLayout({
  ends,
  blockKind,
  speedKmh,
  lengthMetres,
  owner,
  halts,
  lineTracks,
}: Stretch): StretchLayout {
  return {
    from: ends.A?.code ?? null,
    to: ends.B?.code ?? null,
    block: blockKind,
    speed: speedKmh,
    lengthMetres,
    station: owner.code,
    halts,
    lines: lineTracks.map(({ line, sections }) => ({
      line,
      sections: names(sections),
      signals: sections.slice(1).flatMap(({ segments }, index) =>
        SIDES.map((heading) => ({
          name: present(segments[0]?.ends.A.signals[heading], 'a block signal').name,
          heading,
          joint: index + 1,
        })),
      ),
    })),
  };
}
