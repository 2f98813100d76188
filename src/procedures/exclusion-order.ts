import { present } from '../line/graph';
import type { Signal } from '../line/model';
import { trainData } from '../onboard/feed';
import { frontOf } from '../onboard/whereabouts';
import { boundaryAt, stretchHas } from '../protection/equipment';
import { SSB_FUNCTIONS } from '../protocol/onboard';
import { command } from '../rules/command';
import type { Request } from '../rules/condition';
import { oneOf, optional, signal, station, train } from '../rules/params';
import { OPERATORS } from '../stations/operator';
import { lastSaid, prescribe, type Saying } from './communications';
import { EXTENT_CONDITIONS, GROUND, headingOfOrder, stretchesOf, type Ordering } from './exclusion-extent';
import { passOn } from './exclusion-notices';
import { requestMaintenance } from './maintenance';
import { byItsPost, postFor } from './posts';
import { isLocated } from './spots';
import { signalText } from './wording';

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
    ...EXTENT_CONDITIONS,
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
