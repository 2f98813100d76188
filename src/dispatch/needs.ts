import { along, lengthOf } from '../line/geography';
import { segmentsAround, signalAtEnd } from '../line/graph';
import { metresAtKm } from '../line/kilometres';
import type { Circuit, Route, Signal } from '../line/model';
import { liveMotion } from '../onboard/feed';
import { isMisplaced } from '../onboard/plausibility';
import { CODE_WARNING_METRES } from '../protection/codes';
import { consentAt } from '../regimes/departure-consent';
import { holderOf, routeFrom } from '../routes/settings';
import { trainOf, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { metresPerSecond, STOCK } from '../timetable/running';
import type { Sighting } from './roster';

/** Time for points to move and barriers to close before the driver would have to brake. */
const FORMING_SECONDS = 30;

/** The next thing that a train lacks: a route from a signal, or the DCO's consent to one that is set. */
export interface Need {
  readonly signal: Signal;
  readonly awaitingConsent?: Route;
}

/** Follows a train's way ahead, as far as it is free and the driver or the SSB would soon have to brake for it. */
export function needOf(state: AreaState, train: Sighting): Need | undefined {
  const { journey, front } = train;
  let circuit = front.kind === 'throat' ? holderOf(state, front)?.route.destination : front;
  let metres = 0;
  for (let passed = 0; circuit; passed++) {
    if (circuit.kind === 'track' && circuit.station.code === journey.terminus) return undefined;
    const signal = signalAtEnd(circuit, journey.heading);
    // However far off the second signal is, the first announces it.
    if (!signal || (passed > 1 && metres > warningMetres(journey.kind, circuit))) return undefined;
    if (passed === 1 && metresToGo(state, train) > warningMetres(journey.kind, front)) return undefined;
    const set = routeFrom(state, signal);
    if (signal.kind !== 'block' && !set) return { signal };
    if (set?.destroyed) return undefined;
    if (set?.route.exit && consentAt(state, set.route.exit) === 'requested') {
      return { signal, awaitingConsent: set.route };
    }
    circuit = set?.route.destination ?? segmentsAround(signal).beyond.circuit;
    if (!isFree(state, circuit)) return undefined;
    metres += lengthOf(circuit);
  }
  return undefined;
}

/** To its next signal, so that nothing is reserved from far back. In a block section, 0 unless it says where it is. */
function metresToGo(state: AreaState, { journey, front, metres }: Sighting): number {
  const train = trainOf(journey.number);
  const entered = front.kind === 'throat' ? holderOf(state, front)?.route.destination : undefined;
  if (entered) return lengthOf(entered);
  const isLong = front.kind === 'section' && lengthOf(front) > CODE_WARNING_METRES;
  const km = isLong && !isMisplaced(state, train) ? liveMotion(state, train)?.km : undefined;
  return km === undefined
    ? 0
    : metres + lengthOf(front) / 2 - along(journey.heading, metresAtKm(state.line, km));
}

function warningMetres(kind: keyof typeof STOCK, { segments }: Circuit): number {
  const { maxSpeedKmh, braking } = STOCK[kind];
  const speed = metresPerSecond(Math.min(maxSpeedKmh, segments[0]?.speedKmh ?? maxSpeedKmh));
  return Math.max(CODE_WARNING_METRES, speed ** 2 / (2 * braking) + speed * FORMING_SECONDS);
}
