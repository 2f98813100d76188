import type { Circuit, LinePoint, Route } from '../line/model';
import type { OPERATORS } from '../stations/operator';

export const DIVISION = '3.1.6.2';

type Operator = (typeof OPERATORS)[number];

/** How a route is set in J-DL: who commands it, and what the other must add. */
interface Procedure {
  readonly commander: Operator;
  readonly needs?: 'request' | 'consent' | 'confirmation';
}

function ambitOf(linePoint: LinePoint | undefined, track: Circuit): Operator {
  return (linePoint ? linePoint.branch : track.station.dmAmbit.has(track)) ? 'dm' : 'dco';
}

export function procedureFor({ entry, exit, approach, destination, circuits, station }: Route): Procedure {
  const [from, to] = [ambitOf(entry, approach), ambitOf(exit, destination)];
  if (from === to) {
    const strays = from === 'dm' && circuits.some((circuit) => !station.dmAmbit.has(circuit));
    return { commander: from, needs: strays ? 'request' : undefined };
  }
  if (!exit) return { commander: to, needs: 'request' };
  return { commander: from, needs: from === 'dm' ? 'consent' : 'confirmation' };
}
