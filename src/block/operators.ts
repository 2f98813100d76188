import { when, type Condition } from '../rules/condition';
import type { AtLinePoint } from '../rules/params';
import { dcosWhenDivided, dmsWhenDivided, inItsRegime, noProcedureUnderWay } from '../stations/operator';

/** In J-DL the main line stays the DCO's, and a branch is in the DM's ambit (3.1.6.2). */
export const inTheLinesRegime: readonly Condition<AtLinePoint>[] = [
  ...inItsRegime,
  when<AtLinePoint>(({ linePoint }) => !linePoint.branch, dcosWhenDivided),
  when<AtLinePoint>(({ linePoint }) => linePoint.branch !== undefined, dmsWhenDivided),
];

export const byWhoWorksTheLine: readonly Condition<AtLinePoint>[] = [
  ...inTheLinesRegime,
  noProcedureUnderWay,
];
