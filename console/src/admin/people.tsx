import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { LineSummary, People as PeopleList, Person } from '../protocol';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { useWorkstation } from '../state/workstation';
import { Caution, FormDialog } from './form-dialog';
import { blankGrant, bodyOf, GrantFields, grantOf, isUnchosen } from './grant-fields';
import { Holders, Presence } from './holders';
import { PasswordFields } from './password-fields';
import { REFRESH_MS, type SectionProps } from './section';
import { PEOPLE } from './words';

type Task = { kind: 'add' } | { kind: 'change' | 'reset' | 'remove'; person: Person };

interface DialogProps {
  lines: readonly LineSummary[];
  onDone: () => void;
  onClose: () => void;
}

export function People({ lines, revision, onChanged }: SectionProps): ReactNode {
  const { value, failure } = useResource<PeopleList>('/users', { everyMs: REFRESH_MS, after: revision });
  const [task, setTask] = useState<Task>();
  const onClose = (): void => setTask(undefined);
  const onDone = (): void => {
    onClose();
    onChanged();
  };
  return (
    <>
      <Holders
        words={PEOPLE}
        rows={value?.users}
        failure={failure}
        lines={lines}
        columns={[
          [PEOPLE.username, ({ username }) => username],
          [
            PEOPLE.state,
            ({ sessions }) => <Presence isOn={sessions > 0} on={PEOPLE.signedIn} off={PEOPLE.signedOut} />,
          ],
        ]}
        actions={(['change', 'reset', 'remove'] as const).map((kind) => [
          PEOPLE[kind],
          (person: Person) => setTask({ kind, person }),
        ])}
        onAdd={() => setTask({ kind: 'add' })}
      />
      {task?.kind === 'add' && <Add {...{ lines, onDone, onClose }} />}
      {task && task.kind !== 'add' && <Alter {...task} {...{ lines, onDone, onClose }} />}
    </>
  );
}

function Add({ lines, onDone, onClose }: DialogProps): ReactNode {
  const say = useSay();
  const action = useAction();
  const [username, setUsername] = useState('');
  const [password, setPassword] = useState('');
  const [grant, setGrant] = useState(blankGrant(useWorkstation().actor));
  const submit = async (): Promise<void> => {
    if (await action.send('POST', '/users', { ...bodyOf(grant), username, password })) onDone();
  };
  return (
    <FormDialog
      title={say(PEOPLE.add)}
      verb={PEOPLE.create}
      action={action}
      isIncomplete={isUnchosen(grant)}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="admin-fields">
        <label>
          {say(PEOPLE.username)}
          <input
            required
            maxLength={64}
            autoComplete="off"
            autoCapitalize="none"
            value={username}
            onChange={({ target }) => setUsername(target.value)}
          />
        </label>
      </div>
      <PasswordFields password={password} onChange={setPassword} />
      <GrantFields isForPerson grant={grant} lines={lines} onChange={setGrant} />
    </FormDialog>
  );
}

function Alter({
  kind,
  person: { username, actor },
  lines,
  onDone,
  onClose,
}: DialogProps & Exclude<Task, { kind: 'add' }>): ReactNode {
  const say = useSay();
  const action = useAction();
  const isSelf = useWorkstation().actor.id === actor.id;
  const [password, setPassword] = useState('');
  const [grant, setGrant] = useState(grantOf(actor));
  const path = `/users/${encodeURIComponent(username)}`;
  const submit = async (query: string): Promise<void> => {
    const send = {
      change: () => action.send('POST', path + query, bodyOf(grant)),
      reset: () => action.send('POST', `${path}/password`, { password }),
      remove: () => action.send('DELETE', path + query),
    }[kind];
    if (await send()) onDone();
  };
  return (
    <FormDialog
      title={`${say(PEOPLE[kind])}: ${username}`}
      verb={kind === 'remove' ? PEOPLE.remove : PEOPLE.save}
      action={action}
      isGrave={kind === 'remove'}
      isIncomplete={isUnchosen(grant)}
      onSubmit={submit}
      onClose={onClose}
    >
      {kind === 'change' && <GrantFields isForPerson grant={grant} lines={lines} onChange={setGrant} />}
      {kind === 'reset' && <PasswordFields password={password} onChange={setPassword} />}
      <p>
        {say(PEOPLE.endsSessions)} {kind === 'remove' && say(PEOPLE.recordStays)}
      </p>
      {isSelf && <Caution text={PEOPLE.endsOwnSessions} />}
    </FormDialog>
  );
}
