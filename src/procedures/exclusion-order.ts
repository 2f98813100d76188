import { along, placeOf } from '../line/geography';
import { approachOf, present } from '../line/graph';
import type { Signal, Station, Stretch } from '../line/model';
import { trainData } from '../onboard/feed';
import { frontOf, headingOf } from '../onboard/whereabouts';
import { boundaryAt, signalHas, stretchHas } from '../protection/equipment';
import { opposite, type Side } from '../protocol/names';
import { SSB_FUNCTIONS, type SsbFunction } from '../protocol/onboard';
import { command } from '../rules/command';
import { condition, when, type Request } from '../rules/condition';
import { oneOf, optional, signal, station, train, type OnTrain } from '../rules/params';
import type { AreaState } from '../rules/state';
import { OPERATORS } from '../stations/operator';
import { lastSaid, prescribe, type Saying } from './communications';
import { passOn } from './exclusion-notices';
import { isShortOf, metresTo } from './exclusions';
import { requestMaintenance } from './maintenance';
import { byItsPost, postFor } from './posts';
import { isLocated, signalText } from './spots';

const GROUND = ['IEAT 26.6', 'IEAT 26.7', 'IEAT 45.6', 'IEAT 45.7', 'IEAT 45.8'];

type Ordering = OnTrain & {
  readonly function: SsbFunction;
  readonly station: Station;
  readonly signal?: Signal;
  readonly until?: Station;
};

function isWellFormed({ station, signal, until }: Ordering): boolean {
  return (signal === undefined) !== (until === undefined) && until !== station;
}

function headingOfOrder({ line }: AreaState, { station, signal, until }: Ordering): Side {
  if (signal) return signal.heading;
  return placeOf(line, (until ?? station).code).metres > placeOf(line, station.code).metres ? 'B' : 'A';
}

function stretchesOf(state: AreaState, order: Ordering): Stretch[] {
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
    const isLeaving =
      front.kind === 'throat' &&
      front.station === station &&
      along(heading, front.segments[0]?.ends.A.metres ?? 0) > 0;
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

/** Prescrizione ETCS/SCMT a.3: the first type has rules of its own on leaving level 2. */
function boundaryOf({
  state,
  train,
  function: name,
  station,
  signal,
}: Request<Ordering>): Signal | undefined {
  if (name !== 'SCMT' || trainData.get(state, train)?.etcs !== 'alstom') return undefined;
  const lineTrack = frontOf(state, train)?.lineTrack;
  const met = signal ?? [...station.linePoints.values()].find((end) => end.lineTrack === lineTrack)?.signal;
  return met && boundaryAt(met) === 'STM' ? met : undefined;
}

function orderOf(order: Request<Ordering>): Saying {
  const { state, function: name, station, signal, until } = order;
  const boundary = boundaryOf(order);
  const fields = {
    function: name,
    signal: signalText(state, boundary ?? signal),
    from: station.name,
    until: until?.name ?? '',
  };
  if (boundary) return { formula: signal ? 'exclusion.exempt' : 'exclusion.after-transition', fields };
  return { formula: signal ? 'exclusion.at-signal' : 'exclusion.over-stretch', fields };
}

export const orderExclusion = command({
  type: 'exclusion.order',
  title: { en: 'Order it to exclude a function', it: 'Prescrizione di esclusione per guasto a terra' },
  clause: 'IEAT 26.6',
  roles: OPERATORS,
  params: {
    train,
    function: oneOf(SSB_FUNCTIONS, { en: 'function', it: 'funzione' }),
    // A gate's DM also orders it for the neighbour's home signal.
    station: { ...station, anywhere: true },
    signal: optional(signal),
    until: optional(station),
  },
  requires: [
    isLocated(GROUND),
    byItsPost<Ordering>(GROUND, ({ state, train }) => frontOf(state, train) && postFor(state, train)),
    signalOrStretch,
    ...[rscOverAStretch, fitted, inGoodTime].map((each) => when<Ordering>(isWellFormed, each)),
  ],
  effect: (order) => {
    const { state, train, function: name, station, signal, until } = order;
    const [post, heading, saying] = [postFor(state, train), headingOfOrder(state, order), orderOf(order)];
    const faulty = signal
      ? [signal]
      : stretchesOf(state, order)
          .filter((each) => stretchHas(each, name))
          .map(({ owner }) => present(owner.linePoints.get(heading === 'B' ? 'B1' : 'B2'), 'a line point'));
    for (const element of faulty) requestMaintenance(state, name === 'RSC' ? 'code' : 'pi', element);
    if (saying.formula !== 'exclusion.exempt') {
      passOn(order, post, {
        name,
        cause: 'ground',
        from: signal?.id ?? station.code,
        until: signal?.id ?? until?.code ?? '',
        heading,
      });
    }
    prescribe(order, post, saying);
  },
  notice: lastSaid,
});
