import type { BrakeCause, CabView, SignalView } from '../protocol/cab';
import type { Text } from '../protocol/text';
import { curveAt, gradientOf, kmh, permittedAt, type Limits } from './braking';
import type { Motion } from './motion';
import { SELF_TEST_HOURS } from './ssb/failures';
import { modeOf, vmcOf } from './ssb/mode';
import { mayAcknowledge, mayRearm } from './ssb/panel';
import { hoursSinceSelfTest, isPressed, type SsbState } from './ssb/state';
import { RELEASE_KMH, releaseKmhAt, supervisedLimits, VIGILANTE_SECONDS } from './ssb/supervision';
import type { Train } from './train';
import { brakingOf, kmOf } from './transmitter';

const MESSAGES: Readonly<Record<BrakeCause, Text>> = {
  '37': { en: 'Ground fault, code 37', it: 'Guasto a terra, codice 37' },
  '39': { en: 'Ground fault, code 39', it: 'Guasto a terra, codice 39' },
  'lost-pi': { en: 'Lost PI', it: 'Perdita PI' },
  trip: { en: 'Train trip', it: 'Train trip' },
  '44': { en: 'Slowdown probably not managed', it: 'Probabile rallentamento non gestito' },
  vigilante: { en: 'No answer to the Vigilante', it: 'Mancata risposta al Vigilante' },
  'un-mode': { en: 'Mode UN not permitted', it: 'Modo UN non permesso' },
  'stm-unavailable': { en: 'STM unavailable', it: 'STM non disponibile' },
  overspeed: { en: 'Speed too high', it: 'Velocità eccessiva' },
  'code-sequence': { en: 'Illogical sequence of codes', it: 'Sequenza illogica di codici' },
  'onboard-fault': { en: 'Onboard fault', it: 'Guasto a bordo' },
  'ssb-failure': { en: 'The SSB has failed: isolate it', it: 'SSB guasto: isolarlo' },
};

export function viewOf({ journey, ssb, motion, itinerary, desk }: Train, now: number): CabView {
  const { state } = ssb;
  const { frontMetres, outlook } = motion;
  const limits = supervisedLimits(ssb, now);
  const next = outlook.signals[0]?.signal;
  const stop = itinerary.nextStop;
  return {
    train: journey.number,
    kind: journey.kind,
    data: state.data,
    drivenBy: desk ? 'person' : 'simulator',
    lever: desk?.lever ?? 0,
    speedKmh: Math.round(kmh(motion.speed) * 10) / 10,
    permittedKmh: Math.round(Math.min(kmh(permittedAt(limits, frontMetres)), state.data.maxSpeedKmh)),
    target: targetOf(limits, frontMetres),
    km: kmOf(motion),
    gradientPerMille: gradientOf(motion.head.circuit, journey.heading),
    mode: modeOf(ssb),
    code: state.code ?? null,
    vmcKmh: vmcOf(ssb) ?? null,
    braking: brakingOf(state),
    brakeCause: state.emergency?.cause ?? null,
    error: state.error ?? null,
    message: messageOf(state, now),
    faults: state.faults,
    hoursSinceSelfTest: hoursSinceSelfTest(state, now),
    lamps: {
      SR: isPressed(state, 'SR', now),
      PRE: isPressed(state, 'PRE', now),
      OVERRIDE: isPressed(state, 'OVERRIDE', now),
      RF: mayRearm(ssb),
      RIC: mayAcknowledge(ssb),
      vigilante: state.idleSeconds >= VIGILANTE_SECONDS.warning,
      infill: state.isInfilled === true,
      reducedRelease:
        state.announced === 'stop' && !!next && releaseKmhAt(ssb, next, now) === RELEASE_KMH.reduced,
    },
    signals: signalsSeen(motion),
    nextStop: stop
      ? {
          place: stop.place,
          metres: Math.round(itinerary.markOf(stop) - frontMetres),
          arrival: stop.arrival,
          departure: stop.departure,
        }
      : null,
    leavesAt: now < itinerary.standsUntil ? itinerary.standsUntil : null,
  };
}

function targetOf({ ceiling, targets }: Limits, frontMetres: number): CabView['target'] {
  const [first] = targets
    .filter(({ speed }) => speed < ceiling)
    .toSorted((one, other) => curveAt(one, frontMetres) - curveAt(other, frontMetres));
  if (!first) return null;
  return {
    metres: Math.round(first.metres - frontMetres),
    kmh: Math.round(kmh(first.speed)),
    ...(first.release !== undefined && { releaseKmh: Math.round(kmh(first.release)) }),
  };
}

function messageOf(state: SsbState, now: number): Text | null {
  const { emergency, error, failing } = state;
  const cause = emergency?.cause === 'ssb-failure' ? emergency.cause : (error ?? emergency?.cause);
  if (cause ?? failing.length > 0) return MESSAGES[cause ?? 'onboard-fault'];
  const hours = hoursSinceSelfTest(state, now);
  if (hours < SELF_TEST_HOURS.warning) return null;
  const left = Math.max(0, SELF_TEST_HOURS.due - hours);
  return { en: `Hours left before the self-test: ${left}`, it: `Ore mancanti all'autotest: ${left}` };
}

function signalsSeen({ outlook: { signals }, yard, frontMetres }: Motion): SignalView[] {
  const last = signals.findIndex(({ signal }) => yard.isAtStop(signal));
  return signals.slice(0, last === -1 ? undefined : last + 1).map(({ signal, metres }) => ({
    station: signal.station.code,
    name: signal.name,
    metres: Math.round(metres - frontMetres),
    aspect: yard.aspect(signal),
    degraded: yard.light('degraded', signal),
    letter: yard.light('letter', signal),
  }));
}
