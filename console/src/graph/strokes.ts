import type { GraphActualPath, GraphConflict, GraphForecastPath, GraphPath, GraphPlace } from '../protocol';
import type { Frame } from './frame';
import type { Train } from './trains';

// A train's paths as lines on the sheet.

export interface Vertex {
  x: number;
  y: number;
  /** From here to the next vertex. */
  otherLine?: boolean;
}

export type StrokeKind = 'planned' | 'actual' | 'forecast' | 'trial';

export interface Stroke {
  kind: StrokeKind;
  vertices: Vertex[];
}

export interface DrawnTrain {
  train: Train;
  strokes: Stroke[];
}

export interface Ground {
  frame: Frame;
  places: ReadonlyMap<string, GraphPlace>;
  /** When the forecast was made. */
  now: number;
  conflicts: Record<'forecast' | 'trial', readonly GraphConflict[]>;
}

/** Undefined for a train that is out of sight. */
export function draw(
  train: Train,
  tried: GraphForecastPath | undefined,
  ground: Ground,
): DrawnTrain | undefined {
  const { planned, actual, forecast } = train;
  const { left, right } = ground.frame;
  const strokes: Stroke[] = actual ? [{ kind: 'actual', vertices: run(actual, ground) }] : [];
  const behind = strokes.at(-1)?.vertices;
  const here = forecast && position(forecast, behind?.at(-1), ground);
  if (here) behind?.push(here);
  if (planned) strokes.unshift({ kind: 'planned', vertices: calls(planned, ground) });
  if (forecast)
    strokes.push({ kind: 'forecast', vertices: ahead(forecast, here, ground.conflicts.forecast, ground) });
  if (tried) strokes.push({ kind: 'trial', vertices: ahead(tried, here, ground.conflicts.trial, ground) });
  const inSight = strokes.filter(
    ({ vertices }) => vertices.some(({ x }) => x >= left) && vertices.some(({ x }) => x <= right),
  );
  return inSight.length > 0 ? { train, strokes: inSight } : undefined;
}

function calls({ points }: GraphPath, { frame, places }: Ground): Vertex[] {
  return points.flatMap(({ place, arrival, departure, otherLine }) => {
    const metres = places.get(place)?.metres;
    if (metres === undefined) return [];
    const y = frame.y(metres);
    return [
      ...(arrival === undefined || arrival === departure ? [] : [{ x: frame.x(arrival), y }]),
      ...(departure === undefined ? [] : [{ x: frame.x(departure), y, otherLine }]),
    ];
  });
}

function run(path: GraphActualPath, ground: Ground): Vertex[] {
  const { x, y } = ground.frame;
  const vertices = calls(path, ground);
  for (const { metres, from, until = ground.now } of path.lineStops) {
    const index = vertices.findLastIndex((vertex) => vertex.x <= x(from));
    const { otherLine } = vertices[index] ?? {};
    vertices.splice(index + 1, 0, ...[from, until].map((time) => ({ x: x(time), y: y(metres), otherLine })));
  }
  return vertices;
}

/** The centre knows only the circuit, whose middle may lie behind the last place passed or beyond the next. */
function position(path: GraphForecastPath, last: Vertex | undefined, ground: Ground): Vertex | undefined {
  if (path.metres === undefined) return undefined;
  const { frame, now } = ground;
  const [furthest, nearest] = path.heading === 'B' ? [Math.max, Math.min] : [Math.min, Math.max];
  const y = frame.y(path.metres);
  const next = calls(path, ground)[0]?.y ?? y;
  const stands = path.points[0]?.arrival === undefined;
  const short = stands ? next : nearest(y, next);
  return { x: frame.x(now), y: furthest(short, last?.y ?? short), otherLine: last?.otherLine };
}

function ahead(
  path: GraphForecastPath,
  here: Vertex | undefined,
  conflicts: readonly GraphConflict[],
  ground: Ground,
): Vertex[] {
  const { x, y, right } = ground.frame;
  const vertices = [...(here ? [here] : []), ...calls(path, ground)];
  // A wait outside a PdS is in no point of the path, and would look like slow running.
  for (const { train, kind, time, metres, lossMs } of conflicts) {
    if (train !== path.number || kind === 'following') continue;
    const index = vertices.findLastIndex((vertex) => vertex.x < x(time));
    const [from, to] = [vertices[index], vertices[index + 1]];
    if (!from || !to || (y(metres) - from.y) * (to.y - y(metres)) <= 0 || x(time + lossMs) > to.x) continue;
    vertices.splice(
      index + 1,
      0,
      ...[time, time + lossMs].map((each) => ({ ...from, x: x(each), y: y(metres) })),
    );
  }
  const last = vertices.at(-1);
  const isStuck = path.lateMs === undefined && path.points.at(-1)?.departure === undefined;
  if (last && isStuck) vertices.push({ x: Math.max(last.x, right), y: last.y });
  return vertices;
}

const at = ({ x, y }: Vertex): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function outline(vertices: readonly Vertex[]): string {
  return vertices.length > 0 ? `M${vertices.map(at).join('L')}` : '';
}

export function legsOf(vertices: readonly Vertex[]): [Vertex, Vertex][] {
  return vertices.slice(1).map((to, index) => [vertices[index] ?? to, to]);
}

export function otherLineOutline(vertices: readonly Vertex[]): string {
  return legsOf(vertices)
    .filter(([{ otherLine }]) => otherLine)
    .map(outline)
    .join('');
}
