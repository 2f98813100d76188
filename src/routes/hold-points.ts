import type { Point } from '../line/model';
import { condition, type Citation } from '../rules/condition';
import type { AtStation, OnRoute } from '../rules/params';
import type { AreaState, Contribution } from '../rules/state';
import { orderedPosition } from '../stations/equipment';
import { movePoint, type Move } from './move-point';
import { pointHolds, type PointHold } from './point-holds';
import { setRoute } from './set-route';

type HoldOf = (state: AreaState, point: Point) => PointHold | false | undefined;

/** Keeps points from being moved, by a route or by themselves, except to where they are held. */
export function holdPoints(code: string, citation: Citation<AtStation>, holdOf: HoldOf): Contribution[] {
  const notHeld = condition<Move>(code, citation, ({ state, point, position }) => {
    const hold = holdOf(state, point);
    return hold && (hold.position !== position || orderedPosition(state, point) === position) && hold;
  });
  return [
    pointHolds.answeredBy((state, point) => {
      const hold = holdOf(state, point);
      return hold ? [hold] : [];
    }),
    ...movePoint.restrainedBy(notHeld),
  ];
}

/** As `holdPoints`, and a route that needs one of them otherwise is refused instead of left waiting. */
export function lockPoints(code: string, citation: Citation<AtStation>, holdOf: HoldOf): Contribution[] {
  const notAgainstIt = condition<OnRoute>(code, citation, ({ state, route }) =>
    route.settings.flatMap(({ point, position }) => {
      const hold = holdOf(state, point);
      return hold && hold.position !== position ? [hold] : [];
    }),
  );
  return [...holdPoints(code, citation, holdOf), ...setRoute.restrainedBy(notAgainstIt)];
}
