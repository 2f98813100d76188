import type { Disturbance, SimulatedTrain } from './disturbances';
import { FIELD_FAULTS, type FieldFault } from './field-faults';
import type { Language, Text } from './text';
import { TRAIN_FAULTS } from './train-faults';

export const DISTURBANCE_TITLES: Readonly<Record<Disturbance['type'], Text>> = {
  'field.fault': { en: 'Field fault injected', it: 'Guasto di piazzale provocato' },
  'field.repair': { en: 'Field fault repaired', it: 'Guasto di piazzale riparato' },
  'fault.inject': { en: 'Fault injected', it: 'Guasto provocato' },
  'delay.inject': { en: 'Delay injected', it: 'Ritardo provocato' },
  'fault.withdraw': { en: 'Pending faults and delays withdrawn', it: 'Guasti e ritardi in attesa ritirati' },
};

export function isDisturbance<Event extends { readonly type: string }>(
  event: Event,
): event is Event & Disturbance {
  return Object.hasOwn(DISTURBANCE_TITLES, event.type);
}

export function describeFieldFault({ fault, station, element }: FieldFault, language: Language): string {
  return `${station}${element === undefined ? '' : ` ${element}`}: ${FIELD_FAULTS[fault].title[language]}`;
}

/** What follows its title. */
export function describeDisturbance(disturbance: Disturbance, language: Language): string {
  const at = (place?: string): string => (place ? ` ${{ en: 'at', it: 'a' }[language]} ${place}` : '');
  switch (disturbance.type) {
    case 'field.fault':
    case 'field.repair':
      return describeFieldFault(disturbance, language);
    case 'fault.inject':
      return `${disturbance.train} ${TRAIN_FAULTS[disturbance.fault][language]}${at(disturbance.place)}`;
    case 'delay.inject': {
      const { train, minutes, place, here } = disturbance;
      return `${train} +${minutes} min${here ? { en: ' where it is', it: ' dove si trova' }[language] : at(place)}`;
    }
    case 'fault.withdraw':
      return disturbance.train;
  }
}

/** Whether there is anything to withdraw. */
export function isDisturbed({ faults, holds, heldUntil, lateMinutes = 0 }: SimulatedTrain): boolean {
  return faults.length + holds.length + lateMinutes > 0 || heldUntil !== undefined;
}
