import { segmentsAround } from '../line/graph';
import type { Block, Circuit, LinePoint } from '../line/model';
import { opposite, type Side } from '../protocol/names';
import { setRoutes, type SetRoute } from '../routes/settings';
import { slot, type AreaState } from '../rules/state';

/** The heading of the trains that a block is oriented for. A branch rests oriented for arrivals. */
export const orientation = slot<Block, Side>('orientation', ({ normalHeading, ends }) => {
  const end = ends.A ?? ends.B;
  return end?.branch ? opposite(end.side) : normalHeading;
});
/** Fuori servizio. */
export const closed = slot<Block, boolean>('closed', false);
/** The name of whoever has stabilised the fuori servizio, which cannot then be removed (7.1.5). */
export const stabilisedBy = slot<Block, string | undefined>('closure-stabilised-by', undefined);

export function blockAt({ lineTrack }: LinePoint): Block {
  return lineTrack.block;
}

export function isForDepartures(state: AreaState, linePoint: LinePoint): boolean {
  return orientation.get(state, blockAt(linePoint)) === linePoint.side;
}

export function isClosedAt(state: AreaState, linePoint: LinePoint): boolean {
  return closed.get(state, blockAt(linePoint));
}

/** The block section next to a line point: its home signal's approach. */
export function firstSection({ signal }: LinePoint): Circuit {
  return segmentsAround(signal).before.circuit;
}

export function departuresTo(state: AreaState, linePoint: LinePoint): SetRoute[] {
  return setRoutes(state, linePoint.station).filter(({ route }) => route.exit === linePoint);
}
