import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { useWhen } from '../messages/use-office';
import type { Text } from '../protocol';
import { SHIFTS } from './words';

/** One place on the sheet. Without a time, it is still to be signed. */
export function SignatureBox({ title, name, time }: { title: Text; name: string; time?: number }): ReactNode {
  const [say, when] = [useSay(), useWhen()];
  return (
    <p className={time === undefined ? 'shift-signature' : 'shift-signature signed'}>
      <span className="muted">{say(title)}</span>
      <strong>{name}</strong>
      <span>{time === undefined ? say(SHIFTS.unsigned) : `✓ ${when(time)}`}</span>
    </p>
  );
}

export function Notes({ title, notes }: { title: Text; notes: string | undefined }): ReactNode {
  const say = useSay();
  return (
    notes !== undefined && (
      <div className="shift-notes">
        <h3>{say(title)}</h3>
        <p>{notes}</p>
      </div>
    )
  );
}
