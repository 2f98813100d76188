import type { Signal } from '../../line/model';
import { boundaryAt } from '../../protection/equipment';
import { exclusionOf } from '../../protection/modes';
import type { SsbFunction } from '../../protocol/onboard';
import { parseExclusions, parseList, type ListedExclusion } from '../../protocol/orders';
import { operate } from '../ssb/panel';
import type { Driver } from './state';

// Orders to exclude a function for a ground fault, at a signal or from one PdS to another (IEAT 26.6, 26.7).

type Order = ListedExclusion & { readonly name: SsbFunction; readonly item: string };

function ordersIn(items: readonly string[]): Order[] {
  return items.flatMap((item) =>
    parseExclusions(item).flatMap(({ name, ...order }) =>
      name !== 'SSB' && order.cause === 'ground' ? { ...order, name, item } : [],
    ),
  );
}

/** A post without tracks is left by its home signal. */
function leavesPds({ kind, station }: Signal): boolean {
  return kind === 'starting' || (kind === 'home' && station.runningLines.some(({ track }) => !track));
}

function beginsAt({ from }: Order, signal: Signal): boolean {
  return from === signal.id || (from === signal.station.code && leavesPds(signal));
}

function endsAt({ from, until }: Order, signal: Signal): boolean {
  return until === signal.id || (until === signal.station.code && until !== from && signal.kind === 'home');
}

/** Those that he holds and has not yet begun. */
export function ordersAhead({ state, radio }: Driver): Order[] {
  const items = parseList(radio.hear('exclusions'));
  return ordersIn(items.filter((item) => !state.excluding.includes(item) && !state.excluded.includes(item)));
}

export function mustStopAt(orders: readonly Order[], signal: Signal): boolean {
  return orders.some((order) => beginsAt(order, signal));
}

/** The first ETCS type excludes SCMT over a stretch only after the transition (Prescrizione ETCS/SCMT a.3). */
export function excludesAfter(driver: Driver, signal: Signal): boolean {
  if (driver.ssb.state.data.etcs !== 'alstom' || boundaryAt(signal) !== 'STM') return false;
  return ordersAhead(driver).some(({ name, from }) => name === 'SCMT' && from === signal.station.code);
}

/** At a stand before the signal where an order begins. */
export function exclude(driver: Driver, now: number): void {
  const { ssb, state } = driver;
  const { outlook, pathEndMetres, head } = ssb.motion;
  const [next] = outlook.signals;
  const isBeforeSignal = head.circuit.kind === 'track' || next?.metres === pathEndMetres;
  const isDue = (order: Order): boolean =>
    state.excludesAtOnce
      ? order.name === 'SCMT'
      : next !== undefined && isBeforeSignal && beginsAt(order, next.signal);
  for (const order of ordersAhead(driver).filter(isDue)) {
    operate(ssb, { type: 'exclude', function: order.name }, now);
    state.excluding.push(order.item);
  }
  state.excludesAtOnce = undefined;
}

/** Once past the signal where an order ends, or when the centre has withdrawn it. */
export function include({ state, ssb, radio }: Driver, now: number, passed?: Signal): void {
  if (state.excluding.length + state.excluded.length === 0) return;
  const heard = radio.hear('exclusions');
  const isListed = (item: string): boolean => heard === undefined || parseList(heard).includes(item);
  const ended = ordersIn(state.excluding).filter(
    (order) => !isListed(order.item) || (passed && endsAt(order, passed)),
  );
  state.excluding = state.excluding.filter((item) => !ended.some((order) => order.item === item));
  state.excluded = [...state.excluded, ...ended.map(({ item }) => item)].filter(isListed);
  for (const { name } of ended) {
    const isStillOrdered = ordersIn(state.excluding).some((order) => order.name === name);
    if (isStillOrdered || !ssb.state.faults.includes(exclusionOf(name, 'ground'))) continue;
    operate(ssb, { type: 'include', function: name }, now);
  }
}
