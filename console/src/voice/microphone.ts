import type { Text } from '../protocol';
import { VOICE } from './words';

/** Within the size limit even where a browser ignores the rate below and uses 128 kbit/s. */
const MAX_MINUTES = 15;
const BITS_PER_SECOND = 32_000;

export interface Take {
  readonly startedMs: number;
  readonly stop: () => void;
  readonly discard: () => void;
}

/**
 * Starts to record, or says why it cannot. However it ends, by the time limit or an unplugged microphone too,
 * `onEnd` is called once, with the audio unless that was discarded.
 */
export async function openMicrophone(onEnd: (audio?: Blob) => void): Promise<Take | Text> {
  if (!isSecureContext) return VOICE.insecure;
  if (!('mediaDevices' in navigator) || !('MediaRecorder' in window)) return VOICE.unsupported;
  let stream: MediaStream | undefined;
  try {
    stream = await navigator.mediaDevices.getUserMedia({ audio: true });
    return record(stream, onEnd);
  } catch (error) {
    if (stream) release(stream);
    return causeOf(error);
  }
}

function record(stream: MediaStream, onEnd: (audio?: Blob) => void): Take {
  const recorder = new MediaRecorder(stream, { audioBitsPerSecond: BITS_PER_SECOND });
  const parts: Blob[] = [];
  let isDiscarded = false;
  const stop = (): void => recorder.stop();
  // In one piece, which lets the browser write its length into it.
  recorder.start();
  const limit = setTimeout(stop, MAX_MINUTES * 60_000);
  recorder.ondataavailable = ({ data }) => parts.push(data);
  recorder.onstop = () => {
    clearTimeout(limit);
    release(stream);
    onEnd(isDiscarded ? undefined : new Blob(parts, { type: parts[0]?.type }));
  };
  const discard = (): void => {
    isDiscarded = true;
    stop();
  };
  return { startedMs: Date.now(), stop, discard };
}

function release(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

function causeOf(error: unknown): Text {
  switch (error instanceof DOMException && error.name) {
    case 'NotAllowedError':
    case 'SecurityError':
      return VOICE.denied;
    case 'NotFoundError':
      return VOICE.noMicrophone;
    case 'NotSupportedError':
      return VOICE.unsupported;
    default:
      return VOICE.microphoneBusy;
  }
}
