import { useState, type KeyboardEvent, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../../language/language';
import { STATUSES } from '../../language/terms';
import type { CommandEntry, Params } from '../../offers/scene';
import { Reasons } from '../../panel/reasons';
import type { Result, Text } from '../../protocol';
import { newCommandId } from '../../server/command-id';
import type { Answer } from '../../state/command-desk';
import { useValue } from '../../state/observable';
import { useIsLive, useWorkstation } from '../../state/workstation';
import { isPersonal } from '../tasks';
import { useOffice } from '../use-office';
import { FORM } from '../words';
import { FormField } from './form-field';
import { fieldsOf, paramsOf, takes } from './fields';

interface Props {
  entry: CommandEntry;
  /** Parameters that are not for the operator to choose. */
  given: Params;
  /** Of a message. Choosing another leaves what is typed as it is. */
  sender?: { post: string; params: Params };
  button: Text;
  isPrimary?: boolean;
  onAccepted?: (result: Result) => void;
}

/** The form of any command. What is typed stays until the command is accepted. */
export function CommandForm({
  entry,
  given,
  sender,
  button,
  isPrimary = true,
  onAccepted,
}: Props): ReactNode {
  const { actor, desk } = useWorkstation();
  const [say, office, live] = [useSay(), useOffice(), useIsLive()];
  const typed = office.typedIn(entry.type, given);
  const { values } = useValue(typed);
  const [failure, setFailure] = useState<Answer>();
  const [isWaiting, setWaiting] = useState(false);
  const fields = fieldsOf(entry, given);

  async function give(isDraft: boolean): Promise<void> {
    const surname = takes(entry, 'surname') && !isPersonal(actor) ? office.surname.get().trim() : '';
    const params = {
      ...given,
      ...paramsOf(fields, values),
      ...sender?.params,
      ...(isDraft && { draft: 'yes' }),
      ...(surname && { surname }),
    };
    // Given again unchanged after no answer, it keeps its id, so that a message cannot go out twice.
    const { unanswered } = typed.get();
    const asked = JSON.stringify(params);
    const id = unanswered?.params === asked ? unanswered.id : newCommandId();
    typed.set({ values, unanswered: { id, params: asked } });
    setFailure(undefined);
    setWaiting(true);
    const answer = await desk.ask({ id, type: entry.type, params });
    setWaiting(false);
    const isAccepted = typeof answer === 'object' && answer.status === 'accepted';
    if (typeof answer === 'object' && answer.seq !== null)
      typed.set({ values: isAccepted ? {} : typed.get().values });
    if (isAccepted) onAccepted?.(answer.result);
    else setFailure(answer);
  }

  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    void give(event.nativeEvent.submitter?.getAttribute('name') === 'draft');
  };
  // What is sent cannot be taken back, so Enter in a field does not send it.
  const holdEnter = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
  };
  const disabled = !live || isWaiting;
  return (
    <form
      className={fields.length > 0 ? 'command-form' : 'command-form bare'}
      aria-label={say(entry.title)}
      onSubmit={submit}
      onKeyDown={holdEnter}
    >
      {fields.map((field) => (
        <FormField
          key={field.name}
          field={field}
          values={{ ...values, ...given }}
          sender={sender?.post}
          set={(value) =>
            typed.set({ ...typed.get(), values: { ...typed.get().values, [field.name]: value } })
          }
        />
      ))}
      {failure && <Failure answer={failure} />}
      <div className="form-buttons">
        <button className={isPrimary ? 'primary' : undefined} disabled={disabled}>
          {say(button)}
        </button>
        {takes(entry, 'draft') && (
          <button name="draft" disabled={disabled}>
            {say(FORM.saveDraft)}
          </button>
        )}
        {!live && fields.length > 0 && <span className="notice">{say(FORM.offline)}</span>}
      </div>
    </form>
  );
}

function Failure({ answer }: { answer: Answer }): ReactNode {
  const say = useSay();
  const status = typeof answer === 'string' ? answer : answer.status;
  // A second step has a dialog of its own.
  if (status === 'confirm') return null;
  return (
    <div className="outcome failed" role="alert" ref={reveal}>
      <strong>{say(STATUSES[status])}</strong>
      {typeof answer === 'object' && <Reasons reasons={answer.reasons} />}
      {status === 'unanswered' && <p className="reason">{say(FORM.unanswered)}</p>}
    </div>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
