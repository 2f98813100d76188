import type { LineLayout, Side, StationLayout, StretchLayout } from '../protocol';
import type { Subject } from './subject';

export type RouteLayout = StationLayout['routes'][number];
export type LinePointLayout = StationLayout['linePoints'][number];
export type Spot = StationLayout['segments'][number]['from'];

const BEYOND_ANY_PLAN = Number.MAX_SAFE_INTEGER;

/** The line point whose controls tell the state of one track of a stretch. */
export interface BlockEnd {
  station: string;
  name: string;
  side: Side;
}

export interface Circuit extends Subject {
  kind: 'track' | 'throat' | 'section';
  /** Stretch `i` is place `2i` and station `i` is place `2i + 1`. */
  place: number;
  /** Rises towards side B within a place. */
  order: number;
  /** That of a branch lies in no stretch, and is drawn with its PdS. */
  section?: { stretch?: StretchLayout; end: BlockEnd | undefined };
}

export interface LineIndex {
  layout: LineLayout;
  stations: ReadonlyMap<string, StationLayout>;
  /** By `station/name`, from side A to side B. */
  circuits: ReadonlyMap<string, Circuit>;
  /** Of stations and halts alike. */
  placeName: (code: string) => string;
}

export function alongLine(first: Circuit, second: Circuit): number {
  return first.place - second.place || first.order - second.order;
}

export function indexLine(layout: LineLayout): LineIndex {
  const stations = new Map(layout.stations.map((station) => [station.code, station]));
  const places = [...layout.stations, ...layout.stretches.flatMap(({ halts }) => halts)];
  const names = new Map(places.map(({ code, name }) => [code, name]));
  const circuits = [
    ...layout.stretches.flatMap((stretch, index) => sectionsOf(stretch, 2 * index, stations)),
    ...layout.stations.flatMap((station, index) => circuitsOf(station, 2 * index + 1)),
    ...layout.stations.flatMap((station, index) => branchSectionsOf(station, 2 * index + 1)),
  ].sort(alongLine);
  return {
    layout,
    stations,
    circuits: new Map(circuits.map((circuit) => [`${circuit.station}/${circuit.name}`, circuit])),
    placeName: (code) => names.get(code) ?? code,
  };
}

function sectionsOf(stretch: StretchLayout, place: number, stations: LineIndex['stations']): Circuit[] {
  const { station } = stretch;
  const side: Side = stretch.from === station ? 'B' : 'A';
  return stretch.lines.flatMap(({ line, sections }) => {
    const linePoint = stations
      .get(station)
      ?.linePoints.find((point) => point.side === side && point.line === line);
    const section = { stretch, end: linePoint && { station, name: linePoint.name, side } };
    return sections.map((name, order): Circuit => ({
      kind: 'section',
      station,
      name,
      place,
      order,
      section,
    }));
  });
}

function circuitsOf({ code, segments, circuits }: StationLayout, place: number): Circuit[] {
  return circuits.flatMap(({ name, kind }) => {
    if (kind === 'siding') return [];
    const metres = segments
      .filter(({ circuit }) => circuit === name)
      .flatMap(({ from, to }) => [from.metres, to.metres]);
    return { kind, station: code, name, place, order: (Math.min(...metres) + Math.max(...metres)) / 2 };
  });
}

function branchSectionsOf({ code: station, linePoints }: StationLayout, place: number): Circuit[] {
  return linePoints.flatMap(({ name, side, branch }): Circuit[] => {
    if (!branch) return [];
    const order = side === 'A' ? -BEYOND_ANY_PLAN : BEYOND_ANY_PLAN;
    return [
      {
        kind: 'section',
        station,
        name: branch.section,
        place,
        order,
        section: { end: { station, name, side } },
      },
    ];
  });
}

export function stationOf({ stations }: LineIndex, code: string): StationLayout {
  const station = stations.get(code);
  if (!station) throw new Error(`The line has no PdS "${code}".`);
  return station;
}

/** The stretch that a line point faces; none for a branch. */
export function stretchBeyond(
  { layout }: LineIndex,
  station: StationLayout,
  { side, branch }: LinePointLayout,
): StretchLayout | undefined {
  return branch ? undefined : layout.stretches[layout.stations.indexOf(station) + (side === 'A' ? 0 : 1)];
}

export function zoneOf({ zones }: StationLayout, circuit: string): string | undefined {
  return zones.find(({ circuits }) => circuits.includes(circuit))?.name;
}

export function routesFrom(line: LineIndex, { kind, station, name }: Subject): RouteLayout[] {
  const routes = line.stations.get(station)?.routes ?? [];
  if (kind === 'signal') return routes.filter(({ signal }) => signal === name);
  return kind === 'track' || kind === 'linePoint' ? routes.filter(({ from }) => from === name) : [];
}

/** The way that trains run, given the `block` control of a line point on that side of its PdS. */
export function blockHeading(side: Side, block: string): Side | undefined {
  if (block === 'departures') return side;
  if (block === 'arrivals') return side === 'A' ? 'B' : 'A';
  return undefined;
}
