import { along } from '../line/geography';
import { extentOf, metresAtKm } from '../line/kilometres';
import type { Circuit } from '../line/model';
import { liveMotion, trainData } from '../onboard/feed';
import { filed } from '../onboard/file';
import { orderedLimits } from '../onboard/limits';
import { signalPassed } from '../onboard/passing';
import { reported } from '../onboard/report';
import { frontOf } from '../onboard/whereabouts';
import { boundaryAt } from '../protection/equipment';
import { TRANSITION_KMH } from '../protection/passing';
import { opposite, type Side } from '../protocol/names';
import { formatRestrictions, type ListedRestriction } from '../protocol/orders';
import type { Feature } from '../rules/feature';
import type { AreaState, Train } from '../rules/state';
import { renumbered } from '../trains/describer';
import { nextSignalAfter, signalName } from './way-ahead';

type KmPost = { readonly post: number; readonly heading: Side };

/** A speed that a train has been held to. Without a `km`, it ends at the next signal that the train passes. */
export type Restriction = Readonly<Pick<ListedRestriction, 'cause' | 'kmh' | 'until'>> & {
  readonly km?: KmPost;
  readonly endsWithCode?: true;
  /** The id of the slowdown that it stands in for. */
  readonly slowdown?: string;
};

export const restrictions = filed<readonly Restriction[]>('train-restrictions', []);

export function restrict(state: AreaState, train: Train, added: readonly Restriction[]): void {
  const isReplaced = ({ cause, slowdown }: Restriction): boolean =>
    added.some((each) => each.cause === cause && each.slowdown === slowdown);
  restrictions.set(state, train, [
    ...restrictions.get(state, train).filter((each) => !isReplaced(each)),
    ...added,
  ]);
}

function lift(state: AreaState, train: Train, hasEnded: (restriction: Restriction) => boolean): void {
  restrictions.set(
    state,
    train,
    restrictions.get(state, train).filter((each) => !hasEnded(each)),
  );
}

/** By the km that it reports or, failing that, once the circuit under its front lies wholly beyond. */
function hasReached(state: AreaState, train: Train, front: Circuit, { post, heading }: KmPost): boolean {
  const [{ line }, km] = [state, liveMotion(state, train)?.km];
  const extent = extentOf(line, front);
  const reported = km === undefined ? extent[opposite(heading)] : metresAtKm(line, km);
  const metres = Math.max(extent.A, Math.min(extent.B, reported));
  return along(heading, metres - metresAtKm(line, post)) >= 0;
}

function liftThoseBehind(state: AreaState, train: Train): void {
  lift(state, train, ({ cause, km }) => {
    const front = frontOf(state, train);
    if (!front) return false;
    return km ? hasReached(state, train, front, km) : cause === 'diverging' && front.kind === 'section';
  });
}

export const restrictionsFeature: Feature = {
  contributes: [
    orderedLimits.answeredBy(restrictions.get),
    renumbered.followedBy((state, { from, to }) => restrict(state, to, restrictions.get(state, from))),
    reported.followedBy((state, { train, now: { code = 'AC' } }) => {
      lift(state, train, ({ endsWithCode }) => endsWithCode === true && code !== 'AC');
      liftThoseBehind(state, train);
    }),
    signalPassed.followedBy((state, { train, signal }) => {
      lift(state, train, ({ km }) => !km);
      // Prescrizione ETCS/SCMT b.3
      if (trainData.get(state, train)?.etcs === 'alstom-first-phase' && boundaryAt(signal) === 'STM') {
        restrict(state, train, [
          { cause: 'transition', kmh: TRANSITION_KMH, until: signalName(nextSignalAfter(state, signal)) },
        ]);
      }
    }),
  ],
  trainRules: [liftThoseBehind],
  trainControls: { restrictions: (state, train) => formatRestrictions(restrictions.get(state, train)) },
};
