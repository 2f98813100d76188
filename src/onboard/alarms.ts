import type { TrainAlarmSource } from '../rules/feature';
import type { AreaState, Train } from '../rules/state';
import { linked } from '../stations/equipment';
import { circuitsOf } from '../trains/describer';
import { link, status } from './feed';
import { forbiddenLevel, isMisplaced, misplacedLevel } from './plausibility';
import { findings } from './report';
import { isDescribed } from './whereabouts';

/** The train and the field report separately, and one may be a little behind the other. */
const CATCH_UP_MS = 15_000;
/** Prescrizione ETCS/SCMT a.6 */
const SELF_TEST_HOURS = { firstWarning: 21, due: 24 };

/** `ok`, the hours that are left, or `overdue`. */
export function selfTestOf(state: AreaState, train: Train): string {
  const hours = status.get(state, train)?.hours;
  if (hours === undefined) return 'unknown';
  if (hours < SELF_TEST_HOURS.firstWarning) return 'ok';
  return hours < SELF_TEST_HOURS.due ? `${SELF_TEST_HOURS.due - hours}h` : 'overdue';
}

function onboardFaults(state: AreaState, train: Train): string | false {
  const { mode, faults = [] } = status.get(state, train) ?? {};
  const failed = [
    ...(mode === 'ISOLATED' ? [mode] : []),
    ...faults.filter((fault) => !fault.endsWith('-ground')),
  ];
  return failed.join(' ') || false;
}

function groundFault(state: AreaState, train: Train): string | false {
  const error = status.get(state, train)?.error ?? '';
  return ['37', '39', '44', 'lost-pi'].includes(error) && error;
}

export const ONBOARD_ALARMS: readonly TrainAlarmSource[] = [
  {
    kind: 'silence',
    cause: (state, train) => link.get(state, train) === 'stale' && isDescribed(state, train),
    // With its PdS lost too, it is the centre that has not been hearing: after a restart, for one.
    delayMs: (state, train) =>
      circuitsOf(state, train.number).every(({ station }) => linked.get(state, station)) ? 0 : CATCH_UP_MS,
  },
  {
    kind: 'position',
    cause: isMisplaced,
    delayMs: (state, train) => (isDescribed(state, train) ? 0 : CATCH_UP_MS),
  },
  { kind: 'mode-change', cause: (state, train) => findings.get(state, train).mode ?? false },
  { kind: 'code-sequence', cause: (state, train) => findings.get(state, train).code ?? false },
  { kind: 'overspeed', cause: (state, train) => findings.get(state, train).overspeed ?? false },
  { kind: 'emergency-brake', cause: (state, train) => status.get(state, train)?.braking === 'emergency' },
  { kind: 'trip', cause: (state, train) => status.get(state, train)?.error === 'trip' },
  { kind: 'onboard-fault', cause: onboardFaults },
  { kind: 'ground-fault', cause: groundFault },
  {
    kind: 'level',
    cause: (state, train) => forbiddenLevel(state, train) || misplacedLevel(state, train),
    delayMs: (state, train) => (forbiddenLevel(state, train) ? 0 : CATCH_UP_MS),
  },
  {
    kind: 'self-test',
    cause: (state, train) =>
      !['ok', 'unknown'].includes(selfTestOf(state, train)) && selfTestOf(state, train),
  },
];
