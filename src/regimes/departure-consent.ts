import { departuresTo, type AtLinePoint } from '../block/block';
import type { LinePoint, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { isAwaitingTrain } from '../routes/settings';
import { command } from '../rules/command';
import { condition, type Condition } from '../rules/condition';
import { linePoint, station } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { connected, dcoNotExcluded, regimeOf } from '../stations/operator';
import { trainOn, UNIDENTIFIED } from '../trains/describer';

const granted = slot<LinePoint, boolean>('departure-consent', false);

function leadsIntoArea({ lineTrack, side }: LinePoint): boolean {
  return lineTrack.ends[side] !== undefined;
}

function needsConsent(state: AreaState, linePoint: LinePoint): boolean {
  return ['SPT', 'SP', 'SPI'].includes(regimeOf.get(state, linePoint.station)) && leadsIntoArea(linePoint);
}

export function awaitedDeparture(state: AreaState, linePoint: LinePoint): Route | undefined {
  return departuresTo(state, linePoint).find((set) => isAwaitingTrain(set) && !set.destroyed)?.route;
}

/** Setting a departure at a gate asks for the consent by itself (3.1.2, 3.1.7). */
export function consentAt(state: AreaState, linePoint: LinePoint): 'none' | 'requested' | 'granted' {
  if (!needsConsent(state, linePoint) || !awaitedDeparture(state, linePoint)) return 'none';
  return granted.get(state, linePoint) ? 'granted' : 'requested';
}

export function consentWaits(state: AreaState, { exit }: Route): Wait[] {
  return exit && consentAt(state, exit) === 'requested' ? ['consent'] : [];
}

/** A consent is kept only while its route is registered (3.1.7), so it never serves a second train. */
export function lapseConsents(state: AreaState, station: Station): void {
  for (const linePoint of station.linePoints.values()) {
    if (consentAt(state, linePoint) === 'none') granted.set(state, linePoint, false);
  }
}

const notRemoteControlled = condition<AtLinePoint>(
  'consent-not-needed',
  '3.1.2',
  ({ state, linePoint }) =>
    regimeOf.get(state, linePoint.station) === 'J' && {
      en: `${linePoint.station.code} is in J: its departures need no consent.`,
      it: `${linePoint.station.code} è in J: le partenze non richiedono consenso.`,
    },
);

const intoArea = condition<AtLinePoint>(
  'leaves-area',
  '3.1.7',
  ({ linePoint }) =>
    !leadsIntoArea(linePoint) && {
      en: `Trains leave the area by ${linePoint.name} without consent.`,
      it: `Dal punto ${linePoint.name} i treni escono dall'area senza consenso.`,
    },
);

/** The same rule stands in 3.1.2 for a temporary gate and in 3.1.7 for a permanent one. */
function atEitherGate(
  code: string,
  objection: Parameters<typeof condition<AtLinePoint>>[2],
): Condition<AtLinePoint>[] {
  const temporary = ({ station }: LinePoint): boolean => station.control === 'remote';
  return [
    condition<AtLinePoint>(code, '3.1.2', (request) => temporary(request.linePoint) && objection(request)),
    condition<AtLinePoint>(code, '3.1.7', (request) => !temporary(request.linePoint) && objection(request)),
  ];
}

const departureRegistered = atEitherGate(
  'no-departure',
  ({ state, linePoint }) =>
    !awaitedDeparture(state, linePoint) && {
      en: `No departure towards ${linePoint.name} is registered.`,
      it: `Nessun itinerario di partenza è registrato verso il punto ${linePoint.name}.`,
    },
);

const trainIdentified = atEitherGate('train-unidentified', ({ state, linePoint }) => {
  const track = awaitedDeparture(state, linePoint)?.approach;
  return (
    track &&
    !isFree(state, track) &&
    (trainOn(state, track) ?? UNIDENTIFIED) === UNIDENTIFIED && {
      en: `Track ${track.name} is not free, and no train on it has been given its number.`,
      it: `Il binario ${track.name} non è libero e manca il numero del treno.`,
    }
  );
});

const consentGiven = atEitherGate(
  'no-consent-given',
  ({ state, linePoint }) =>
    consentAt(state, linePoint) !== 'granted' && {
      en: `No consent is in force at ${linePoint.name}.`,
      it: `Nessun consenso è in atto sul punto ${linePoint.name}.`,
    },
);

export const consentToDeparture = command({
  type: 'departure.consent',
  title: { en: 'Consent to the departure', it: 'Consenso immissione in linea' },
  clause: '3.1.2',
  roles: ['dco'],
  params: { station, linePoint },
  requires: [
    connected,
    dcoNotExcluded,
    notRemoteControlled,
    intoArea,
    ...departureRegistered,
    ...trainIdentified,
  ],
  effect: ({ state, linePoint }) => granted.set(state, linePoint, true),
});

export const withdrawConsent = command({
  type: 'departure.withdraw',
  title: { en: 'Withdraw the consent', it: 'Annullamento consenso immissione' },
  clause: '3.1.2',
  roles: ['dco'],
  params: { station, linePoint },
  requires: [connected, dcoNotExcluded, ...consentGiven],
  effect: ({ state, linePoint }) => granted.set(state, linePoint, false),
});
