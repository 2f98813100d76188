import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station } from '../rules/params';
import { byItsOperator, OPERATORS } from '../stations/operator';
import {
  blockAt,
  closed,
  inService,
  isForDepartures,
  lineFree,
  noDeparture,
  type AtLinePoint,
} from './block';

const FUORI_SERVIZIO = '2.2.3.4';

const fromDepartureEnd = condition<AtLinePoint>(
  'not-for-departures',
  FUORI_SERVIZIO,
  ({ state, linePoint }) =>
    !isForDepartures(state, linePoint) && {
      en: `The block at ${linePoint.name} is oriented for arrivals: the fuori servizio is worked from the other end.`,
      it: `Il blocco del punto ${linePoint.name} è orientato per gli arrivi: il fuori servizio si comanda dall'altro estremo.`,
    },
);

const outOfService = condition<AtLinePoint>(
  'line-in-service',
  FUORI_SERVIZIO,
  ({ state, linePoint }) =>
    !closed.get(state, blockAt(linePoint)) && {
      en: `The line at ${linePoint.name} is in service.`,
      it: `Il binario di linea del punto ${linePoint.name} è in servizio.`,
    },
);

export const closeLine = command({
  type: 'line.close',
  title: { en: 'Put the line out of service', it: 'Fuori servizio del binario di linea' },
  clause: FUORI_SERVIZIO,
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [
    ...byItsOperator,
    fromDepartureEnd,
    inService(FUORI_SERVIZIO),
    lineFree(FUORI_SERVIZIO),
    noDeparture(FUORI_SERVIZIO),
  ],
  effect: ({ state, linePoint }) => closed.set(state, blockAt(linePoint), true),
});

export const reopenLine = command({
  type: 'line.reopen',
  title: { en: 'Return the line to service', it: 'Rimozione del fuori servizio' },
  clause: FUORI_SERVIZIO,
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byItsOperator, fromDepartureEnd, outOfService],
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `Trains may be sent on to the line at ${linePoint.name} of ${station.name} at once. You attest that it has been handed back, clear of people and vehicles.`,
      it: `I treni potranno essere inoltrati subito sul binario del punto ${linePoint.name} di ${station.name}. Si attesta che è stato riconsegnato, sgombro da persone e rotabili.`,
    }),
  },
  effect: ({ state, linePoint }) => closed.set(state, blockAt(linePoint), false),
});
