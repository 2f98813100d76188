import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { postLabel, type Message } from '../protocol';
import { usePart } from '../state/observable';
import { messageName } from './alarms';
import { useOffice, useTasks, useWhen } from './use-office';
import { MESSAGES, STATUS_NAMES, TASK_NAMES } from './words';

/** `receiver` is the post whose incoming number it gives. */
export function MessageRow({ message, receiver }: { message: Message; receiver?: string }): ReactNode {
  const [say, office, when] = [useSay(), useOffice(), useWhen()];
  const { id, from, to, time, text } = message;
  const isShown = usePart(
    office.view,
    ({ sheet }) => sheet !== undefined && 'message' in sheet && sheet.message === id,
  );
  const incoming = to.find(({ post }) => post === receiver)?.number;
  return (
    <li>
      <button type="button" className="entry" aria-current={isShown} onClick={() => office.showMessage(id)}>
        <span className="entry-head">
          <strong>{say(messageName(message))}</strong> <time className="muted">{when(time)}</time>
        </span>
        <span className="entry-head">
          <span className="muted">
            {postLabel(from)} → {to.map(({ post }) => postLabel(post)).join(', ')}
            {incoming !== undefined && ` · ${say(MESSAGES.incomingNumber(incoming))}`}
          </span>{' '}
          <Status message={message} />
        </span>
        <span className="excerpt">{say(text)}</span>
      </button>
    </li>
  );
}

/** What it asks of this operator or, if nothing, where it stands. */
export function Status({ message: { id, status } }: { message: Message }): ReactNode {
  const say = useSay();
  const task = useTasks().find(({ message }) => message === id)?.task;
  return task && task !== 'draft' ? (
    <span className={`tag task ${task}`}>{say(TASK_NAMES[task])}</span>
  ) : (
    <span className={`tag ${status}`}>{say(STATUS_NAMES[status])}</span>
  );
}
