import type { Circuit, Crossing, Point, PointSetting, Shoe, ShoeSetting, Station } from '../line/model';
import type { PointPosition, ShoePosition } from '../protocol/names';
import { slot, type AreaState } from '../rules/state';

export type CircuitReading = 'free' | 'occupied' | 'unknown';
export type PointReading = PointPosition | 'moving' | 'unknown';
export type CrossingReading = 'open' | 'closing' | 'closed' | 'unknown';
export type ShoeReading = ShoePosition | 'moving' | 'unknown';

export const linked = slot<Station, boolean>('linked', false);
export const circuitReading = slot<Circuit, CircuitReading>('circuit-reading', 'unknown');
export const pointReading = slot<Point, PointReading>('point-reading', 'unknown');
export const crossingReading = slot<Crossing, CrossingReading>('crossing-reading', 'unknown');
export const shoeReading = slot<Shoe, ShoeReading>('shoe-reading', 'unknown');

/** The line points at which a rule makes a block section read occupied, whatever is on it. */
export const forcedFrom = slot<Circuit, readonly string[] | undefined>('forced-occupied', undefined);
/** Its key is out, which cuts the motor and the detection: it goes where a person puts it. */
export const underHand = slot<Point, boolean>('point-under-hand', false);

/*
 * Orders to a PdS's points and barriers are numbered, and the field echoes the last that it has seen.
 * Otherwise a report still on its way could prove a point that has since been thrown and thrown back.
 */
export const lastOrder = slot<Station, number>('last-order', 0);
export const echoedOrder = slot<Station, number>('echoed-order', 0);

type Order<Position> = { readonly position: Position; readonly order: number };
const pointOrder = slot<Point, Order<PointPosition>>('point-order', { position: 'normal', order: 0 });
const crossingOrder = slot<Crossing, Order<'open' | 'closed'>>('crossing-order', {
  position: 'open',
  order: 0,
});

const SHOE_ORDERS = {
  open: { position: 'open', order: 0 },
  closed: { position: 'closed', order: 0 },
} as const;
const shoeOrder = slot<Shoe, Order<ShoePosition>>(
  'shoe-order',
  ({ station }) => SHOE_ORDERS[station.control === 'remote' ? 'closed' : 'open'],
);

function nextOrder(state: AreaState, station: Station): number {
  lastOrder.set(state, station, lastOrder.get(state, station) + 1);
  return lastOrder.get(state, station);
}

export function isFree(state: AreaState, circuit: Circuit): boolean {
  return circuitReading.get(state, circuit) === 'free';
}

/** Not the opposite of `isFree`: an unknown circuit is neither. */
export function isOccupied(state: AreaState, circuit: Circuit): boolean {
  return circuitReading.get(state, circuit) === 'occupied';
}

/** What the block and the operators see, which is `occupied` too where a rule forces it. */
export function circuitStatus(state: AreaState, circuit: Circuit): CircuitReading {
  const reading = circuitReading.get(state, circuit);
  return reading === 'free' && forcedFrom.get(state, circuit) ? 'occupied' : reading;
}

export function isClear(state: AreaState, circuit: Circuit): boolean {
  return circuitStatus(state, circuit) === 'free';
}

export function orderedPosition(state: AreaState, point: Point): PointPosition {
  return pointOrder.get(state, point).position;
}

export function orderPoint(state: AreaState, { point, position }: PointSetting): void {
  if (orderedPosition(state, point) === position) return;
  pointOrder.set(state, point, { position, order: nextOrder(state, point.station) });
}

export function pointStatus(state: AreaState, point: Point): PointReading {
  const reading = pointReading.get(state, point);
  const outdated = echoedOrder.get(state, point.station) < pointOrder.get(state, point).order;
  return outdated && reading !== 'unknown' ? 'moving' : reading;
}

/** Detected where it was ordered to be. */
export function isProved(state: AreaState, { point, position }: PointSetting): boolean {
  return (
    orderedPosition(state, point) === position &&
    pointStatus(state, point) === position &&
    !underHand.get(state, point)
  );
}

export function orderedCrossing(state: AreaState, crossing: Crossing): 'open' | 'closed' {
  return crossingOrder.get(state, crossing).position;
}

export function orderCrossing(state: AreaState, crossing: Crossing, position: 'open' | 'closed'): void {
  if (orderedCrossing(state, crossing) === position) return;
  crossingOrder.set(state, crossing, { position, order: nextOrder(state, crossing.station) });
}

export function crossingStatus(state: AreaState, crossing: Crossing): CrossingReading {
  const reading = crossingReading.get(state, crossing);
  const { position, order } = crossingOrder.get(state, crossing);
  if (reading === 'unknown' || echoedOrder.get(state, crossing.station) >= order) return reading;
  return position === 'closed' ? 'closing' : 'open';
}

export function isClosed(state: AreaState, crossing: Crossing): boolean {
  return orderedCrossing(state, crossing) === 'closed' && crossingStatus(state, crossing) === 'closed';
}

export function orderedShoe(state: AreaState, shoe: Shoe): ShoePosition {
  return shoeOrder.get(state, shoe).position;
}

export function orderShoe(state: AreaState, { shoe, position }: ShoeSetting): void {
  if (orderedShoe(state, shoe) === position) return;
  shoeOrder.set(state, shoe, { position, order: nextOrder(state, shoe.station) });
}

export function shoeStatus(state: AreaState, shoe: Shoe): ShoeReading {
  const reading = shoeReading.get(state, shoe);
  const outdated = echoedOrder.get(state, shoe.station) < shoeOrder.get(state, shoe).order;
  return outdated && reading !== 'unknown' ? 'moving' : reading;
}

export function isShoeProved(state: AreaState, { shoe, position }: ShoeSetting): boolean {
  return orderedShoe(state, shoe) === position && shoeStatus(state, shoe) === position;
}
