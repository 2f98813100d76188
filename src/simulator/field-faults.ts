import { stationByCode } from '../line/graph';
import type { Line, Station } from '../line/model';
import {
  controlKeyOf,
  FIELD_FAULT_NAMES,
  FIELD_FAULTS,
  type FieldFault,
  type FieldFaultName,
} from '../protocol/field-faults';
import type { Text } from '../protocol/text';
import type { Yard } from './yard';

/** A yard and its links to the centre: a `Bench` in virtual time, or a `World` beside the server. */
export interface Field {
  readonly line: Line;
  readonly yard: Yard;
  isCut(station: Station): boolean;
  cutLink(station: Station): void;
  restoreLink(station: Station): void;
}

/** What the field lacks for a fault, if anything. */
export function missingFor({ line, yard }: Field, fieldFault: FieldFault): Text | undefined {
  const { fault, station, element } = fieldFault;
  const noun = FIELD_FAULTS[fault].element?.noun;
  if (!line.stations.has(station))
    return { en: `${line.area} has no PdS "${station}"`, it: `${line.area} non ha il PdS "${station}"` };
  if (!noun) {
    return element === undefined
      ? undefined
      : {
          en: `${fault} is of a whole PdS, and takes no element`,
          it: `${fault} riguarda l'intero PdS, non un ente`,
        };
  }
  if (element === undefined) return { en: `${fault} needs an element`, it: `${fault} richiede un ente` };
  return yard.reads(controlKeyOf(fieldFault))
    ? undefined
    : { en: `${station} has no ${noun.en} "${element}"`, it: `${station} non ha ${noun.it} "${element}"` };
}

export function setFault(field: Field, fault: FieldFault, isOn: boolean): void {
  const station = stationByCode(field.line, fault.station);
  if (fault.fault === 'circuit.occupy') field.yard.setPhantom(controlKeyOf(fault), isOn);
  else if (fault.fault !== 'link.cut') field.yard.setFailed(controlKeyOf(fault), isOn);
  else if (isOn) field.cutLink(station);
  else field.restoreLink(station);
}

export function faultsInForce(field: Field): FieldFault[] {
  const { line, yard } = field;
  const failures = FIELD_FAULT_NAMES.filter((name) => name !== 'circuit.occupy');
  const among = (names: FieldFaultName[], keys: string[]): FieldFault[] =>
    keys.flatMap((key) => {
      const [station = '', control, element] = key.split('/');
      const fault = names.find((name) => FIELD_FAULTS[name].control === control);
      return fault ? { fault, station, ...(element !== undefined && { element }) } : [];
    });
  const cut = [...line.stations.values()].filter((station) => field.isCut(station));
  return [
    ...cut.map(({ code }): FieldFault => ({ fault: 'link.cut', station: code })),
    ...among(failures, yard.failures()),
    ...among(['circuit.occupy'], yard.phantoms()),
  ];
}

export function isInForce(field: Field, fault: FieldFault): boolean {
  return faultsInForce(field).some(
    (each) => each.fault === fault.fault && controlKeyOf(each) === controlKeyOf(fault),
  );
}
