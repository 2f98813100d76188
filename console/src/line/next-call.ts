import type { Side, TimetableView } from '../protocol';
import type { Circuit, LineIndex } from './line-index';

export type Service = TimetableView['trains'][number];

export interface NextCall {
  place: string;
  /** Its departure once the train is there, and its arrival until then. */
  timeMs: number;
}

/** The first call that the train has not left behind; undefined once it is on its way out of the area. */
export function nextCall({ calls, heading }: Service, front: Circuit, line: LineIndex): NextCall | undefined {
  const forwards = heading === 'B' ? 1 : -1;
  for (const { place, arrival, departure } of calls) {
    const at = whereIs(place, line);
    if (!at || (at.place === front.place && isBeyondPlatforms(front, heading, line))) continue;
    const distance =
      at.place === front.place ? (at.order ?? front.order) - front.order : at.place - front.place;
    if (distance * forwards >= 0) return { place, timeMs: Date.parse(distance === 0 ? departure : arrival) };
  }
  return undefined;
}

/** A circuit that departures with this heading run over, or the branch that they leave by. */
function isBeyondPlatforms({ station, name, section }: Circuit, heading: Side, line: LineIndex): boolean {
  if (section) return !section.stretch && section.end?.side === heading;
  const { routes = [], signals = [] } = line.stations.get(station) ?? {};
  return signals.some(
    (signal) =>
      signal.kind === 'starting' &&
      signal.heading === heading &&
      routes.some((route) => route.signal === signal.name && route.circuits.includes(name)),
  );
}

/** In the terms of `Circuit`. Only a halt has an order: that of the section it lies in. */
function whereIs(code: string, { layout }: LineIndex): { place: number; order?: number } | undefined {
  const station = layout.stations.findIndex((each) => each.code === code);
  if (station >= 0) return { place: 2 * station + 1 };
  for (const [index, { halts, lines, lengthMetres }] of layout.stretches.entries()) {
    const halt = halts.find((each) => each.code === code);
    if (halt)
      return {
        place: 2 * index,
        order: Math.floor((halt.metres / lengthMetres) * (lines[0]?.sections.length ?? 1)),
      };
  }
  return undefined;
}
