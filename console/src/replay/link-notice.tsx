import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import type { Text } from '../protocol';

/** Says that the screen is not what a link asked for. */
export function LinkNotice({ text, onClose }: { text: Text; onClose?: () => void }): ReactNode {
  const say = useSay();
  const [isClosed, setClosed] = useState(false);
  if (isClosed) return null;
  return (
    <p className="link-notice" role="alert">
      {say(text)}{' '}
      <button type="button" onClick={onClose ?? (() => setClosed(true))}>
        {say(WORDS.close)}
      </button>
    </p>
  );
}
