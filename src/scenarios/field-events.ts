import { splitText } from '../area/command-text';
import type { Station } from '../line/model';
import { InputError } from '../protocol/input-error';
import type { Bench } from '../simulator/bench';

interface FieldEvent {
  readonly params: readonly string[];
  readonly happen: (bench: Bench, station: Station, name: string) => void;
}

function named<T>(elements: ReadonlyMap<string, T>, owner: string, noun: string, name: string): T {
  const found = elements.get(name);
  if (found === undefined) throw new InputError(`${owner} has no ${noun} "${name}"`);
  return found;
}

const detection = (occupied: boolean): FieldEvent => ({
  params: ['station', 'circuit'],
  happen: ({ yard }, { circuits, code }, name) =>
    yard.setOccupied(named(circuits, code, 'track circuit', name), occupied),
});

const pointFault = (failed: boolean): FieldEvent => ({
  params: ['station', 'point'],
  happen: ({ yard }, { points, code }, name) =>
    yard.setFailed('point', named(points, code, 'point', name), failed),
});

const crossingFault = (failed: boolean): FieldEvent => ({
  params: ['station', 'crossing'],
  happen: ({ yard }, { crossings, code }, name) =>
    yard.setFailed('crossing', named(crossings, code, 'level crossing', name), failed),
});

const FIELD_EVENTS = new Map<string, FieldEvent>([
  ['circuit.occupy', detection(true)],
  ['circuit.clear', detection(false)],
  ['point.fail', pointFault(true)],
  ['point.repair', pointFault(false)],
  ['crossing.fail', crossingFault(true)],
  ['crossing.repair', crossingFault(false)],
  ['link.cut', { params: ['station'], happen: (bench, station) => bench.cutLink(station) }],
  ['link.restore', { params: ['station'], happen: (bench, station) => bench.restoreLink(station) }],
]);

/** Makes `circuit.occupy CAS 2` and the like happen in the yard. */
export function causeFieldEvent(bench: Bench, text: string): void {
  const { type, params } = splitText(text);
  const event = FIELD_EVENTS.get(type);
  if (!event) {
    throw new InputError(`there is no field event "${type}" (${[...FIELD_EVENTS.keys()].join(', ')})`);
  }
  const { station = '', ...element } = params(event.params);
  const { stations, area } = bench.line;
  event.happen(bench, named(stations, area, 'PdS', station), Object.values(element)[0] ?? '');
}
