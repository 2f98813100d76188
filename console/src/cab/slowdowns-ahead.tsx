import type { ReactNode } from 'react';
import { EnteredGlyph } from '../diagram/entered-slowdowns';
import { kmSense } from '../diagram/geometry/entered-place';
import { useSay } from '../language/language';
import { slowdownsAhead } from '../line/slowdowns-ahead';
import type { CabView } from '../protocol';
import { useRunningList } from '../running/use-running-list';
import { RUNNING, slowdownText } from '../running/words';
import { useWorkstation } from '../state/workstation';
import { useDescribed } from '../trains/use-train';
import { distance } from './words';

const SLOWDOWNS_LISTED = 2;

export function SlowdownsAhead({ view: { train, km } }: { view: CabView }): ReactNode {
  const say = useSay();
  const { layout } = useWorkstation().line;
  const all = useRunningList('slowdowns');
  const { heading, front } = useDescribed(train) ?? {};
  if (!heading || !front) return null;
  const line = front.section?.stretch?.lines.find(({ sections }) => sections.includes(front.name))?.line;
  const sense = kmSense(layout) * (heading === 'B' ? 1 : -1);
  return slowdownsAhead(all, { km, sense, line })
    .slice(0, SLOWDOWNS_LISTED)
    .map(({ slowdown, startMetres, endMetres }) => (
      <li key={slowdown.id}>
        <svg viewBox="-18 -38 36 76" aria-hidden>
          <EnteredGlyph speed={slowdown.speedKmh} inForce />
        </svg>
        <div>
          <p>
            <b>{startMetres > 0 ? distance(startMetres) : say(RUNNING.endsIn(distance(endMetres)))}</b>{' '}
            <span className="muted">{say(RUNNING.slowdown(slowdown.id))}</span>
          </p>
          <p>{say(slowdownText(slowdown))}</p>
        </div>
      </li>
    ));
}
