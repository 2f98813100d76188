import { useEffect, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { lineName, toDescribe } from '../running/interruptions';
import { RUNNING } from '../running/words';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { isBellBlocked, ring } from './bell';
import { hasMessages } from './tasks';
import { useMessageAlarms, useOffice, useTasks } from './use-office';
import { useReceipts } from './use-receipts';
import { MESSAGES } from './words';

/** The live terminal: it receives messages, shows and sounds their alarms, and opens their view. */
export function MessageBar(): ReactNode {
  useReceipts();
  return (
    <div className="message-bar">
      <InterruptionPrompt />
      <Alarm />
      <MessagesToggle />
    </div>
  );
}

export function MessagesToggle(): ReactNode {
  const { actor, line } = useWorkstation();
  const [say, office, tasks] = [useSay(), useOffice(), useTasks()];
  const isOpen = usePart(office.view, (view) => view.isOpen);
  const count = new Set(tasks.map(({ message }) => message)).size;
  return (
    <button
      type="button"
      className="messages-toggle"
      aria-expanded={isOpen}
      onClick={() => office.change({ isOpen: !isOpen })}
    >
      <svg viewBox="0 0 16 12" aria-hidden>
        <path d="M1 1h14v10H1zM1 1l7 6l7 -6" />
      </svg>
      {say(hasMessages(actor, line.layout.stations) ? MESSAGES.title : RUNNING.title)}{' '}
      {count > 0 && <b>{count}</b>}
    </button>
  );
}

function Alarm(): ReactNode {
  const [say, office, alarms] = [useSay(), useOffice(), useMessageAlarms()];
  const [silenced, isBlocked] = [useValue(office.silenced), useValue(isBellBlocked)];
  const ringing = alarms.find(({ causes }) => causes.some((cause) => !silenced.includes(cause)));
  const isRinging = ringing !== undefined;
  useEffect(() => (isRinging ? ring() : undefined), [isRinging]);

  // A cause that has gone rings anew if it comes back.
  const causes = alarms.flatMap((alarm) => alarm.causes);
  const isStale = silenced.some((cause) => !causes.includes(cause));
  useEffect(() => {
    if (isStale) office.silenced.set(silenced.filter((cause) => causes.includes(cause)));
  });

  const shown = ringing ?? alarms[0];
  if (!shown) return null;
  const words = `${say(shown.heading)}: ${say(shown.wording)}`;
  return (
    <>
      {isBlocked && (
        // Any click lets the sound start, so this one need do nothing more.
        <button type="button" className="sound-blocked">
          {say(MESSAGES.soundBlocked)}
        </button>
      )}
      <button
        type="button"
        className={`message-alarm ${shown.task} ${isRinging ? 'ringing' : ''}`}
        title={words}
        onClick={() => office.showMessage(shown.message)}
      >
        <span aria-hidden>⚠ </span>
        {words}
      </button>
      {alarms.length > 1 && <span>{say(MESSAGES.more(alarms.length - 1))}</span>}
      <button type="button" disabled={!isRinging} onClick={() => office.silenced.set(causes)}>
        {say(isRinging ? MESSAGES.silence : MESSAGES.silenced)}
      </button>
    </>
  );
}

function InterruptionPrompt(): ReactNode {
  const { line, link, commands } = useWorkstation();
  const [say, office] = [useSay(), useOffice()];
  const name = usePart(link.controls.notices, () => {
    const [end] = toDescribe(line, link.controls, commands);
    return end && lineName(end, line, say);
  });
  if (name === undefined) return null;
  return (
    <button
      type="button"
      className="message-alarm"
      title={name}
      onClick={() => office.showList('interruptions')}
    >
      {say(RUNNING.toDescribe)}
    </button>
  );
}
