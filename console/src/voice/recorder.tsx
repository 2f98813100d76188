import { useEffect, useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { AUDIO_FORMATS, type Text } from '../protocol';
import { useIsConnected } from '../server/live-link';
import { useWorkstation } from '../state/workstation';
import { openMicrophone, type Take } from './microphone';
import { attach, holdPage } from './outbox';
import { VOICE } from './words';

const FILE_TYPES = [
  'audio/*',
  ...Object.values(AUDIO_FORMATS).map(({ extension }) => `.${extension}`),
].join();

/** Attaches the microphone's sound, or a file. If it leaves the screen, what it has recorded is attached. */
export function Recorder({ path }: { path: string }): ReactNode {
  const { actor } = useWorkstation();
  const say = useSay();
  const isConnected = useIsConnected();
  const [take, setTake] = useState<Take | 'opening'>();
  const [problem, setProblem] = useState<Text>();
  const picker = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (typeof take !== 'object') return;
    const letPageGo = holdPage();
    return () => {
      letPageGo();
      take.stop();
    };
  }, [take]);

  async function record(): Promise<void> {
    setProblem(undefined);
    setTake('opening');
    const opened = await openMicrophone((audio) => {
      setTake(undefined);
      if (audio) attach(path, actor.id, audio);
    });
    const isOpen = 'stop' in opened;
    setTake(isOpen ? opened : undefined);
    if (!isOpen) setProblem(opened);
    // The panel was closed while the browser asked for permission.
    else if (!picker.current) opened.discard();
  }

  function upload({ target }: ChangeEvent<HTMLInputElement>): void {
    for (const file of target.files ?? []) attach(path, actor.id, file);
    target.value = '';
  }

  if (typeof take === 'object') {
    return (
      <div className="voice-row">
        <strong className="on-air" role="status">
          {say(VOICE.recording)}
        </strong>
        <Elapsed sinceMs={take.startedMs} />
        <button key="stop" type="button" className="primary" autoFocus onClick={take.stop}>
          {say(VOICE.stop)}
        </button>
        <button type="button" onClick={take.discard}>
          {say(VOICE.discard)}
        </button>
      </div>
    );
  }
  return (
    <div className="voice-row">
      <button type="button" disabled={!isConnected || take === 'opening'} onClick={() => void record()}>
        {say(VOICE.record)}
      </button>
      <button type="button" disabled={!isConnected} onClick={() => picker.current?.click()}>
        {say(VOICE.upload)}
      </button>
      <input ref={picker} type="file" accept={FILE_TYPES} hidden onChange={upload} />
      {problem && <span role="alert">{say(problem)}</span>}
    </div>
  );
}

function Elapsed({ sinceMs }: { sinceMs: number }): ReactNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - sinceMs) / 1000)), 1000);
    return () => clearInterval(timer);
  }, [sinceMs]);
  return <span role="timer">{`${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`}</span>;
}
