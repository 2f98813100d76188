import { buildBranch } from './build-branch';
import { equipStretch } from './build-line-equipment';
import { buildStation } from './build-station';
import { buildStretch, DEFAULT_SPEED_KMH, reachMetres } from './build-stretch';
import type { LineDefinition, OnwardDefinition, PlaceDefinition } from './definition';
import { deriveWorking } from './derive-working';
import { present } from './graph';
import type { Line, Place, Station, Stretch } from './model';
import type { Plan } from './plan-schema';
import { STANDARD_PLANS } from './plans';

/** Turns a checked definition into a track graph with its routes and zones. */
export function compileLine(definition: LineDefinition): Line {
  const plans = new Map([...STANDARD_PLANS, ...Object.entries(definition.plans ?? {})]);
  const stations = new Map<string, Station>();
  const stretches: Stretch[] = [];
  const laidOut: [Station, Plan, PlaceDefinition][] = [];
  let behind: Station | undefined;
  let running: OnwardDefinition = definition.defaults;
  let halts: PlaceDefinition[] = [];

  for (const place of definition.places) {
    const plan = plans.get(place.plan);
    if (!plan) {
      halts.push(place);
      continue;
    }
    const onward = { ...definition.defaults, ...place.onward };
    const speedKmh = Math.min(running.speed ?? DEFAULT_SPEED_KMH, onward.speed ?? DEFAULT_SPEED_KMH);
    const station = buildStation(place, plan, speedKmh);
    const stretch = buildStretch({ A: behind, B: station }, running, halts);
    equipStretch(stretch, running);
    stations.set(station.code, station);
    stretches.push(stretch);
    laidOut.push([station, plan, place]);
    [behind, running, halts] = [station, onward, []];
  }
  stretches.push(buildStretch({ A: behind }, running, []));
  for (const [station, plan, place] of laidOut) {
    for (const name of plan.branches ?? [])
      buildBranch(station, name, present(place.branches?.[name], `branch ${name}`));
    deriveWorking(station, plan, place);
  }

  const segments = [...stations.values()].flatMap(({ circuits, sidings }) =>
    [...circuits.values(), ...sidings.values()].flatMap((circuit) => circuit.segments),
  );
  return {
    definition,
    area: definition.area,
    name: definition.name,
    timezone: definition.timezone,
    places: locatePlaces(definition, stretches),
    stations,
    stretches,
    circuits: new Map(
      [...stations.values()].flatMap(({ circuits }) =>
        [...circuits.values()].map((each) => [each.id, each] as const),
      ),
    ),
    segments: new Map(segments.map((segment) => [segment.id, segment])),
  };
}

function locatePlaces(definition: LineDefinition, stretches: Stretch[]): Map<string, Place> {
  const stopIds = new Map(definition.places.map(({ code, stopId }) => [code, stopId]));
  const places = new Map<string, Place>();
  const add = ({ code, name }: { code: string; name: string }, metres: number, station?: Station): void => {
    places.set(code, { code, name, stopId: stopIds.get(code), metres, station });
  };
  let metres = 0;
  for (const { halts, lengthMetres, ends } of stretches) {
    for (const halt of halts) add(halt, metres + halt.metres);
    if (!ends.B) break;
    metres += lengthMetres + reachMetres(ends.B, 'A');
    add(ends.B, metres, ends.B);
    metres += reachMetres(ends.B, 'B');
  }
  return places;
}
