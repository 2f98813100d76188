import { text } from '../language/text';

export const WORKS = {
  title: text('Works', 'Lavori'),
  sections: text('Sections', 'Sezioni'),
  withYou: text('With you', 'In custodia'),
  nothingHeld: text('You hold nothing', 'Non hai nulla in custodia'),
  lastKnown: text('Last known', 'Ultimo dato'),
  noKeys: text('This PdS has no zone keys.', 'Questo PdS non ha chiavi di zona.'),
  noDevices: text(
    'This PdS has no stabilisation devices.',
    'Questo PdS non ha dispositivi di stabilizzazione.',
  ),
  noPoints: text('This PdS has no hand keys.', 'Questo PdS non ha chiavi di manovra a mano.'),
  noFaults: text('No request is open, and no alarm.', 'Nessuna richiesta aperta e nessun allarme.'),
  whyNot: (count: number) => text(`Why not now (${count})`, `Perché non ora (${count})`),
  other: text('Other commands', 'Altri comandi'),
  dismiss: text('Dismiss', 'Chiudi'),
  lost: text('No link', 'Nessun collegamento'),
  lostAdvice: text(
    'Do not rely on this phone. Call the DCO or the DM before you go on to the track.',
    'Non fare affidamento su questo telefono. Chiama il DCO o il DM prima di impegnare il binario.',
  ),
  fieldDown: text('The PdS does not answer', 'Il PdS non risponde'),
  path: text('Carrello path', 'Percorso carrello'),
  line: text('Line', 'Linea'),
  frontC: text('Front C', 'C anteriore'),
  rearC: text('Rear C', 'C posteriore'),
  releaseConsent: text('Release consent', 'Consenso liberazione'),
  seconds: (left: number) => text(`${left} s left to release`, `${left} s per liberare`),
  track: (name: string) => text(`track ${name}`, `binario ${name}`),
  points: (names: string) => text(`points ${names}`, `deviatoi ${names}`),
  needs: (zones: string) =>
    text(`Work on it needs zones ${zones}.`, `Per lavorarvi occorrono le zone ${zones}.`),
};

export const TABS = {
  keys: text('Keys', 'Chiavi'),
  devices: text('Devices', 'Dispositivi'),
  points: text('Points', 'Deviatoi'),
  faults: text('Faults', 'Guasti'),
};

export const HELD = {
  key: (name: string) => text(`key ${name}`, `chiave ${name}`),
  'point-key': (name: string) => text(`point ${name}`, `deviatoio ${name}`),
  carrello: (name: string) => text(`path ${name}`, `percorso ${name}`),
  line: (name: string) => text(`line ${name}`, `linea ${name}`),
};

export const ACTIONS = {
  take: text('Take', 'Estrai'),
  return: text('Return', 'Reinserisci'),
  normal: text('Throw normal', 'Metti normale'),
  reverse: text('Throw reverse', 'Metti rovescio'),
  stabilise: text('Stabilise', 'Stabilizza'),
  release: text('Release', 'Libera'),
};

/** The large word of a card. */
export const STATES = {
  unknown: text('Unknown', 'Sconosciuto'),
  zoneInService: text('In service', 'In esercizio'),
  excluded: text('Excluded', 'Esclusa'),
  zoneYours: text('Yours', 'Tua'),
  withoutTi: text('TI still in', 'Manca la TI'),
  withYou: text('With you', 'In tua custodia'),
  inLock: text('In its lock', 'In serratura'),
  anothers: text('Not yours', 'Di altri'),
  keyFree: text('Key free', 'Chiave libera'),
  keyLocked: text('Key locked', 'Chiave bloccata'),
  noPath: text('No path', 'Nessun percorso'),
  ready: text('Not stabilised', 'Non stabilizzato'),
  lineInService: text('In service', 'In servizio'),
  stabilised: text('Stabilised by you', 'Stabilizzato da te'),
  cOut: text('C is out', 'C spenta'),
};

/** What to do next. `who` is DCO or DM: whoever works the PdS. */
export const ADVICE = {
  agree: (who: string) =>
    text(`Agree it with the ${who}, then take the key.`, `Accordati con il ${who}, poi estrai la chiave.`),
  takeKey: text('It protects you only once you hold its key.', 'Ti protegge solo quando ne hai la chiave.'),
  takeTi: text(
    'You hold the key. The zone is yours only once TI is out too.',
    'Hai la chiave. La zona è tua solo quando è estratta anche la TI.',
  ),
  keepKey: text(
    'Excluded and stabilised. Keep the key until everyone is clear.',
    'Esclusa e stabilizzata. Custodisci la chiave finché tutti hanno sgomberato.',
  ),
  keyWith: (holder: string) => text(`The key is with ${holder}.`, `La chiave è custodita da ${holder}.`),
  offeredBy: (holder: string) =>
    text(`${holder} is holding the key out: take it.`, `${holder} offre la chiave: prendila in custodia.`),
  offered: text(
    'You are holding it out. It is yours until it is taken.',
    'La stai offrendo. Resta tua finché non viene presa.',
  ),
  tiIn: text(
    'Take it after your zone keys: it locks the others in.',
    'Estraila dopo le tue chiavi di zona: blocca le altre.',
  ),
  tiYours: text(
    'No other key comes out, and no C lights. Return it last.',
    "Nessun'altra chiave si libera e nessuna C si accende. Reinseriscila per ultima.",
  ),
  askPath: (who: string) =>
    text(
      `Ask the ${who} to prepare and command the path.`,
      `Chiedi al ${who} di predisporre e comandare il percorso.`,
    ),
  askClosure: (who: string) =>
    text(
      `Trains may run. Ask the ${who} to put it out of service.`,
      `I treni possono circolare. Chiedi al ${who} il fuori servizio.`,
    ),
  stabilisePath: text(
    'Stabilise it, and move only when the C is lit.',
    'Stabilizzalo e muoviti solo con la C accesa.',
  ),
  stabiliseLine: text(
    'Out of service, but it can be reopened until you stabilise it.',
    'Fuori servizio, ma può essere riattivata finché non stabilizzi.',
  ),
  stabilisedBy: (holder: string) =>
    text(
      `Stabilised by ${holder}, whose word you need to use it.`,
      `Stabilizzato da ${holder}: per usarlo occorre il suo nulla osta.`,
    ),
  cOut: (who: string) =>
    text(
      `Do not pass the signal without the ${who}'s authority.`,
      `Non superare il segnale senza l'autorizzazione del ${who}.`,
    ),
  askRelease: (who: string, ends: string[]) =>
    text(
      `When you are clear of it, ask the ${who}'s consent to release it at ${ends.join(' and ')}.`,
      `Dopo averlo sgomberato, chiedi al ${who} il consenso alla liberazione su ${ends.join(' e ')}.`,
    ),
  release: text(
    'Release it once you are clear of it, and what you have moved on to is stabilised.',
    'Liberalo dopo averlo sgomberato e aver stabilizzato il tratto su cui ti trovi.',
  ),
};
