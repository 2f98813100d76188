import { approachOf, circuitById, signalById } from '../line/graph';
import type { Signal, Station, Stretch } from '../line/model';
import { opposite, type Side } from '../protocol/names';
import type { Text } from '../protocol/text';
import type { AreaState } from '../rules/state';
import { word } from './communications';
import type { Spot } from './spots';

// How a communication names a place.

export function endsText(
  state: AreaState,
  { ends }: Stretch,
  heading: Side,
): Record<'from' | 'to', string | Text> {
  const nameOf = (station?: Station): string | Text => station?.name ?? word(state, 'place.boundary');
  return { from: nameOf(ends[opposite(heading)]), to: nameOf(ends[heading]) };
}

export function signalText(state: AreaState, signal: Signal | undefined): Text {
  if (!signal) return word(state, 'signal.next');
  const { name, kind, station, heading } = signal;
  const stretch = kind === 'block' ? approachOf(signal).lineTrack?.stretch : undefined;
  if (stretch) return word(state, 'signal.block', { name, ...endsText(state, stretch, heading) });
  return word(state, kind.endsWith('home') ? 'signal.home' : 'signal.starting', {
    name,
    place: station.name,
  });
}

export function atSignalText(state: AreaState, signal: Signal): Text {
  return word(state, 'place.signal', { signal: signalText(state, signal) });
}

export function spotText(state: AreaState, { circuit: id, signal, posts, heading = 'B' }: Spot): Text {
  if (signal) return atSignalText(state, signalById(state.line, signal));
  const { lineTrack, station, name } = circuitById(state.line, id);
  if (!lineTrack || !posts) return word(state, 'place.station', { place: station.name, circuit: name });
  return word(state, 'place.line', {
    first: posts[0],
    second: posts[1],
    ...endsText(state, lineTrack.stretch, heading),
  });
}
