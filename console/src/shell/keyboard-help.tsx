import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { text } from '../language/text';
import type { Actor } from '../protocol';
import { useShortcut } from '../state/use-shortcut';
import { KEY_CAPS, KEY_GROUPS, type KeyGroup } from './keys';
import { Modal, ModalButtons } from './modal';
import { SHELL } from './words';

export function KeyboardHelp({ actor }: { actor: Actor }): ReactNode {
  const say = useSay();
  const [isOpen, setOpen] = useState(false);
  useShortcut(['?'], () => setOpen(true));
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
          <ModalButtons onClose={() => setOpen(false)} />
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
