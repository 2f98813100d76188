import { MAX_AUDIO_BYTES, type Text } from '../protocol';
import { Observable } from '../state/observable';
import { explain, transfer } from './requests';
import { VOICE } from './words';

/** Audio on its way to a communication. */
export interface Unsent {
  readonly id: number;
  readonly path: string;
  /** Its author's id: nobody else who signs in at this terminal may send it as their own. */
  readonly by: string;
  readonly audio: Blob;
  /** Absent while it is being sent. */
  readonly problem?: Text;
}

/** Outside React, so that closing a panel loses no recording. */
export const outbox = new Observable<readonly Unsent[]>([]);
/** The paths whose recordings are on the screen, where what failed to reach them is shown too. */
export const shownPaths = new Observable<readonly string[]>([]);
let lastId = 0;

export function attach(path: string, by: string, audio: Blob): void {
  void send({ id: ++lastId, path, by, audio });
}

export async function send(unsent: Unsent): Promise<void> {
  const isTooLarge = unsent.audio.size > MAX_AUDIO_BYTES;
  keep({ ...unsent, problem: isTooLarge ? VOICE.tooLarge : undefined });
  if (isTooLarge) return;
  try {
    await transfer(unsent.path, unsent.audio);
    discard(unsent);
  } catch (error) {
    keep({ ...unsent, problem: explain(error) });
  }
}

export function discard({ id }: Unsent): void {
  outbox.set(outbox.get().filter((each) => each.id !== id));
}

function keep(unsent: Unsent): void {
  outbox.set([...outbox.get().filter(({ id }) => id !== unsent.id), unsent]);
}

/** Makes the browser ask before it leaves the page. Returns the function that lets it go again. */
export function holdPage(): () => void {
  const hold = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', hold);
  return () => removeEventListener('beforeunload', hold);
}
