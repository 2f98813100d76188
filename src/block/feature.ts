import type { LinePoint } from '../line/model';
import { crossingNeeded } from '../routes/crossings';
import { signalWaits } from '../routes/signals';
import { forEach, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { isClear } from '../stations/equipment';
import { aspectOf, authorityOf } from './aspects';
import { countedSections, resetAxleCounter, resets, voidOvertakenResets } from './axle-counter';
import { blockAt, isClosedAt, isForDepartures, stabilisedBy } from './block';
import { closeLine, closeLineRegardless, reopenLine } from './closure';
import {
  consentRegardless,
  consentToInversion,
  requestAt,
  requestInversion,
  withdrawInversion,
} from './inversion';
import { forceSections, isTrainComing, lineWaits, workNeighboursCrossings } from './sections';

function lineAt(state: AreaState, linePoint: LinePoint): string {
  if (!isClosedAt(state, linePoint)) return 'in-service';
  return stabilisedBy.get(state, blockAt(linePoint)) === undefined ? 'closed' : 'stabilised';
}

export const blockFeature: Feature = {
  commands: [
    requestInversion,
    withdrawInversion,
    consentToInversion,
    consentRegardless,
    resetAxleCounter,
    closeLine,
    closeLineRegardless,
    reopenLine,
  ],
  contributes: [signalWaits.answeredBy(lineWaits), crossingNeeded.when(isTrainComing)],
  onReport: voidOvertakenResets,
  settle: (state, station) => {
    forceSections(state, station);
    workNeighboursCrossings(state, station);
  },
  controls: ({ signals, linePoints }) => [
    ...forEach(signals.values(), 'signal', (state, signal) =>
      authorityOf(state, signal) ? 'clear' : 'stop',
    ),
    ...forEach(linePoints.values(), 'block', (state, end) =>
      isForDepartures(state, end) ? 'departures' : 'arrivals',
    ),
    ...forEach(linePoints.values(), 'block-request', requestAt),
    ...forEach(linePoints.values(), 'line', lineAt),
    ...forEach(linePoints.values(), 'stretch', (state, { lineTrack }) =>
      lineTrack.sections.every((section) => isClear(state, section)) ? 'free' : 'occupied',
    ),
  ],
  displays: ({ signals }) => forEach(signals.values(), 'aspect', aspectOf),
  outputs: (station) =>
    forEach(countedSections(station), 'reset', (state, section) => String(resets.get(state, section))),
};
