import type { StationLayout } from '../protocol/layout';
import { SIDES } from '../protocol/names';
import { conflict } from './conflicts';
import { regimesOf } from './families';
import { distinctSettings, endOf, linePointOf, namesOf, ownCircuits, present, settingsOf } from './graph';
import type { Circuit, LinePoint, PointSetting, Route, Station, TrackNode } from './model';
import { repairsOf } from './repairs';

type Each<Field extends keyof StationLayout> = StationLayout[Field] extends (infer T)[] ? T : never;

const spot = ({ metres, row }: TrackNode): { metres: number; row: number } => ({ metres, row });
const settings = (list: PointSetting[]): Each<'ambitBoundary'>[] =>
  list.map(({ point, position }) => ({ point: point.name, position }));

/** The equipment of the open line is left to its stretch, except in `repairs`. */
export function stationLayout(station: Station): StationLayout {
  const { code, name, km, plan, control, degradesCodes } = station;
  const circuits = [...ownCircuits(station), ...station.sidings.values()];
  const segments = circuits.flatMap((circuit) => circuit.segments);
  const routes = [...station.routes.values()];
  return {
    code,
    name,
    km,
    plan,
    control,
    regimes: regimesOf(station),
    segments: segments.map((segment) => ({
      id: segment.id,
      circuit: segment.circuit.name,
      from: spot(segment.ends.A),
      to: spot(segment.ends.B),
      legOf: settings(settingsOf(segment)),
    })),
    circuits: circuits.flatMap(circuitLayout),
    tracks: circuits
      .filter(({ kind }) => kind === 'track')
      .map((track) => ({ name: track.name, from: spot(endOf(track, 'A')), to: spot(endOf(track, 'B')) })),
    buffers: segments.flatMap(({ ends, circuit }) =>
      SIDES.filter((side) => ends[side].towards[side].length === 0).map((side) => ({
        circuit: circuit.name,
        side,
        at: spot(ends[side]),
      })),
    ),
    linePoints: [...station.linePoints.values()].map(linePointLayout),
    points: [...station.points.values()]
      .filter(({ nodes }) => nodes.length > 0)
      .map(({ name, nodes, drive }) => ({ name, at: nodes.map(spot), drive })),
    signals: [...station.signals.values()].flatMap(({ name, kind, heading, node }) =>
      kind === 'block' ? [] : [{ name, kind, heading, at: spot(node) }],
    ),
    shoes: [...station.shoes.values()].map(({ name, track, node }) => ({
      name,
      track: track.name,
      at: spot(node),
    })),
    crossings: [...station.crossings.values()]
      .filter((crossing) => crossing.circuits.every(({ kind }) => kind !== 'section'))
      .map(({ name, metres, circuits }) => ({ name, metres, circuits: namesOf(circuits) })),
    zones: [...station.zones.values()].map(({ name, circuits, points, local }) => ({
      name,
      circuits: namesOf(circuits),
      points: namesOf(points),
      local,
    })),
    stabling: [...station.stabling.values()].map(({ name, isolation }) => ({
      track: name,
      isolation: settings(isolation),
    })),
    ambitBoundary: settings(station.ambitBoundary),
    remoteBoundary: settings(station.remoteBoundary),
    degradesCodes,
    routes: routes.map((route) => routeLayout(route, routes)),
    repairs: repairsOf(station).map(({ kind, element, zones, linePoints }) => ({
      kind,
      name: element.name,
      zones: namesOf(zones),
      linePoints: linePoints.map((linePoint) => ({ station: linePoint.station.code, name: linePoint.name })),
    })),
  };
}

function circuitLayout(circuit: Circuit): Each<'circuits'>[] {
  const { name, kind, local, station } = circuit;
  const ambit = kind === 'siding' || station.dmAmbit.has(circuit) ? 'dm' : 'dco';
  return kind === 'section' ? [] : [{ name, kind, local, ambit: station.dmTracks.length > 0 ? ambit : null }];
}

function linePointLayout({ name, side, line, node, rtb, branch, lineTrack }: LinePoint): Each<'linePoints'> {
  const common = { name, side, line, at: spot(node), rtb };
  if (!branch) return { ...common, branch: null };
  const { worked, towards, permanent, straight } = branch;
  return {
    ...common,
    branch: {
      worked,
      towards,
      permanent,
      block: lineTrack.stretch.blockKind,
      section: present(lineTrack.sections[0], `the section of branch ${name}`).name,
      straight: namesOf(straight ? [straight.arrival, straight.departure] : []),
    },
  };
}

function routeLayout(route: Route, routes: Route[]): Each<'routes'> {
  const { name, from, to, exitZone, local } = route;
  return {
    name,
    from,
    to,
    signal: route.signal.name,
    innerSignals: route.innerSignals.map(({ signal }) => signal.name),
    linePoint: linePointOf(route).name,
    segments: route.segments.map(({ id }) => id),
    circuits: namesOf(route.circuits),
    points: settings(route.points),
    flank: settings(distinctSettings(route.sections.flatMap(({ flank }) => flank))),
    exitZone: exitZone ? { circuits: namesOf(exitZone.circuits), points: settings(exitZone.points) } : null,
    crossings: namesOf(route.crossings),
    shoes: route.shoes.map(({ shoe, position }) => ({ shoe: shoe.name, position })),
    local,
    conflicts: namesOf(routes.filter((other) => other !== route && conflict(route, other))),
  };
}
