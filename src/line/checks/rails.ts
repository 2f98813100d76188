import { opposite, SIDES } from '../../protocol/names';
import { crosses } from '../graph';
import { MAIN_LINE_POINTS, sideOf, type DrawnCircuit } from '../plans';
import type { Problem } from '../yaml-source';
import { railsAt, type Drawing, type DrawnNode, type DrawnRail } from './drawing';

/** Twice the nodes allowed: a sound plan has fewer, and rails are compared in pairs. */
const MAX_STEPS = 800;
const MIN_REACH_METRES = 100;

export function* railProblems(drawing: Drawing): Generator<Problem> {
  yield* drawing.gaps.slice(0, MAX_STEPS);
  yield* nodeProblems(drawing);
  yield* linePointProblems(drawing);
  if (drawing.rails.length > MAX_STEPS) {
    yield { path: [], message: `its rails have more than ${MAX_STEPS} steps` };
    return;
  }
  for (const circuit of drawing.circuits) {
    const message = circuitFault(drawing, circuit);
    if (message) yield { path: [circuit.field, circuit.name], message };
  }
  for (const [index, rail] of drawing.rails.entries()) {
    const other = drawing.rails
      .slice(0, index)
      .find((each) => each.circuit !== rail.circuit && crosses(each, rail));
    if (other) {
      const message = `${rail.label} crosses ${other.label} of ${other.circuit.name}: both rails of a diamond must be in one circuit`;
      yield { path: rail.path, message };
    }
  }
}

function* nodeProblems(drawing: Drawing): Generator<Problem> {
  const nodes = [...drawing.nodes.values()];
  const [from = -Infinity, to = Infinity] = ['A1', 'B1'].map((name) => drawing.nodes.get(name)?.metres);
  for (const node of nodes) {
    const path = ['nodes', node.name];
    const twin = nodes.find(({ metres, row }) => metres === node.metres && row === node.row);
    if (twin && twin !== node) yield { path, message: `lies on top of node ${twin.name}` };
    if (railsAt(node).length === 0 && drawing.isSound(node)) yield { path, message: 'is on no rail' };
    if (from < to && (node.metres < from || node.metres > to) && !MAIN_LINE_POINTS.includes(node.name)) {
      yield { path, message: `must lie between the home signals A1 and B1, from ${from} to ${to} m` };
    }
  }
}

function* linePointProblems(drawing: Drawing): Generator<Problem> {
  for (const [index, name] of drawing.linePoints.entries()) {
    const node = drawing.nodes.get(name);
    if (drawing.linePoints.indexOf(name) < index) {
      yield { path: ['branches'], message: `names ${name} twice` };
    } else if (!node) {
      const isMain = MAIN_LINE_POINTS.includes(name);
      yield isMain
        ? {
            path: ['nodes'],
            message: `has no ${name}: every PdS needs the line points ${MAIN_LINE_POINTS.join(', ')}`,
          }
        : { path: ['branches'], message: `there is no node ${name}` };
    } else {
      const message =
        (MAIN_LINE_POINTS.includes(name) ? misplaced(drawing, node) : undefined) ?? misjoined(drawing, node);
      if (message) yield { path: ['nodes', name], message };
    }
  }
}

function misplaced({ nodes }: Drawing, { name, metres, row }: DrawnNode): string | undefined {
  const [side, line] = [sideOf(name), Number(name.slice(1))];
  if (row !== line) return `must be on row ${line}, where the ${line === 1 ? 'odd' : 'even'} line runs`;
  if ((side === 'A' ? -metres : metres) < MIN_REACH_METRES) {
    return `must lie on side ${side} of the centre, at ${side === 'A' ? `-${MIN_REACH_METRES} m or less` : `${MIN_REACH_METRES} m or more`}`;
  }
  const odd = nodes.get(`${side}1`);
  return odd && odd.metres !== metres ? `must be level with ${odd.name}, at ${odd.metres} m` : undefined;
}

function misjoined(drawing: Drawing, node: DrawnNode): string | undefined {
  const side = sideOf(node.name);
  const [inner, ...others] = node.towards[opposite(side)];
  if (!drawing.isSound(node)) return undefined;
  if (node.towards[side].length > 0)
    return `is a line point, so no rail may go on from it towards side ${side}`;
  const edge = {
    metres: (drawing.nodes.get(`${side}1`) ?? node).metres + (side === 'A' ? -1 : 1),
    row: node.row,
  };
  const ends = side === 'A' ? { A: edge, B: node } : { A: node, B: edge };
  const across = drawing.rails.find((rail) => ends.A.metres < ends.B.metres && crosses(rail, { ends }));
  if (across) return `is a line point, but ${across.label} lies across the line beyond it`;
  if (inner && (others.length > 0 || inner.circuit.field !== 'throats')) {
    return 'is a line point, so one rail of a throat must end at it, and nothing else';
  }
  return undefined;
}

function circuitFault(drawing: Drawing, circuit: DrawnCircuit): string | undefined {
  const first = drawing.circuit(circuit.name);
  if (first && first !== circuit) return `is also the name of one of the ${first.field}`;
  if (!drawing.isSound(circuit)) return undefined;
  const rails = drawing.railsOf(circuit);
  const apart = railApart(rails);
  if (apart) return `is broken in two: ${apart.label} is not joined to ${rails[0]?.label ?? ''}`;
  if (circuit.field !== 'tracks') return undefined;
  if (drawing.linePoints.includes(circuit.name))
    return 'is the name of a line point, so routes could not be told apart';
  if (rails.some((rail) => rails.some((other) => crosses(rail, other))))
    return 'crosses itself: a diamond belongs in a throat';
  const neighbour = rails
    .flatMap(({ ends }) => SIDES.flatMap((side) => railsAt(ends[side])))
    .find((rail) => rail.circuit !== circuit && rail.circuit.field === 'tracks');
  return (
    neighbour &&
    `runs straight into track ${neighbour.circuit.name}: a track ends at a throat or a buffer stop`
  );
}

/** One that the first cannot be followed to, by joints or diamonds. */
function railApart(rails: DrawnRail[]): DrawnRail | undefined {
  const reached = new Set(rails.slice(0, 1));
  for (const rail of reached) {
    const joined = SIDES.flatMap((side) => railsAt(rail.ends[side]));
    for (const other of rails) if (joined.includes(other) || crosses(rail, other)) reached.add(other);
  }
  return rails.find((rail) => !reached.has(rail));
}
