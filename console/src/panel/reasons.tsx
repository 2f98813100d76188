import type { ReactNode } from 'react';
import { useSay, type Say } from '../language/language';
import { reasonText } from '../language/text';
import { WORDS } from '../language/words';
import { citation, type Reason } from '../protocol';

/** Why a command failed, each reason with its clause. */
export function Reasons({ reasons }: { reasons: readonly Reason[] }): ReactNode {
  const say = useSay();
  return reasons.map((reason, index) => (
    <p key={index} className="reason">
      {say(reasonText(reason))} <Clause clause={reason.clause} />{' '}
      {reason.also?.length ? (
        <small>
          ({say(WORDS.also)} {reason.also.join('; ')})
        </small>
      ) : null}
    </p>
  ));
}

export function Clause({ clause }: { clause: string | null | undefined }): ReactNode {
  return clause && <cite className="clause">{citation(clause)}</cite>;
}

/** The same, as one line of plain text. */
export function spellOut(reasons: readonly Reason[], say: Say): string {
  return reasons
    .map((reason) => say(reasonText(reason)) + (reason.clause ? ` (${citation(reason.clause)})` : ''))
    .join(' ');
}
