import type { Block, LinePoint } from '../line/model';
import { opposite } from '../protocol/names';
import { command } from '../rules/command';
import { condition, INTERLOCKING } from '../rules/condition';
import { linePoint, station } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { linked } from '../stations/equipment';
import { byItsOperator, OPERATORS } from '../stations/operator';
import {
  blockAt,
  inService,
  isForDepartures,
  lineFree,
  noDeparture,
  orientation,
  type AtLinePoint,
} from './block';

/** Only the end that receives trains can ask, so the request need not say whose it is. */
const requested = slot<Block, boolean>('inversion-requested', false);

export function requestAt(state: AreaState, linePoint: LinePoint): 'none' | 'sent' | 'received' {
  if (!requested.get(state, blockAt(linePoint))) return 'none';
  return isForDepartures(state, linePoint) ? 'received' : 'sent';
}

const otherEndInArea = condition<AtLinePoint>(
  'area-boundary',
  INTERLOCKING,
  ({ linePoint }) =>
    !blockAt(linePoint).ends[linePoint.side] && {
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
  Object.values(blockAt(linePoint).ends)
    .filter(({ station }) => !linked.get(state, station))
    .map(({ station }) => ({
      en: `The equipment of ${station.code} is not answering.`,
      it: `L'impianto di ${station.code} non risponde.`,
    })),
);

export const requestInversion = command({
  type: 'block.request',
  title: { en: 'Ask to invert the block', it: 'Richiesta inversione blocco' },
  clause: '3.1.1.3',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, otherEndInArea, orientedForArrivals],
  effect: ({ state, linePoint }) => requested.set(state, blockAt(linePoint), true),
});

export const withdrawInversion = command({
  type: 'block.withdraw',
  title: { en: 'Withdraw the request to invert', it: 'Annullamento richiesta inversione' },
  clause: '3.1.1.3',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, requestSent],
  effect: ({ state, linePoint }) => requested.set(state, blockAt(linePoint), false),
});

export const consentToInversion = command({
  type: 'block.consent',
  title: { en: 'Consent to invert the block', it: 'Consenso inversione blocco' },
  clause: '3.1.1.3',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [
    ...byItsOperator,
    requestReceived,
    bothEndsAnswer,
    lineFree(INTERLOCKING),
    noDeparture(INTERLOCKING),
    inService('2.2.3.4'),
  ],
  effect: ({ state, linePoint }) => {
    requested.set(state, blockAt(linePoint), false);
    orientation.set(state, blockAt(linePoint), opposite(linePoint.side));
  },
});
