import { segmentsAround, signalAtEnd } from '../line/graph';
import type { Circuit, Route, Signal } from '../line/model';
import { CODE_WARNING_METRES } from '../protection/codes';
import { consentAt } from '../regimes/departure-consent';
import { holderOf, routeFrom } from '../routes/settings';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { lengthOf } from '../line/geography';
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
export function needOf(state: AreaState, { journey, front }: Sighting): Need | undefined {
  let circuit = front.kind === 'throat' ? holderOf(state, front)?.route.destination : front;
  let metres = 0;
  for (let passed = 0; circuit; passed++) {
    if (circuit.kind === 'track' && circuit.station.code === journey.terminus) return undefined;
    const signal = signalAtEnd(circuit, journey.heading);
    // However far off the second signal is, the first announces it.
    if (!signal || (passed > 1 && metres > warningMetres(journey.kind, circuit))) return undefined;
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

function warningMetres(kind: keyof typeof STOCK, { segments }: Circuit): number {
  const { maxSpeedKmh, braking } = STOCK[kind];
  const speed = metresPerSecond(Math.min(maxSpeedKmh, segments[0]?.speedKmh ?? maxSpeedKmh));
  return Math.max(CODE_WARNING_METRES, speed ** 2 / (2 * braking) + speed * FORMING_SECONDS);
}
