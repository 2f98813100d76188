import { describeAlarm, TRAIN_ALARMS, type TrainAlarmKind } from './alarms';
import type { Controls } from './controls';
import { TRAIN_PREFIX, trainKey } from './onboard';
import type { Language, Text } from './text';

const text = (en: string, it = en): Text => ({ en, it });

const VALUES: Readonly<Record<string, Text>> = {
  unknown: text('unknown', 'ignoto'),
  none: text('none', 'nessuno'),
  free: text('free', 'libero'),
  occupied: text('occupied', 'occupato'),
  idle: text('released', 'liberato'),
  registered: text('registered', 'registrato'),
  locked: text('locked', 'bloccato'),
  stop: text('at stop', 'a via impedita'),
  clear: text('clear', 'a via libera'),
  normal: text('normal', 'normale'),
  reverse: text('reverse', 'rovescio'),
  moving: text('moving', 'in manovra'),
  open: text('open', 'aperto'),
  closing: text('closing', 'in chiusura'),
  closed: text('closed', 'chiuso'),
  arrivals: text('for arrivals', 'per gli arrivi'),
  departures: text('for departures', 'per le partenze'),
  up: text('up', 'attivo'),
  down: text('down', 'interrotto'),
  live: text('live', 'attivo'),
  stale: text('silent', 'muto'),
  off: text('off', 'spento'),
  on: text('on', 'acceso'),
  steady: text('steady', 'a luce fissa'),
  flashing: text('flashing', 'lampeggiante'),
  warning: text('warning', 'in allerta'),
  emergency: text('emergency', "d'urgenza"),
  requested: text('requested', 'richiesto'),
  granted: text('granted', 'concesso'),
  implicit: text('implicit', 'implicito'),
};

const ALARM_STATES: Readonly<Record<string, Text>> = {
  raised: text('alarm', 'allarme'),
  acknowledged: text('alarm acknowledged', 'allarme riconosciuto'),
  shelved: text('alarm shelved', 'allarme accantonato'),
  cleared: text('alarm over', 'allarme cessato'),
  none: text('alarm over', 'allarme cessato'),
};

/** The kinds of control that are worth telling, the most telling first. */
const OF_STATIONS: Readonly<Record<string, Text>> = {
  link: text('link', 'collegamento'),
  alarm: text(''),
  regime: text('regime'),
  train: text('train', 'treno'),
  route: text('route', 'itinerario'),
  signal: text('signal', 'segnale'),
  degraded: text('degraded light', 'segnale di degrado'),
  block: text('block', 'blocco'),
  circuit: text('circuit', 'cdb'),
  point: text('point', 'deviatoio'),
  crossing: text('level crossing', 'passaggio a livello'),
};
const OF_TRAINS: Readonly<Record<string, Text>> = {
  alarm: text(''),
  link: text('SSB'),
  braking: text('braking', 'frenatura'),
  error: text('error', 'errore'),
  faults: text('faults', 'guasti'),
  'supero-rosso': text('Supero Rosso'),
  overrun: text('overrun', 'superamento'),
};

const WHEN_NONE: Readonly<Record<string, Text>> = {
  braking: text('no braking', 'nessuna frenatura'),
  error: text('no error', 'nessun errore'),
  faults: text('no faults', 'nessun guasto'),
  'supero-rosso': text('Supero Rosso over', 'Supero Rosso concluso'),
  overrun: text('overrun reviewed', 'superamento esaminato'),
};

const MAX_TOLD = 5;

export function valueText(value: string, language: Language): string {
  return (Object.hasOwn(VALUES, value) && VALUES[value]?.[language]) || value;
}

interface Told {
  readonly rank: number;
  readonly owner: string;
  readonly words: string;
}

/** Such as "CAS: train 10231 on A1, signal A1 at stop". Empty if nothing is worth telling. */
export function describeChanges(changes: Controls, language: Language): string {
  const all = Object.entries(changes)
    .filter(([key, value]) => !isBlankOfNewTrain(key, value, changes))
    .flatMap(([key, value]) => tell(key, value, language) ?? [])
    .sort((first, second) => first.rank - second.rank);
  const byOwner = new Map<string, string[]>();
  for (const { owner, words } of all.slice(0, MAX_TOLD))
    byOwner.set(owner, [...(byOwner.get(owner) ?? []), words]);
  const told = [...byOwner].map(([owner, words]) => `${owner}: ${words.join(', ')}`).join('; ');
  return all.length > MAX_TOLD ? `${told} (+${all.length - MAX_TOLD})` : told;
}

/** The first news of a train, and its first report, bring many keys that say nothing. */
function isBlankOfNewTrain(key: string, value: string, changes: Controls): boolean {
  if (value !== 'none' && value !== 'unknown') return false;
  const [owner, train = ''] = key.split('/');
  const isFirst =
    changes[trainKey(train, 'communications')] === '[]' || changes[trainKey(train, 'link')] === 'live';
  return owner === TRAIN_PREFIX && isFirst;
}

function tell(key: string, value: string, language: Language): Told | undefined {
  const parts = key.split('/');
  const isTrain = parts[0] === TRAIN_PREFIX;
  const [code = '', kind = '', name = ''] = isTrain ? parts.slice(1) : parts;
  const nouns = isTrain ? OF_TRAINS : OF_STATIONS;
  const rank = Object.keys(nouns).indexOf(kind);
  if (rank < 0 || (kind === 'train' && value === 'none')) return undefined;
  const owner = isTrain ? `${text('Train', 'Treno')[language]} ${code}` : code;
  const ended = value === 'none' ? WHEN_NONE[kind] : undefined;
  if (ended) return { rank, owner, words: ended[language] };
  const noun = nouns[kind]?.[language];
  if (kind === 'train')
    return { rank, owner, words: `${noun} ${value} ${text('on', 'su')[language]} ${name}` };
  if (kind !== 'alarm')
    return { rank, owner, words: [noun, name, valueText(value, language)].filter(Boolean).join(' ') };
  const isKnown = isTrain && Object.hasOwn(TRAIN_ALARMS, name);
  const alarm = isKnown ? TRAIN_ALARMS[name as TrainAlarmKind] : describeAlarm(name);
  return { rank, owner, words: `${ALARM_STATES[value]?.[language] ?? value} (${alarm[language]})` };
}
