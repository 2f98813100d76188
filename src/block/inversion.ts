import type { Block, LinePoint } from '../line/model';
import { opposite } from '../protocol/names';
import { command } from '../rules/command';
import { condition, INTERLOCKING, type Request } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { slot, type AreaState } from '../rules/state';
import { linked } from '../stations/equipment';
import { OPERATORS } from '../stations/operator';
import { blockAt, isForDepartures, orientation } from './block';
import { byWhoWorksTheLine } from './operators';
import { inService, lineFree, noDeparture, spanFrom } from './span';

/** Only the end that receives trains can ask, so the request need not say whose it is. */
const requested = slot<Block, boolean>('inversion-requested', false);

export function requestAt(state: AreaState, linePoint: LinePoint): 'none' | 'sent' | 'received' {
  if (!requested.get(state, blockAt(linePoint))) return 'none';
  return isForDepartures(state, linePoint) ? 'received' : 'sent';
}

const otherEndInArea = condition<AtLinePoint>(
  'area-boundary',
  INTERLOCKING,
  ({ state, linePoint }) =>
    !spanFrom(state, linePoint).farEnd && {
      en: `The line at ${linePoint.name} leaves the area: no one here can consent at its other end.`,
      it: `La linea del punto ${linePoint.name} esce dall'area: nessuno può dare il consenso all'altro estremo.`,
    },
);

const orientedForArrivals = condition<AtLinePoint>(
  'already-for-departures',
  INTERLOCKING,
  ({ state, linePoint }) =>
    isForDepartures(state, linePoint) && {
      en: `The block at ${linePoint.name} is already oriented for departures.`,
      it: `Il blocco del punto ${linePoint.name} è già orientato per le partenze.`,
    },
);

const requestSent = condition<AtLinePoint>(
  'no-request-sent',
  INTERLOCKING,
  ({ state, linePoint }) =>
    requestAt(state, linePoint) !== 'sent' && {
      en: `No inversion has been asked for from ${linePoint.name}.`,
      it: `Dal punto ${linePoint.name} non è stata chiesta alcuna inversione.`,
    },
);

const requestReceived = condition<AtLinePoint>(
  'no-request-received',
  INTERLOCKING,
  ({ state, linePoint }) =>
    requestAt(state, linePoint) !== 'received' && {
      en: `The other end of the line at ${linePoint.name} has not asked for the block to be inverted.`,
      it: `L'altro estremo della linea del punto ${linePoint.name} non ha chiesto l'inversione del blocco.`,
    },
);

/** An end that cannot be reached would keep its old direction, and may have a train in its throat. */
const bothEndsAnswer = condition<AtLinePoint>('field-silent', INTERLOCKING, ({ state, linePoint }) =>
  [...new Set(spanFrom(state, linePoint).linePoints.map(({ station }) => station))]
    .filter((station) => !linked.get(state, station))
    .map((station) => ({
      en: `The equipment of ${station.code} is not answering.`,
      it: `L'impianto di ${station.code} non risponde.`,
    })),
);

const automaticBlock = condition<AtLinePoint>(
  'no-automatic-block',
  COMMAND_TABLE,
  ({ state, linePoint }) =>
    spanFrom(state, linePoint).circuits.some(({ lineTrack }) => lineTrack?.stretch.blockKind === 'Bca') && {
      en: `The line at ${linePoint.name} has an axle counter: it is reset, not overridden.`,
      it: `La linea del punto ${linePoint.name} ha il conta-assi: occorre il TlBca, non il TbBA.`,
    },
);

function setRequest({ state, linePoint }: Request<AtLinePoint>, isRequested: boolean): void {
  for (const block of spanFrom(state, linePoint).blocks) requested.set(state, block, isRequested);
}

function invert(request: Request<AtLinePoint>): void {
  const { state, linePoint } = request;
  setRequest(request, false);
  for (const block of spanFrom(state, linePoint).blocks)
    orientation.set(state, block, opposite(linePoint.side));
}

const common = { clause: '3.1.1.3', roles: OPERATORS, params: { station, linePoint } };
const toInvert = [
  ...byWhoWorksTheLine,
  requestReceived,
  bothEndsAnswer,
  noDeparture(INTERLOCKING),
  inService,
];

export const requestInversion = command({
  ...common,
  type: 'block.request',
  title: { en: 'Ask to invert the block', it: 'Richiesta inversione blocco' },
  requires: [...byWhoWorksTheLine, otherEndInArea, orientedForArrivals],
  effect: (request) => setRequest(request, true),
});

export const withdrawInversion = command({
  ...common,
  type: 'block.withdraw',
  title: { en: 'Withdraw the request to invert', it: 'Annullamento richiesta inversione' },
  requires: [...byWhoWorksTheLine, requestSent],
  effect: (request) => setRequest(request, false),
});

export const consentToInversion = command({
  ...common,
  type: 'block.consent',
  title: { en: 'Consent to invert the block', it: 'Consenso inversione blocco' },
  requires: [...toInvert, lineFree(INTERLOCKING)],
  effect: invert,
});

export const consentRegardless = command({
  ...common,
  type: 'block.emergency-consent',
  title: { en: 'Invert it with a failed circuit (TbBA)', it: 'Soccorso per inversione del BA (TbBA)' },
  clause: COMMAND_TABLE,
  requires: [...toInvert, automaticBlock],
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `The block at ${linePoint.name} of ${station.name} will be inverted, whatever its circuits read. You attest that the last train has left the line complete.`,
      it: `Il blocco del punto ${linePoint.name} di ${station.name} sarà invertito, qualunque sia lo stato dei cdb. Si attesta che l'ultimo treno ha lasciato la linea completo.`,
    }),
  },
  effect: invert,
});
