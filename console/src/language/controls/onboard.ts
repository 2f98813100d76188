import type { BrakingState, LimitCause, SsbError, SsbFault, SsbMode, Text } from '../../protocol';
import { text } from '../text';
import { NONE, resting, type Wordings } from './wording';

const MODES: Record<SsbMode, Text> = {
  PREDISPOSIZIONE: text('Predisposizione'),
  'PREDISPOSIZIONE+RSC': text('Predisposizione with RSC', 'Predisposizione con RSC'),
  SCMT: text('SCMT'),
  'SCMT+RSC': text('SCMT with RSC', 'SCMT con RSC'),
  SSC: text('SSC'),
  'SSC+RSC': text('SSC with RSC', 'SSC con RSC'),
  MANOVRA: text('Manovra'),
  ISOLATED: text('SSB isolated', 'SSB isolato'),
  'ETCS-2': text('ETCS level 2', 'ETCS livello 2'),
  'ETCS-STM': text('ETCS level STM', 'ETCS livello STM'),
  'ETCS-0': text('ETCS level 0', 'ETCS livello 0'),
};

const BRAKING: Record<BrakingState, Text> = {
  none: text('none', 'nessuna'),
  warning: text('warning, traction cut', 'allerta, trazione tagliata'),
  emergency: text('emergency', "d'urgenza"),
};

const ERRORS: Record<SsbError, Text> = {
  '37': text('37, ground fault', '37, guasto a terra'),
  '39': text('39, ground fault', '39, guasto a terra'),
  '44': text('44, unmanaged slowdown', '44, rallentamento non gestito'),
  'lost-pi': text('lost PI', 'perdita di un PI'),
  trip: text('train trip'),
  vigilante: text('braked by the Vigilante', 'intervento del Vigilante'),
  'un-mode': text('"Modo UN non permesso"'),
  'stm-unavailable': text('STM unavailable', 'STM non disponibile'),
};

const ground = (name: string): Text => text(`${name} excluded (ground)`, `${name} escluso (terra)`);
const onboard = (name: string): Text => text(`${name} excluded (onboard)`, `${name} escluso (bordo)`);

export const FAULTS: Record<SsbFault, Text> = {
  'scmt-ground': ground('SCMT'),
  'scmt-onboard': onboard('SCMT'),
  'ssc-ground': ground('SSC'),
  'ssc-onboard': onboard('SSC'),
  'rsc-ground': text('RSC excluded (ground)', 'RSC esclusa (terra)'),
  'rsc-onboard': text('RSC excluded (onboard)', 'RSC esclusa (bordo)'),
  vigilante: text('Vigilante'),
  'speed-display': text('speed display', 'tachimetro'),
  'speed-display-total': text('every speed display', 'tutti i tachimetri'),
  recorder: text('event recorder', 'registratore di eventi'),
  'recorder-total': text('every event recorder', 'tutti i registratori di eventi'),
};

export const LIMIT_CAUSES: Record<LimitCause, Text> = {
  mode: text('its mode', 'modalità'),
  vehicles: text('its vehicles', 'rotabili'),
  level: text('wrong ETCS level', 'livello ETCS errato'),
  vigilante: text('Vigilante failed', 'Vigilante guasto'),
  'speed-display': text('speed display failed', 'tachimetro guasto'),
  line: text('line speed', 'velocità di linea'),
  slowdown: text('slowdown', 'rallentamento'),
  code: text('track code', 'codice di binario'),
  vmc: text('VMC'),
  starting: text('starting from its origin', "partenza dall'origine"),
  'on-sight': text('running on sight', 'marcia a vista'),
  diverging: text('diverging route', 'itinerario deviato'),
  notified: text('notified limit', 'limitazione notificata'),
  transition: text('change of ETCS level', 'transizione di livello ETCS'),
};

/** The items of `train/N/data`. */
export const TRAIN_DATA: Readonly<Record<string, (value: string) => Text>> = {
  brakedMass: (percent) => text(`braked mass ${percent}%`, `massa frenata ${percent}%`),
  length: (metres) => text(`${metres} m`),
  brake: (type) => text(`brake ${type}`, `freno ${type}`),
  maxSpeed: (kmh) => text(`${kmh} km/h`),
  rank: (rank) => text(`rank ${rank}`, `rango ${rank}`),
  crew: (count) =>
    count === '1' ? text('1 driver', '1 agente') : text(`${count} drivers`, `${count} agenti`),
  mass: (tonnes) => text(`${tonnes} t`),
  etcs: (type) => text(`ETCS ${type}`),
};

const hoursLeft = (hours: number): Text => text(`due within ${hours} h`, `da eseguire entro ${hours} h`);

/** The controls of a train that are one word or one figure. */
export const TRAIN_CONTROLS = {
  link: resting(text('Reports', 'Trasmissione'), {
    live: text('coming in', 'regolare'),
    none: text('none yet', 'mai ricevuta'),
    stale: text('stopped: what follows is the last known', 'interrotta: i dati sono gli ultimi noti'),
    off: text('signed off', 'conclusa'),
  }),
  braking: resting(text('Braking', 'Frenatura'), BRAKING),
  error: { label: text('Error', 'Errore'), values: { none: NONE, ...ERRORS }, rest: 'none' },
  'supero-rosso': resting(text('Supero Rosso'), {
    none: NONE,
    requested: text('requested', 'richiesto'),
    granted: text('granted', 'concesso'),
    implicit: text('implicit in its order', 'implicito nella prescrizione'),
  }),
  restart: resting(text('Restart', 'Ripresa della corsa'), {
    none: text('none', 'nessuna'),
    requested: text('requested', 'richiesta'),
    authorised: text('authorised', 'autorizzata'),
  }),
  'self-test': resting(text('Self-test', 'Autotest'), {
    ok: text('not due', 'non in scadenza'),
    '3h': hoursLeft(3),
    '2h': hoursLeft(2),
    '1h': hoursLeft(1),
    overdue: text('overdue', 'scaduto'),
  }),
  'ssb-mode': { label: text('Mode', 'Modalità'), values: MODES },
  code: { label: text('Code', 'Codice'), values: { none: NONE }, names: true },
} satisfies Wordings;

export const TRAIN_FACTS = {
  speed: text('Speed', 'Velocità'),
  limit: text('Limit', 'Limite'),
  ceiling: text('Ceiling', 'Tetto'),
  faults: text('Faults', 'Guasti'),
  data: text('Train data', 'Dati treno'),
  origin: text('Starts from', 'Origina da'),
  passing: text('At signal', 'Al segnale'),
  overrun: text('Passed at stop', 'Superato a via impedita'),
  restriction: text('Order', 'Prescrizione'),
  exclusion: text('Exclusion', 'Esclusione'),
  groundFault: text('ground fault', 'guasto a terra'),
  onboardFault: text('onboard fault', 'guasto a bordo'),
  nextSignal: text('the next signal', 'prossimo segnale'),
  from: ({ en, it }: Text) => text(`from ${en}`, `da ${it}`),
  until: ({ en, it }: Text) => text(`as far as ${en}`, `fino a ${it}`),
} satisfies Record<string, Text | ((value: never) => Text)>;

/** What the driver must press, as `train/N/passing` lists it. */
export const OPERATIONS = { override: text('Override'), 'supero-rosso': text('Supero Rosso') };
