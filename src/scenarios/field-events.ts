import { splitText } from '../area/command-text';
import type { FieldDisturbance } from '../protocol/disturbances';
import { FIELD_FAULT_NAMES, FIELD_FAULTS } from '../protocol/field-faults';
import { InputError } from '../protocol/input-error';
import { missingFor, setFault, type Field } from '../simulator/field-faults';

type FieldEvent = Pick<FieldDisturbance, 'type' | 'fault'>;

export const FIELD_EVENTS: ReadonlyMap<string, FieldEvent> = new Map(
  FIELD_FAULT_NAMES.flatMap((fault): [string, FieldEvent][] => [
    [fault, { type: 'field.fault', fault }],
    [FIELD_FAULTS[fault].repair, { type: 'field.repair', fault }],
  ]),
);

/** Reads `circuit.occupy CAS 2` and the like. Whether the line has that element is for the field to say. */
export function parseFieldEvent(text: string): FieldDisturbance {
  const { type, params } = splitText(text);
  const event = FIELD_EVENTS.get(type);
  if (!event) {
    throw new InputError(`there is no field event "${type}" (${[...FIELD_EVENTS.keys()].join(', ')})`);
  }
  const param = FIELD_FAULTS[event.fault].element?.param;
  const { station = '', ...rest } = params(param === undefined ? ['station'] : ['station', param]);
  return { ...event, station, ...(param !== undefined && { element: rest[param] }) };
}

export function causeFieldEvent(field: Field, text: string): void {
  const event = parseFieldEvent(text);
  const missing = missingFor(field, event);
  if (missing) throw new InputError(missing.en);
  setFault(field, event, event.type === 'field.fault');
}
