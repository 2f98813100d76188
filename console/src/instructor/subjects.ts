import type { LineIndex } from '../line/line-index';
import type { Subject } from '../line/subject';
import { FIELD_FAULT_NAMES, FIELD_FAULTS, type FieldFault } from '../protocol';
import type { StationControls } from '../state/control-store';

/** What is drawn for each kind of element that a fault names, save a circuit. */
const DRAWN_AS: Readonly<Record<string, Subject['kind']>> = {
  point: 'point',
  crossing: 'crossing',
  shoe: 'shoe',
  signal: 'signal',
  detector: 'rockfall',
  linePoint: 'linePoint',
};

export function subjectOf({ fault, station, element }: FieldFault, { circuits }: LineIndex): Subject {
  const param = FIELD_FAULTS[fault].element?.param;
  if (param === undefined || element === undefined) return { kind: 'station', station, name: station };
  const kind = DRAWN_AS[param] ?? circuits.get(`${station}/${element}`)?.kind ?? 'track';
  return { kind, station, name: element };
}

/** What can go wrong with an element: whatever its controls could show. */
export function faultsOf(subject: Subject, controls: StationControls, line: LineIndex): FieldFault[] {
  const element = subject.kind === 'station' ? undefined : subject.name;
  return FIELD_FAULT_NAMES.filter((fault) => controls.has(FIELD_FAULTS[fault].control, element))
    .map((fault) => ({ fault, station: subject.station, element }))
    .filter((fault) => subjectOf(fault, line).kind === subject.kind);
}

export function faultId({ fault, station, element = '' }: FieldFault): string {
  return `${fault} ${station} ${element}`;
}
