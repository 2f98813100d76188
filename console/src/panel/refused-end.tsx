import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { routeCommand } from '../offers/route-offers';
import { useCheck, whyNot } from '../offers/use-checks';
import { spellOut } from './reasons';
import { DESK } from './words';

interface Props {
  station: string;
  route: string;
  box: { x: number; y: number; width: number } | undefined;
}

/** Inside a route's end on the diagram: a cross on its corner, and the reasons, if that route would be refused. */
export function RefusedEnd({ station, route, box }: Props): ReactNode {
  const say = useSay();
  const reasons = whyNot(useCheck(routeCommand(station, route)));
  if (reasons.length === 0) return null;
  return (
    <>
      <desc>{`${say(DESK.wouldBeRefused)} ${spellOut(reasons, say)}`}</desc>
      <g className="refused-end" transform={box && `translate(${box.x + box.width} ${box.y})`}>
        <circle r={7} />
        <path d="M-3 -3l6 6m0 -6l-6 6" />
      </g>
    </>
  );
}
