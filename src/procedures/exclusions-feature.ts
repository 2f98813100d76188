import { status } from '../onboard/feed';
import { reported, type Reported } from '../onboard/report';
import { frontOf, stationsConcerned } from '../onboard/whereabouts';
import { exclusionOf } from '../protection/modes';
import { SSB_FUNCTIONS, type Awaited } from '../protocol/onboard';
import { formatExclusions } from '../protocol/orders';
import type { Feature } from '../rules/feature';
import type { AreaState, Train } from '../rules/state';
import { awaited } from './communications';
import { awaitedConfirmations, confirmNotice } from './exclusion-notices';
import { orderExclusion } from './exclusion-order';
import { dropExclusions, exclusions, isBehind, stationsAhead, type Exclusion } from './exclusions';
import {
  acknowledgeExclusion,
  awaitedAcknowledgement,
  failedIn,
  reportExclusion,
  unanswered,
} from './onboard-exclusion';
import { mustStand } from './restart-feature';
import { stationsOfSpot } from './spots';

/** Time to bring a function back in after its order has run out. */
const REINCLUSION_MS = 60_000;

function isKnown(
  state: AreaState,
  train: Train,
  name: Exclusion['name'],
  cause?: Exclusion['cause'],
): boolean {
  return exclusions
    .get(state, train)
    .some((each) => (each.name === name || each.name === 'SSB') && each.cause === (cause ?? each.cause));
}

function awaitedReport(state: AreaState, train: Train): Awaited[] {
  const untold = failedIn(status.get(state, train)).filter((name) => !isKnown(state, train, name, 'onboard'));
  return untold.length > 0 && frontOf(state, train)
    ? [{ command: reportExclusion.type, post: 'driver' }]
    : [];
}

/** IEAT 21.4 */
function unordered(state: AreaState, train: Train): string | false {
  const { faults = [] } = status.get(state, train) ?? {};
  return (
    SSB_FUNCTIONS.filter(
      (name) => faults.includes(exclusionOf(name, 'ground')) && !isKnown(state, train, name),
    ).join(' ') || false
  );
}

function dropRepaired(state: AreaState, { train, before, now }: Reported): void {
  if (now.mode === 'ISOLATED') return;
  const repaired = failedIn(before).filter((name) => !failedIn(now).includes(name));
  dropExclusions(state, train, ({ name, cause }) => cause === 'onboard' && repaired.includes(name));
}

export const exclusionsFeature: Feature = {
  commands: [reportExclusion, acknowledgeExclusion, orderExclusion, confirmNotice],
  contributes: [
    reported.followedBy(dropRepaired),
    mustStand.when((state, train) => unanswered(state, train) !== undefined),
    ...[awaitedReport, awaitedAcknowledgement, awaitedConfirmations].map(awaited.answeredBy),
    stationsConcerned.answeredBy((state, train) =>
      exclusions
        .get(state, train)
        .flatMap((each) => [...stationsOfSpot(state, each.unanswered), ...stationsAhead(state, train, each)]),
    ),
  ],
  trainRules: [(state, train) => dropExclusions(state, train, (each) => isBehind(state, train, each))],
  trainAlarms: [{ kind: 'unordered-exclusion', cause: unordered, delayMs: () => REINCLUSION_MS }],
  trainControls: { exclusions: (state, train) => formatExclusions(exclusions.get(state, train)) },
};
