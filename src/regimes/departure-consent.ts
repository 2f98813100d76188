import { departuresTo } from '../block/block';
import type { LinePoint, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { formationWaits } from '../routes/locking';
import { isAwaitingTrain } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition, type Citation, type Condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { connected, dcoNotExcluded } from '../stations/operator';
import { isDivided, isRemote, regimeOf } from '../stations/regime';
import { isNumber, labelTowards, UNIDENTIFIED } from '../trains/describer';
import { procedureFor } from './ambits';

export type Consent = 'none' | 'requested' | 'granted';

const granted = slot<LinePoint, boolean>('departure-consent', false);
/** Whether the last consent came from automatic route setting, which the post is shown (All. 3, 1.4). */
const automatic = slot<LinePoint, boolean>('departure-consent-automatic', false);

export const AUTO_ROUTING_ID = 'auto-routing';

export function consentGiver(state: AreaState, linePoint: LinePoint): 'none' | 'automatic' | 'dco' {
  if (!granted.get(state, linePoint)) return 'none';
  return automatic.get(state, linePoint) ? 'automatic' : 'dco';
}

export function grantConsent(state: AreaState, linePoint: LinePoint, isAutomatic = false): void {
  granted.set(state, linePoint, true);
  automatic.set(state, linePoint, isAutomatic);
}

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
export function consentAt(state: AreaState, linePoint: LinePoint): Consent {
  if (isRemote(state, linePoint.station)) return 'none';
  const route = awaitedDeparture(state, linePoint);
  if (!route || !needsConsent(state, linePoint, route)) return 'none';
  return granted.get(state, linePoint) ? 'granted' : 'requested';
}

function consentWaits(state: AreaState, { exit }: Route): Wait[] {
  return exit && consentAt(state, exit) === 'requested' ? ['consent'] : [];
}

/** A consent is kept only while its route is registered (3.1.7), so it never serves a second train. */
function lapseConsents(state: AreaState, station: Station): void {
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

export function departureRegistered(citation: Citation<AtLinePoint>): Condition<AtLinePoint> {
  return condition<AtLinePoint>(
    'no-departure',
    citation,
    ({ state, linePoint }) =>
      !awaitedDeparture(state, linePoint) && {
        en: `No departure towards ${linePoint.name} is registered.`,
        it: `Nessun itinerario di partenza è registrato verso il punto ${linePoint.name}.`,
      },
  );
}

const trainIdentified = condition<AtLinePoint>('train-unidentified', AT_THIS_GATE, ({ state, linePoint }) => {
  const track = awaitedDeparture(state, linePoint)?.approach;
  return (
    track &&
    !isFree(state, track) &&
    !isNumber(labelTowards(state, track, linePoint.side) ?? UNIDENTIFIED) && {
      en: `Track ${track.name} is not free, and no train on it has been given its number.`,
      it: `Il binario ${track.name} non risulta libero e manca il numero del treno.`,
    }
  );
});

export function consentGiven(
  citation: Citation<AtLinePoint>,
  consentOf: (state: AreaState, linePoint: LinePoint) => Consent,
): Condition<AtLinePoint> {
  return condition<AtLinePoint>(
    'no-consent-given',
    citation,
    ({ state, linePoint }) =>
      consentOf(state, linePoint) !== 'granted' && {
        en: `No consent is in force at ${linePoint.name}.`,
        it: `Nessun consenso è in atto sul punto ${linePoint.name}.`,
      },
  );
}

export const consentToDeparture = command({
  type: 'departure.consent',
  title: { en: 'Consent to the departure', it: 'Consenso immissione in linea' },
  clause: '3.1.2',
  roles: ['dco'],
  params: { station, linePoint },
  requires: [
    connected,
    dcoNotExcluded,
    notTheDcosOwn,
    intoArea,
    departureRegistered(AT_THIS_GATE),
    trainIdentified,
  ],
  effect: ({ state, actor, linePoint }) => grantConsent(state, linePoint, actor.id === AUTO_ROUTING_ID),
});

export const withdrawConsent = command({
  type: 'departure.withdraw',
  title: { en: 'Withdraw the consent', it: 'Annullamento consenso immissione' },
  clause: '3.1.2',
  roles: ['dco'],
  params: { station, linePoint },
  requires: [connected, dcoNotExcluded, consentGiven(AT_THIS_GATE, consentAt)],
  effect: ({ state, linePoint }) => granted.set(state, linePoint, false),
});

export const departureConsentFeature: Feature = {
  commands: [consentToDeparture, withdrawConsent],
  contributes: [
    signalWaits.answeredBy(consentWaits),
    // In J-DL the boundary points open only once both operators have spoken (3.1.6.2).
    formationWaits.answeredBy((state, route) =>
      isDivided(state, route.station) ? consentWaits(state, route) : [],
    ),
  ],
  settle: lapseConsents,
  controls: ({ linePoints }) => [
    ...forEach(linePoints.values(), 'consent', consentAt),
    ...forEach(linePoints.values(), 'consent-by', consentGiver),
  ],
};
