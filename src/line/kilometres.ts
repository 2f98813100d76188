import { metresOf, lengthOf, placeOf } from './geography';
import { segmentsAround } from './graph';
import type { Circuit, Line, Signal } from './model';

// Positions along the line: metres on the track graph, rising towards side B, and the km that people use.

/** 1 when the km rise towards side B, and -1 when they fall. */
export function kmSense({ definition: { places } }: Line): number {
  return Math.sign((places.at(-1)?.km ?? 0) - (places[0]?.km ?? 0)) || 1;
}

interface Mark {
  readonly metres: number;
  /** Signed so that it too rises towards side B. */
  readonly kmMetres: number;
}

const marksByLine = new WeakMap<Line, Mark[]>();

function marksOf(line: Line): Mark[] {
  const marks =
    marksByLine.get(line) ??
    [...line.stations.values()].map(({ code, km }) => ({
      metres: placeOf(line, code).metres,
      kmMetres: km * 1000 * kmSense(line),
    }));
  marksByLine.set(line, marks);
  return marks;
}

/** The graph is longer than the km between PdS whose plans would overlap, so each stretch has its own scale. */
function convert(line: Line, value: number, from: keyof Mark, to: keyof Mark): number {
  const marks = marksOf(line);
  const next = marks.findIndex((mark) => mark[from] > value);
  const [before, after] = next === -1 ? [marks.at(-1)] : [marks[next - 1], marks[next]];
  const origin = before ?? after ?? { metres: 0, kmMetres: 0 };
  const scale = before && after ? (after[to] - before[to]) / (after[from] - before[from]) : 1;
  return origin[to] + (value - origin[from]) * scale;
}

export function kmAt(line: Line, metres: number): number {
  return (Math.round(convert(line, metres, 'metres', 'kmMetres')) * kmSense(line)) / 1000 + 0;
}

export function metresAtKm(line: Line, km: number): number {
  return convert(line, km * 1000 * kmSense(line), 'kmMetres', 'metres');
}

/** Where a circuit begins and ends. */
export function extentOf(line: Line, circuit: Circuit): { A: number; B: number } {
  const middle = metresOf(line, circuit);
  if (circuit.lineTrack) return { A: middle - lengthOf(circuit) / 2, B: middle + lengthOf(circuit) / 2 };
  const { segments } = circuit;
  return {
    A: middle + Math.min(...segments.map(({ ends }) => ends.A.metres)),
    B: middle + Math.max(...segments.map(({ ends }) => ends.B.metres)),
  };
}

export function signalMetres(line: Line, signal: Signal): number {
  if (signal.kind !== 'block') return placeOf(line, signal.station.code).metres + signal.node.metres;
  return extentOf(line, segmentsAround(signal).before.circuit)[signal.heading];
}
