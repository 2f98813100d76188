import type { Element, Point, Station, Subject } from '../line/model';
import { keyOf } from './feature';

interface Kind {
  readonly sound: string;
  readonly fault: string;
  /** Absent when a PdS has one for itself. */
  readonly elements?: (station: Station) => Iterable<Element>;
}

/** The points of the running lines, and of a branch's corretto tracciato, cannot be trailed (3.1.1.4). */
export function hasTrailLock(point: Point): boolean {
  const { runningLines, linePoints } = point.station;
  const straight = [
    ...runningLines.flatMap(({ routes }) => routes.B),
    ...[...linePoints.values()].flatMap(({ branch }) => branch?.straight?.arrival ?? []),
  ];
  return point.drive !== 'hand' && straight.some(({ points }) => points.some((each) => each.point === point));
}

/** The equipment that only reports whether it is sound, by the kind of its key. */
const KINDS = {
  lamp: { sound: 'ok', fault: 'failed', elements: ({ signals }) => signals.values() },
  'trail-lock': {
    sound: 'ok',
    fault: 'failed',
    elements: ({ points }) => [...points.values()].filter(hasTrailLock),
  },
  oil: {
    sound: 'ok',
    fault: 'low',
    elements: ({ points }) => [...points.values()].filter(({ drive }) => drive === 'hydraulic'),
  },
  'road-lights': { sound: 'ok', fault: 'failed', elements: ({ crossings }) => crossings.values() },
  rockfall: { sound: 'ok', fault: 'fallen', elements: ({ rockfalls }) => rockfalls.values() },
  rtb: {
    sound: 'ok',
    fault: 'hot',
    elements: ({ linePoints }) => [...linePoints.values()].filter(({ rtb }) => rtb),
  },
  power: { sound: 'mains', fault: 'reserve' },
  equipment: { sound: 'ok', fault: 'failed' },
} satisfies Record<string, Kind>;

export type MonitorKind = keyof typeof KINDS;
export const MONITORS: Readonly<Record<MonitorKind, Kind>> = KINDS;
export const MONITOR_KINDS = Object.keys(KINDS) as MonitorKind[];

export interface Monitor {
  readonly kind: MonitorKind;
  /** Of its indication and of its control. */
  readonly key: string;
  readonly subject: Subject;
  readonly element?: Element;
}

export function monitorsOf(station: Station): Monitor[] {
  return MONITOR_KINDS.flatMap((kind): Monitor[] => {
    const elements = MONITORS[kind].elements?.(station);
    if (!elements) return [{ kind, key: `${station.code}/${kind}`, subject: station }];
    return [...elements].map((element) => ({ kind, key: keyOf(kind, element), subject: element, element }));
  });
}
