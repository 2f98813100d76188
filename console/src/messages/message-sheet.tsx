import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { holdsPost, MESSAGE_KINDS, postLabel, type Addressee, type Message } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { Recordings } from '../voice/recordings';
import { ActionButtons } from './action-buttons';
import { confirming, draftActions, judging } from './actions';
import { messageName } from './alarms';
import { CommandForm } from './form/command-form';
import { Status } from './message-row';
import { PrintButton } from './print-button';
import { Report } from './report';
import { useFetched, useOffice, useWhen } from './use-office';
import { MESSAGES } from './words';

export function MessageSheet({ id }: { id: string }): ReactNode {
  const say = useSay();
  const { body, problem } = useFetched<Message>(`messages/${encodeURIComponent(id)}`);
  return (
    <>
      {problem && (
        <p className="problem" role="alert">
          {say(problem)}
        </p>
      )}
      {body ? <Sheet message={body} /> : !problem && <p className="muted">{say(MESSAGES.loading)}</p>}
    </>
  );
}

function Sheet({ message }: { message: Message }): ReactNode {
  const workstation = useWorkstation();
  const [say, when] = [useSay(), useWhen()];
  const { id, from, to, number, time, closed, signature, text } = message;
  const isSent = number !== undefined;
  const particulars = [
    [MESSAGES.from, postLabel(from)],
    [MESSAGES.to, to.map(({ post }) => postLabel(post)).join(', ')],
    [isSent ? MESSAGES.sent : MESSAGES.written, when(time)],
    [MESSAGES.signature, signature],
    ...(closed === undefined ? [] : [[MESSAGES.closed, when(closed)] as const]),
  ] as const;
  return (
    <article className="sheet" aria-label={say(messageName(message))}>
      <div className="picture">
        <div className="entry-head">
          <h3>
            {say(messageName(message))} <small className="muted">Mov. #{id}</small>
          </h3>
          <Status message={message} />
        </div>
        <dl className="particulars-of-message">
          {particulars.map(([label, value]) => (
            <div key={label.en}>
              <dt>{say(label)}</dt> <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <p className="typed wording-of-message">{say(text)}</p>
      </div>
      <ActionButtons actions={draftActions(message, workstation)} />
      {to.map((addressee) => (
        <Turn key={addressee.post} message={message} addressee={addressee} />
      ))}
      {isSent && <Report message={message} />}
      <div className="buttons">
        <PrintButton title={MESSAGES.printMessage} path={`messages/${id}/print`} />
        {isSent && <PrintButton title={MESSAGES.printReport} path={`messages/${id}/report`} />}
        <Copy message={message} />
      </div>
      {isSent && <Recordings of={{ message: id }} />}
    </article>
  );
}

/** What this operator must do about one addressee: confirm for it, or judge what it wrote (All. 2, 2.3.2). */
function Turn({ message, addressee }: { message: Message; addressee: Addressee }): ReactNode {
  const workstation = useWorkstation();
  const say = useSay();
  const heading = say(MESSAGES.confirmationOf(postLabel(addressee.post)));
  const [confirm] = confirming(message, addressee, workstation);
  const verdicts = judging(message, addressee, workstation);
  const sentBack = addressee.rejections.at(-1);
  if (confirm) {
    const { entry } = confirm;
    const params = entry.params.flatMap((param) => {
      if (param.name !== 'text') return param;
      return MESSAGE_KINDS[message.kind].isAssignment
        ? { ...param, optional: false, noun: MESSAGES.confirmationText }
        : [];
    });
    return (
      <div className="turn" role="group" aria-label={heading}>
        <h4>{heading}</h4>
        {sentBack && (
          <p className="typed problem">
            {say(MESSAGES.sentBack)}: {sentBack.reason}
          </p>
        )}
        <CommandForm entry={{ ...entry, params }} given={confirm.given} button={entry.title} />
      </div>
    );
  }
  if (verdicts.length === 0) return null;
  return (
    <div className="turn" role="group" aria-label={heading}>
      <div className="compared">
        <h4>{say(MESSAGES.outgoingText)}</h4>
        <p className="typed">{say(message.text)}</p>
        <h4>{heading}</h4>
        <p className="typed">{addressee.confirmation?.text}</p>
      </div>
      <ActionButtons actions={verdicts} />
    </div>
  );
}

/** A draft cannot be edited, nor a message undone, except by writing another. */
function Copy({ message: { kind, from, fields } }: { message: Message }): ReactNode {
  const { actor, commands } = useWorkstation();
  const [say, office] = [useSay(), useOffice()];
  const { command } = MESSAGE_KINDS[kind];
  if (!holdsPost(actor, from) || !commands.some(({ type }) => type === command)) return null;
  const copy = (): void => {
    const values = Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, String(value)]));
    office.typedIn(command).set({ values });
    office.showForm(command);
  };
  return (
    <button type="button" onClick={copy}>
      {say(MESSAGES.copy)}
    </button>
  );
}
