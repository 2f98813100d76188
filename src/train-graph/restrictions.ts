import { blockAt } from '../block/block';
import { spanFrom } from '../block/span';
import { placeOf } from '../line/geography';
import { metresAtKm } from '../line/kilometres';
import type { Block, Line, LinePoint } from '../line/model';
import type { GraphClosure, GraphSlowdown, Restriction } from '../protocol/graph';
import type { AreaState } from '../rules/state';
import type { RestrictionHistory } from './restriction-history';

// Closures and slowdowns as areas of time and distance. Times are still the record's.

type Timing = Pick<Restriction, 'state' | 'starts' | 'ends' | 'text'>;

export function closuresOf(state: AreaState, history: RestrictionHistory, now: number): GraphClosure[] {
  const { line } = state;
  const recorded = history.outages.flatMap((outage) => {
    const end = mainLinePoint(line, outage);
    const block = end && blockAt(end);
    // Every line point along a block tells of its closure: one is enough.
    if (!block || end !== (block.ends.A ?? block.ends.B)) return [];
    const { starts, ends, interruption } = outage;
    const expected = interruption && interruption.ends > now ? interruption.ends : undefined;
    const state = ends === undefined ? 'in-force' : 'past';
    return closureOf(line, end, [block], { state, starts, ends: ends ?? expected, text: interruption?.text });
  });
  const planned = history.interruptions.flatMap((interruption) => {
    const { underWay, starts, ends, text } = interruption;
    const end = mainLinePoint(line, interruption);
    if (!end || underWay) return [];
    return closureOf(line, end, spanFrom(state, end).blocks, { state: 'planned', starts, ends, text });
  });
  return [...recorded, ...planned];
}

/** The graph has no branches, and the line file may have changed since. */
function mainLinePoint(line: Line, at: { station: string; linePoint: string }): LinePoint | undefined {
  const end = line.stations.get(at.station)?.linePoints.get(at.linePoint);
  return end?.branch ? undefined : end;
}

function closureOf(line: Line, end: LinePoint, blocks: Block[], timing: Timing): GraphClosure {
  const stretches = line.stretches.filter(({ lineTracks }) =>
    lineTracks.some(({ block }) => blocks.includes(block)),
  );
  const [from, to] = [stretches[0]?.ends.A?.code, stretches.at(-1)?.ends.B?.code];
  const here = placeOf(line, end.station.code).metres;
  return {
    ...timing,
    line: end.line,
    from,
    to,
    fromMetres: from === undefined ? 0 : placeOf(line, from).metres,
    toMetres: to === undefined ? here + (stretches.at(-1)?.lengthMetres ?? 0) : placeOf(line, to).metres,
  };
}

export function slowdownsOf(line: Line, history: RestrictionHistory): GraphSlowdown[] {
  const past = new Set(history.pastSlowdowns);
  const entered = [...past, ...history.slowdowns].map((slowdown) => {
    const { fromKm, toKm, speedKmh, line, starts, ends, text, inForce } = slowdown;
    const state: Restriction['state'] = past.has(slowdown) ? 'past' : inForce ? 'in-force' : 'planned';
    return { state, fromKm, toKm, speedKmh, line, starts, ends, text };
  });
  const permanent = line.stretches
    .flatMap(({ slowdowns }) => slowdowns)
    .map(({ km, speedKmh, lineTracks }) => ({
      state: 'in-force' as const,
      fromKm: Math.min(km.A, km.B),
      toKm: Math.max(km.A, km.B),
      speedKmh,
      line: lineTracks.length === 1 ? lineTracks[0]?.line : undefined,
    }));
  return [...permanent, ...entered].map((slowdown) => {
    const ends = [slowdown.fromKm, slowdown.toKm].map((km) => Math.round(metresAtKm(line, km)));
    return { ...slowdown, fromMetres: Math.min(...ends), toMetres: Math.max(...ends) };
  });
}
