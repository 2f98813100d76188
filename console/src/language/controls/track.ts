import { FACTS } from '../terms';
import { text } from '../text';
import { ABSENT, lamp, listing, monitored, naming, NONE, resting, type Wordings } from './wording';

const MOVING = text('moving', 'in manovra');

export const CIRCUIT_CONTROLS = {
  circuit: {
    label: text('State', 'Stato'),
    values: { free: text('free', 'libero'), occupied: text('occupied', 'occupato') },
  },
  train: {
    label: text('Train', 'Treno'),
    values: { none: NONE, '?': text('unidentified', 'non identificato') },
    names: true,
  },
  'shared-by': naming(text('Trains, from side A', 'Treni, dal lato A')),
  locking: naming(text('Held by route', 'Bloccato da')),
  code: resting(text('Track code', 'Codice'), {
    off: ABSENT,
    on: text('on', 'presente'),
    degraded: text('degraded', 'degradato'),
    removed: text('removed (Tsm)', 'rimosso (Tsm)'),
  }),
  stabling: resting(text('Independence for stabling', 'Indipendenza per sosta'), {
    none: text('not confirmed', 'non confermata'),
    confirmed: text('confirmed', 'confermata'),
    unproved: text('confirmed, but no longer proved', 'confermata, ma senza controllo'),
  }),
} satisfies Wordings;

export const POINT_CONTROLS = {
  point: {
    label: text('Position', 'Posizione'),
    values: { normal: text('normal', 'normale'), reverse: text('reverse', 'rovescio'), moving: MOVING },
  },
  blue: lamp(text('Blue light', 'Luce blu')),
  'hand-lock': resting(text('Hand lock', 'Fermadeviatoio'), {
    locked: text('locked', 'bloccato'),
    half: text('one of two authorisations', 'una autorizzazione su due'),
    unlocked: text('unlocked', 'sbloccato'),
  }),
  'point-key': resting(text('Hand key', 'Chiave di manovra'), {
    locked: text('locked in', 'bloccata'),
    free: text('free to take', 'estraibile'),
    out: text('out', 'estratta'),
  }),
  'point-key-holder': naming(text('Hand key held by', 'Chiave in custodia a')),
  'trail-lock': monitored(text('Trail lock', 'Controllo intallonabilità')),
  oil: resting(text('Oil level', 'Livello olio'), {
    ok: text('sound', 'regolare'),
    low: text('low', 'basso'),
  }),
} satisfies Wordings;

export const CROSSING_CONTROLS = {
  crossing: {
    label: text('Barriers', 'Barriere'),
    values: {
      open: text('open', 'aperte'),
      closing: text('closing', 'in chiusura'),
      closed: text('closed', 'chiuse'),
    },
  },
  'crossing-lock': resting(text('Held', 'Vincolo'), {
    none: text('by nothing', 'nessuno'),
    route: text('by a route', 'itinerario'),
    individual: text('by its own control', 'manovra individuale'),
    released: text('open, with a train standing', 'aperto su stazionamento'),
  }),
  'road-lights': monitored(text('Road lights', 'Controllo segnali stradali')),
} satisfies Wordings;

export const SHOE_CONTROLS = {
  shoe: {
    label: text('Position', 'Posizione'),
    values: { open: text('open', 'aperta'), closed: text('closed', 'chiusa'), moving: MOVING },
  },
} satisfies Wordings;

export const ROCKFALL_CONTROLS = {
  rockfall: {
    label: text('State', 'Stato'),
    values: { ok: text('sound', 'regolare'), fallen: text('rockfall', 'caduta massi') },
  },
} satisfies Wordings;

export const ZONE_CONTROLS = {
  zone: resting(text('Zone', 'Zona'), {
    'in-service': text('in service', 'in esercizio'),
    excluded: text('excluded', 'esclusa'),
    stabilised: text('excluded and stabilised', 'esclusa e stabilizzata'),
  }),
  authorisation: resting(text('Authorisation for zone', 'Autorizzazione per la zona'), {
    off: ABSENT,
    on: text('authorised by the DCO', 'autorizzata dal DCO'),
  }),
  key: resting(text('Key', 'Chiave'), { in: text('in', 'inserita'), out: text('out', 'estratta') }),
  'key-lamp': resting(text('Lamp of key', 'Lampada della chiave'), {
    off: text('dark', 'spenta'),
    on: text('lit: it can be drawn', 'accesa: estraibile'),
  }),
  'key-holder': naming(text('Holder of key', 'Custode della chiave')),
  'key-offered': resting(text('Handover of key', 'Affidamento della chiave'), {
    off: NONE,
    on: text('held out for another', 'offerta ad altro agente'),
  }),
} satisfies Wordings;

export const SLOWDOWN_CONTROLS = {
  unmanaged: listing(text('Unmanaged', 'Non gestito'), (way) => {
    const isOdd = way.startsWith('1');
    const line = FACTS.line(isOdd ? 1 : 2);
    return isOdd === way.endsWith('B')
      ? text(`${line.en}, normal direction`, `${line.it}, senso normale`)
      : text(`${line.en}, against the normal direction`, `${line.it}, senso inverso`);
  }),
} satisfies Wordings;
