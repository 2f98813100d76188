import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { formatTime } from '../language/time';
import { describeAudio, type Recording, type RecordingList } from '../protocol';
import { usePart } from '../state/observable';
import { useIsReplay, useWorkstation } from '../state/workstation';
import { Player } from './player';
import { Recorder } from './recorder';
import { useAreaPath, useListing } from './requests';
import { UnsentTo } from './unsent';
import { VOICE } from './words';
import './voice.css';

interface Props {
  /** An entry of the record, or a registered message by its id. */
  of: { seq: number } | { message: string };
}

/** A communication's voice recordings, and for whoever may, the means to add one. A replay only plays them. */
export function Recordings({ of }: Props): ReactNode {
  const subject = 'seq' in of ? `communications/${of.seq}` : `messages/${encodeURIComponent(of.message)}`;
  const path = useAreaPath(`${subject}/recordings`);
  return <RecordingsAt key={path} path={path} />;
}

function RecordingsAt({ path }: { path: string }): ReactNode {
  const readOnly = useIsReplay();
  const { actor } = useWorkstation();
  const say = useSay();
  const { body, problem, retry } = useListing<RecordingList>(path);
  const mayAttach = body?.mayAttach === true && !readOnly;
  if (!mayAttach && !problem && !body?.recordings.length) return null;
  return (
    <div className="voice" role="group" aria-label={say(VOICE.title)}>
      {body?.recordings.map((recording) => (
        <Row key={recording.seq} recording={recording} />
      ))}
      {problem && (
        <div className="voice-row">
          <span role="alert">{say(problem)}</span>
          <button type="button" onClick={retry}>
            {say(VOICE.retry)}
          </button>
        </div>
      )}
      {!readOnly && <UnsentTo path={path} by={actor.id} />}
      {mayAttach && <Recorder path={path} />}
    </div>
  );
}

function Row({ recording }: { recording: Recording }): ReactNode {
  const { line, link } = useWorkstation();
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  const { seq, time, actor, hash } = recording;
  return (
    <div className="voice-row">
      <span className="muted" title={`SHA-256 ${hash}`}>
        <time dateTime={time}>
          {formatTime(Date.parse(time) + offsetMs, line.layout.timezone, 'seconds')}
        </time>{' '}
        <strong>{actor.name}</strong> · {describeAudio(recording)}
      </span>
      <Player seq={seq} />
    </div>
  );
}
