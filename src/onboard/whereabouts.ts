import { orientation } from '../block/block';
import { approachOf, circuitBeyond, circuitById, signalsLeaving } from '../line/graph';
import type { Circuit, Signal, Station } from '../line/model';
import { SIDES, type Side } from '../protocol/names';
import { holderOf } from '../routes/settings';
import { question } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { circuitsOf } from '../trains/describer';
import { filed } from './file';

type Whereabouts = {
  /** The circuit under its front. It is ahead of the describer's once the train has run into an occupied one. */
  readonly front: string;
  /** The describer's front, and the one before it. */
  readonly described: string;
  readonly behind?: string;
  readonly heading?: Side;
};

const whereabouts = filed<Whereabouts | undefined>('train-whereabouts', undefined);
/** The PdS on whose track it was first identified, until it has left. */
export const origin = filed<string | undefined>('train-origin', undefined);

/** The PdS, besides those around it, that have to do with a train. */
export const stationsConcerned = question<Train, Station>('stations-concerned');

/** Where it is or, if the describer has lost it, where it last was. */
export function frontOf(state: AreaState, train: Train): Circuit | undefined {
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
  if (found && found.front !== found.described) return found.front === approach.id;
  return circuitsOf(state, train.number).includes(approach);
}

export function keepCompany(state: AreaState, train: Train): void {
  const circuits = [...circuitsOf(state, train.number), frontOf(state, train)];
  state.accompany(train, [
    ...circuits.flatMap((each) => each?.watchers ?? []),
    ...stationsConcerned.ask(state, train),
  ]);
}

/** Catches up with the describer. Gives the signal that the train has just gone past, if any. */
export function followDescriber(state: AreaState, train: Train): Signal | undefined {
  const circuits = circuitsOf(state, train.number);
  const [front, known] = [circuits.at(-1), whereabouts.get(state, train)];
  if (!front || front.id === known?.described) return undefined;
  if (front.kind === 'section') origin.set(state, train, undefined);
  else if (!known && circuits.some(({ kind }) => kind === 'track'))
    origin.set(state, train, front.station.code);

  const former = known && circuitById(state.line, known.described);
  // A circuit ahead that was occupied for a moment takes the number and gives it back.
  const isSetBack = former && front.id === known.behind && !circuits.includes(former);
  const stepped = former && !isSetBack ? headingBetween(former, front) : undefined;
  const heading = isSetBack ? known.heading : (stepped ?? presumedHeading(state, front));
  whereabouts.set(state, train, { front: front.id, described: front.id, behind: former?.id, heading });
  const wasAhead = known?.front !== known?.described;
  return former && stepped && !wasAhead
    ? signalsLeaving(former).find((signal) => circuitBeyond(signal) === front)
    : undefined;
}

/** For a train known to be beyond a signal although the describer cannot show it. */
export function moveBeyond(state: AreaState, train: Train, signal: Signal): void {
  const known = whereabouts.get(state, train);
  if (known)
    whereabouts.set(state, train, { ...known, front: circuitBeyond(signal).id, heading: signal.heading });
}

function headingBetween(from: Circuit, to: Circuit): Side | undefined {
  return SIDES.find((side) =>
    from.segments.some(({ ends }) => ends[side].towards[side].some(({ circuit }) => circuit === to)),
  );
}

function presumedHeading(state: AreaState, circuit: Circuit): Side | undefined {
  if (circuit.lineTrack) return orientation.get(state, circuit.lineTrack.block);
  return holderOf(state, circuit)?.route.signal.heading;
}
