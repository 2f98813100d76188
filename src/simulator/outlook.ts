import type { Segment, Signal } from '../line/model';
import { CODE_WARNING_METRES } from '../protection/codes';
import type { Side } from '../protocol/names';
import { metresPerSecond, type Stock } from '../timetable/running';
import { brakingRateOn } from './braking';
import { endsAtBuffer, onward } from './way';
import type { Yard } from './yard';

export interface Reach {
  readonly segment: Segment;
  readonly startMetres: number;
  readonly endMetres: number;
  /** The least service braking from the train to its end. */
  readonly rate: number;
}

export interface SignalAhead {
  readonly signal: Signal;
  readonly metres: number;
  readonly rate: number;
}

/** The way ahead of a train as the points lie, whatever the signals show. It begins with the segment under its front. */
export interface Outlook {
  readonly reaches: readonly Reach[];
  readonly signals: readonly SignalAhead[];
  /** The reach that ends at a buffer stop. */
  readonly buffer?: Reach;
}

interface Viewpoint {
  readonly yard: Yard;
  readonly heading: Side;
  readonly stock: Stock;
  readonly head: Segment;
  readonly pathEndMetres: number;
}

/** As far beyond the next signal as the codes look, or as the train may need to stop. */
export function outlookFrom({ yard, heading, stock, head, pathEndMetres }: Viewpoint): Outlook {
  const reaches: Reach[] = [];
  const signals: SignalAhead[] = [];
  let [endMetres, rate, fastestKmh] = [pathEndMetres - head.lengthMetres, Infinity, 0];
  for (let segment: Segment | undefined = head; segment; segment = onward(yard, segment, heading)) {
    const startMetres = endMetres;
    endMetres += segment.lengthMetres;
    rate = Math.min(rate, brakingRateOn(segment.circuit, heading, stock));
    fastestKmh = Math.min(stock.maxSpeedKmh, Math.max(fastestKmh, segment.speedKmh));
    const reach = { segment, startMetres, endMetres, rate };
    reaches.push(reach);
    const signal = segment.ends[heading].signals[heading];
    if (signal) signals.push({ signal, metres: endMetres, rate });
    if (endsAtBuffer(segment, heading)) return { reaches, signals, buffer: reach };
    const stoppingMetres = metresPerSecond(fastestKmh) ** 2 / (2 * rate);
    if (startMetres > (signals[0]?.metres ?? Infinity) + Math.max(CODE_WARNING_METRES, stoppingMetres)) break;
  }
  return { reaches, signals };
}

/** The braking that can be counted on as far as a point. */
export function rateTo({ reaches }: Outlook, metres: number): number {
  return (reaches.find(({ endMetres }) => endMetres >= metres) ?? reaches.at(-1))?.rate ?? 0;
}
