import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { officeOf } from '../messages/office';
import type { EnteredSlowdown, LineLayout } from '../protocol';
import { useRunningList } from '../running/use-running-list';
import { RUNNING, slowdownText } from '../running/words';
import { useWorkstation } from '../state/workstation';
import { freeSpot, shareOf } from './geometry/entered-place';
import { boxAround, translation } from './geometry/measures';
import { SLOWDOWN_WIDTH } from './geometry/slowdown-place';
import type { StationShape } from './geometry/station-shape';
import { drawnSpan, outside, placeEquipment, type StretchShape } from './geometry/stretch-shape';
import { Selectable } from './selectable';

const BOARD = { width: SLOWDOWN_WIDTH - 8, height: 14 };

type Shape = StretchShape | StationShape;

/** The y of the two edges of a PdS. Its brackets run along them, since signals and points fill the space between its lines. */
interface Edges {
  top: number;
  bottom: number;
}

interface Placed {
  slowdown: EnteredSlowdown;
  left: number;
  right: number;
  /** Absent where it has no board. */
  boardX?: number;
}

function placeAll(slowdowns: readonly EnteredSlowdown[], shape: Shape, layout: LineLayout): Placed[] {
  const { place, width } = shape;
  const taken = shape.kind === 'stretch' ? placeEquipment(shape).map(({ x }) => x) : [];
  const [start, end] = shape.kind === 'stretch' ? drawnSpan(shape) : [0, width];
  return slowdowns.flatMap((slowdown): Placed | [] => {
    const share = shareOf(layout, place, slowdown);
    if (!share) return [];
    const [left, right] = [Math.max(share[0] * width, start), Math.min(share[1] * width, end)];
    if (left >= right) return [];
    // A PdS is crowded, so it has the board only of a slowdown that reaches no stretch.
    if (shape.kind === 'station' && [place - 1, place + 1].some((next) => shareOf(layout, next, slowdown)))
      return { slowdown, left, right };
    const boardX =
      start +
      freeSpot(
        (left + right) / 2 - start,
        taken.map((x) => x - start),
        SLOWDOWN_WIDTH,
        end - start,
      );
    taken.push(boardX);
    return { slowdown, left, right, boardX };
  });
}

/** The DCI's slowdowns in one stretch or PdS: a bracket along each line that they slow, and a square board. */
export function EnteredSlowdowns({ shape, edges }: { shape: Shape; edges?: Edges }): ReactNode {
  const { layout } = useWorkstation().line;
  const slowdowns = useRunningList('slowdowns');
  if (slowdowns.length === 0) return null;
  return placeAll(slowdowns, shape, layout).map((placed) => (
    <Entered key={placed.slowdown.id} {...placed} pitch={shape.pitch} edges={edges} />
  ));
}

function edgeOf({ top, bottom }: Edges, line: number): number {
  return outside(line) < 0 ? top + 2 : bottom - 2;
}

function Entered({
  slowdown,
  left,
  right,
  boardX,
  pitch,
  edges,
}: Placed & { pitch: number; edges?: Edges }): ReactNode {
  const { link } = useWorkstation();
  const say = useSay();
  const { id, line, speedKmh, inForce } = slowdown;
  const state = say(inForce ? RUNNING.inForce : RUNNING.planned);
  const centre = { x: boardX ?? 0, y: edges ? edgeOf(edges, line ?? 2) : 1.5 * pitch };
  return (
    <>
      {(line ? [line] : [1, 2]).map((row) => {
        const y = edges ? edgeOf(edges, row) : row * pitch - outside(row) * 9;
        // Its ends point at the line that it slows.
        const tip = y + outside(row) * (edges ? -6 : 4);
        return (
          <path
            key={row}
            className={`slowdown-extent ${inForce ? 'in-force' : 'planned'}`}
            pointerEvents="none"
            d={`M${left} ${tip}V${y}H${right}V${tip}`}
          />
        );
      })}
      {boardX !== undefined && (
        <Selectable
          label={`${say(RUNNING.slowdown(id))}: ${say(slowdownText(slowdown))}, ${state}`}
          selected={false}
          box={boxAround(centre, BOARD.width + 6, BOARD.height + 6)}
          activate={() => officeOf(link).showList('slowdowns')}
          className="target"
        >
          <g transform={translation(centre)}>
            <EnteredGlyph speed={speedKmh} inForce={inForce} />
          </g>
        </Selectable>
      )}
    </>
  );
}

export function EnteredGlyph({ speed, inForce }: { speed: number; inForce: boolean }): ReactNode {
  return (
    <g className={`slowdown entered ${inForce ? 'in-force' : 'planned'}`}>
      <rect {...boxAround({ x: 0, y: 0 }, BOARD.width, BOARD.height)} />
      <text>{speed}</text>
    </g>
  );
}
