import { forEach, type Feature } from '../rules/feature';
import { aspectOf, authorityOf } from './aspects';
import { countedSections, resetAxleCounter, resets, voidOvertakenResets } from './axle-counter';
import { blockAt, closed, isForDepartures } from './block';
import { closeLine, reopenLine } from './closure';
import { consentToInversion, requestAt, requestInversion, withdrawInversion } from './inversion';

export const blockFeature: Feature = {
  commands: [
    requestInversion,
    withdrawInversion,
    consentToInversion,
    resetAxleCounter,
    closeLine,
    reopenLine,
  ],
  onReport: voidOvertakenResets,
  controls: ({ signals, linePoints }) => [
    ...forEach(signals.values(), 'signal', (state, signal) =>
      authorityOf(state, signal) ? 'clear' : 'stop',
    ),
    ...forEach(signals.values(), 'aspect', aspectOf),
    ...forEach(linePoints.values(), 'block', (state, end) =>
      isForDepartures(state, end) ? 'departures' : 'arrivals',
    ),
    ...forEach(linePoints.values(), 'block-request', requestAt),
    ...forEach(linePoints.values(), 'line', (state, end) =>
      closed.get(state, blockAt(end)) ? 'closed' : 'in-service',
    ),
  ],
  outputs: (station) => [
    ...forEach(station.signals.values(), 'aspect', aspectOf),
    ...forEach(countedSections(station), 'reset', (state, section) => String(resets.get(state, section))),
  ],
};
