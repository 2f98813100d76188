import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Text } from '../protocol';
import { useIsConnected } from '../server/live-link';
import { explain, transfer, useAreaPath } from './requests';
import { saveAudio } from './save';
import { VOICE } from './words';

/** Plays the recording that the entry `seq` attached. Nothing is fetched until someone asks to listen. */
export function Player({ seq }: { seq: number }): ReactNode {
  const say = useSay();
  const isConnected = useIsConnected();
  const path = useAreaPath(`recordings/${seq}`);
  const [audio, setAudio] = useState<Blob | 'fetching'>();
  const [problem, setProblem] = useState<Text>();

  async function listen(): Promise<void> {
    setProblem(undefined);
    setAudio('fetching');
    try {
      setAudio(await transfer(path));
    } catch (error) {
      setAudio(undefined);
      setProblem(explain(error));
    }
  }

  if (audio instanceof Blob) return <Sound audio={audio} name={`recording-${seq}`} />;
  return (
    <>
      <button type="button" disabled={!isConnected || audio === 'fetching'} onClick={() => void listen()}>
        {say(VOICE.listen)}
      </button>
      {problem && <span role="alert">{say(problem)}</span>}
    </>
  );
}

function Sound({ audio, name }: { audio: Blob; name: string }): ReactNode {
  const say = useSay();
  const [element, setElement] = useState<HTMLAudioElement | null>(null);
  const [isUnplayable, setUnplayable] = useState(false);
  useEffect(() => {
    if (!element) return;
    const address = URL.createObjectURL(audio);
    element.setAttribute('src', address);
    element.focus();
    return () => URL.revokeObjectURL(address);
  }, [element, audio]);

  if (!isUnplayable) {
    return (
      <audio
        ref={setElement}
        controls
        autoPlay
        aria-label={say(VOICE.listen)}
        onError={() => setUnplayable(true)}
      />
    );
  }
  return (
    <>
      <span role="alert">{say(VOICE.unplayable)}</span>
      <button type="button" onClick={() => saveAudio(audio, name)}>
        {say(VOICE.save)}
      </button>
    </>
  );
}
