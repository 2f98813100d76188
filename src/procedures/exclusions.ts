import { along, metresOf, placeOf } from '../line/geography';
import { approachOf, signalById, stationByCode } from '../line/graph';
import { signalMetres } from '../line/kilometres';
import type { Signal, Station } from '../line/model';
import { filed } from '../onboard/file';
import { frontOf, headingOf } from '../onboard/whereabouts';
import type { Fields } from '../protocol/formulas';
import type { Side } from '../protocol/names';
import type { Post } from '../protocol/onboard';
import type { ListedExclusion } from '../protocol/orders';
import type { Text } from '../protocol/text';
import type { AreaState, Train } from '../rules/state';
import { word } from './communications';
import { postOf } from './posts';
import type { Spot } from './spots';
import { signalText } from './wording';

// The SSB, or a function of it, that a train is known to run without, and the posts that must hear of it.

/** `from` and `until` are a PdS's code, a signal's id, or empty: where the train stands, and the end of its run. */
export type Exclusion = Readonly<Pick<ListedExclusion, 'name' | 'cause' | 'from' | 'until'>> & {
  readonly heading?: Side;
  /** Where the driver called from, until the call is answered. */
  readonly unanswered?: Spot;
  readonly informed: readonly Post[];
};

export const exclusions = filed<readonly Exclusion[]>('train-exclusions', []);

function isSame(one: Exclusion, other: Exclusion): boolean {
  return one.name === other.name && one.cause === other.cause && one.from === other.from;
}

export function saveExclusion(state: AreaState, train: Train, exclusion: Exclusion): void {
  exclusions.set(state, train, [
    ...exclusions.get(state, train).filter((each) => !isSame(each, exclusion)),
    exclusion,
  ]);
}

export function dropExclusions(
  state: AreaState,
  train: Train,
  hasEnded: (exclusion: Exclusion) => boolean,
): void {
  exclusions.set(
    state,
    train,
    exclusions.get(state, train).filter((each) => !hasEnded(each)),
  );
}

function signalNamed({ line }: AreaState, name: string): Signal | undefined {
  return name.includes('/') ? signalById(line, name) : undefined;
}

function metresAt(state: AreaState, name: string): number {
  const signal = signalNamed(state, name);
  return signal ? signalMetres(state.line, signal) : placeOf(state.line, name).metres;
}

/** From the middle of the train's block section, or of its PdS: positive while the place is still to come. */
export function metresTo(state: AreaState, train: Train, name: string, heading: Side): number {
  const front = frontOf(state, train);
  return front ? along(heading, metresAt(state, name) - metresOf(state.line, front)) : 0;
}

/** Whether the train has yet to pass a signal. Within its PdS, the middle says nothing of that. */
export function isShortOf(state: AreaState, train: Train, signal: Signal): boolean {
  const front = frontOf(state, train);
  if (front?.kind !== 'throat' || front.station !== signal.station)
    return metresTo(state, train, signal.id, signal.heading) > 0;
  const ends = front.segments.map(({ ends: { A, B } }) =>
    along(signal.heading, (A.metres + B.metres) / 2 - signal.node.metres),
  );
  return approachOf(signal) === front || Math.max(...ends) < 0;
}

/** An ordered exclusion ends at the home signal of its last PdS; one for an onboard fault, on leaving it. */
export function isBehind(state: AreaState, train: Train, { until, cause, heading }: Exclusion): boolean {
  if (until === '' || !heading || !frontOf(state, train)) return false;
  const signal = signalNamed(state, until);
  if (signal) return !isShortOf(state, train, signal);
  const metres = metresTo(state, train, until, heading);
  return cause === 'ground' ? metres <= 0 : metres < 0;
}

/** The PdS that it will still reach with the exclusion. One ordered at a single signal concerns no other. */
export function stationsAhead(state: AreaState, train: Train, exclusion: Exclusion): Station[] {
  const { from, until, heading = headingOf(state, train) } = exclusion;
  if (!heading || (from !== '' && from === until)) return [];
  const reach = (name: string): number => metresTo(state, train, name, heading);
  const last = signalNamed(state, until);
  const [first, end] = [
    from === '' ? 0 : reach(from),
    until === '' ? Infinity : reach(last && last.kind !== 'block' ? last.station.code : until),
  ];
  return [...state.line.stations.values()]
    .filter(({ code }) => reach(code) > 0 && reach(code) >= first && reach(code) <= end)
    .sort((one, other) => reach(one.code) - reach(other.code));
}

/** Nearest first (IEAT 45.4.1). */
export function uninformed(state: AreaState, train: Train, exclusion: Exclusion): Post[] {
  if (exclusion.unanswered) return [];
  const posts = stationsAhead(state, train, exclusion).map((station) => postOf(state, station));
  return [...new Set(posts)].filter((post) => !exclusion.informed.includes(post));
}

export function fieldsOf(state: AreaState, { name, until }: Exclusion): Fields {
  const excluded = word(state, name === 'SSB' ? 'excluded.ssb' : 'excluded.function', { name });
  return { excluded, until: untilText(state, until) };
}

function untilText(state: AreaState, until: string): Text {
  const signal = signalNamed(state, until);
  if (signal) return word(state, 'until.signal', { signal: signalText(state, signal) });
  if (until === '') return word(state, 'until.end');
  return word(state, 'until.place', { place: stationByCode(state.line, until).name });
}
