import { segmentsAround } from '../line/graph';
import type { Circuit, Element, Station } from '../line/model';
import { keyOf } from '../rules/feature';
import { MONITORS, monitorsOf, type Monitor } from '../rules/monitors';
import type { AreaState, Slot } from '../rules/state';
import { circuitReading, crossingReading, echoedOrder, linked, pointReading, shoeReading } from './equipment';
import { monitorReading } from './monitored';

/** Something that the field reports. Every one accepts `unknown`. */
export interface Indication {
  readonly key: string;
  readonly station: Station;
  readonly circuit?: Circuit;
  readonly accepts: (value: string) => boolean;
  readonly write: (state: AreaState, value: string) => void;
}

export function indicationsOf(station: Station): Indication[] {
  return [
    ...[...station.circuits.values()].map((circuit) => ({
      ...indication(circuit, 'circuit', circuitReading, ['free', 'occupied']),
      circuit,
    })),
    ...[...station.points.values()].map((point) =>
      indication(point, 'point', pointReading, ['normal', 'reverse', 'moving']),
    ),
    ...[...station.crossings.values()].map((crossing) =>
      indication(crossing, 'crossing', crossingReading, ['open', 'closing', 'closed']),
    ),
    ...[...station.shoes.values()].map((shoe) =>
      indication(shoe, 'shoe', shoeReading, ['open', 'closed', 'moving']),
    ),
    ...monitorsOf(station).map((monitor) => monitorIndication(station, monitor)),
    {
      key: `${station.code}/order`,
      station,
      accepts: (value) => /^(\d{1,15}|unknown)$/.test(value),
      write: (state, value) => {
        linked.set(state, station, value !== 'unknown');
        echoedOrder.set(state, station, value === 'unknown' ? 0 : Number(value));
      },
    },
  ];
}

function indication<E extends Element, V extends string>(
  element: E,
  kind: string,
  reading: Slot<E, V>,
  values: readonly NoInfer<V>[],
): Indication {
  return {
    key: keyOf(kind, element),
    station: element.station,
    accepts: (value) => value === 'unknown' || values.includes(value as V),
    write: (state, value) => reading.set(state, element, value as V),
  };
}

function monitorIndication(station: Station, { kind, key, subject, element }: Monitor): Indication {
  const { sound, fault } = MONITORS[kind];
  const signal = kind === 'lamp' ? station.signals.get(element?.name ?? '') : undefined;
  // A block signal is announced from both ends of its stretch.
  const { watchers } = signal?.kind === 'block' ? segmentsAround(signal).beyond.circuit : subject;
  return {
    key,
    station,
    accepts: (value) => value === 'unknown' || value === sound || value === fault,
    write: (state, value) => monitorReading[kind].set(state, { id: subject.id, watchers }, value),
  };
}
