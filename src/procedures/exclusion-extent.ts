import { along, placeOf } from '../line/geography';
import { approachOf } from '../line/graph';
import type { Signal, Station, Stretch } from '../line/model';
import { frontOf, headingOf } from '../onboard/whereabouts';
import { signalHas, stretchHas } from '../protection/equipment';
import { opposite, type Side } from '../protocol/names';
import type { SsbFunction } from '../protocol/onboard';
import { condition, when } from '../rules/condition';
import type { OnTrain } from '../rules/params';
import type { AreaState } from '../rules/state';
import { isShortOf, metresTo } from './exclusions';
import { isOnWayOut } from './way-ahead';

// What an order to exclude covers, and whether it can be given.

export const GROUND = ['IEAT 26.6', 'IEAT 26.7', 'IEAT 45.6', 'IEAT 45.7', 'IEAT 45.8'];

export type Ordering = OnTrain & {
  readonly function: SsbFunction;
  readonly station: Station;
  readonly signal?: Signal;
  readonly until?: Station;
};

function isWellFormed({ station, signal, until }: Ordering): boolean {
  return (signal === undefined) !== (until === undefined) && until !== station;
}

export function headingOfOrder({ line }: AreaState, { station, signal, until }: Ordering): Side {
  if (signal) return signal.heading;
  return placeOf(line, (until ?? station).code).metres > placeOf(line, station.code).metres ? 'B' : 'A';
}

export function stretchesOf(state: AreaState, order: Ordering): Stretch[] {
  const [heading, { line }] = [headingOfOrder(state, order), state];
  const at = (place: Station | undefined): number =>
    place ? along(heading, placeOf(line, place.code).metres) : NaN;
  const found = line.stretches.filter(
    ({ ends }) => at(ends[opposite(heading)]) >= at(order.station) && at(ends[heading]) <= at(order.until),
  );
  return heading === 'B' ? found : found.toReversed();
}

const signalOrStretch = condition<Ordering>(
  'signal-or-stretch',
  GROUND,
  (order) =>
    !isWellFormed(order) && {
      en: 'The order names either one signal, or another PdS as the end of the stretch.',
      it: 'La prescrizione indica un segnale, oppure un altro PdS come termine del tratto.',
    },
);

const rscOverAStretch = condition<Ordering>(
  'rsc-only-over-a-stretch',
  ['IEAT 26.7', 'IEAT 45.7'],
  ({ function: name, signal }) =>
    signal &&
    name === 'RSC' && {
      en: 'RSC is excluded from one PdS to another, not at a signal.',
      it: 'La RSC si esclude da un PdS a un altro, non a un segnale.',
    },
);

const fitted = condition<Ordering>('not-fitted', GROUND, (order) => {
  const { state, function: name, signal } = order;
  const isFitted = signal
    ? signalHas(signal, name)
    : stretchesOf(state, order).some((each) => stretchHas(each, name));
  return (
    !isFitted && {
      en: `The line has no ${name} there.`,
      it: `In quel tratto la linea non è attrezzata con ${name}.`,
    }
  );
});

/** The PdS that a train leaves last before the exclusion begins. There is none for a way into the area. */
function adjacentTo({ station, signal }: Ordering): Station | undefined {
  const lineTrack = signal && approachOf(signal).lineTrack;
  return lineTrack ? lineTrack.stretch.ends[opposite(signal.heading)] : station;
}

/** From the line before the adjacent PdS, up to where the exclusion begins. */
const inGoodTime = condition<Ordering>(
  'not-at-adjacent-pds',
  ['IEAT 26.6', 'IEAT 45.6', 'IEAT 45.8'],
  (order) => {
    const { state, train, station, signal } = order;
    const [front, heading, adjacent] = [
      frontOf(state, train),
      headingOfOrder(state, order),
      adjacentTo(order),
    ];
    if (!front) return false;
    const isHeadingThere = front.kind === 'track' || (headingOf(state, train) ?? heading) === heading;
    const isLeaving = front.station === station && isOnWayOut(front, heading);
    const isShort = signal
      ? isShortOf(state, train, signal)
      : metresTo(state, train, station.code, heading) >= 0 && !isLeaving;
    const isNear =
      !adjacent ||
      front.lineTrack?.stretch.ends[heading] === adjacent ||
      metresTo(state, train, adjacent.code, heading) <= 0;
    const code = (adjacent ?? station).code;
    return (
      !(isHeadingThere && isShort && isNear) && {
        en: `The order is given at ${code}, to a train that has yet to pass the point of exclusion. Train ${train.number} is not there.`,
        it: `La prescrizione si notifica a ${code}, a un treno che deve ancora superare il punto di esclusione. Il treno ${train.number} non vi si trova.`,
      }
    );
  },
);

export const EXTENT_CONDITIONS = [
  signalOrStretch,
  ...[rscOverAStretch, fitted, inGoodTime].map((each) => when<Ordering>(isWellFormed, each)),
];
