import { useEffect, useState, type ReactNode } from 'react';
import { Modal } from '../exports/modal';
import { useSay } from '../language/language';
import { text } from '../language/text';
import { WORDS } from '../language/words';
import type { Actor } from '../protocol';
import { openModals } from '../state/use-modal';
import { KEY_CAPS, KEY_GROUPS, type KeyGroup } from './keys';
import { SHELL } from './words';

const TAKES_TEXT = 'textarea, input:not([type=range], [type=checkbox], [type=radio])';

export function KeyboardHelp({ actor }: { actor: Actor }): ReactNode {
  const say = useSay();
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const isTyping = event.target instanceof Element && event.target.matches(TAKES_TEXT);
      if (event.key !== '?' || isTyping || openModals.get().length > 0) return;
      event.preventDefault();
      setOpen(true);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, []);
  const groups = KEY_GROUPS.filter(({ roles }) => roles?.some((role) => role === actor.role) ?? true);
  return (
    <>
      <button
        type="button"
        className="quiet help-button"
        aria-label={say(SHELL.shortcuts)}
        aria-keyshortcuts="?"
        title={say(SHELL.shortcuts)}
        onClick={() => setOpen(true)}
      >
        <kbd>?</kbd>
      </button>
      {isOpen && (
        <Modal title={say(SHELL.shortcuts)} className="keyboard-help" onClose={() => setOpen(false)}>
          <div className="key-groups">
            {groups.map((group) => (
              <Keys key={group.title.en} group={group} />
            ))}
          </div>
          <footer>
            <button type="button" onClick={() => setOpen(false)}>
              {say(WORDS.close)}
            </button>
          </footer>
        </Modal>
      )}
    </>
  );
}

function Keys({ group: { title, keys } }: { group: KeyGroup }): ReactNode {
  const say = useSay();
  return (
    <section>
      <h3>{say(title)}</h3>
      <dl>
        {keys.map(([caps, effect]) => (
          <div key={caps}>
            <dt>
              {caps.split(' ').map((cap) => (
                <kbd key={cap}>{say(KEY_CAPS[cap] ?? text(cap))}</kbd>
              ))}
            </dt>
            <dd>{say(effect)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
