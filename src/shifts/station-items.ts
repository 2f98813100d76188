import { describeAlarm } from '../protocol/alarms';
import { describeRequest } from '../protocol/maintenance';
import { parseList } from '../protocol/orders';
import { parseDetentions, parseHoldRequests, parseTracks, UNDETERMINED } from '../protocol/succession';
import type { DetentionCause, Extra, RequestState } from '../protocol/succession';
import type { Text } from '../protocol/text';
import { alarmEntries, text, unlessNone, when, type Reader } from './wording';

const DETAINED: Record<DetentionCause, Text> = {
  'dco-hold': text('held by the DCO', 'trattenuto dal DCO'),
  'hold-request': text("held at a DM's request", 'trattenuto su richiesta di un DM'),
  'dm-delay': text('delayed by the DM', 'con ritardo aggiuntivo del DM'),
};
const REQUESTED: Record<RequestState, Text> = {
  open: text('to be answered', 'in attesa di risposta'),
  granted: text('granted', 'accolta'),
  declined: text('declined', 'rifiutata'),
  withdrawn: text('withdrawn, but the train is still held', 'ritirata, ma il treno è ancora trattenuto'),
};

function lasting(minutes: Extra): Text {
  return minutes === UNDETERMINED ? text('with no end set', 'a tempo indeterminato') : text(`${minutes} min`);
}

function keyOut(en: string, it: string, holder: string): Text {
  return holder === 'none'
    ? text(en, it)
    : text(`${en}, held by ${holder}`, `${it}, in custodia a ${holder}`);
}

/** By kind of control. Regimes, lines, the block and occupations need the line too, and are in `line-items.ts`. */
export const STATION_READERS: Readonly<Record<string, Reader>> = {
  'regime-consent': unlessNone('regimes', (regime) =>
    text(`Consent given to regime ${regime}`, `Consenso concesso al regime ${regime}`),
  ),
  'regime-next': unlessNone('regimes', (regime) =>
    text(`Changing to regime ${regime}`, `In passaggio al regime ${regime}`),
  ),
  letters: when('regimes', () => ({ off: text('Letters put out by the DM', 'Lettere spente dal DM') })),
  stabling: when('regimes', (track) => ({
    confirmed: text(`Track ${track} independent for stabling`, `Binario ${track} indipendente per sosta`),
    unproved: text(
      `Track ${track} independent for stabling, but no longer proved`,
      `Binario ${track} indipendente per sosta, ma senza controllo`,
    ),
  })),
  'auto-routing': when('regimes', () => ({
    off: text('Automatic route setting suspended', 'Itinerari automatici sospesi'),
  })),
  'auto-consent': when('regimes', (side) => ({
    suspended: text(
      `Automatic consents suspended, side ${side}`,
      `Consensi automatici sospesi, lato ${side}`,
    ),
  })),
  'branch-dco': when('regimes', (end) => ({
    excluded: text(`DCO of branch ${end} shut out`, `DCO della diramata ${end} escluso`),
  })),

  zone: when('works', (zone) => ({
    excluded: text(`Zone ${zone} excluded`, `Zona ${zone} esclusa`),
    stabilised: text(`Zone ${zone} excluded and stabilised`, `Zona ${zone} esclusa e stabilizzata`),
  })),
  authorisation: when('works', (zone) => ({
    on: text(`Authorisation given for zone ${zone}`, `Autorizzazione concessa per la zona ${zone}`),
  })),
  key: when('works', (key, other) => ({
    out: keyOut(`Key ${key} out`, `Chiave ${key} estratta`, other('key-holder')),
  })),
  'key-offered': when('works', (key) => ({
    on: text(`Key ${key} being passed to another agent`, `Chiave ${key} in affidamento ad altro agente`),
  })),
  interruption: when('works', (end) => ({
    'to-describe': text(
      `The data of the interruption at ${end} are to be entered`,
      `Dati dell'interruzione su ${end} da inserire`,
    ),
  })),
  'line-release': when('works', (end) => ({
    on: text(
      `Consent to release the line at ${end}`,
      `Consenso alla liberazione del fuori servizio su ${end}`,
    ),
  })),
  carrello: when('works', (end) => ({
    commanded: text(`Carrello path at ${end} commanded`, `Percorso carrello su ${end} comandato`),
    stabilised: text(`Carrello path at ${end} stabilised`, `Percorso carrello su ${end} stabilizzato`),
    releasable: text(`Carrello path at ${end} may be released`, `Percorso carrello su ${end} liberabile`),
  })),

  inhibition: when('signalling', (end) => ({
    on: text(`Signals inhibited at ${end}`, `Segnali inibiti su ${end}`),
  })),
  'branch-inhibition': when('signalling', (end) => ({
    on: text(
      `Signals inhibited by the DCO of branch ${end}`,
      `Segnali inibiti dal DCO della diramata ${end}`,
    ),
  })),
  'block-request': when('signalling', (end) => ({
    sent: text(`Inversion of the block requested at ${end}`, `Inversione del blocco richiesta su ${end}`),
  })),
  'hand-operation': when('signalling', () => ({
    on: text('Hand operation (MD) granted', 'Manovra a mano (MD) autorizzata'),
  })),
  'point-key': when('signalling', (point, other) => ({
    free: text(`Hand key of point ${point} free to take`, `Chiave del deviatoio ${point} estraibile`),
    out: keyOut(
      `Hand key of point ${point} out`,
      `Chiave del deviatoio ${point} estratta`,
      other('point-key-holder'),
    ),
  })),
  'hand-lock': when('signalling', (point) => ({
    half: text(
      `Point ${point} has one of two authorisations to unlock`,
      `Deviatoio ${point} con una autorizzazione di sblocco su due`,
    ),
    unlocked: text(`Point ${point} unlocked`, `Deviatoio ${point} sbloccato`),
  })),
  'manual-locking': when('signalling', (end) => ({
    steady: text(`Degraded movement at ${end}: Tb`, `Movimento degradato su ${end}: Tb`),
    flashing: text(
      `Degraded movement at ${end}: flashing`,
      `Movimento degradato su ${end}: luce lampeggiante`,
    ),
    override: text(`Degraded movement at ${end}: Tz`, `Movimento degradato su ${end}: Tz`),
  })),
  'routing-order': unlessNone('signalling', (train, end) =>
    text(
      `Routing order at ${end} given to train ${train}`,
      `Ordine di istradamento su ${end} al treno ${train}`,
    ),
  ),
  shunting: unlessNone('signalling', (routes) =>
    parseList(routes).map((route) => text(`Shunting route ${route}`, `Istradamento ${route}`)),
  ),
  code: when('signalling', (track) => ({
    removed: text(`Code removed from track ${track} (Tsm)`, `Codice rimosso dal binario ${track} (Tsm)`),
  })),
  'crossing-lock': when('signalling', (crossing) => ({
    individual: text(`${crossing} closed by its own control`, `${crossing} chiuso con manovra individuale`),
  })),
  'rtb-link': when('signalling', (end) => ({
    excluded: text(`Hot-box detector at ${end} excluded`, `RTB su ${end} escluso`),
  })),
  shuttle: when('signalling', (end) => ({
    'reset-ordered': text(`Spola ${end}: reset ordered`, `Spola ${end}: liberazione ordinata`),
    unsealed: text(`Spola ${end}: device unsealed`, `Spola ${end}: dispositivo spiombato`),
    failed: text(`Spola ${end}: device failed`, `Spola ${end}: dispositivo guasto`),
    'under-repair': text(`Spola ${end}: device under repair`, `Spola ${end}: dispositivo in riparazione`),
    excluded: text(`Spola ${end}: device excluded`, `Spola ${end}: dispositivo escluso`),
  })),
  heating: when('signalling', () => ({ on: text('Point heating on', 'Riscaldamento deviatoi acceso') })),
  lighting: when('signalling', () => ({ on: text('Full platform lighting on', 'Illuminazione potenziata') })),

  detentions: unlessNone('trains', (list) =>
    parseDetentions(list).map(({ train, cause, minutes }) =>
      text(
        `Train ${train} ${DETAINED[cause].en}, ${lasting(minutes).en}`,
        `Treno ${train} ${DETAINED[cause].it}, ${lasting(minutes).it}`,
      ),
    ),
  ),
  'hold-requests': unlessNone('trains', (list) =>
    parseHoldRequests(list).map(({ train, state }) =>
      text(
        `Request to hold train ${train}: ${REQUESTED[state].en}`,
        `Richiesta di trattenere il treno ${train}: ${REQUESTED[state].it}`,
      ),
    ),
  ),
  'bound-tracks': unlessNone('trains', (list) =>
    parseTracks(list).map(({ train, track }) =>
      text(`Train ${train} given track ${track}`, `Binario ${track} assegnato al treno ${train}`),
    ),
  ),
  'bound-order': unlessNone('trains', (trains, side) =>
    text(
      `Order of departure bound, side ${side}: ${trains}`,
      `Successione vincolata, lato ${side}: ${trains}`,
    ),
  ),

  unmanaged: unlessNone('running', (ways, slowdown) =>
    text(`Slowdown ${slowdown} unmanaged (${ways})`, `Rallentamento ${slowdown} non gestito (${ways})`),
  ),

  link: when('alarms', () => ({
    down: text('Link down: nothing is known of the PdS', 'Collegamento interrotto: stato del PdS ignoto'),
  })),
  alarm: (state, name) => (state === 'none' ? [] : alarmEntries(state, describeAlarm(name))),
  maintenance: unlessNone('alarms', (list) =>
    parseList(list)
      .map(describeRequest)
      .map(({ en, it }) => text(`Maintenance request: ${en}`, `Richiesta di intervento: ${it}`)),
  ),

  consent: when('traffic', (end) => ({
    requested: text(`Departure consent requested at ${end}`, `Consenso partenza richiesto su ${end}`),
    granted: text(`Departure consent granted at ${end}`, `Consenso partenza concesso su ${end}`),
  })),
  'branch-consent': when('traffic', (end) => ({
    requested: text(`Consent of branch ${end} requested`, `Consenso della diramata ${end} richiesto`),
    granted: text(`Consent of branch ${end} granted`, `Consenso della diramata ${end} concesso`),
  })),
  request: when('traffic', (route) => ({
    requested: text(`Route ${route} requested`, `Itinerario ${route} richiesto`),
  })),
  notified: unlessNone('traffic', (trains, end) =>
    text(
      `Departures by ${end} consented by notice: ${trains}`,
      `Partenze da ${end} con benestare implicito: ${trains}`,
    ),
  ),
};
