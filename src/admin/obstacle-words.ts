import type { Obstacle } from '../protocol/lines';
import type { Text } from '../protocol/text';
import type { WireCommand } from '../rules/command';

/** By the kind of control. `#` stands for the element's name, and `=` for the control's value. */
const WORDING: Readonly<Record<string, readonly [en: string, it: string]>> = {
  route: ['route # is set', "l'itinerario # è comandato"],
  request: ['route # is requested', "l'itinerario # è richiesto"],
  shunting: ['shunting routes are locked (=)', 'ci sono istradamenti bloccati (=)'],
  circuit: ['circuit # is occupied', 'il circuito # è occupato'],
  'shared-by': ['trains = share track #', 'i treni = sono insieme sul binario #'],
  expected: ['trains are announced at # (=)', 'ci sono treni preannunciati da # (=)'],
  regime: ['the regime is =', 'il regime è ='],
  'regime-next': ['the regime is changing to =', 'è in corso il passaggio al regime ='],
  letters: ["the DM's lever for the letters is upright", 'la leva del DM per le lettere è verticale'],
  stabling: ['track # is confirmed for stabling', 'il binario # è confermato per la sosta'],
  'auto-routing': ['automatic route setting is suspended', 'il comando automatico degli itinerari è sospeso'],
  'auto-consent': [
    'automatic consents are suspended on side #',
    'i consensi automatici sono sospesi sul lato #',
  ],
  point: ['point # is ordered reverse', 'il deviatoio # è comandato rovescio'],
  shoe: [
    'derailer # is ordered away from its rest',
    'la scarpa # è comandata fuori dalla posizione di riposo',
  ],
  crossing: ['level crossing # is ordered closed', 'il passaggio a livello # è comandato in chiusura'],
  'crossing-lock': ['level crossing # is held', 'il passaggio a livello # è vincolato'],
  code: ['the code of track # is not at rest', 'il codice del binario # non è a riposo'],
  'lever-white': ['departure # is requested by its lever', 'la partenza # è richiesta con la leva'],
  'lever-green': ['departure # is requested by its lever', 'la partenza # è richiesta con la leva'],
  inhibition: ['the signals at # are inhibited', 'i segnali di # sono inibiti'],
  consent: [
    'a departure consent at # is requested or granted',
    'un consenso alla partenza da # è richiesto o concesso',
  ],
  notified: ['a notice of succession is in force at # (=)', 'è in vigore un avviso di successione su # (=)'],
  block: ['the block at # is inverted', 'il blocco su # è invertito'],
  'block-request': [
    'an inversion of the block at # is requested',
    "è richiesta l'inversione del blocco su #",
  ],
  line: ['the line at # is out of service', 'la linea su # è fuori servizio'],
  'line-release': [
    'the consent to release the line at # is running',
    'è in atto il consenso a liberare la linea su #',
  ],
  'rtb-link': ['the hot-box detector at # is excluded', "l'RTB su # è escluso"],
  'bound-order': [
    'the order of trains is bound on side # (=)',
    'la successione dei treni è vincolata sul lato # (=)',
  ],
  'bound-tracks': ['trains are bound to tracks (=)', 'ci sono treni con binario vincolato (=)'],
  'hold-requests': ['a hold is requested (=)', 'è richiesto di trattenere un treno (=)'],
  detentions: ['trains are being held (=)', 'ci sono treni trattenuti (=)'],
  'manual-locking': ['a degraded movement is commanded at #', 'è comandato un movimento degradato su #'],
  'routing-order': ['train = has a routing order at #', 'il treno = ha un ordine di istradamento su #'],
  'hand-operation': ['hand operation (MD) is granted', 'è concessa la manovra a mano (MD)'],
  'point-key': ['the hand key of point # is not locked in', 'la chiave del deviatoio # non è bloccata'],
  'hand-lock': ['hand-worked point # is authorised', 'il deviatoio a mano # è autorizzato'],
  zone: ['zone # is excluded', 'la zona # è esclusa'],
  key: ['key # is out', 'la chiave # è estratta'],
  authorisation: ['work in zone # is authorised', 'è autorizzato un intervento nella zona #'],
  carrello: ['a carrello path is set at #', 'è comandato un percorso carrello su #'],
  'branch-consent': [
    "the branch DCO's consent at # is requested or granted",
    'il consenso del DCO della diramata su # è richiesto o concesso',
  ],
  'branch-inhibition': ["the branch's DCO inhibits #", 'il DCO della diramata inibisce #'],
  'branch-arrival': [
    'the block at # is taken for a train from the branch',
    'il blocco su # è preso per un treno dalla diramata',
  ],
  'branch-dco': ["the branch's DCO is excluded at #", 'il DCO della diramata è escluso su #'],
  shuttle: ['the spola device at # is not in service', 'il dispositivo della spola su # non è in servizio'],
  maintenance: ['maintenance requests are open (=)', 'ci sono richieste di intervento aperte (=)'],
  unmanaged: ['slowdown # is unmanaged', 'il rallentamento # non è gestito'],
  describer: ['the train describer has failed', 'il train describer è guasto'],
};

/** Each kind, or kind and value, says nothing new while a control of one of the others is listed. */
const REPEATS: Readonly<Record<string, readonly string[]>> = {
  arrivals: ['train'],
  'code on': ['route'],
  'lever-green': ['lever-white'],
  'key-holder': ['key'],
  'key-offered': ['key'],
  'point-key-holder': ['point-key'],
  'point-key': ['hand-operation'],
  'consent-by': ['consent'],
  interruption: ['line'],
  interruptions: ['line'],
  letter: ['regime', 'route'],
};

/** One obstacle for each control, but one for each train however many circuits it covers. */
export function describeObstacles(controls: readonly [key: string, value: string][]): Obstacle[] {
  const kinds = new Set(controls.map(([key]) => key.split('/')[1]));
  const obstacles = new Map<string, Obstacle>();
  for (const [key, value] of controls) {
    const [place = '', kind = '', name = ''] = key.split('/');
    const identity = kind === 'train' && value !== '?' ? value : key;
    const repeats = REPEATS[`${kind} ${value}`] ?? REPEATS[kind];
    if (obstacles.has(identity) || repeats?.some((other) => kinds.has(other))) continue;
    const [en, it] = wordingOf(kind, value).map((words) =>
      words.replace(/[#=]/g, (sign) => (sign === '#' ? name : value)).replace(/ +/g, ' '),
    );
    obstacles.set(identity, { key, text: at(place, { en: en ?? '', it: it ?? '' }) });
  }
  return [...obstacles.values()];
}

export function describePending({ id, type, station }: WireCommand): Obstacle {
  const text = {
    en: `the command ${type} awaits its confirmation`,
    it: `il comando ${type} attende conferma`,
  };
  return { key: `pending/${id}`, text: at(typeof station === 'string' ? station : 'centre', text) };
}

function wordingOf(kind: string, value: string): readonly string[] {
  if (kind !== 'train') return WORDING[kind] ?? [`${kind} # is =`, `${kind} # vale =`];
  return value === '?'
    ? ['an unidentified train is on circuit #', 'un treno non identificato è sul circuito #']
    : ['train = is on circuit #', 'il treno = è sul circuito #'];
}

function at(place: string, { en, it }: Text): Text {
  return place === 'centre'
    ? { en: `Centre: ${en}`, it: `Posto centrale: ${it}` }
    : { en: `${place}: ${en}`, it: `${place}: ${it}` };
}
