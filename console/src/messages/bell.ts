import { Observable } from '../state/observable';

const REPEAT_MS = 2500;
const TONES_HZ = [880, 660];
const TONE_SECONDS = 0.22;
const VOLUME = 0.2;
/** A context takes a moment to start even when it is allowed to. */
const START_MS = 500;
const GESTURES = ['click', 'keydown'] as const;

/** True while the bell should be heard and the browser does not let it. */
export const isBellBlocked = new Observable(false);

let context: AudioContext | undefined;

function chime(audio: AudioContext): void {
  for (const [index, hertz] of TONES_HZ.entries()) {
    const start = audio.currentTime + index * TONE_SECONDS;
    const tone = new OscillatorNode(audio, { type: 'triangle', frequency: hertz });
    const envelope = new GainNode(audio);
    envelope.gain
      .setValueAtTime(VOLUME, start)
      .exponentialRampToValueAtTime(VOLUME / 50, start + TONE_SECONDS);
    tone.connect(envelope).connect(audio.destination);
    tone.start(start);
    tone.stop(start + TONE_SECONDS);
  }
}

/** Rings until the function returned is called. A browser allows sound only once the page has been touched. */
export function ring(): () => void {
  const audio = (context ??= new AudioContext());
  const check = (): void => isBellBlocked.set(audio.state !== 'running');
  const resume = (): void => void audio.resume().catch(check);
  const sound = (): void => (audio.state === 'running' ? chime(audio) : resume());
  audio.onstatechange = () => {
    check();
    if (audio.state === 'running') chime(audio);
  };
  for (const gesture of GESTURES) addEventListener(gesture, resume, true);
  const [repeating, starting] = [setInterval(sound, REPEAT_MS), setTimeout(check, START_MS)];
  sound();
  return () => {
    clearInterval(repeating);
    clearTimeout(starting);
    for (const gesture of GESTURES) removeEventListener(gesture, resume, true);
    audio.onstatechange = null;
    isBellBlocked.set(false);
  };
}
