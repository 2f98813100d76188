import { TRAIN_STATUSES, type TrainStatus } from '../protocol/punctuality';
import type { Figures, ReportedTrain, Summary } from '../protocol/punctuality-report';

export function figuresOf(delaysSeconds: readonly (number | null)[]): Figures {
  const known = delaysSeconds.flatMap((seconds) => (seconds === null ? [] : Math.max(0, seconds)));
  const timed = known.length;
  const percentWithin = (minutes: number): number =>
    Math.round((1000 * known.filter((seconds) => seconds <= minutes * 60).length) / timed) / 10;
  const ifAny = (value: number): number | null => (timed === 0 ? null : value);
  return {
    timed,
    within5MinPercent: ifAny(percentWithin(5)),
    within15MinPercent: ifAny(percentWithin(15)),
    meanDelaySeconds: ifAny(Math.round(known.reduce((sum, seconds) => sum + seconds, 0) / timed)),
    worstDelaySeconds: ifAny(known.reduce((worst, seconds) => Math.max(worst, seconds), 0)),
  };
}

export function summaryOf(trains: readonly ReportedTrain[]): Summary {
  const count = (counts: (train: ReportedTrain) => boolean): number => trains.filter(counts).length;
  const statuses = Object.keys(TRAIN_STATUSES).map((each) => [each, count(({ status }) => status === each)]);
  return {
    trains: trains.length,
    statuses: Object.fromEntries(statuses) as Record<TrainStatus, number>,
    added: count(({ added }) => added),
    endedShort: count(({ endsShort }) => endsShort),
    ...figuresOf(trains.map(({ arrival }) => arrival.delaySeconds)),
  };
}
