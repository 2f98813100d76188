import { text } from '../text';
import { ABSENT, listing, naming, NONE, resting, type Wordings } from './wording';

const CONSENT = {
  none: NONE,
  requested: text('requested', 'richiesto'),
  granted: text('granted', 'concesso'),
};
const INHIBITION = { off: ABSENT, on: text('signals inhibited', 'segnali inibiti') };

/** What a line point says of its signals, which show it too. */
export const MOVEMENT_CONTROLS = {
  inhibition: resting(text('Inhibition', 'Inibizione'), INHIBITION),
  consent: resting(text('Departure consent', 'Consenso partenza'), CONSENT),
  'consent-by': resting(text('Consent given', 'Consenso trasmesso'), {
    none: text('no'),
    automatic: text('automatically', 'automaticamente'),
    dco: text('by the DCO', 'dal DCO'),
  }),
  'manual-locking': resting(text('Degraded movement', 'Movimento degradato'), {
    none: NONE,
    steady: text('Tb given', 'Tb azionato'),
    flashing: text('flashing commanded', 'comandata la luce lampeggiante'),
    override: text('Tz given', 'Tz azionata'),
  }),
  'routing-order': naming(text('Routing order given to', 'Ordine di istradamento dato a')),
} satisfies Wordings;

export const LINE_POINT_CONTROLS = {
  line: {
    label: text('Line', 'Linea'),
    values: {
      'in-service': text('in service', 'in servizio'),
      closed: text('out of service', 'fuori servizio'),
      stabilised: text('out of service, stabilised', 'fuori servizio stabilizzato'),
    },
  },
  interruption: {
    ...resting(text('Interruption', 'Interruzione'), {
      none: text('none', 'nessuna'),
      'to-describe': text('its data are to be entered', 'dati da inserire'),
    }),
    names: true,
  },
  block: {
    label: text('Block', 'Blocco'),
    values: {
      arrivals: text('for arrivals', 'per gli arrivi'),
      departures: text('for departures', 'per le partenze'),
    },
  },
  stretch: {
    label: text('Stretch', 'Tratta'),
    values: { free: text('free', 'libera'), occupied: text('occupied', 'occupata') },
  },
  'block-request': resting(text('Inversion', 'Inversione'), {
    none: text('not requested', 'non richiesta'),
    sent: text('requested from here', 'richiesta inviata'),
    received: text('awaits consent here', 'richiesta ricevuta'),
  }),
  ...MOVEMENT_CONTROLS,
  announcement: resting(text('Train announced', 'Annuncio treni'), {
    off: text('no', 'assente'),
    on: text('yes', 'in atto'),
  }),
  arrivals: naming(text('Effective arrivals', 'Successione effettiva in arrivo')),
  expected: listing(text('Announced, in order', "Preannunciati, nell'ordine"), (item) => {
    const [train, late] = item.split(':');
    const delay = late === undefined ? '' : ` (${Number(late) > 0 ? '+' : ''}${late} min)`;
    return text(`train ${train}${delay}`, `treno ${train}${delay}`);
  }),
  'handed-over': naming(text('Last train to leave the area', "Ultimo treno uscito dall'area")),
  notified: naming(text('Departures consented by notice', 'Partenze con benestare implicito')),
  carrello: resting(text('Carrello path', 'Percorso carrello'), {
    none: NONE,
    commanded: text('commanded', 'comandato'),
    stabilised: text('stabilised', 'stabilizzato'),
    releasable: text('stabilised, may be released', 'stabilizzato, liberabile'),
  }),
  'line-release': resting(text('Consent to release the line', 'Consenso liberazione f.s.'), {
    off: NONE,
    on: text('running', 'in atto'),
  }),
  rtb: resting(text('Hot-box detector', 'RTB'), {
    ok: text('sound', 'regolare'),
    hot: text('hot axle box', 'boccola calda'),
  }),
  'rtb-link': resting(text('Detector and signals', 'RTB e segnali'), {
    linked: text('linked', 'collegati'),
    excluded: text('unlinked', 'RTB escluso'),
  }),
  'branch-consent': resting(text("Branch DCO's consent", 'Consenso DCO diramata'), CONSENT),
  'branch-inhibition': resting(text("Branch DCO's inhibition", 'Inibizione DCO diramata'), INHIBITION),
  'branch-arrival': resting(text('Block for a branch train', 'Presa di senso dalla diramata'), {
    off: text('not taken', 'assente'),
    on: text('taken', 'in atto'),
  }),
  'branch-dco': resting(text("Branch's DCO", 'DCO della diramata'), {
    included: text('included', 'incluso'),
    excluded: text('shut out', 'escluso'),
  }),
  shuttle: resting(text('Spola device', 'Dispositivo della spola'), {
    'in-service': text('in service', 'in servizio'),
    'reset-ordered': text('reset ordered', 'liberazione ordinata'),
    unsealed: text('unsealed', 'spiombato'),
    failed: text('failed', 'guasto'),
    'under-repair': text('under repair', 'in riparazione'),
    excluded: text('excluded', 'escluso'),
  }),
} satisfies Wordings;
