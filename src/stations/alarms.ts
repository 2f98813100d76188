import { durationMs } from '../line/duration';
import type { Crossing, Point, Station } from '../line/model';
import type { AlarmSource } from '../rules/feature';
import { monitorsOf } from '../rules/monitors';
import type { AreaState } from '../rules/state';
import {
  crossingStatus,
  linked,
  orderedCrossing,
  orderedPosition,
  pointStatus,
  underHand,
} from './equipment';
import { isFaulty, isSound } from './monitored';

/** Long enough for equipment to attach after a start, and for a point or a barrier to get there. */
const PATIENCE_MS = 15_000;

/** What the field itself gives cause for (table of controls, 2.3.2, 3.1.8.1). */
export function equipmentAlarms(station: Station): AlarmSource[] {
  const whileLinked = (source: AlarmSource): AlarmSource => ({
    ...source,
    isActive: (state) => (linked.get(state, station) ? source.isActive(state) : undefined),
  });
  const monitored = monitorsOf(station)
    // A hot box stays an alarm until it is reset, long after the train has passed the detector.
    .filter(({ kind }) => kind !== 'rtb')
    .map(({ kind, subject, element }): AlarmSource => ({
      kind,
      element: element?.name,
      isActive: (state) => !isSound(state, kind, subject),
      delayMs: (state) => (isFaulty(state, kind, subject) ? 0 : PATIENCE_MS),
    }));
  return [
    { kind: 'link', isActive: (state) => !linked.get(state, station), delayMs: () => PATIENCE_MS },
    ...[
      ...monitored,
      ...[...station.points.values()].map(pointAlarm),
      ...[...station.crossings.values()].flatMap(crossingAlarms),
    ].map(whileLinked),
  ];
}

function patienceFor(state: AreaState, movement: 'pointThrow' | 'crossingClose'): number {
  return PATIENCE_MS + durationMs(state.line.definition.simulation[movement]);
}

function pointAlarm(point: Point): AlarmSource {
  return {
    kind: 'point',
    element: point.name,
    isActive: (state) =>
      pointStatus(state, point) !== orderedPosition(state, point) && !underHand.get(state, point),
    delayMs: (state) => (pointStatus(state, point) === 'moving' ? patienceFor(state, 'pointThrow') : 0),
  };
}

function crossingAlarms(crossing: Crossing): AlarmSource[] {
  const element = crossing.name;
  return [
    {
      kind: 'crossing',
      element,
      isActive: (state) => crossingStatus(state, crossing) !== orderedCrossing(state, crossing),
      delayMs: (state) =>
        crossingStatus(state, crossing) === 'unknown' ? 0 : patienceFor(state, 'crossingClose'),
    },
    {
      kind: 'long-closure',
      element,
      isActive: (state) => orderedCrossing(state, crossing) === 'closed',
      delayMs: (state) => durationMs(state.line.definition.rules.crossingAlarm),
    },
  ];
}
