import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { useShortcut } from '../state/use-shortcut';
import { useIsLive } from '../state/workstation';
import { Advice } from './advice';
import { Suggestions } from './suggestions';
import { useCommandLine } from './use-command-line';
import { LINE_WORDS } from './words';
import './command-line.css';

/** Commands as text, with completion and history. */
export function CommandLine(): ReactNode {
  const [say, live, id] = [useSay(), useIsLive(), useId()];
  const [hasFocus, setFocus] = useState(false);
  // Closed after Enter, so that it covers nothing while the outcome is watched.
  const [isResting, setResting] = useState(false);
  const state = useCommandLine(hasFocus && live);
  const { typed, picked, meaning } = state;
  const { suggestions } = state.completion;
  const isOpen = hasFocus && live && !isResting;
  const isListed = isOpen && suggestions.length > 0;

  const input = useRef<HTMLInputElement>(null);
  const cameFrom = useRef<Element | null>(null);
  useShortcut([':', '/'], () => {
    cameFrom.current = document.activeElement;
    input.current?.focus();
  });

  // A disabled field loses the focus. Without it back, the rest of a command would be taken for shortcuts.
  useEffect(() => {
    if (!live || !hasFocus) return;
    if (document.activeElement === document.body) input.current?.focus();
    else if (document.activeElement !== input.current) setFocus(false);
  }, [live, hasFocus]);

  const leave = (): void => {
    const former = cameFrom.current;
    input.current?.blur();
    if (former instanceof HTMLElement || former instanceof SVGElement) former.focus();
  };

  const press = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    const chosen = picked === undefined ? undefined : suggestions[picked];
    const next = chosen ?? (typed === '' ? undefined : suggestions[0]);
    if (key === 'ArrowUp' || key === 'ArrowDown') state.move(key === 'ArrowUp' ? -1 : 1);
    else if (key === 'Tab' && !shiftKey && next && next.line !== typed) state.type(next.line);
    else if (key === 'Enter' && chosen) state.type(chosen.line);
    else if (key === 'Enter') state.enter();
    else if (key === 'Escape' && typed !== '') state.type('');
    else if (key === 'Escape') leave();
    else return;
    setResting(key === 'Enter' && !chosen && meaning !== undefined && !('mistake' in meaning));
    event.preventDefault();
    // Esc would clear the selection too.
    event.stopPropagation();
  };

  return (
    <div className="command-line">
      <kbd aria-hidden>:</kbd>
      <input
        ref={input}
        role="combobox"
        aria-label={say(LINE_WORDS.title)}
        aria-keyshortcuts=": /"
        aria-autocomplete="list"
        aria-expanded={isListed}
        aria-controls={isListed ? `${id}list` : undefined}
        aria-activedescendant={isListed && picked !== undefined ? `${id}list${picked}` : undefined}
        aria-describedby={isOpen ? `${id}advice` : undefined}
        placeholder={say(LINE_WORDS.placeholder)}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        disabled={!live}
        value={typed}
        onChange={({ target }) => {
          state.type(target.value);
          setResting(false);
        }}
        onKeyDown={press}
        onFocus={() => setFocus(true)}
        onClick={() => setResting(false)}
        onBlur={({ currentTarget, relatedTarget }) => {
          if (currentTarget.disabled) return;
          setFocus(false);
          // A dialog gives the focus back, and the line is then still at rest.
          if (!relatedTarget?.closest('dialog')) setResting(false);
        }}
      />
      {isOpen && (
        // The focus stays in the field, whatever is clicked here.
        <div className="command-line-popup" onMouseDown={(event) => event.preventDefault()}>
          {isListed && (
            <Suggestions id={`${id}list`} suggestions={suggestions} picked={picked} take={state.type} />
          )}
          <Advice id={`${id}advice`} state={state} />
        </div>
      )}
    </div>
  );
}
