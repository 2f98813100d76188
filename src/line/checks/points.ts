import { opposite, SIDES, type Side } from '../../protocol/names';
import type { Plan } from '../plan-schema';
import type { Problem } from '../yaml-source';
import { forkSide, railsAt, type Drawing, type DrawnNode, type DrawnRail } from './drawing';

type DrawnPoint = Plan['points'][string];

export function* pointProblems(drawing: Drawing): Generator<Problem> {
  const owners = new Map<string, string>();
  for (const [name, point] of Object.entries(drawing.plan.points)) {
    const faults = point.at.flatMap((nodeName) => {
      const [node, owner] = [drawing.nodes.get(nodeName), owners.get(nodeName)];
      owners.set(nodeName, name);
      if (!node) return `there is no node ${nodeName}`;
      if (owner !== undefined) return `node ${nodeName} already belongs to point ${owner}`;
      return (drawing.isSound(node) ? endFault(node, point) : undefined) ?? [];
    });
    if (faults.length === 0) faults.push(...crossoverFaults(drawing, point));
    for (const message of faults) yield { path: ['points', name], message };
  }
  for (const node of drawing.nodes.values()) {
    const message = forkFault(node) ?? (owners.has(node.name) ? undefined : plainFault(drawing, node));
    if (message) yield { path: ['nodes', node.name], message };
  }
}

function forkFault({ towards }: DrawnNode): string | undefined {
  const crowded = SIDES.find((side) => towards[side].length > 2);
  if (crowded) return `has ${towards[crowded].length} legs towards side ${crowded}, and a point has two`;
  if (SIDES.every((side) => towards[side].length > 1)) {
    return 'forks on both sides: draw two points one after the other, or a diamond with no node where its rails cross';
  }
  return undefined;
}

function plainFault(drawing: Drawing, node: DrawnNode): string | undefined {
  if (drawing.linePoints.includes(node.name)) return undefined;
  if (forkSide(node)) return 'the rails fork here, but it is not among the points';
  const sidings = railsAt(node).filter(isSiding);
  return sidings.length > 0 && sidings.length < railsAt(node).length
    ? 'a siding has no detection, so it must begin as the diverging leg of a hand point'
    : undefined;
}

function endFault(node: DrawnNode, { drive }: DrawnPoint): string | undefined {
  const side = forkSide(node);
  if (!side) return `the rails do not fork at node ${node.name}`;
  if (forkFault(node)) return undefined;
  const [toe] = node.towards[opposite(side)];
  const legs = node.towards[side];
  const [diverging, second] = legs.filter((leg) => leg.diverging);
  const track = railsAt(node).find(({ circuit }) => circuit.field === 'tracks');
  if (track)
    return `node ${node.name} is on track ${track.circuit.name}: a point must lie in a throat, clear of the starting signals`;
  if (!toe) return `no rail leads to its toe at node ${node.name}`;
  if (!diverging) return `has no diverging leg at node ${node.name}: join one of ${labels(legs)} with "~"`;
  if (second) return `both its legs diverge at node ${node.name}: join one of ${labels(legs)} with "-"`;
  if (drive !== 'hand' && railsAt(node).some(isSiding))
    return 'leads to a siding without detection, so it needs "drive: hand"';
  const stray = legs.find(
    (leg) => leg.circuit !== toe.circuit && !(isSiding(leg) && (leg === diverging || isSiding(toe))),
  );
  return (
    stray &&
    `must lie within one circuit, but its toe is in ${toe.circuit.name} and its leg ${stray.label} in ${stray.circuit.name}`
  );
}

/** The two ends move as one because their diverging legs are one rail. */
function crossoverFaults(drawing: Drawing, { at }: DrawnPoint): string[] {
  const [first, second] = at.map((name) => drawing.nodes.get(name));
  const side = first && forkSide(first);
  if (!first || !second || !side || drawing.gaps.length > 0 || forkFault(first) || forkFault(second))
    return [];
  const leg = first.towards[side].find(({ diverging }) => diverging);
  const last = leg && lastBeforeFork(leg, side);
  return last?.ends[side] === second && last.diverging && forkSide(second) !== side
    ? []
    : [
        `is no crossover: the diverging leg at ${first.name} must run into the diverging leg at ${second.name}`,
      ];
}

function lastBeforeFork(rail: DrawnRail, side: Side): DrawnRail {
  const node = rail.ends[side];
  const [next] = node.towards[side];
  return next && next.circuit.field !== 'tracks' && !forkSide(node) ? lastBeforeFork(next, side) : rail;
}

function isSiding({ circuit }: DrawnRail): boolean {
  return circuit.field === 'sidings';
}

function labels(rails: DrawnRail[]): string {
  return rails.map(({ label }) => label).join(' and ');
}
