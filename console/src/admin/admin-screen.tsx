import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { LineList } from '../protocol';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { Observable, useValue } from '../state/observable';
import { AccessFeed } from './access-feed';
import './admin.css';
import { Lines } from './lines';
import { People } from './people';
import { REFRESH_MS } from './section';
import { Terminals } from './terminals';
import { ADMIN } from './words';

const PARTS = ['access', 'lines'] as const;

/** It outlasts the screen, so that coming back from a timetable finds the lines again. */
const openPart = new Observable<(typeof PARTS)[number]>('access');

export function AdminScreen(): ReactNode {
  const say = useSay();
  const part = useValue(openPart);
  const [revision, setRevision] = useState(0);
  const { value, failure } = useResource<LineList>('/lines', { everyMs: REFRESH_MS, after: revision });
  const shared = value && {
    lines: value.lines,
    revision,
    onChanged: () => setRevision((count) => count + 1),
  };
  return (
    <div className="admin">
      <div className="admin-work">
        <div className="switch" role="group" aria-label={say(ADMIN.title)}>
          {PARTS.map((each) => (
            <button key={each} type="button" aria-pressed={each === part} onClick={() => openPart.set(each)}>
              {say(ADMIN[each])}
            </button>
          ))}
        </div>
        <FailureNotice failure={failure} />
        {shared && part === 'access' && (
          <>
            <People {...shared} />
            <Terminals {...shared} />
          </>
        )}
        {shared && part === 'lines' && <Lines {...shared} />}
      </div>
      <AccessFeed revision={revision} />
    </div>
  );
}
