import { useEffect, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { useIsConnected } from '../server/live-link';
import { useValue } from '../state/observable';
import { discard, holdPage, outbox, send, shownPaths, type Unsent } from './outbox';
import { saveAudio } from './save';
import { VOICE } from './words';
import './voice.css';

/** What has yet to reach one communication. */
export function UnsentTo({ path, by }: Pick<Unsent, 'path' | 'by'>): ReactNode {
  useEffect(() => {
    shownPaths.set([...shownPaths.get(), path]);
    return () => {
      const paths = shownPaths.get();
      shownPaths.set(paths.filter((_, index) => index !== paths.indexOf(path)));
    };
  }, [path]);
  const own = useValue(outbox).filter((unsent) => unsent.by === by && unsent.path === path);
  return own.map((unsent) => <Row key={unsent.id} unsent={unsent} />);
}

/** A bar for the recordings that failed to reach a communication which is no longer on the screen. */
export function UnsentElsewhere({ by }: Pick<Unsent, 'by'>): ReactNode {
  const shown = useValue(shownPaths);
  const own = useValue(outbox).filter((unsent) => unsent.by === by);
  const hasAny = own.length > 0;
  useEffect(() => (hasAny ? holdPage() : undefined), [hasAny]);
  const unseen = own.filter(({ path }) => !shown.includes(path));
  if (unseen.length === 0) return null;
  return (
    <div className="voice unsent-bar">
      {unseen.map((unsent) => (
        <Row key={unsent.id} unsent={unsent} />
      ))}
    </div>
  );
}

function Row({ unsent }: { unsent: Unsent }): ReactNode {
  const say = useSay();
  const isConnected = useIsConnected();
  const { audio, problem } = unsent;
  if (!problem) return <p role="status">{say(VOICE.sending)}</p>;
  return (
    <div className="voice-row">
      <span role="alert">
        {say(VOICE.notAttached)} {say(problem)}
      </span>
      <button type="button" disabled={!isConnected} onClick={() => void send(unsent)}>
        {say(VOICE.sendAgain)}
      </button>
      {!(audio instanceof File) && (
        <button type="button" onClick={() => saveAudio(audio, 'recording')}>
          {say(VOICE.save)}
        </button>
      )}
      <button type="button" onClick={() => discard(unsent)}>
        {say(VOICE.discard)}
      </button>
    </div>
  );
}
