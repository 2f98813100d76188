import { describeRequest, type AlarmState, type Regime, type Text } from '../../protocol';
import { text } from '../text';
import { ABSENT, listing, monitored, naming, NONE, resting, type Wordings } from './wording';

const REGIMES: Record<Regime, Text> = {
  J: text('J: remote control', 'J: telecomando'),
  'TP/J': text('TP/J: permanent route', 'TP/J: tracciato permanente'),
  'AutA/J': text('AutA/J: automatic working', 'AutA/J: automatismo'),
  'J-DL': text('J-DL: remote control, with a local ambit', 'J-DL: telecomando con dirigenza locale'),
  SPT: text('SPT: temporary gate station', 'SPT: stazione porta temporanea'),
  SP: text('SP: gate station', 'SP: stazione porta'),
  SPI: text('SPI: inner gate station', 'SPI: stazione porta interna'),
  EDCO: text('EDCO: excluded from the DCO', 'EDCO: esclusione DCO'),
  'TP/EDCO': text('TP/EDCO: permanent route, set locally', 'TP/EDCO: tracciato permanente locale'),
  'AutA/EDCO': text('AutA/EDCO: automatic working, set locally', 'AutA/EDCO: automatismo locale'),
  'TP/NC': text('TP/NC: permanent route, not connected', 'TP/NC: tracciato permanente, non collegato'),
};

const ALARM_STATES: Record<AlarmState, Text> = {
  none: NONE,
  raised: text('raised', 'in atto'),
  acknowledged: text('acknowledged', 'riconosciuto'),
  cleared: text('ended unseen', 'rientrato, non riconosciuto'),
  shelved: text('shelved', 'accantonato'),
};

const SETTINGS = { off: text('off', 'spento'), on: text('on', 'acceso') };

export const STATION_CONTROLS = {
  regime: { label: text('Regime'), values: REGIMES },
  'regime-next': resting(text('Changing to', 'In passaggio a'), { none: NONE, ...REGIMES }),
  'regime-consent': resting(text('Regime consent', 'Consenso regime'), { none: NONE, ...REGIMES }),
  letters: resting(text('Letters', 'Lettere luminose'), {
    on: text('may light', 'abilitate'),
    off: text('put out by the DM', 'spente dal DM'),
  }),
  'hand-operation': resting(text('Hand operation (MD)', 'Manovra a mano (MD)'), {
    off: ABSENT,
    on: text('granted', 'autorizzata'),
  }),
  shunting: naming(text('Shunting routes', 'Istradamenti')),
  'auto-routing': {
    label: text('Auto routing', 'Itinerari automatici'),
    values: { on: text('on', 'attivi'), paused: text('paused', 'in pausa'), off: text('off', 'sospesi') },
  },
  link: resting(text('Field link', 'Collegamento'), {
    up: text('working', 'attivo'),
    down: text('down', 'interrotto'),
  }),
  power: resting(text('Power', 'Alimentazione'), {
    mains: text('mains', 'di rete'),
    reserve: text('reserve', 'di emergenza'),
  }),
  equipment: monitored(text('Signalling equipment', 'Impianto I.S.')),
  maintenance: listing(text('Maintenance requests', 'Richieste di intervento'), describeRequest),
  heating: resting(text('Point heating', 'Riscaldamento deviatoi'), SETTINGS),
  lighting: resting(text('Full platform lighting', 'Potenziamento illuminazione'), SETTINGS),
} satisfies Wordings;

export const ALARM_CONTROLS = { alarm: resting(text('Alarm', 'Allarme'), ALARM_STATES) } satisfies Wordings;
