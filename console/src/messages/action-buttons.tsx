import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Action } from './actions';
import { CommandForm } from './form/command-form';
import { fieldsOf } from './form/fields';
import { ACTION_TITLES } from './words';

/** One that asks for nothing is given by its button. Any other opens its form below. */
export function ActionButtons({ actions }: { actions: readonly Action[] }): ReactNode {
  const say = useSay();
  const [opened, setOpened] = useState<string>();
  const open = actions.find(({ entry }) => entry.type === opened);
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const form = frame.current?.querySelector('form:not(.bare)');
    form?.scrollIntoView({ block: 'nearest' });
    form?.querySelector<HTMLElement>('input, textarea')?.focus();
  }, [opened]);
  if (actions.length === 0) return null;
  return (
    <div className="actions" ref={frame}>
      {actions.map(({ entry, given }, index) => {
        const title = ACTION_TITLES[entry.type] ?? entry.title;
        return fieldsOf(entry, given).length === 0 ? (
          <CommandForm key={entry.type} entry={entry} given={given} button={title} isPrimary={index === 0} />
        ) : (
          <button
            key={entry.type}
            type="button"
            aria-expanded={entry.type === opened}
            onClick={() => setOpened(entry.type === opened ? undefined : entry.type)}
          >
            {say(title)}…
          </button>
        );
      })}
      {open && (
        <CommandForm
          key={`${opened} form`}
          {...open}
          button={open.entry.title}
          onAccepted={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
