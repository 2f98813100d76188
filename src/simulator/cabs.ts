import type { Line } from '../line/model';
import type { CabInput, CabView, Injection } from '../protocol/cab';
import type { Text } from '../protocol/text';
import { metresAt, type Journey } from '../timetable/journey';
import { viewOf } from './cab-view';
import type { PendingFault } from './faults';
import type { Cabs } from './radio';
import { trainDataOf } from './ssb/state';
import type { Traffic } from './traffic';
import type { Train } from './train';

/** Why a fault cannot be given to a train, if it cannot. */
export function objectionTo(line: Line, journey: Journey, { fault, place }: PendingFault): Text | undefined {
  const { number, heading, origin, terminus, kind } = journey;
  if ((fault === 'wrong-level' || fault === 'stm-unavailable') && !trainDataOf(line, kind).etcs) {
    return { en: `Train ${number} has no ETCS.`, it: `Il treno ${number} non ha ETCS.` };
  }
  if (fault === 'scmt-stays-on' && trainDataOf(line, kind).etcs !== 'alstom-first-phase') {
    return {
      en: `Train ${number} has no first-phase ETCS.`,
      it: `Il treno ${number} non ha ETCS di prima fase.`,
    };
  }
  if (place === undefined) return undefined;
  if (!line.places.has(place)) {
    return {
      en: `There is no place "${place}" on this line.`,
      it: `La località "${place}" non è su questa linea.`,
    };
  }
  const metres = metresAt(line, heading, place);
  const isOnItsWay =
    metresAt(line, heading, origin ?? place) <= metres &&
    metres <= metresAt(line, heading, terminus ?? place);
  return isOnItsWay
    ? undefined
    : { en: `Train ${number} does not pass ${place}.`, it: `Il treno ${number} non passa da ${place}.` };
}

function absent(train: string): Text {
  return {
    en: `No simulated train ${train} is on the line.`,
    it: `Nessun treno simulato ${train} è in linea.`,
  };
}

/** The cabs of some traffic, on its clock. */
export function cabsOf(traffic: Traffic, clock: () => number): Cabs {
  const find = (number: string): Train | undefined =>
    traffic.trains.find(({ journey }) => journey.number === number);
  return {
    numbers: (): string[] => traffic.trains.map(({ journey }) => journey.number),
    view(number: string): CabView | undefined {
      const train = find(number);
      return train && viewOf(train, clock());
    },
    apply(number: string, input: CabInput): Text | undefined {
      const train = find(number);
      return train ? train.apply(input, clock()) : absent(number);
    },
    inject({ train: number, ...fault }: Injection): Text | undefined {
      const train = find(number);
      if (!train) return absent(number);
      const objection = objectionTo(train.motion.line, train.journey, fault);
      if (!objection) train.ssb.injected.add(fault);
      return objection;
    },
  };
}
