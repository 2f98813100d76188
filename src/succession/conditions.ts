import { hasTracks } from '../line/geography';
import type { Station } from '../line/model';
import type { Text } from '../protocol/text';
import { condition, type Condition } from '../rules/condition';
import type { AtStation } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isOnWay } from '../timetable/amendments';
import { courseOf, isLeaving, isPast, type Course } from './course';
import { awaitedUntil } from './keeping';
import type { AtCall } from './params';

// What is evidently impossible. Where the centre knows too little of a train, the operator is believed.

export function alreadyLeft({ number }: Course, { code }: Station): Text {
  return {
    en: `Train ${number} has already left ${code}.`,
    it: `Il treno ${number} ha già lasciato ${code}.`,
  };
}

/** Why a train will not be at a PdS. */
export function whyNotDue(state: AreaState, course: Course, station: Station): Text | false {
  const [{ number, front, journey }, { code }] = [course, station];
  if (journey && front?.station !== station && !isOnWay(state.line, journey, code)) {
    return {
      en: `Train ${number} does not run by ${code}.`,
      it: `Il treno ${number} non passa per ${code}.`,
    };
  }
  if (!front && awaitedUntil(state, course) <= state.now) {
    return {
      en: `Train ${number} is not on the line, and its run ended hours ago.`,
      it: `Il treno ${number} non è in linea e la sua corsa è terminata da ore.`,
    };
  }
  return isPast(state.line, course, station) && alreadyLeft(course, station);
}

export function endsThere({ number, journey }: Course, { code }: Station): Text | false {
  return (
    journey?.terminus === code && {
      en: `Train ${number} ends at ${code}.`,
      it: `Il treno ${number} termina la corsa a ${code}.`,
    }
  );
}

export function startsThere({ number, journey }: Course, { code }: Station): Text | false {
  return (
    journey?.origin === code && {
      en: `Train ${number} starts from ${code}.`,
      it: `Il treno ${number} ha origine a ${code}.`,
    }
  );
}

export function yetToLeave(clause: string): Condition<AtCall> {
  return condition<AtCall>('not-to-leave', clause, ({ state, station, train }) => {
    const course = courseOf(state, train.number);
    if (isLeaving(state, course, station)) return alreadyLeft(course, station);
    return whyNotDue(state, course, station) || endsThere(course, station);
  });
}

export function withTracks(clause: string): Condition<AtStation> {
  return condition<AtStation>(
    'no-station-tracks',
    clause,
    ({ station }) =>
      !hasTracks(station) && {
        en: `${station.code} has no tracks for a train to stand on.`,
        it: `${station.code} non ha binari di stazionamento.`,
      },
  );
}
