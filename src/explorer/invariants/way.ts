import { legPosition, settingsOf } from '../../line/graph';
import type { Circuit, LinePoint, Point, PointSetting, Segment, Signal } from '../../line/model';
import type { Case } from './invariant';
import type { Scene } from './scene';
import { KEY_IN, PATH_STABILISED } from './terms';

/** Rails that lead on from a signal. */
export interface Way {
  readonly segments: readonly Segment[];
  /** The throats and the track. */
  readonly circuits: readonly Circuit[];
  readonly settings: readonly PointSetting[];
  /** Where it leaves the PdS, if it does. */
  readonly exit?: LinePoint;
  /** The block section that it leads into, if any. */
  readonly section?: Circuit;
}

/** Where a point was last sent, by motor or by hand. */
export function lieOf(order: string): string {
  return order.replace('hand-', '');
}

/** Follows the points as they lie, to the end of a track or a section, or to the next signal if `toNextSignal`. */
export function walk(scene: Scene, { node: start, heading }: Signal, toNextSignal: boolean): Way {
  const segments: Segment[] = [];
  for (let node = start; ;) {
    const { point, towards } = node;
    const legs = towards[heading];
    const next = point && legs.length > 1 ? legTaken(scene, point, legs) : legs[0];
    const last = segments.at(-1)?.circuit;
    if (!next || (last && last.kind !== 'throat' && last !== next.circuit)) break;
    segments.push(next);
    node = next.ends[heading];
    if (toNextSignal && node.signals[heading]) break;
  }
  return wayOver(segments, heading);
}

function legTaken(scene: Scene, point: Point, legs: readonly Segment[]): Segment | undefined {
  const lie = lieOf(scene.value('output:point', point));
  return legs.find((leg) => legPosition(leg) === lie);
}

function wayOver(segments: readonly Segment[], heading: Signal['heading']): Way {
  const circuits = new Set<Circuit>();
  const settings: PointSetting[] = [];
  let exit: LinePoint | undefined;
  let section: Circuit | undefined;
  for (const segment of segments) {
    const { circuit, ends } = segment;
    if (circuit.kind === 'section') {
      section = circuit;
      continue;
    }
    if (circuit.kind !== 'siding') circuits.add(circuit);
    settings.push(...settingsOf(segment));
    exit ??= ends[heading].linePoint;
  }
  return { segments, circuits: [...circuits], settings, exit, section };
}

/** Detected in position, with its hand key in. */
export function needsPoints(scene: Scene, it: Case, settings: readonly PointSetting[]): void {
  for (const { point, position } of settings) {
    it.needs(scene.control('point', point), position);
    it.needs(scene.control('point-key', point), ...KEY_IN);
  }
}

const carrelloWays = new WeakMap<Scene, Map<LinePoint, Way>>();

/** The way that the points made when each path was stabilised (7.1.5). It must be asked at every change of one. */
export function stabilisedWays(scene: Scene): ReadonlyMap<LinePoint, Way> {
  const ways = carrelloWays.get(scene) ?? new Map<LinePoint, Way>();
  carrelloWays.set(scene, ways);
  for (const [{ value }, end] of scene.changed('carrello', ({ linePoints }) => linePoints)) {
    if (!PATH_STABILISED.includes(value)) ways.delete(end);
    else if (!ways.has(end)) ways.set(end, walk(scene, end.signal, false));
  }
  return ways;
}
