import type { Text } from './text';

/** What an instructor can make go wrong on a simulated train. */
export const TRAIN_FAULTS = {
  'ignore-red': {
    en: 'The driver ignores the next signal at stop',
    it: 'Il macchinista ignora il prossimo segnale a via impedita',
  },
  overspeed: { en: 'The driver ignores the speed limits', it: 'Il macchinista ignora i limiti di velocità' },
  'no-vigilance': {
    en: 'The driver does not answer the Vigilante',
    it: 'Il macchinista non risponde al Vigilante',
  },
  'lost-pi-37': { en: 'Lost PI, error 37', it: 'Perdita di PI, errore 37' },
  'lost-pi-39': { en: 'Lost PI, error 39', it: 'Perdita di PI, errore 39' },
  'lost-pi-270': {
    en: 'Lost PI under code 270, without braking',
    it: 'Perdita di PI con codice 270, senza frenatura',
  },
  'false-trip': { en: 'Train trip at a clear signal', it: 'Train trip a un segnale a via libera' },
  'error-44': { en: 'Unmanaged slowdown, error 44', it: 'Rallentamento non gestito, errore 44' },
  'code-loss': { en: 'Absence of code in a coded zone', it: 'Assenza di codice in zona codificata' },
  'scmt-failure': { en: 'Onboard failure of SCMT', it: 'Guasto a bordo della funzione SCMT' },
  'ssc-failure': { en: 'Onboard failure of SSC', it: 'Guasto a bordo della funzione SSC' },
  'rsc-failure': { en: 'Onboard failure of RSC', it: 'Guasto a bordo della funzione RSC' },
  'ssb-failure': { en: 'Failure of the whole SSB', it: 'Guasto totale del SSB' },
  'speed-display': { en: 'The speed display fails', it: 'Guasto al tachimetro' },
  recorder: { en: 'The event recorder fails', it: 'Guasto al registratore degli eventi' },
  'vigilante-device': { en: 'The Vigilante fails', it: 'Guasto al dispositivo Vigilante' },
  'radio-silence': { en: 'The radio is silent for two minutes', it: 'La radio tace per due minuti' },
  'wrong-level': { en: 'ETCS level 0 is selected by mistake', it: 'Selezione errata del livello 0 ETCS' },
  'stm-unavailable': {
    en: 'The STM is unavailable on leaving level 2',
    it: "STM non disponibile all'uscita dal livello 2",
  },
  'scmt-stays-on': { en: 'SCMT stays on in level 2', it: 'SCMT resta attivo nel livello 2' },
  'long-hours': { en: '21 hours since the self-test', it: "21 ore dall'ultimo autotest" },
} as const satisfies Record<string, Text>;
export type TrainFault = keyof typeof TRAIN_FAULTS;
export const TRAIN_FAULT_KINDS = Object.keys(TRAIN_FAULTS) as [TrainFault, ...TrainFault[]];

/** The most that one injected delay may be. */
export const MAX_DELAY_MINUTES = 240;
