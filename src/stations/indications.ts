import type { Circuit, Element, Station } from '../line/model';
import { keyOf } from '../rules/feature';
import type { AreaState, Slot } from '../rules/state';
import { circuitReading, crossingReading, echoedOrder, linked, pointReading } from './equipment';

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
