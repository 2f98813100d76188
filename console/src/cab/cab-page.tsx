import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useValue } from '../state/observable';
import { useIsLive, useWorkstation } from '../state/workstation';
import { Cab } from './cab';
import { CabLink } from './cab-link';
import { TrainChoice } from './train-choice';
import { CAB } from './words';
import './cab.css';
import './desk.css';

/** A train's cab or, while that train is not on the line, the list of those that are. */
export function CabPage({ token, train }: { token: string; train: string }): ReactNode {
  const say = useSay();
  const { link, tracker } = useWorkstation();
  const [cab] = useState(() => new CabLink(token, link.area, train || undefined));
  const frame = useValue(cab.frame);
  const obstacle = useValue(cab.obstacle);
  const hasFrames = useValue(cab.isLive);
  const isLive = useIsLive() && hasFrames;
  useEffect(() => tracker.start(), [tracker]);
  useEffect(() => {
    cab.open();
    return () => cab.close();
  }, [cab]);

  if (frame?.view) return <Cab cab={cab} frame={frame} view={frame.view} isLive={isLive} />;
  const notice = obstacle ?? (frame ? train && CAB.absent(train) : WORDS.connecting);
  return (
    <main className={isLive ? 'cab-choice' : 'cab-choice frozen'}>
      {notice && <p role="status">{say(notice)}</p>}
      {frame && <TrainChoice trains={frame.trains} />}
    </main>
  );
}
