import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { reasonText } from '../language/text';
import { citation } from '../protocol';
import { WORDS } from '../language/words';
import type { Reason } from '../protocol';

/** Why a command failed, each reason with its clause. */
export function Reasons({ reasons }: { reasons: readonly Reason[] }): ReactNode {
  const say = useSay();
  return reasons.map((reason, index) => (
    <p key={index} className="reason">
      {say(reasonText(reason))} {reason.clause && <cite>{citation(reason.clause)}</cite>}{' '}
      {reason.also?.length ? (
        <small>
          ({say(WORDS.also)} {reason.also.join('; ')})
        </small>
      ) : null}
    </p>
  ));
}
