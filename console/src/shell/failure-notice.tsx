import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { Reasons } from '../panel/reasons';
import type { Failure } from '../server/failure';

/** Why an action or a resource failed: every reason with its clause. */
export function FailureNotice({ failure }: { failure: Failure | undefined }): ReactNode {
  const say = useSay();
  if (!failure) return null;
  return (
    <div className="problem" role="alert">
      {failure.reasons.length > 0 ? <Reasons reasons={failure.reasons} /> : <p>{say(failure.text)}</p>}
    </div>
  );
}
