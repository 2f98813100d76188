import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { isCentralPost, postLabel, standingOf, type Addressee, type Message, type Text } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { ActionButtons } from './action-buttons';
import { chasing } from './actions';
import { useWhen } from './use-office';
import { MESSAGES, STANDINGS } from './words';

interface Step {
  label: Text;
  time: number;
  signature?: string;
  text?: string;
}

function stepsOf({
  received,
  due,
  reminders,
  rejections,
  confirmation,
  acceptance,
  completion,
}: Addressee): Step[] {
  const steps: (Step | false | undefined)[] = [
    received !== undefined && { label: MESSAGES.received, time: received },
    ...reminders.map((reminder) => ({ ...reminder, label: MESSAGES.reminded })),
    ...rejections.flatMap(({ confirmation, reason, ...rejection }) => [
      { ...confirmation, label: MESSAGES.confirmed },
      { ...rejection, label: MESSAGES.sentBack, text: reason },
    ]),
    confirmation && { ...confirmation, label: MESSAGES.confirmed },
    acceptance && { ...acceptance, label: MESSAGES.accepted },
    completion && { ...completion, label: MESSAGES[completion.by] },
    due !== undefined && { label: MESSAGES.due, time: due },
  ];
  return steps.flatMap((step) => step || []).sort((first, second) => first.time - second.time);
}

/** The rapporto di trasmissione as it stands (Disp. 52/2001 All. 2, 2.1.3), with the means to chase each post. */
export function Report({ message }: { message: Message }): ReactNode {
  const workstation = useWorkstation();
  const [say, when] = [useSay(), useWhen()];
  return (
    <div className="report">
      <h4>{say(MESSAGES.report)}</h4>
      <ul aria-label={say(MESSAGES.report)}>
        {message.to.map((addressee) => {
          const { post, number } = addressee;
          const standing = standingOf(message, addressee);
          return (
            <li key={post} className="entry">
              <p className="entry-head picture">
                <span>
                  <strong>
                    {isCentralPost(post) ? postLabel(post) : `DM ${workstation.line.placeName(post)}`}
                  </strong>{' '}
                  {number !== undefined && (
                    <span className="muted">{say(MESSAGES.incomingNumber(number))}</span>
                  )}
                </span>{' '}
                <span className={`tag ${standing}`}>{say(STANDINGS[standing])}</span>
              </p>
              {stepsOf(addressee).map(({ label, time, signature, text }, index) => (
                <p key={index} className="report-step picture">
                  <time className="muted">{when(time)}</time>{' '}
                  <span>
                    {say(label)}
                    {signature !== undefined && <span className="muted"> · {signature}</span>}
                    {text !== undefined && <q className="typed">{text}</q>}
                  </span>
                </p>
              ))}
              <ActionButtons actions={chasing(message, addressee, workstation)} />
            </li>
          );
        })}
      </ul>
    </div>
  );
}
