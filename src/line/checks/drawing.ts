import { opposite, SIDES, type Side } from '../../protocol/names';
import type { Plan } from '../plan-schema';
import { circuitsOf, linePointsOf, type DrawnCircuit } from '../plans';
import type { Path, Problem } from '../yaml-source';

export interface DrawnNode {
  readonly name: string;
  readonly metres: number;
  readonly row: number;
  readonly towards: Record<Side, DrawnRail[]>;
}

/** One step of a rail. */
export interface DrawnRail {
  readonly ends: Record<Side, DrawnNode>;
  readonly diverging: boolean;
  readonly circuit: DrawnCircuit;
  readonly path: Path;
  readonly label: string;
}

/** A plan's graph as it was typed, mistakes and all, for the checks to look at. */
export class Drawing {
  readonly nodes: ReadonlyMap<string, DrawnNode>;
  readonly circuits: DrawnCircuit[];
  readonly linePoints: string[];
  readonly rails: DrawnRail[] = [];
  /** Why some steps could not be laid. */
  readonly gaps: Problem[] = [];
  /** The nodes and circuits of those steps. What else looks wrong with them is only a consequence. */
  private readonly inDoubt = new Set<DrawnNode | DrawnCircuit | undefined>();

  constructor(readonly plan: Plan) {
    this.nodes = new Map(
      Object.entries(plan.nodes).map(([name, [metres, row]]) => [
        name,
        { name, metres, row, towards: { A: [], B: [] } },
      ]),
    );
    this.circuits = circuitsOf(plan);
    this.linePoints = linePointsOf(plan);
    for (const circuit of this.circuits) for (const step of circuit.steps) this.lay(circuit, step);
  }

  isSound(part: DrawnNode | DrawnCircuit): boolean {
    return !this.inDoubt.has(part);
  }

  circuit(name: string): DrawnCircuit | undefined {
    return this.circuits.find((circuit) => circuit.name === name);
  }

  railsOf(circuit: DrawnCircuit): DrawnRail[] {
    return this.rails.filter((rail) => rail.circuit === circuit);
  }

  private lay(
    circuit: DrawnCircuit,
    { from, to, diverging, rail: index }: DrawnCircuit['steps'][number],
  ): void {
    const path = [circuit.field, circuit.name, index];
    const [A, B] = [this.nodes.get(from), this.nodes.get(to)];
    const message = A && B ? faultBetween(A, B) : `there is no node ${A ? to : from}`;
    if (!A || !B || message) {
      if (message && this.gaps.at(-1)?.message !== message) this.gaps.push({ path, message });
      for (const part of [A, B, circuit]) this.inDoubt.add(part);
      return;
    }
    const rail = {
      ends: { A, B },
      diverging,
      circuit,
      path,
      label: `${from} ${diverging ? '~' : '-'} ${to}`,
    };
    for (const side of SIDES) rail.ends[side].towards[opposite(side)].push(rail);
    this.rails.push(rail);
  }
}

function faultBetween(from: DrawnNode, to: DrawnNode): string | undefined {
  if (to.metres - from.metres < 1) {
    return `runs backwards from ${from.name} (${from.metres} m) to ${to.name} (${to.metres} m): each node of a rail must lie at least 1 m further towards side B`;
  }
  if (from.towards.B.some(({ ends }) => ends.B === to))
    return `draws ${from.name} - ${to.name} a second time`;
  return undefined;
}

export function railsAt({ towards }: DrawnNode): DrawnRail[] {
  return [...towards.A, ...towards.B];
}

/** The side on which the rails fork, if they do. */
export function forkSide({ towards }: DrawnNode): Side | undefined {
  return SIDES.find((side) => towards[side].length > 1);
}
