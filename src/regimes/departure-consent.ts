import { departuresTo } from '../block/block';
import type { LinePoint, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { isAwaitingTrain } from '../routes/settings';
import { command } from '../rules/command';
import { condition, type Citation } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { connected, dcoNotExcluded } from '../stations/operator';
import { isDivided, isRemote, regimeOf } from '../stations/regime';
import { trainOn, UNIDENTIFIED } from '../trains/describer';
import { procedureFor } from './ambits';

const granted = slot<LinePoint, boolean>('departure-consent', false);

function leadsIntoArea({ lineTrack, side }: LinePoint): boolean {
  return lineTrack.ends[side] !== undefined;
}

function needsConsent(state: AreaState, linePoint: LinePoint, route: Route): boolean {
  if (isDivided(state, linePoint.station)) return procedureFor(route).needs === 'consent';
  return ['SPT', 'SP', 'SPI'].includes(regimeOf.get(state, linePoint.station)) && leadsIntoArea(linePoint);
}

export function awaitedDeparture(state: AreaState, linePoint: LinePoint): Route | undefined {
  return departuresTo(state, linePoint).find((set) => isAwaitingTrain(set) && !set.destroyed)?.route;
}

/** Setting a departure at a gate asks for the consent by itself (3.1.2, 3.1.7), as does one from the DM's ambit in J-DL. */
export function consentAt(state: AreaState, linePoint: LinePoint): 'none' | 'requested' | 'granted' {
  if (isRemote(state, linePoint.station)) return 'none';
  const route = awaitedDeparture(state, linePoint);
  if (!route || !needsConsent(state, linePoint, route)) return 'none';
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

/** The same rule stands for a temporary gate, a permanent one and J-DL. */
const AT_THIS_GATE: Citation<AtLinePoint> = {
  among: ['3.1.2', '3.1.7', '3.1.6.2'],
  cited: ({ state, station }) => {
    if (isDivided(state, station)) return ['3.1.6.2'];
    return [station.control === 'remote' ? '3.1.2' : '3.1.7'];
  },
};

const notTheDcosOwn = condition<AtLinePoint>(
  'consent-not-needed',
  AT_THIS_GATE,
  ({ state, station, linePoint }) => {
    const route = isDivided(state, station) ? awaitedDeparture(state, linePoint) : undefined;
    return (
      (isRemote(state, station) || (route && !needsConsent(state, linePoint, route))) && {
        en: `In ${regimeOf.get(state, station)} that departure from ${station.code} needs no consent.`,
        it: `In ${regimeOf.get(state, station)} quella partenza da ${station.code} non richiede consenso.`,
      }
    );
  },
);

const intoArea = condition<AtLinePoint>(
  'leaves-area',
  '3.1.7',
  ({ state, station, linePoint }) =>
    !isDivided(state, station) &&
    !leadsIntoArea(linePoint) && {
      en: `Trains leave the area by ${linePoint.name} without consent.`,
      it: `Dal punto ${linePoint.name} i treni escono dall'area senza consenso.`,
    },
);

const departureRegistered = condition<AtLinePoint>(
  'no-departure',
  AT_THIS_GATE,
  ({ state, linePoint }) =>
    !awaitedDeparture(state, linePoint) && {
      en: `No departure towards ${linePoint.name} is registered.`,
      it: `Nessun itinerario di partenza è registrato verso il punto ${linePoint.name}.`,
    },
);

const trainIdentified = condition<AtLinePoint>('train-unidentified', AT_THIS_GATE, ({ state, linePoint }) => {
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

const consentGiven = condition<AtLinePoint>(
  'no-consent-given',
  AT_THIS_GATE,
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
  requires: [connected, dcoNotExcluded, notTheDcosOwn, intoArea, departureRegistered, trainIdentified],
  effect: ({ state, linePoint }) => granted.set(state, linePoint, true),
});

export const withdrawConsent = command({
  type: 'departure.withdraw',
  title: { en: 'Withdraw the consent', it: 'Annullamento consenso immissione' },
  clause: '3.1.2',
  roles: ['dco'],
  params: { station, linePoint },
  requires: [connected, dcoNotExcluded, consentGiven],
  effect: ({ state, linePoint }) => granted.set(state, linePoint, false),
});
