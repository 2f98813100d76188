import { orientation } from '../block/block';
import { settingAt } from '../line/graph';
import type { Circuit, Segment } from '../line/model';
import { opposite, SIDES, type Side } from '../protocol/names';
import { holderOf } from '../routes/settings';
import { question } from '../rules/question';
import { trainOf, type AreaState, type Train } from '../rules/state';
import { isFree, orderedPosition } from '../stations/equipment';
import { circuitsOf, isNumber, labelTowards } from './describer';
import { FLICKER_MS, vanishedFrom } from './vanished';

// Where a train that has just occupied a circuit can have come from.

export interface Way {
  readonly from: Circuit;
  readonly heading: Side;
}

export type Source = Way & { readonly label: string };

export type OnCircuit = { readonly train: Train; readonly circuit: Circuit };

/** Whether a train can be on a circuit, by what it has itself reported. No answer if it has not said where it is. */
export const reportedNear = question<OnCircuit, boolean>('train-reported-near');

/** When what it last said of its place will no longer count. */
export const reportOverdue = question<Train, number>('train-report-overdue');

export function couldBeOn(state: AreaState, label: string, circuit: Circuit): boolean | undefined {
  return isNumber(label) ? reportedNear.ask(state, { train: trainOf(label), circuit })[0] : undefined;
}

/** The train that a route leads there or, failing that, each that could have come over the points as they lie. */
export function sourcesOf(state: AreaState, circuit: Circuit): Source[] {
  const route = holderOf(state, circuit)?.route;
  if (route) {
    const from = route.circuits[route.circuits.indexOf(circuit) - 1] ?? route.approach;
    const routed = trainsOn(state, [{ from, heading: route.signal.heading }]);
    if (routed.length > 0) return routed;
  }
  // A train does not grow at its rear while its front is being led away.
  return trainsOn(state, waysInto(state, circuit)).filter(({ label, heading }) =>
    allowsHeading(state, circuitsOf(state, label).at(-1) ?? circuit, heading),
  );
}

/** The numbers that went from a circuit next to this one. */
export function vanishedBeside(state: AreaState, circuit: Circuit, withinMs?: number): Source[] {
  return waysInto(state, circuit).flatMap((way) => {
    // A train that left a track some time ago was taken off it, unless a route leads from there with no other.
    const isRouted = holderOf(state, circuit)?.route.approach === way.from && isFree(state, way.from);
    const since = way.from.kind === 'track' && !isRouted ? FLICKER_MS : withinMs;
    return vanishedFrom(state, way.from, since).map((label) => ({ ...way, label }));
  });
}

/** One for each train, by the circuit nearest its front. */
export function trainsOn(state: AreaState, ways: readonly Way[]): Source[] {
  const sources = new Map<string, Source>();
  for (const { from, heading } of ways) {
    const label = labelTowards(state, from, heading);
    if (label === undefined) continue;
    if (!sources.has(label) || circuitsOf(state, label).at(-1) === from)
      sources.set(label, { from, heading, label });
  }
  return [...sources.values()];
}

/** Those that the block and the routes allow. */
export function waysInto(state: AreaState, circuit: Circuit, headings: readonly Side[] = SIDES): Way[] {
  const allowed = headings.filter((heading) => allowsHeading(state, circuit, heading));
  return railsInto(state, circuit, allowed).filter(({ from, heading }) =>
    allowsHeading(state, from, heading),
  );
}

/** Over one circuit that reads free, and may have missed the train. None leaves a track without a route. */
export function waysOverGap(state: AreaState, circuit: Circuit): Way[] {
  return waysInto(state, circuit)
    .filter(({ from }) => isFree(state, from))
    .flatMap(({ from: gap, heading }) =>
      waysInto(state, gap, [heading]).filter(
        ({ from }) => from.kind !== 'track' || holderOf(state, gap)?.route.approach === from,
      ),
    );
}

/** Over the points as they lie, whatever the block and the routes allow. */
export function railsInto(state: AreaState, circuit: Circuit, headings: readonly Side[] = SIDES): Way[] {
  return headings.flatMap((heading) => {
    const back = opposite(heading);
    return circuit.segments.flatMap((segment) =>
      segment.ends[back].towards[back]
        .filter((behind) => behind.circuit !== circuit)
        .filter((behind) => joinsUp(state, behind, back) && joinsUp(state, segment, heading))
        .map((behind) => ({ from: behind.circuit, heading })),
    );
  });
}

export function allowsHeading(state: AreaState, circuit: Circuit, heading: Side): boolean {
  if (circuit.lineTrack) return orientation.get(state, circuit.lineTrack.block) === heading;
  const holder = holderOf(state, circuit);
  return holder?.phase !== 'occupied' || holder.route.signal.heading === heading;
}

/** Whether the first point met inside the circuit, going one way from a segment, lies for it. */
function joinsUp(state: AreaState, segment: Segment, heading: Side): boolean {
  const setting = settingAt(segment, heading);
  if (setting) return orderedPosition(state, setting.point) === setting.position;
  const [next, alternative] = segment.ends[heading].towards[heading];
  return (
    !next || alternative !== undefined || next.circuit !== segment.circuit || joinsUp(state, next, heading)
  );
}
