import type { AlarmKind, AlarmState } from '../protocol';
import type { StationControls } from '../state/control-store';
import { sameSubject, type Subject } from './subject';

export interface Alarm {
  station: string;
  name: string;
  kind: AlarmKind;
  state: Exclude<AlarmState, 'none'>;
  /** The element that it is about. */
  subject: Subject;
}

/** What the alarms of a PdS and of a train have in common. */
type Standing = { state: AlarmState };

const SUBJECTS: Record<AlarmKind, Subject['kind']> = {
  link: 'station',
  power: 'station',
  equipment: 'station',
  point: 'point',
  'trail-lock': 'point',
  oil: 'point',
  lamp: 'signal',
  crossing: 'crossing',
  'long-closure': 'crossing',
  'road-lights': 'crossing',
  rockfall: 'rockfall',
  rtb: 'linePoint',
  shoe: 'shoe',
};

const MOST_PRESSING_FIRST: readonly AlarmState[] = ['raised', 'cleared', 'acknowledged', 'shelved'];

// The list spans the line and is read at every push, which leaves most PdS as they were.
const known = new WeakMap<StationControls, Alarm[]>();

/** Those that are not `none`, most pressing first. */
export function alarmsAt(station: string, controls: StationControls): Alarm[] {
  const alarms =
    known.get(controls) ??
    byUrgency(
      controls
        .all('alarm')
        .filter(([, state]) => state !== 'none')
        .map(([name, state]): Alarm => {
          const [kind, ...element] = name.split('.') as [AlarmKind, ...string[]];
          const subject = { kind: SUBJECTS[kind], station, name: element.join('.') || station };
          return { station, name, kind, state: state as Alarm['state'], subject };
        }),
    );
  known.set(controls, alarms);
  return alarms;
}

/** A PdS stands for all of its elements. */
export function alarmsOn(subject: Subject, controls: StationControls): Alarm[] {
  return alarmsAt(subject.station, controls).filter(
    (alarm) => subject.kind === 'station' || sameSubject(alarm.subject, subject),
  );
}

export function byUrgency<Each extends Standing>(alarms: readonly Each[]): Each[] {
  const rank = ({ state }: Standing): number => MOST_PRESSING_FIRST.indexOf(state);
  return alarms.toSorted((first, second) => rank(first) - rank(second));
}

export function isUnacknowledged({ state }: Standing): boolean {
  return state === 'raised' || state === 'cleared';
}
