import { command } from '../rules/command';
import { condition, type Citation, type Request } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { OPERATORS } from '../stations/operator';
import { closed, isForDepartures, stabilisedBy } from './block';
import { byWhoWorksTheLine } from './operators';
import { FUORI_SERVIZIO, inService, lineFree, noDeparture, outOfService, spanFrom } from './span';

const HERE_OR_ON_A_BRANCH: Citation<AtLinePoint> = {
  among: [FUORI_SERVIZIO, '4.1.1'],
  cited: ({ linePoint }) => [linePoint.branch ? '4.1.1' : FUORI_SERVIZIO],
};

const fromDepartureEnd = condition<AtLinePoint>(
  'not-for-departures',
  FUORI_SERVIZIO,
  ({ state, linePoint }) =>
    !linePoint.branch &&
    !isForDepartures(state, linePoint) && {
      en: `The block at ${linePoint.name} is oriented for arrivals: the fuori servizio is worked from the other end.`,
      it: `Il blocco del punto ${linePoint.name} è orientato per gli arrivi: il fuori servizio si comanda dall'altro estremo.`,
    },
);

const notStabilised = condition<AtLinePoint>('closure-stabilised', '7.1.5', ({ state, linePoint }) =>
  spanFrom(state, linePoint).blocks.flatMap((block) => {
    const holder = stabilisedBy.get(state, block);
    if (holder === undefined) return [];
    return {
      en: `The fuori servizio beyond ${linePoint.name} has been stabilised by ${holder}.`,
      it: `Il fuori servizio oltre il punto ${linePoint.name} è stato stabilizzato da ${holder}.`,
    };
  }),
);

function setClosure(isClosed: boolean): (request: Request<AtLinePoint>) => void {
  return ({ state, linePoint }) => {
    for (const block of spanFrom(state, linePoint).blocks) closed.set(state, block, isClosed);
  };
}

const common = { clause: FUORI_SERVIZIO, roles: OPERATORS, params: { station, linePoint } };
const toClose = [...byWhoWorksTheLine, fromDepartureEnd, inService, noDeparture(HERE_OR_ON_A_BRANCH)];

export const closeLine = command({
  ...common,
  type: 'line.close',
  title: { en: 'Put the line out of service', it: 'Fuori servizio del binario di linea' },
  requires: [...toClose, lineFree(HERE_OR_ON_A_BRANCH)],
  effect: setClosure(true),
});

export const closeLineRegardless = command({
  ...common,
  type: 'line.emergency-close',
  title: {
    en: 'Put it out of service with a failed circuit (Tbfs)',
    it: 'Soccorso per il fuori servizio (Tbfs)',
  },
  clause: COMMAND_TABLE,
  requires: toClose,
  confirmation: {
    class: 'safe',
    consequence: ({ station, linePoint }) => ({
      en: `The line at ${linePoint.name} of ${station.name} will be put out of service, whatever its circuits read. You attest that the last train has left it complete.`,
      it: `Il binario del punto ${linePoint.name} di ${station.name} sarà messo fuori servizio, qualunque sia lo stato dei cdb. Si attesta che l'ultimo treno lo ha lasciato completo.`,
    }),
  },
  effect: setClosure(true),
});

export const reopenLine = command({
  ...common,
  type: 'line.reopen',
  title: { en: 'Return the line to service', it: 'Rimozione del fuori servizio' },
  requires: [...byWhoWorksTheLine, fromDepartureEnd, outOfService(FUORI_SERVIZIO), notStabilised],
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `Trains may be sent on to the line at ${linePoint.name} of ${station.name} at once. You attest that it has been handed back, clear of people and vehicles.`,
      it: `I treni potranno essere inoltrati subito sul binario del punto ${linePoint.name} di ${station.name}. Si attesta che è stato riconsegnato, sgombro da persone e rotabili.`,
    }),
  },
  effect: setClosure(false),
});
