import { text } from '../language/text';

export const STATION = {
  title: text('Station', 'Stazione'),
  post: text('PdS'),
  noPost: text(
    'No PdS of this line is in your jurisdiction.',
    'Nessun PdS di questa linea è nella tua giurisdizione.',
  ),
  readOnly: text("The DM's panel, read only.", 'Il banco del DM, in sola lettura.'),
  hintStart: text(
    'To set a route, click its start and then its end.',
    "Per un itinerario, clicca l'origine e poi il punto finale.",
  ),
  panel: text('Track panel', 'Quadro luminoso'),
  levers: text('Regime levers', 'Leve di regime'),
  lever: (name: string) => text(`Lever ${name}`, `Leva ${name}`),
  normal: text('normal', 'norm.'),
  upright: text('letters out', 'lettere spente'),
  consented: text('DCO ✓'),
  side: (side: string) => text(`Side ${side}`, `Lato ${side}`),
  beyond: text('beyond the area', 'fuori area'),
  divided: text('Routes across the ambits', 'Itinerari fra gli ambiti'),
  boundary: text('Boundary open', 'Confine aperto'),
  request: text('Ask the DCO for', 'Chiedi al DCO'),
  zoneMap: (place: string) => text(`The zones of ${place}`, `Le zone di ${place}`),
};

export const LOWER_TABS = {
  lists: text('Lista Treni'),
  describer: text('Local describer', 'Describer locale'),
};

export const LAMP_STATES = {
  dark: text('dark', 'spenta'),
  steady: text('steady', 'a luce fissa'),
  flashing: text('flashing', 'a luce lampeggiante'),
  unknown: text('unknown', 'sconosciuta'),
};

/** What the DM can do next about the regime. */
export const STEPS = {
  unknown: text('The regime is not known.', 'Il regime non è noto.'),
  unconnected: text(
    'This PdS works by itself, and has no levers.',
    'Questo PdS funziona da sé e non ha leve.',
  ),
  forming: (regime: string) =>
    text(
      `${regime} waits for its points. It is in force once its lamp is steady.`,
      `${regime} attende i deviatoi. È in atto quando la sua lampada è a luce fissa.`,
    ),
  deferred: text(
    'The DCO is removing the permanent route: J returns within 5 minutes.',
    'Il DCO sta rimuovendo il tracciato permanente: si torna in J entro 5 minuti.',
  ),
  turn: (regime: string) =>
    text(
      `Consent given: check that no train is near, and turn the lever to ${regime}.`,
      `Consenso concesso: accerta che non vi siano treni in approccio e porta la leva su ${regime}.`,
    ),
  toTake: (regimes: string[]) =>
    text(
      `The DCO works this PdS. To take it, ask the DCO's consent to ${regimes.join(' or ')}.`,
      `Il PdS è comandato dal DCO. Per assumerlo, chiedi al DCO il consenso a ${regimes.join(' o ')}.`,
    ),
  permanent: text(
    'Trains set their own routes. To take the PdS, ask the DCO to remove the permanent route first.',
    'I treni si formano gli itinerari. Per assumere il PdS, chiedi prima al DCO di rimuovere il tracciato permanente.',
  ),
  divided: text(
    "You work your ambit, and the DCO the rest. To leave J-DL, ask the DCO's consent to J or SPT.",
    'Comandi il tuo ambito, e il DCO il resto. Per lasciare J-DL, chiedi al DCO il consenso a J o a SPT.',
  ),
  toHandBack: (regime: string) =>
    text(
      `You work this PdS; departures wait for the DCO. To hand it back, ask the DCO's consent to ${regime}.`,
      `Comandi tu il PdS; le partenze attendono il DCO. Per restituirlo, chiedi al DCO il consenso a ${regime}.`,
    ),
  notYet: (regime: string) =>
    text(
      `Consent given, but ${regime} is not possible yet:`,
      `Consenso concesso, ma ${regime} non è ancora possibile:`,
    ),
  keysOut: (keys: string) =>
    text(
      `Before J, every key must be in its lock. Still out: ${keys}.`,
      `Prima di passare in J ogni chiave deve essere in serratura. Ancora estratte: ${keys}.`,
    ),
  gate: text(
    "You work this PdS. A departure into the area waits for the DCO's consent.",
    "Comandi tu il PdS. Le partenze verso l'area attendono il consenso del DCO.",
  ),
  excluded: (regime: string) =>
    text(
      `The DCO is shut out: confirm that by message. To leave EDCO, ask the DCO's consent to ${regime}.`,
      `Il DCO è escluso: confermaglielo con un messaggio. Per lasciare EDCO, chiedi il suo consenso a ${regime}.`,
    ),
  unattended: text(
    'The PdS works by itself. To staff it, first stand the lever upright, which puts the letters out.',
    'Il PdS funziona da sé. Per presenziarlo, porta prima la leva in verticale: le lettere si spengono.',
  ),
  lettersOut: text(
    'The letters are out. Once any train has seen that, turn the lever to the right.',
    'Le lettere sono spente. Quando i treni presenti ne hanno preso norma, porta la leva a destra.',
  ),
};

export const TO_DCO = {
  write: text('Write to the DCO…', 'Scrivi al DCO…'),
  askConsent: (place: string, regime: string) =>
    text(`${place} asks for consent to ${regime}.`, `${place} chiede il consenso al regime ${regime}.`),
  askRemoval: (place: string) =>
    text(
      `${place} asks for the permanent route to be removed.`,
      `${place} chiede la rimozione del tracciato permanente.`,
    ),
  confirm: (place: string, regime: string) =>
    text(
      `${place} confirms that ${regime} is in force.`,
      `${place} conferma che è in atto il regime ${regime}.`,
    ),
};

export const LINE_END = {
  arrivals: text('arrivals', 'arrivi'),
  departures: text('departures', 'partenze'),
  announced: text('Train', 'Annuncio'),
  consent: text('Consent', 'Consenso'),
  inversion: text('Inversion', 'Inversione'),
  closed: text('f.s.'),
  inhibited: text('Inhibited', 'Inibiz.'),
  awaitsConsent: text('Waits for consent', 'Attende il consenso'),
  inversionSent: text('Inversion asked for', 'Inversione richiesta'),
  inversionReceived: text('Asks you to invert', "Ti chiede l'inversione"),
  stabilisedBy: (holder: string) => text(`Stabilised by ${holder}`, `Stabilizzato da ${holder}`),
};

/** For buttons that stand under the name of their line point or key. */
export const BUTTONS = {
  'block.request': text('Ask to invert', 'Chiedi inversione'),
  'block.withdraw': text('Withdraw request', 'Ritira richiesta'),
  'block.consent': text('Consent to invert', 'Concedi inversione'),
  'line.close': text('Out of service', 'Fuori servizio'),
  'line.reopen': text('Back in service', 'In servizio'),
  'signals.inhibit': text('Inhibit', 'Inibisci'),
  'signals.allow': text('Lift inhibition', 'Togli inibizione'),
  'route.destroy': text('Destroy route', 'Distruggi itinerario'),
  'carrello.release-consent': text('Let the path go', 'Libera percorso'),
  'line.release-consent': text('Let the f.s. go', 'Libera f.s.'),
};

export const KEYS = {
  zone: (name: string) => text(`Zone ${name}`, `Zona ${name}`),
  locking: text('Locks the zone keys in', 'Blocca le chiavi di zona'),
  withYou: text('with you', 'in tua custodia'),
  with: (holder: string) => text(`with ${holder}`, `in custodia a ${holder}`),
  lamp: text('Lamp', 'Lampada'),
};
