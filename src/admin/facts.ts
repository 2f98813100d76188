import type { PlaceDefinition } from '../line/definition';
import { layoutOf } from '../line/layout';
import type { Line, Stretch } from '../line/model';
import type { StationLayout } from '../protocol/layout';
import type { Text } from '../protocol/text';
import { canonicalJson } from '../recorder/chain';

/** One thing to compare between two lines: a value, or named elements, each with what makes it what it is. */
export interface Fact {
  readonly where: string;
  readonly what: Text;
  readonly value: string | ReadonlyMap<string, string>;
}

type Row = readonly [en: string, it: string, value: Fact['value']];

/** For the area, each place and each stretch, along the line. Subjects of one kind list the same facts. */
export function factsOf(line: Line): Map<string, Fact[]> {
  const facts = new Map<string, Fact[]>();
  const add = (kind: string, where: string, rows: readonly Row[]): void => {
    facts.set(
      `${kind} ${where}`,
      rows.map(([en, it, value]) => ({ where, what: { en, it }, value })),
    );
  };
  const layouts = new Map(layoutOf(line).stations.map((station) => [station.code, station]));
  const onward = new Map(line.stretches.map((stretch) => [stretch.ends.A?.code, stretch]));
  const addStretch = (from: string | undefined): void => {
    const stretch = onward.get(from);
    if (stretch) add('stretch', `${from ?? '…'} – ${stretch.ends.B?.code ?? '…'}`, stretchRows(stretch));
  };
  add('area', line.area, areaRows(line));
  addStretch(undefined);
  for (const place of line.definition.places) {
    add('place', place.code, [...placeRows(place), ...stationRows(layouts.get(place.code))]);
    addStretch(place.code);
  }
  return facts;
}

function areaRows({ name, timezone, definition: { rules, simulation, formulas = {} } }: Line): Row[] {
  return [
    ['Line', 'Linea', name],
    ['Time zone', 'Fuso orario', timezone],
    ...Object.entries({ ...rules, ...simulation }).map(([setting, value]): Row => [
      `Setting ${setting}`,
      `Impostazione ${setting}`,
      value,
    ]),
    ['Formulas', 'Formule', elements(Object.entries(formulas), ([formula]) => formula)],
  ];
}

function placeRows(place: PlaceDefinition): Row[] {
  const list = (names: readonly string[] = []): string => names.join(', ');
  return [
    ['Place', 'Località', `${place.name}, km ${place.km}, ${place.plan}`],
    ['Control', 'Comando', place.control ?? 'remote'],
    ['Stop in GTFS', 'Fermata nel GTFS', place.stopId ?? ''],
    ["DM's tracks", 'Binari del DM', list(place.dmTracks)],
    ['Stabling tracks', 'Binari di sosta', list(place.stabling)],
    ['Hot-box detectors', 'RTB', list(place.rtb)],
    ['INFILL', 'INFILL', list(place.infill)],
    ['Reduced release speed', 'Velocità di rilascio ridotta', list(place.reducedRelease)],
    ['Degraded codes', 'Degrado dei codici', place.degradeCodes ? 'degradeCodes' : ''],
    ['Branches', 'Diramazioni', elements(Object.entries(place.branches ?? {}), ([linePoint]) => linePoint)],
  ];
}

function stationRows(station: StationLayout | undefined): Row[] {
  // Its conflicts and segments follow from the rest, and one new route would alter the conflicts of most.
  const routes = station?.routes.map((route) => ({ ...route, conflicts: [], segments: [] }));
  return [
    ['Tracks', 'Binari', named(station?.tracks)],
    ['Routes', 'Itinerari', named(routes)],
    ['Points', 'Deviatoi', named(station?.points)],
    ['Signals', 'Segnali', named(station?.signals)],
    ['Track circuits', 'Circuiti di binario', named(station?.circuits)],
    ['Level crossings', 'Passaggi a livello', named(station?.crossings)],
    ['Derailers', 'Scarpe fermacarri', named(station?.shoes)],
    ['Zones', 'Zone', named(station?.zones)],
  ];
}

function stretchRows(stretch: Stretch): Row[] {
  const { blockKind, lineTracks, slowdowns, equipment } = stretch;
  const lines = (tracks: readonly ({ line: number } | undefined)[]): unknown[] =>
    tracks.map((track) => track?.line);
  return [
    ['Block × sections', 'Blocco × sezioni', `${blockKind} × ${lineTracks[0]?.sections.length ?? 0}`],
    ['Speed', 'Velocità', `${stretch.speedKmh} km/h`],
    ['Protection', 'Protezione', stretch.protection],
    ['Gradient', 'Pendenza', `${stretch.gradientPerMille}‰`],
    ['Braking grade', 'Grado di frenatura', String(stretch.brakingGrade)],
    [
      'Slowdowns',
      'Rallentamenti',
      named(
        slowdowns.map(({ name, km, speedKmh, lineTracks }) => ({
          name,
          km,
          speedKmh,
          lines: lines(lineTracks),
        })),
      ),
    ],
    [
      'Equipment on the line',
      'Enti di linea',
      named(
        equipment.map(({ name, kind, km, sections }) => ({
          name,
          kind,
          km,
          lines: lines(sections.map(({ lineTrack }) => lineTrack)),
        })),
      ),
    ],
  ];
}

function named(items: readonly { name: string }[] = []): Map<string, string> {
  return elements(items, ({ name }) => name);
}

function elements<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<string, string> {
  return new Map(items.map((item) => [nameOf(item), canonicalJson(item)]));
}
