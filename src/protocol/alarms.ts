import type { Text } from './text';

/** The kinds of alarm. An alarm is named `kind` or `kind.element`, and its control is `S/alarm/<name>`. */
export const ALARMS = {
  link: () => ({ en: 'The equipment is not answering', it: "L'impianto non risponde" }),
  power: () => ({ en: 'Running on reserve power', it: 'Alimentazione di emergenza' }),
  equipment: () => ({ en: 'General signalling alarm', it: 'Allarme generico I.S.' }),
  point: (name) => ({ en: `Point ${name} is not detected`, it: `Manca il controllo del deviatoio ${name}` }),
  'trail-lock': (name) => ({
    en: `Point ${name} can be trailed`,
    it: `Manca l'intallonabilità del deviatoio ${name}`,
  }),
  oil: (name) => ({ en: `Oil low at point ${name}`, it: `Livello olio basso al deviatoio ${name}` }),
  lamp: (name) => ({ en: `Signal ${name} is not proved`, it: `Manca il controllo del segnale ${name}` }),
  crossing: (name) => ({
    en: `Level crossing ${name} is not detected`,
    it: `Manca il controllo del ${name}`,
  }),
  'long-closure': (name) => ({
    en: `Level crossing ${name} has been closed a long time`,
    it: `Prolungata chiusura del ${name}`,
  }),
  'road-lights': (name) => ({
    en: `The road lights of ${name} have failed`,
    it: `Segnali stradali del ${name} guasti`,
  }),
  rockfall: (name) => ({ en: `Rockfall at ${name}`, it: `Caduta massi a ${name}` }),
  rtb: (name) => ({ en: `Hot axle box on a train from ${name}`, it: `Allarme RTB sul punto ${name}` }),
  shoe: (name) => ({
    en: `Derailer ${name} is not as the regime needs it`,
    it: `Scarpa fermacarri ${name} non conforme al regime`,
  }),
} satisfies Record<string, (element: string) => Text>;

export type AlarmKind = keyof typeof ALARMS;

/** The alarms of a train. The control of each is `train/N/alarm/<kind>`. */
export const TRAIN_ALARMS = {
  silence: { en: 'Its SSB has stopped reporting', it: 'Il SSB non trasmette più' },
  position: { en: 'Its position disagrees with the describer', it: 'Posizione discorde dal train describer' },
  'number-lost': {
    en: 'The describer has lost its number: identify it',
    it: 'Numero perso dal train describer: treno da identificare',
  },
  'mode-change': { en: 'Impossible mode or change of mode', it: 'Modalità o transizione impossibile' },
  'code-sequence': { en: 'Illogical sequence of codes', it: 'Sequenza illogica di codici' },
  overspeed: { en: 'Overspeed', it: 'Eccesso di velocità' },
  'emergency-brake': {
    en: 'Emergency brake applied by the SSB',
    it: "Frenatura d'urgenza comandata dal SSB",
  },
  trip: { en: 'Train trip', it: 'Train trip' },
  'onboard-fault': { en: 'Onboard fault', it: 'Guasto a bordo' },
  'ground-fault': { en: 'Its SSB has found a ground fault', it: 'Guasto a terra rilevato dal SSB' },
  level: { en: 'Wrong ETCS level', it: 'Livello ETCS errato' },
  'self-test': { en: 'Its SSB is due for a self-test', it: 'Autotest del SSB in scadenza' },
  overrun: { en: 'Signal passed at stop', it: 'Indebito superamento di un segnale a via impedita' },
  'unordered-exclusion': {
    en: 'Function excluded without an order',
    it: 'Funzione esclusa senza prescrizione',
  },
  'unauthorised-move': { en: 'Moving before it is authorised', it: "In movimento prima dell'autorizzazione" },
} satisfies Record<string, Text>;

export type TrainAlarmKind = keyof typeof TRAIN_ALARMS;

/** These say that a train may be in danger, or that nothing is known. */
export const NEVER_SHELVED: readonly AlarmKind[] = ['link', 'rockfall', 'rtb'];

/** `cleared` is an alarm whose cause has ended before anyone acknowledged it. */
export type AlarmState = 'none' | 'raised' | 'acknowledged' | 'cleared' | 'shelved';

export function describeAlarm(name: string): Text {
  const [kind = '', ...element] = name.split('.');
  return Object.hasOwn(ALARMS, kind) ? ALARMS[kind as AlarmKind](element.join('.')) : { en: name, it: name };
}
