import { describeAlarm, describeRequest, TRAIN_ALARMS, type Text } from '../protocol';
import { extraText, sideText } from './controls/train-list';
import { CALL_VALUES } from './exchange';
import { inWords, stateText } from './states';
import { text } from './text';

/** The headings of the inspector, in order. A family is what comes before the dot in a command's type. */
export const HEADINGS: readonly { title: Text; families: readonly string[] }[] = [
  { title: text('Route', 'Itinerario'), families: ['route'] },
  { title: text('Branch', 'Diramata'), families: ['branch'] },
  { title: text('Signals', 'Segnali'), families: ['signals', 'departure'] },
  { title: text('Spola'), families: ['shuttle'] },
  { title: text('Block', 'Blocco'), families: ['block'] },
  { title: text('Line', 'Linea'), families: ['line', 'interruption'] },
  { title: text('Degraded', 'Degrado'), families: ['degraded', 'order'] },
  { title: text('Carrello'), families: ['carrello'] },
  { title: text('RTB'), families: ['rtb'] },
  { title: text('Regime'), families: ['regime'] },
  { title: text('TP, AutA'), families: ['permanent-route'] },
  { title: text('Train', 'Treno'), families: ['train'] },
  { title: text('Zone', 'Zona'), families: ['zone', 'key'] },
  { title: text('Shunting', 'Manovre'), families: ['shunt'] },
  { title: text('Track', 'Binario'), families: ['stabling', 'code'] },
  { title: text('Operation', 'Manovra'), families: ['point', 'crossing', 'shoe'] },
  { title: text('By hand', 'A mano'), families: ['hand-operation', 'hand-lock', 'point-key'] },
  { title: text('Automation', 'Automatismi'), families: ['auto-routing', 'consents'] },
  { title: text('Train describer'), families: ['describer'] },
  { title: text('Services', 'Servizi'), families: ['heating', 'lighting'] },
];

export const OTHER_COMMANDS = text('Other', 'Altro');

/** For the key board, and the rows and panes that already say what they are about. */
export const SHORT_TITLES: Readonly<Record<string, Text>> = {
  'zone.exclude': text('Exclude', 'Escludi'),
  'zone.restore': text('Restore', 'Includi'),
  'zone.authorise': text('Authorise', 'Autorizza'),
  'zone.reactivate': text('Hand back', 'Riattiva'),
  'key.take': text('Take', 'Estrai'),
  'key.return': text('Return', 'Reinserisci'),
  'key.hand-over': text('Hand over', 'Affida'),
  'alarm.acknowledge': text('Acknowledge', 'Riconosci'),
  'alarm.shelve': text('Shelve', 'Accantona'),
  'alarm.unshelve': text('Unshelve', 'Riprendi'),
  'train-alarm.acknowledge': text('Acknowledge', 'Riconosci'),
  'interruption.plan': text('Plan an interruption', 'Programma interruzione'),
  'interruption.describe': text('Interruption data', 'Dati interruzione'),
  'interruption.associate': text('It is a planned one', 'Associa a programmata'),
  'interruption.cancel': text('Cancel', 'Annulla'),
  'slowdown.remove': text('Remove', 'Cessa'),
  'load.withdraw': text('Withdraw', 'Revoca'),
  'composition.enter': text('Composition', 'Composizione'),
  'load.assign': text('Exceptional load', 'TES'),
  'load.unassign': text('Take the load off', 'Togli il TES'),
  'dangerous-goods.declare': text('Dangerous goods', 'Merci pericolose'),
  'dangerous-goods.clear': text('No dangerous goods', 'Togli merci pericolose'),
  'speed-limit.enter': text('Speed limit', 'Limitazione'),
  'speed-limit.remove': text('Remove the limit', 'Togli la limitazione'),
  'maintenance.close': text('Repaired', 'Riparato'),
};

/** What the operator types. */
export const PARAMETERS: Readonly<Record<string, Text>> = {
  train: text('Train number', 'Numero del treno'),
  trains: text('Numbers, with commas', 'Numeri, tra virgole'),
  minutes: text('Minutes', 'Minuti'),
  late: text('Minutes late', 'Minuti di ritardo'),
  before: text('Ahead of train', 'Prima del treno'),
  side: text('Side: A or B', 'Lato: A o B'),
  removed: text('Seal removed', 'Piombo tolto'),
  applied: text('Seal applied', 'Piombo applicato'),
};

/** Where one element offers several commands that ask for a train, each says which. */
const TRAIN_FIELDS: Readonly<Record<string, Text>> = {
  'train.split': text('Number of the part', 'Numero della sezione'),
  'train.join': text('Number of the whole', 'Numero del treno unito'),
  'train.announce': text('Train to come', 'Treno atteso'),
  'train.unannounce': text('Announced train', 'Treno preannunciato'),
};

export function fieldText(type: string, parameter: string): Text {
  return (parameter === 'train' ? TRAIN_FIELDS[type] : undefined) ?? PARAMETERS[parameter] ?? text(parameter);
}

export function valueText(parameter: string, value: string): Text {
  if (parameter === 'position') return stateText('point', value);
  if (parameter === 'setting') return stateText('heating', value);
  if (parameter === 'draft') return text('(draft)', '(bozza)');
  if (parameter === 'minutes') return extraText(value);
  if (parameter === 'side') return sideText(value);
  if (parameter === 'km') return text(`km ${value}`);
  if (parameter === 'request') return describeRequest(value);
  if (parameter === 'alarm')
    return Object.hasOwn(TRAIN_ALARMS, value) ? inWords(TRAIN_ALARMS, value) : describeAlarm(value);
  return inWords(CALL_VALUES[parameter] ?? {}, value);
}
