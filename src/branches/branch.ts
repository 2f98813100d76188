import { blockAt, departuresTo, firstSection, isClosedAt, orientation } from '../block/block';
import type { LinePoint, Station } from '../line/model';
import { opposite, type BranchKind } from '../protocol/names';
import { condition, when, type Condition } from '../rules/condition';
import type { AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';

export const CLAUSE_OF: Readonly<Record<BranchKind, string>> = {
  ctc: '4.1.1',
  du: '4.1.2',
  shuttle: '4.1.3',
};

const NOUNS = {
  ctc: { en: 'a branch under another DCO', it: 'una diramata esercitata da altro DCO' },
  du: { en: 'a branch under a Dirigente Unico', it: 'una diramata a dirigenza unica' },
  shuttle: { en: 'a spola', it: 'una linea a spola' },
};

/** Presa di senso for an arrival: `taken` by the branch's DCO, and `used` once its train is on the section. */
export const inbound = slot<LinePoint, 'taken' | 'used' | undefined>('branch-inbound', undefined);

export function branchesOf({ linePoints }: Station, kind?: BranchKind): LinePoint[] {
  return [...linePoints.values()].filter(({ branch }) => branch && (!kind || branch.worked === kind));
}

function leadsTo(kind: BranchKind): Condition<AtLinePoint> {
  return condition<AtLinePoint>(
    `not-a-${kind}-branch`,
    CLAUSE_OF[kind],
    ({ linePoint }) =>
      linePoint.branch?.worked !== kind && {
        en: `${linePoint.name} does not lead to ${NOUNS[kind].en}.`,
        it: `Dal punto ${linePoint.name} non si stacca ${NOUNS[kind].it}.`,
      },
  );
}

/** The conditions of a command for one kind of branch. At any other line point, that is the one reason. */
export function onBranch(
  kind: BranchKind,
  ...conditions: Condition<AtLinePoint>[]
): Condition<AtLinePoint>[] {
  const isOnIt = ({ linePoint }: AtLinePoint): boolean => linePoint.branch?.worked === kind;
  return [leadsTo(kind), ...conditions.map((each) => when(isOnIt, each))];
}

/** A single line belongs to a departure from its setting until its train has left the section; else to arrivals. */
export function orientBranch(state: AreaState, linePoint: LinePoint): void {
  if (!isFree(state, firstSection(linePoint))) return;
  const isLeaving =
    departuresTo(state, linePoint).length > 0 &&
    !inbound.get(state, linePoint) &&
    !isClosedAt(state, linePoint);
  orientation.set(state, blockAt(linePoint), isLeaving ? linePoint.side : opposite(linePoint.side));
}
