import type { Journey } from '../timetable/journey';
import { turnsInto } from '../timetable/stock-working';
import { departuresFrom } from '../timetable/tracks';
import type { Train } from './train';

/** Whether a train that has ended its run can leave the track where it stands as another. */
export function canTurnInto({ journey, motion }: Train, next: Journey): boolean {
  const { circuit } = motion.head;
  return (
    turnsInto(journey, next) &&
    circuit.kind === 'track' &&
    circuit.station.code === next.origin &&
    departuresFrom(circuit, next.heading).length > 0 &&
    (circuit.station.control !== 'unconnected' || next.heading === journey.heading)
  );
}
