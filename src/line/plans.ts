import type { Side } from '../protocol/names';

/** A PdS's track graph. Signals, routes, conflicts and zones all follow from it. */
export interface Plan {
  /** Metres from the centre towards side B, and the row of the diagram. */
  readonly nodes: Readonly<Record<string, readonly [metres: number, row: number]>>;
  /** Runs of nodes from side A to side B. */
  readonly rails: readonly {
    readonly nodes: readonly string[];
    readonly circuit: string;
    readonly diverging?: true;
  }[];
  /** Each is the node of that name, and has a home signal. */
  readonly linePoints: Readonly<Record<string, { readonly side: Side; readonly line: number }>>;
  /** The circuits that trains stand on. Each has a starting signal at either end. */
  readonly tracks: readonly string[];
  /** The node of a point, or the two of a crossover. */
  readonly points: Readonly<Record<string, readonly string[]>>;
  /** Where the level crossing of each side lies, when the place has one. */
  readonly crossingMetres: Readonly<Record<Side, number>>;
}

const DOUBLE_LINE: Plan['linePoints'] = {
  A1: { side: 'A', line: 1 },
  A2: { side: 'A', line: 2 },
  B1: { side: 'B', line: 1 },
  B2: { side: 'B', line: 2 },
};

/*
 *                        .------- track 1 (loop) -------.
 * A1 ---o---------o-----5-------- track 2 (main) --------6-----o---------o--- B1
 *        \ 1   3 /                                              \ 4   2 /
 * A2 -----o-----o-------7-------- track 3 (main) --------8-------o-----o----- B2
 *                        '------- track 4 (loop) -------'
 */
// prettier-ignore
const STATION: Plan = {
  nodes: {
    '1A': [-300, 0], '1B': [300, 0], '5x': [-360, 0], '6x': [360, 0],
    A1: [-760, 1], '1a': [-660, 1], '3a': [-480, 1], 5: [-420, 1], '2A': [-300, 1],
    B1: [760, 1], '2a': [660, 1], '4a': [480, 1], 6: [420, 1], '2B': [300, 1],
    '1x': [-630, 1.5], '3x': [-510, 1.5], '4x': [510, 1.5], '2x': [630, 1.5],
    A2: [-760, 2], '1b': [-600, 2], '3b': [-540, 2], 7: [-420, 2], '3A': [-300, 2],
    B2: [760, 2], '2b': [600, 2], '4b': [540, 2], 8: [420, 2], '3B': [300, 2],
    '4A': [-300, 3], '4B': [300, 3], '7x': [-360, 3], '8x': [360, 3],
  },
  rails: [
    { circuit: 'A1', nodes: ['A1', '1a', '3a', '5', '2A'] },
    { circuit: 'A2', nodes: ['A2', '1b', '3b', '7', '3A'] },
    { circuit: 'A1', nodes: ['1a', '1x'], diverging: true },
    { circuit: 'A2', nodes: ['1x', '1b'], diverging: true },
    { circuit: 'A2', nodes: ['3b', '3x'], diverging: true },
    { circuit: 'A1', nodes: ['3x', '3a'], diverging: true },
    { circuit: 'A1', nodes: ['5', '5x', '1A'], diverging: true },
    { circuit: 'A2', nodes: ['7', '7x', '4A'], diverging: true },
    { circuit: '1', nodes: ['1A', '1B'] },
    { circuit: '2', nodes: ['2A', '2B'] },
    { circuit: '3', nodes: ['3A', '3B'] },
    { circuit: '4', nodes: ['4A', '4B'] },
    { circuit: 'B1', nodes: ['2B', '6', '4a', '2a', 'B1'] },
    { circuit: 'B2', nodes: ['3B', '8', '4b', '2b', 'B2'] },
    { circuit: 'B1', nodes: ['1B', '6x', '6'], diverging: true },
    { circuit: 'B2', nodes: ['4B', '8x', '8'], diverging: true },
    { circuit: 'B1', nodes: ['4a', '4x'], diverging: true },
    { circuit: 'B2', nodes: ['4x', '4b'], diverging: true },
    { circuit: 'B2', nodes: ['2b', '2x'], diverging: true },
    { circuit: 'B1', nodes: ['2x', '2a'], diverging: true },
  ],
  linePoints: DOUBLE_LINE,
  tracks: ['1', '2', '3', '4'],
  points: {
    1: ['1a', '1b'], 2: ['2a', '2b'], 3: ['3a', '3b'], 4: ['4a', '4b'],
    5: ['5'], 6: ['6'], 7: ['7'], 8: ['8'],
  },
  crossingMetres: { A: -700, B: 700 },
};

/*
 * A1 ---o---------o--- B1   M1
 *        \ 1   3 /
 * A2 -----o-----o----- B2   M2
 */
// prettier-ignore
const CROSSOVERS: Plan = {
  nodes: {
    A1: [-200, 1], '1a': [-90, 1], '3a': [90, 1], B1: [200, 1],
    '1x': [-60, 1.5], '3x': [60, 1.5],
    A2: [-200, 2], '1b': [-30, 2], '3b': [30, 2], B2: [200, 2],
  },
  rails: [
    { circuit: 'M1', nodes: ['A1', '1a', '3a', 'B1'] },
    { circuit: 'M2', nodes: ['A2', '1b', '3b', 'B2'] },
    { circuit: 'M1', nodes: ['1a', '1x'], diverging: true },
    { circuit: 'M2', nodes: ['1x', '1b'], diverging: true },
    { circuit: 'M2', nodes: ['3b', '3x'], diverging: true },
    { circuit: 'M1', nodes: ['3x', '3a'], diverging: true },
  ],
  linePoints: DOUBLE_LINE,
  tracks: [],
  points: { 1: ['1a', '1b'], 3: ['3a', '3b'] },
  crossingMetres: { A: -140, B: 140 },
};

export const PLANS: ReadonlyMap<string, Plan> = new Map([
  ['station', STATION],
  ['crossovers', CROSSOVERS],
]);

/** A stop on the open line: it has no plan, because it is not a PdS. */
export const HALT = 'halt';
