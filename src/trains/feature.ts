import { closeLineRegardless } from '../block/closure';
import { consentRegardless } from '../block/inversion';
import { spanFrom } from '../block/span';
import type { Circuit, LinePoint, Station } from '../line/model';
import { formatList } from '../protocol/orders';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import type { AtLinePoint } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import type { AreaState } from '../rules/state';
import { announceTrain, withdrawAnnouncement } from './announce';
import { handedOver, handOver, isAtBoundary } from './boundary';
import { claimants, dropClaims, reviewClaim } from './claims';
import { labelsOn, shown, trainOn, UNIDENTIFIED, unknownGone } from './describer';
import { expectedAt, expireExpected, noteEntry } from './expected';
import { declareFailure, endFailure, isDescriberDown } from './failure';
import { follow } from './following';
import { identifyTrain, unidentifyTrain } from './identify';
import { joinTrains, splitTrain } from './parts';
import { FLICKER_MS, forgetVanished, isNumberLost, vanishedTrains } from './vanished';

/** TbBA and Tbfs are for a circuit that has failed. One that bears a train's number has not. */
const noKnownTrain = condition<AtLinePoint>('train-on-line', COMMAND_TABLE, ({ state, linePoint }) => {
  const trains = spanFrom(state, linePoint).circuits.flatMap((circuit) => trainOn(state, circuit) ?? []);
  return [...new Set(trains)]
    .filter((train) => train !== UNIDENTIFIED)
    .map((train) => ({
      en: `The describer has train ${train} on that line.`,
      it: `Il train describer indica il treno ${train} su quel binario di linea.`,
    }));
});

function waysIn({ linePoints }: Station): LinePoint[] {
  return [...linePoints.values()].filter(isAtBoundary);
}

function sharedBy(state: AreaState, track: Circuit): string {
  const labels = labelsOn(state, track);
  return formatList(labels.length > 1 ? labels.map(shown) : []);
}

function announcedAt(state: AreaState, linePoint: LinePoint): string {
  return formatList(
    expectedAt(state, linePoint).map(({ train, minutesLate }) =>
      minutesLate === undefined ? train : `${train}:${minutesLate}`,
    ),
  );
}

export const trainsFeature: Feature = {
  commands: [
    identifyTrain,
    unidentifyTrain,
    splitTrain,
    joinTrains,
    announceTrain,
    withdrawAnnouncement,
    declareFailure,
    endFailure,
  ],
  contributes: [
    consentRegardless.restrainedBy(noKnownTrain),
    closeLineRegardless.restrainedBy(noKnownTrain),
    unknownGone.followedBy(dropClaims),
  ],
  onReport: follow,
  settle: expireExpected,
  controls: (station) => [
    ...forEach(station.circuits.values(), 'train', (state, circuit) => trainOn(state, circuit) ?? 'none'),
    ...forEach(
      [...station.circuits.values()].filter(({ kind }) => kind === 'track'),
      'shared-by',
      sharedBy,
    ),
    ...forEach(waysIn(station), 'expected', announcedAt),
  ],
  displays: (station) => forEach(waysIn(station), 'handed-over', handedOver.get),
  knownTrains: (state) => [...vanishedTrains(state), ...claimants(state)],
  trainRules: [reviewClaim, forgetVanished, noteEntry, handOver],
  trainAlarms: [{ kind: 'number-lost', cause: isNumberLost, delayMs: () => FLICKER_MS + 1000 }],
  centreControls: { describer: (state) => (isDescriberDown(state) ? 'failed' : 'working') },
};
