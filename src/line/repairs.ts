import type { RepairKind } from '../protocol/names';
import { present, segmentsAround } from './graph';
import type { Circuit, Element, LinePoint, Signal, Station, Zone } from './model';

/** What must be out of traffic before an element is worked on (Disp. 52/2001 All. 1, 6.2.1). */
export interface Repair {
  readonly kind: RepairKind;
  readonly element: Element;
  /** To be excluded. */
  readonly zones: Zone[];
  /** Their fuori servizio is to be stabilised. */
  readonly linePoints: LinePoint[];
}

export function repairsOf(station: Station): Repair[] {
  const all = <T extends Element>(
    kind: RepairKind,
    elements: Map<string, T>,
    on: (element: T) => Circuit[],
  ): Repair[] => [...elements.values()].map((element) => repair(kind, element, on(element)));
  const sections = [...station.circuits.values()].filter(({ kind }) => kind === 'section');
  return [
    ...all('point', station.points, ({ circuits }) => circuits),
    ...all('crossing', station.crossings, ({ circuits }) => circuits),
    ...all('signal', station.signals, (signal) => [approachOf(signal)]),
    ...all('circuit', station.circuits, (circuit) => [circuit]),
    ...all('shoe', station.shoes, ({ track }) => [track]),
    ...all('rockfall', station.rockfalls, (rockfall) =>
      sections.filter(({ lineEquipment }) => lineEquipment.rockfalls.includes(rockfall)),
    ),
  ];
}

function approachOf(signal: Signal): Circuit {
  return segmentsAround(signal).before.circuit;
}

function repair(kind: RepairKind, element: Element, circuits: Circuit[]): Repair {
  const ends = circuits.flatMap((circuit) => workedFrom(circuit, element.station) ?? []);
  // Only a branch under another DCO has a fuori servizio (4.1): the zone at its end bars the others.
  const linePoints = ends.filter(({ branch }) => !branch || branch.worked === 'ctc');
  const instead = ends
    .filter((end) => !linePoints.includes(end))
    .map(({ signal }) => segmentsAround(signal).beyond.circuit);
  const zones = [...new Set([...circuits, ...instead].flatMap(({ zone }) => zone ?? []))];
  return { kind, element, zones, linePoints };
}

/** The end of a section's block at this PdS or, from a TP/NC place, one that can be worked. */
function workedFrom({ lineTrack }: Circuit, station: Station): LinePoint | undefined {
  if (!lineTrack) return undefined;
  const ends = [...Object.values(lineTrack.block.ends)];
  return (
    ends.find((end) => end.station === station) ??
    ends[0] ??
    present(lineTrack.ends.A ?? lineTrack.ends.B, 'a line point')
  );
}
