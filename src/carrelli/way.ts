import { legPosition, present, segmentsAround, settingsOf } from '../line/graph';
import type { Circuit, Line, LinePoint, PointSetting, Segment, Signal } from '../line/model';
import { SIDES } from '../protocol/names';
import type { AreaState } from '../rules/state';
import { orderedPosition } from '../stations/equipment';

/** A carrello's way through a PdS: from a line point to a track or, where there are none, to another line point. */
export interface Way {
  readonly ends: LinePoint[];
  readonly segments: Segment[];
  readonly track?: Circuit;
  /** The throats, then the track. */
  readonly circuits: Circuit[];
  readonly settings: PointSetting[];
  /** Those along it, whichever way they face. */
  readonly signals: Signal[];
}

/** Over the points as they lie (7.1.3). Undefined when they lead to nowhere that a C can. */
export function traceWay(state: AreaState, linePoint: LinePoint): Way | undefined {
  const { heading } = linePoint.signal;
  const segments = [segmentsAround(linePoint.signal).beyond];
  for (;;) {
    const { point, towards, linePoint: farEnd } = present(segments.at(-1), 'a segment').ends[heading];
    const legs = towards[heading];
    const next =
      legs.length > 1 && point
        ? legs.find((leg) => legPosition(leg) === orderedPosition(state, point))
        : legs[0];
    if (farEnd || next?.circuit.kind === 'track') break;
    if (!next || next.circuit.kind === 'siding') return undefined;
    segments.push(next);
  }
  const way = wayOver(linePoint, segments);
  const leadsThrough = way.settings.every(
    ({ point, position }) => orderedPosition(state, point) === position,
  );
  return leadsThrough && !way.circuits.some(({ local }) => local) ? way : undefined;
}

export function recallWay(line: Line, linePoint: LinePoint, segmentIds: readonly string[]): Way {
  return wayOver(
    linePoint,
    segmentIds.map((id) => present(line.segments.get(id), `segment ${id}`)),
  );
}

function wayOver(linePoint: LinePoint, segments: Segment[]): Way {
  const { heading } = linePoint.signal;
  const end = present(segments.at(-1), 'the end of a way').ends[heading];
  const track = end.linePoint ? undefined : end.towards[heading][0]?.circuit;
  const nodes = [linePoint.node, ...segments.map(({ ends }) => ends[heading])];
  return {
    ends: end.linePoint ? [linePoint, end.linePoint] : [linePoint],
    segments,
    track,
    circuits: [...new Set([...segments.map(({ circuit }) => circuit), ...(track ? [track] : [])])],
    settings: segments.flatMap(settingsOf),
    signals: nodes.flatMap(({ signals }) => SIDES.flatMap((side) => signals[side] ?? [])),
  };
}
