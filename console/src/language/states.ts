import type { Text } from '../protocol';
import { LINE_POINT_CONTROLS } from './controls/line-point';
import { ROUTE_CONTROLS, SIGNAL_CONTROLS } from './controls/signal';
import { ALARM_CONTROLS, STATION_CONTROLS } from './controls/station';
import {
  CIRCUIT_CONTROLS,
  CROSSING_CONTROLS,
  POINT_CONTROLS,
  ROCKFALL_CONTROLS,
  SHOE_CONTROLS,
  SLOWDOWN_CONTROLS,
  ZONE_CONTROLS,
} from './controls/track';
import { LIST_CONTROLS, SIDE_CONTROLS } from './controls/train-list';
import type { Wording } from './controls/wording';
import { joined, text } from './text';

const UNKNOWN = text('unknown', 'sconosciuto');

const CONTROLS = {
  ...STATION_CONTROLS,
  ...ALARM_CONTROLS,
  ...SIGNAL_CONTROLS,
  ...ROUTE_CONTROLS,
  ...LINE_POINT_CONTROLS,
  ...CIRCUIT_CONTROLS,
  ...POINT_CONTROLS,
  ...CROSSING_CONTROLS,
  ...SHOE_CONTROLS,
  ...ROCKFALL_CONTROLS,
  ...SLOWDOWN_CONTROLS,
  ...ZONE_CONTROLS,
  ...LIST_CONTROLS,
  ...SIDE_CONTROLS,
};

export type ControlKind = keyof typeof CONTROLS;

export function wordingOf(kind: ControlKind): Wording {
  return CONTROLS[kind];
}

export function stateText(kind: ControlKind, value: string): Text {
  return worded(wordingOf(kind), value);
}

export function worded({ values, item }: Wording, value: string): Text {
  const isList = item && value !== 'unknown' && !Object.hasOwn(values, value);
  return isList ? joined(value.split(' ').map(item), '; ') : inWords(values, value);
}

/** A value without wording, such as a train's number, stands for itself. */
export function inWords(values: Wording['values'], value: string): Text {
  return (
    (Object.hasOwn(values, value) ? values[value] : undefined) ??
    (value === 'unknown' ? UNKNOWN : text(value))
  );
}
