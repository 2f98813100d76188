import { formatList } from '../protocol/orders';
import { letterPutOut } from '../regimes/letters';
import { signalWaits } from '../routes/signals';
import type { Feature, TrainReadings } from '../rules/feature';
import type { AreaState, Train } from '../rules/state';
import { cameBack, drewBack, ranUnseen, reportedOver } from '../trains/flicker';
import { reportedNear, reportOverdue } from '../trains/origin';
import { mayBeAnUnknown } from '../trains/vanished';
import { ONBOARD_ALARMS, selfTestOf } from './alarms';
import { endCodelessRun } from './code-limit';
import { originWaits } from './departure';
import { link, motion, noticeSilence, status, trainData, type Status } from './feed';
import { closeFile, keepFile, trainsOnFile } from './file';
import { ceilingKmh, limitOf } from './limits';
import { followPassing, signalPassed, inferFromReappearance, undoSlip, undoStep } from './passing';
import { noteStand, overdueAt, reportsNear, reportsOver } from './reach';
import { report, signOff } from './report';
import { enterData, formatData } from './train-data';
import { isDescribed, keepCompany, origin } from './whereabouts';

function followPresence(state: AreaState, train: Train): void {
  const [now, isOnTheLine] = [link.get(state, train), isDescribed(state, train)];
  if (now === 'off' && !isOnTheLine) closeFile(state, train);
  else keepFile(state, train, isOnTheLine || now === 'live' || mayBeAnUnknown(state, train));
}

function fromStatus(read: (reported: Status) => string): TrainReadings[string] {
  return (state, train) => {
    const reported = status.get(state, train);
    return reported ? read(reported) : 'unknown';
  };
}

function formatKmh(kmh: number | undefined): string {
  return kmh === Infinity ? 'none' : String(kmh ?? 'unknown');
}

export const onboardFeature: Feature = {
  commands: [report, enterData, signOff],
  contributes: [
    signalPassed.followedBy(endCodelessRun),
    reportedNear.answeredBy(reportsNear),
    reportedOver.answeredBy(reportsOver),
    reportOverdue.answeredBy(overdueAt),
    drewBack.followedBy(undoStep),
    cameBack.followedBy(undoSlip),
    ranUnseen.followedBy(inferFromReappearance),
    signalWaits.answeredBy(originWaits),
    letterPutOut.when((state, route) => originWaits(state, route).length > 0),
  ],
  knownTrains: trainsOnFile,
  trainRules: [keepCompany, followPassing, noteStand, noticeSilence, followPresence],
  trainAlarms: ONBOARD_ALARMS,
  trainControls: {
    link: link.get,
    'ssb-mode': fromStatus(({ mode }) => mode),
    ceiling: (state, train) => formatKmh(ceilingKmh(state, train)),
    limit: (state, train) => formatKmh(limitOf(state, train)?.kmh ?? Infinity),
    'limit-cause': (state, train) => limitOf(state, train)?.cause ?? 'none',
    speed: (state, train) => motion.get(state, train)?.speedKmh.toFixed(0) ?? 'unknown',
    km: (state, train) => motion.get(state, train)?.km?.toFixed(3) ?? 'unknown',
    code: fromStatus(({ code }) => code ?? 'none'),
    braking: fromStatus(({ braking }) => braking),
    error: fromStatus(({ error }) => error ?? 'none'),
    faults: fromStatus(({ faults }) => formatList(faults)),
    'self-test': selfTestOf,
    data: (state, train) => formatData(trainData.get(state, train)),
    origin: (state, train) => origin.get(state, train) ?? 'none',
  },
};
