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

/** `kind.fail` and `kind.repair`, for what has an indication of that kind. */
function faults(kind: string, param: string | undefined, noun: string): [string, FieldEvent][] {
  const event = (failed: boolean): FieldEvent => ({
    params: param === undefined ? ['station'] : ['station', param],
    happen: ({ yard }, { code }, name) => {
      const key = param === undefined ? `${code}/${kind}` : `${code}/${kind}/${name}`;
      if (!yard.reads(key)) throw new InputError(`${code} has no ${noun} "${name}"`);
      yard.setFailed(key, failed);
    },
  });
  return [
    [`${kind}.fail`, event(true)],
    [`${kind}.repair`, event(false)],
  ];
}

export const FIELD_EVENTS: ReadonlyMap<string, FieldEvent> = new Map<string, FieldEvent>([
  ['circuit.occupy', detection(true)],
  ['circuit.clear', detection(false)],
  ...faults('circuit', 'circuit', 'track circuit'),
  ...faults('point', 'point', 'point'),
  ...faults('crossing', 'crossing', 'level crossing'),
  ...faults('shoe', 'shoe', 'derailer'),
  ...faults('lamp', 'signal', 'signal'),
  ...faults('trail-lock', 'point', 'trail lock at point'),
  ...faults('oil', 'point', 'hydraulic point'),
  ...faults('road-lights', 'crossing', 'level crossing'),
  ...faults('rockfall', 'detector', 'rockfall detector'),
  ...faults('rtb', 'linePoint', 'hot-box detector at'),
  ...faults('power', undefined, 'power supply'),
  ...faults('equipment', undefined, 'equipment'),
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
