import type { Place } from '../../line/model';
import type { Text } from '../../protocol/text';
import { sentence } from '../sentence';
import { timeText } from './formats';
import type { StopTime } from './stop-times';

export interface TimedCall {
  readonly place: Place;
  readonly arrivalSeconds: number;
  readonly departureSeconds: number;
}

interface Clash<Call> {
  readonly at: Call;
  readonly cause: Text;
}

type LineStop = StopTime & { readonly place: Place };

/** A trip's calls on the line, or why no train can run them. The stop times are in order. */
export function callsOnLine(stopTimes: readonly StopTime[]): { calls: TimedCall[] } | { cause: string } {
  const stops = stopTimes.filter((stop): stop is LineStop => stop.place !== undefined);
  const clash = reversal(stops) ?? timeRunningBackwards(stops.filter(isTimed));
  if (clash) return { cause: clash.cause.en };
  const calls = interpolated(merged(stops));
  return calls.length < 2 ? { cause: 'fewer than two of its calls on the line have a time' } : { calls };
}

/** Why no train can make these calls in this order, and the one at which that shows. */
export function clashOf<Call extends TimedCall>(calls: readonly Call[]): Clash<Call> | undefined {
  return reversal(calls) ?? timeRunningBackwards(calls);
}

function isTimed(stop: LineStop): stop is LineStop & TimedCall {
  return stop.arrivalSeconds !== undefined;
}

function reversal<Stop extends { readonly place: Place }>(stops: readonly Stop[]): Clash<Stop> | undefined {
  let direction = 0;
  for (const [index, at] of stops.entries()) {
    const { place } = at;
    const step = Math.sign((stops[index + 1]?.place ?? place).metres - place.metres);
    if (step * direction < 0)
      return { at, cause: { en: `it reverses at ${place.code}`, it: `inverte la marcia a ${place.code}` } };
    direction ||= step;
  }
  return undefined;
}

function timeRunningBackwards<Call extends TimedCall>(calls: readonly Call[]): Clash<Call> | undefined {
  const events = calls.flatMap(({ place, arrivalSeconds, departureSeconds }) => [
    { verb: { en: 'reaches', it: 'arriva a' }, place, seconds: arrivalSeconds },
    { verb: { en: 'leaves', it: 'parte da' }, place, seconds: departureSeconds },
  ]);
  const index = events.findIndex(({ seconds }, each) => seconds > (events[each + 1]?.seconds ?? Infinity));
  const at = calls[Math.floor((index + 1) / 2)];
  if (index < 0 || !at) return undefined;
  const [first = '', second = ''] = events
    .slice(index, index + 2)
    .map(({ verb, place, seconds }) =>
      sentence(verb, ` ${place.code} `, { en: 'at ', it: 'alle ' }, timeText(seconds)),
    );
  return {
    at,
    cause: sentence(
      { en: 'its times run backwards: it ', it: "le sue ore vanno all'indietro: " },
      first,
      { en: ', then ', it: ', poi ' },
      second,
    ),
  };
}

/** Two stops in a row at one place, such as two of its platforms, are one call. */
function merged(stops: readonly LineStop[]): LineStop[] {
  const calls: LineStop[] = [];
  for (const stop of stops) {
    const earlier = calls.at(-1)?.place === stop.place ? calls.pop() : undefined;
    calls.push({
      ...stop,
      arrivalSeconds: earlier?.arrivalSeconds ?? stop.arrivalSeconds,
      departureSeconds: stop.departureSeconds ?? earlier?.departureSeconds,
    });
  }
  return calls;
}

/** An untimed call is timed by distance. With no timed call on one side of it, it is left out. */
function interpolated(stops: readonly LineStop[]): TimedCall[] {
  return stops.flatMap((stop, index): TimedCall[] => {
    if (isTimed(stop)) return [stop];
    const before = stops.slice(0, index).findLast(isTimed);
    const after = stops.slice(index).find(isTimed);
    if (!before || !after) return [];
    const share = (stop.place.metres - before.place.metres) / (after.place.metres - before.place.metres);
    const seconds =
      before.departureSeconds + Math.round(share * (after.arrivalSeconds - before.departureSeconds));
    return [{ place: stop.place, arrivalSeconds: seconds, departureSeconds: seconds }];
  });
}
