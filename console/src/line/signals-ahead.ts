import type { Side, StationLayout } from '../protocol';
import type { Circuit, LineIndex } from './line-index';
import type { TrainOnLine } from './trains';

export interface SignalAhead {
  station: string;
  name: string;
  heading: Side;
  /** Where a train stands when it is at the signal. */
  approach: Circuit;
}

/** The way that it runs, and then the other if it may yet go that way: it has no heading, or stands on a track. */
export function headingsOf({ heading, front }: TrainOnLine): Side[] {
  if (heading && front.kind !== 'track') return [heading];
  return heading === 'A' ? ['A', 'B'] : ['B', 'A'];
}

/** The signals that a train may meet in its own place and in so many more, the one that it stands at first. */
export function signalsAhead(line: LineIndex, train: TrainOnLine, places: number): SignalAhead[] {
  const { front } = train;
  const signals = [...line.circuits.values()]
    .filter((circuit) => Math.abs(circuit.place - front.place) <= places && !isAlongside(circuit, front))
    .flatMap((circuit) => signalsLeaving(line, circuit));
  return headingsOf(train).flatMap((heading) => {
    const forwards = heading === 'B' ? 1 : -1;
    const beyond = (first: Circuit, second: Circuit): number =>
      forwards * (first.place - second.place || first.order - second.order);
    return signals
      .filter((signal) => signal.heading === heading && beyond(signal.approach, front) >= 0)
      .sort((first, second) => beyond(first.approach, second.approach));
  });
}

/** The PdS that it has yet to reach with that heading, nearest first. */
export function stationsAhead({ layout }: LineIndex, place: number, heading: Side): StationLayout[] {
  const stations = layout.stations.filter((_, index) =>
    heading === 'B' ? 2 * index + 1 > place : 2 * index + 1 < place,
  );
  return heading === 'B' ? stations : stations.toReversed();
}

/** Another track of the same PdS, or the other line of the same stretch. */
function isAlongside(circuit: Circuit, front: Circuit): boolean {
  if (circuit === front || circuit.place !== front.place || circuit.kind !== front.kind) return false;
  return circuit.kind === 'track' || circuit.section?.end !== front.section?.end;
}

function signalsLeaving(line: LineIndex, approach: Circuit): SignalAhead[] {
  const signals = approach.section ? signalsOfSection(line, approach) : signalsOfCircuit(line, approach);
  return signals.map((signal) => ({ ...signal, approach }));
}

type Found = Omit<SignalAhead, 'approach'>;

function signalsOfCircuit({ stations }: LineIndex, { station, name: circuit }: Circuit): Found[] {
  const { signals = [], segments = [] } = stations.get(station) ?? {};
  return signals
    .filter(({ heading, at }) =>
      segments.some((segment) => {
        const end = heading === 'B' ? segment.to : segment.from;
        return segment.circuit === circuit && end.metres === at.metres && end.row === at.row;
      }),
    )
    .map(({ name, heading }) => ({ station, name, heading }));
}

function signalsOfSection({ stations }: LineIndex, { station, name, order, section }: Circuit): Found[] {
  const { stretch, end } = section ?? {};
  const track = stretch?.lines.find(({ sections }) => sections.includes(name));
  // A branch has one section, which leads to its home signal.
  if (!stretch || !track)
    return end ? [{ station, name: end.name, heading: end.side === 'A' ? 'B' : 'A' }] : [];
  const home = (code: string | null, heading: Side): Found[] =>
    (stations.get(code ?? '')?.linePoints ?? [])
      .filter(({ side, line }) => side !== heading && line === track.line)
      .map((linePoint) => ({ station: code ?? '', name: linePoint.name, heading }));
  return [
    ...track.signals
      .filter(({ heading, joint }) => joint === (heading === 'B' ? order + 1 : order))
      .map((signal) => ({ station, name: signal.name, heading: signal.heading })),
    ...(order === 0 ? home(stretch.from, 'A') : []),
    ...(order === track.sections.length - 1 ? home(stretch.to, 'B') : []),
  ];
}
