import { orientation } from '../block/block';
import { approachOf, circuitBeyond, circuitById, signalsLeaving } from '../line/graph';
import type { Circuit, Signal, Station } from '../line/model';
import { SIDES, type Side } from '../protocol/names';
import { holderOf } from '../routes/settings';
import { question } from '../rules/question';
import { trainOf, type AreaState, type Train } from '../rules/state';
import { isFree } from '../stations/equipment';
import { circuitsOf } from '../trains/describer';
import { filed } from './file';

type Whereabouts = {
  /** The circuit under its front. It is ahead of the describer's once the train has run into an occupied one. */
  readonly front: string;
  /** The describer's front, and the one before it. */
  readonly described: string;
  readonly behind?: string;
  readonly heading?: Side;
  /** Its number has gone from the describer, and nothing says where to. */
  readonly isLost?: true;
  /** It was taken away by hand, or went where a run can end: anywhere else, the number is a new train's. */
  readonly hasEnded?: true;
};

const whereabouts = filed<Whereabouts | undefined>('train-whereabouts', undefined);
/** The PdS on whose track it was first identified, until it has left. */
export const origin = filed<string | undefined>('train-origin', undefined);

/** The PdS, besides those around it, that have to do with a train. */
export const stationsConcerned = question<Train, Station>('stations-concerned');

/** Undefined for a train that has not been described, has left the area, or has lost its number. */
export function frontOf(state: AreaState, train: Train): Circuit | undefined {
  const found = whereabouts.get(state, train);
  return found && !found.isLost ? circuitById(state.line, found.front) : undefined;
}

/** Where its front is or, for as long as its file is open, where it last was. */
export function lastFrontOf(state: AreaState, train: Train): Circuit | undefined {
  const found = whereabouts.get(state, train);
  return found && circuitById(state.line, found.front);
}

/** Undefined until a train on a station track has moved. */
export function headingOf(state: AreaState, train: Train): Side | undefined {
  return whereabouts.get(state, train)?.heading;
}

export function isDescribed(state: AreaState, { number }: Train): boolean {
  return circuitsOf(state, number).length > 0;
}

export function isOnApproach(state: AreaState, train: Train, signal: Signal): boolean {
  const approach = approachOf(signal);
  const found = whereabouts.get(state, train);
  if (found && found.front !== found.described) return frontOf(state, train) === approach;
  return circuitsOf(state, train.number).includes(approach);
}

export function keepCompany(state: AreaState, train: Train): void {
  const circuits = [...circuitsOf(state, train.number), frontOf(state, train)];
  const start = state.line.stations.get(origin.get(state, train) ?? '');
  state.accompany(train, [
    ...circuits.flatMap((each) => each?.watchers ?? []),
    ...(start ? [start] : []),
    ...stationsConcerned.ask(state, train),
  ]);
}

/** Catches up with the describer. Gives the signal that the train has just gone past, if any. */
export function followDescriber(state: AreaState, train: Train): Signal | undefined {
  const circuits = circuitsOf(state, train.number);
  const [front, last] = [circuits.at(-1), whereabouts.get(state, train)];
  const known = last?.isLost ? undefined : last;
  if (!front || front.id === known?.described) return undefined;
  const isFirst = !last || (last.hasEnded && last.front !== front.id);
  if (isFirst && circuits.some(({ kind }) => kind === 'track')) origin.set(state, train, front.station.code);
  if (front.kind === 'section' || front.station.code !== origin.get(state, train))
    origin.set(state, train, undefined);

  const former = known && circuitById(state.line, known.described);
  // A circuit ahead that was occupied for a moment takes the number and gives it back.
  const isSetBack = former && front.id === known.behind && !circuits.includes(former);
  // One field report may bring it on by several circuits.
  const entered = former && circuits[circuits.indexOf(former) + 1];
  const stepped = former && entered && !isSetBack ? headingBetween(former, entered) : undefined;
  const kept = isSetBack || front.id === last?.front ? last?.heading : undefined;
  const unseen = last?.isLost && !last.hasEnded ? last.heading : undefined;
  const heading = stepped ?? kept ?? presumedHeading(state, front) ?? unseen;
  whereabouts.set(state, train, { front: front.id, described: front.id, behind: former?.id, heading });
  return former && stepped && known.front === known.described
    ? signalsLeaving(former).find((signal) => circuitBeyond(signal) === entered)
    : undefined;
}

/** A train is only taken to be ahead of the describer while the circuit there is not free. */
export function noticeLoss(state: AreaState, train: Train): void {
  const known = whereabouts.get(state, train);
  if (!known || known.isLost) return;
  if (known.front !== known.described && !isFree(state, circuitById(state.line, known.front))) return;
  if (isDescribed(state, train)) {
    whereabouts.set(state, train, { ...known, front: known.described });
    return;
  }
  const last = circuitById(state.line, known.front);
  const isWayOut = last.lineTrack !== undefined && !(last.lineTrack.ends.A && last.lineTrack.ends.B);
  const hasEnded = last.kind === 'track' || isWayOut || !isFree(state, last);
  whereabouts.set(state, train, { ...known, isLost: true, ...(hasEnded && { hasEnded }) });
}

/** The trains that start from a track and have lost their number on it, as a long failure of its circuit makes them. */
export function lostAtOrigin(state: AreaState, track: Circuit): Train[] {
  return [...origin.all(state).keys()].map(trainOf).filter((train) => {
    const known = whereabouts.get(state, train);
    return known?.isLost && known.front === track.id;
  });
}

/** For a train known to be beyond a signal although the describer cannot show it. */
export function moveBeyond(state: AreaState, train: Train, signal: Signal): void {
  const known = whereabouts.get(state, train);
  if (known)
    whereabouts.set(state, train, { ...known, front: circuitBeyond(signal).id, heading: signal.heading });
}

/** For one that was wrongly taken to be beyond a signal. */
export function moveBack(state: AreaState, train: Train): void {
  const known = whereabouts.get(state, train);
  if (known) whereabouts.set(state, train, { ...known, front: known.described });
}

export function headingBetween(from: Circuit, to: Circuit): Side | undefined {
  return SIDES.find((side) =>
    from.segments.some(({ ends }) => ends[side].towards[side].some(({ circuit }) => circuit === to)),
  );
}

function presumedHeading(state: AreaState, circuit: Circuit): Side | undefined {
  if (circuit.lineTrack) return orientation.get(state, circuit.lineTrack.block);
  return holderOf(state, circuit)?.route.signal.heading;
}
