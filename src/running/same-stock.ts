import { isMoving, link } from '../onboard/feed';
import type { Feature } from '../rules/feature';
import { slot, trainOf, type AreaState, type Train } from '../rules/state';
import { firstStop, type Journey } from '../timetable/journey';
import { forms, LAYOVER_MS } from '../timetable/stock-working';
import { circuitsOf, formNext, stockPassed } from '../trains/describer';
import { isDescriberDown } from '../trains/failure';
import { runningChanges } from './changes';
import { moveNotes } from './notes';
import { journeyUnderWay, scheduleOf } from './plan';

// A train that has ended its run takes the number of the one that its stock forms (All. 3, 1.2).

/** Wholly on its last track for this long, a train that does not say that its run is over has stopped. */
const STANDING_MS = 60_000;

const standingSince = slot<Train, number | undefined>('train-at-terminus-since', undefined);
/** The id of the last journey, formed of another's stock, for which this number was described. */
const formedRun = slot<Train, string | undefined>('train-formed-run', undefined);

const formedAmong = new WeakMap<readonly Journey[], readonly Journey[]>();

function formedJourneys(state: AreaState): readonly Journey[] {
  const journeys = scheduleOf(state).journeysAround(state.now, runningChanges(state));
  const formed = formedAmong.get(journeys) ?? journeys.filter(({ formedOf }) => formedOf !== undefined);
  formedAmong.set(journeys, formed);
  return formed;
}

/** One that has already been given other stock, or whose number an operator has taken back, is left alone. */
function nextWorking(state: AreaState, { number }: Train, place: string): Journey | undefined {
  const formed = formedJourneys(state).filter((each) => each.formedOf === number && each.origin === place);
  const journey = formed.length > 0 ? journeyUnderWay(state, number) : undefined;
  const next = journey && formed.find((each) => forms(journey, each));
  if (!next || circuitsOf(state, next.number).length > 0) return undefined;
  return formedRun.get(state, trainOf(next.number)) === next.id ? undefined : next;
}

export function takeNextNumber(state: AreaState, train: Train): void {
  const circuits = circuitsOf(state, train.number);
  const front = circuits.at(-1);
  const next = front?.kind === 'track' ? nextWorking(state, train, front.station.code) : undefined;
  const hasSignedOff = next && link.get(state, train) === 'off';
  const isStanding = next && (hasSignedOff || (circuits.length === 1 && !isMoving(state, train)));
  const since = isStanding ? (standingSince.get(state, train) ?? state.now) : undefined;
  standingSince.set(state, train, since);
  if (!next || since === undefined || isDescriberDown(state)) return;
  const due = Math.max(hasSignedOff ? since : since + STANDING_MS, firstStop(next).departure - LAYOVER_MS);
  if (state.now < due) state.wakeAt(train.number, due);
  else formNext(state, train.number, next.number);
}

function noteFormedRun(state: AreaState, train: Train): void {
  if (circuitsOf(state, train.number).at(-1)?.kind !== 'track') return;
  if (!formedJourneys(state).some(({ number }) => number === train.number)) return;
  formedRun.set(state, train, journeyUnderWay(state, train.number)?.id);
}

export const sameStockFeature: Feature = {
  contributes: [stockPassed.followedBy(moveNotes)],
  trainRules: [takeNextNumber, noteFormedRun],
};
