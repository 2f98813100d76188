import type { Circuit } from '../line/line-index';
import type { SsbMode, Text } from '../protocol';
import type { Say } from './language';
import { text } from './text';
import { WORDS } from './words';

export const TRAIN_WORDS = {
  train: (number: string) => text(`Train ${number}`, `Treno ${number}`),
  selection: text('Selected train', 'Treno selezionato'),
  notDescribed: text('not described', 'non descritto'),
  gone: text('This train has left the area.', "Il treno ha lasciato l'area."),
  awaitsYou: text('waits for you', 'attende te'),
  stale: text('silent', 'muto'),
  signedOff: text('off', 'spento'),
  forecast: text('Forecast', 'Previsione'),
  planned: text('Due', 'Orario'),
  expected: text('Exp.', 'Prev.'),
  departure: text('dep.', 'p.'),
  heldTo: (kmh: number) => text(`At ${kmh} km/h at most.`, `Al massimo a ${kmh} km/h.`),
  noForecast: text('No forecast.', 'Nessuna previsione.'),
} satisfies Record<string, Text | ((value: never) => Text)>;

export const MARKS = {
  call: text('The train waits for you', 'Il treno attende te'),
  alarm: text('Train alarm to acknowledge', 'Allarme del treno da riconoscere'),
  'alarm-seen': text('Train alarm, acknowledged', 'Allarme del treno riconosciuto'),
  undetermined: text('Undetermined: held for a message', 'Indeterminato: attende un messaggio'),
  held: text('Held: select it to see why', 'Trattenuto: selezionarlo per il motivo'),
  'routed-by': text('Routed by hand', 'Itinerari comandati a mano'),
  'dangerous-goods': text('Dangerous goods', 'Merci pericolose'),
  load: text('Exceptional load', 'Trasporto eccezionale'),
};

export type Mark = keyof typeof MARKS;

/** For a column of the train list. */
export const SHORT_MODES: Record<SsbMode, Text> = {
  PREDISPOSIZIONE: text('PRED'),
  'PREDISPOSIZIONE+RSC': text('PRED+RSC'),
  SCMT: text('SCMT'),
  'SCMT+RSC': text('SCMT+RSC'),
  SSC: text('SSC'),
  'SSC+RSC': text('SSC+RSC'),
  MANOVRA: text('MANOVRA'),
  ISOLATED: text('ISOLATED', 'ISOLATO'),
  'ETCS-2': text('ETCS L2'),
  'ETCS-STM': text('ETCS STM'),
  'ETCS-0': text('ETCS L0'),
};

export function whereabouts({ kind, station, name, section }: Circuit, say: Say): string {
  if (section?.stretch)
    return [section.stretch.from, section.stretch.to].map((code) => code ?? say(WORDS.lineEnd)).join('–');
  if (section) return `${station} ${name}`;
  return kind === 'track' ? `${station} ${say(WORDS.track(name))}` : station;
}
