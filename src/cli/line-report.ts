import type { LineLayout, StationLayout, StretchLayout } from '../protocol/layout';
import { columns } from './output';

type RouteLayout = StationLayout['routes'][number];

const settings = (list: RouteLayout['points']): string =>
  list.map(({ point, position }) => `${point}${position === 'normal' ? 'N' : 'R'}`).join(' ');

const ROUTE_COLUMNS: Record<string, (route: RouteLayout) => string> = {
  Route: ({ name }) => name,
  Signal: ({ signal, innerSignals }) => [signal, ...innerSignals].join(' '),
  Points: ({ points }) => settings(points),
  Flank: ({ flank }) => settings(flank),
  Circuits: ({ circuits }) => circuits.join(' '),
  'Exit zone': ({ exitZone }) =>
    exitZone
      ? exitZone.circuits.join(' ') + (exitZone.points.length > 0 ? ` (${settings(exitZone.points)})` : '')
      : '',
  Crossings: ({ crossings }) => crossings.join(' '),
  Shoes: ({ shoes }) => shoes.map(({ shoe, position }) => `${shoe} ${position}`).join(', '),
  Conflicts: ({ conflicts }) => conflicts.join(' '),
};

/** What `line check` prints. */
export function lineReport({ area, name, stations, stretches }: LineLayout): string {
  const routeCount = stations.reduce((sum, { routes }) => sum + routes.length, 0);
  const parts = stations.flatMap((station) => [
    [...heading(station), routeTable(station)].join('\n'),
    repairTable(station),
    ...stretches.filter(({ from, to }) => from === station.code && to !== null).map(stretchSummary),
  ]);
  return [...parts, `${area} (${name}) is valid: ${stations.length} PdS, ${routeCount} routes.`].join('\n\n');
}

function heading(station: StationLayout): string[] {
  const { code, name, km, plan, regimes, zones, circuits, linePoints, stabling } = station;
  const area = (title: string, members: { name: string }[], boundary: RouteLayout['points']): string[] =>
    members.length > 0
      ? [
          `  ${title}: ${members.map((each) => each.name).join(' ')}; boundary points: ${settings(boundary) || 'none'}`,
        ]
      : [];
  return [
    `${code}  ${name}, km ${km}, ${plan}; regimes ${regimes.join(' ')}; zones ${zones.map((zone) => zone.name).join(' ')}`,
    ...area(
      'not telecontrolled',
      circuits.filter(({ local }) => local),
      station.remoteBoundary,
    ),
    ...area(
      "DM's ambit",
      circuits.filter(({ ambit }) => ambit === 'dm'),
      station.ambitBoundary,
    ),
    ...stabling.map(({ track, isolation }) => `  stabling on track ${track}: ${settings(isolation)}`),
    ...linePoints.flatMap(({ name, branch }) =>
      branch
        ? `  branch ${name} to ${branch.towards}: ${branch.worked}${branch.permanent ? ', permanent' : ''}; straight routes: ${branch.straight.join(' ') || 'none'}`
        : [],
    ),
  ];
}

/** A column that no route fills is left out. */
function routeTable({ routes }: StationLayout): string {
  const shown = Object.entries(ROUTE_COLUMNS).filter(([, cell]) =>
    routes.some((route) => cell(route) !== ''),
  );
  return columns(
    [shown.map(([title]) => title), ...routes.map((route) => shown.map(([, cell]) => cell(route)))],
    '  ',
  );
}

/** One row for all the elements that need the same. */
function repairTable({ code, repairs }: StationLayout): string {
  const rows = new Map<string, Map<string, string[]>>();
  for (const { kind, name, zones, linePoints } of repairs) {
    const lines = linePoints.map((end) => (end.station === code ? end.name : `${end.station} ${end.name}`));
    const needs = [
      ...(zones.length > 0 ? [`exclude zone ${zones.join(' + ')}`] : []),
      ...(lines.length > 0 ? [`stabilise fuori servizio ${lines.join(' + ')}`] : []),
    ].join('; ');
    const kinds = rows.get(needs) ?? new Map<string, string[]>();
    rows.set(needs, kinds.set(kind, [...(kinds.get(kind) ?? []), name]));
  }
  const cells = [...rows].map(([needs, kinds]) => [
    needs || 'nothing: off the detected track',
    [...kinds].map(([kind, names]) => `${kind} ${names.join(' ')}`).join('; '),
  ]);
  return columns([['Repairs need', 'For work on'], ...cells.sort()], '  ');
}

function stretchSummary({
  from,
  to,
  block,
  speed,
  lengthMetres,
  lines,
  halts,
  equipment,
}: StretchLayout): string {
  return [
    `${[from, to].join(' - ')}  ${block}, ${speed} km/h, ${lengthMetres} m, sections: ${lines[0]?.sections.length ?? 0}`,
    ...halts.map(({ code, name, km }) => `  halt ${code}  ${name}, km ${km}`),
    ...equipment.map(
      ({ kind, name, km, sections }) => `  ${kind} ${name}, km ${km}, on ${sections.join(' ')}`,
    ),
  ].join('\n');
}
