import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { LineSummary, NewTerminal, Terminal, Terminals as TerminalList } from '../protocol';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { useWorkstation } from '../state/workstation';
import { Caution, FormDialog } from './form-dialog';
import { blankGrant, bodyOf, GrantFields, isUnchosen } from './grant-fields';
import { Holders, Moment, Presence } from './holders';
import { NewToken } from './new-token';
import { REFRESH_MS, type SectionProps } from './section';
import { PEOPLE, TERMINALS } from './words';

const DAY_MS = 86_400_000;
const LIFETIMES_DAYS = [1, 7, 30, 90, 365];

type Task = { kind: 'add' } | { kind: 'show'; made: NewTerminal } | { kind: 'revoke'; terminal: Terminal };

export function Terminals({ lines, revision, onChanged }: SectionProps): ReactNode {
  const say = useSay();
  const { value, failure } = useResource<TerminalList>('/tokens', { everyMs: REFRESH_MS, after: revision });
  const [task, setTask] = useState<Task>();
  const close = (): void => setTask(undefined);
  const finish = (next?: Task): void => {
    setTask(next);
    onChanged();
  };
  return (
    <>
      <Holders
        words={TERMINALS}
        rows={value?.tokens}
        failure={failure}
        lines={lines}
        columns={[
          [TERMINALS.created, ({ created }) => <Moment time={created} />],
          [TERMINALS.expires, ({ expires }) => (expires ? <Moment time={expires} /> : say(TERMINALS.never))],
          [
            PEOPLE.state,
            ({ connections }) => (
              <Presence isOn={connections > 0} on={TERMINALS.connected} off={TERMINALS.notConnected} />
            ),
          ],
        ]}
        actions={[[TERMINALS.revoke, (terminal) => setTask({ kind: 'revoke', terminal })]]}
        onAdd={() => setTask({ kind: 'add' })}
      />
      {task?.kind === 'add' && (
        <Create lines={lines} onDone={(made) => finish({ kind: 'show', made })} onClose={close} />
      )}
      {task?.kind === 'show' && <NewToken {...task.made} onClose={close} />}
      {task?.kind === 'revoke' && (
        <Revoke
          terminal={value?.tokens.find(({ actor }) => actor.id === task.terminal.actor.id) ?? task.terminal}
          onDone={finish}
          onClose={close}
        />
      )}
    </>
  );
}

function Create({
  lines,
  onDone,
  onClose,
}: {
  lines: readonly LineSummary[];
  onDone: (made: NewTerminal) => void;
  onClose: () => void;
}): ReactNode {
  const say = useSay();
  const action = useAction();
  const [grant, setGrant] = useState(blankGrant(useWorkstation().actor));
  const [days, setDays] = useState(0);
  const submit = async (): Promise<void> => {
    const expires = days > 0 ? new Date(Date.now() + days * DAY_MS).toISOString() : undefined;
    const made = await action.send<NewTerminal>('POST', '/tokens', { ...bodyOf(grant), expires });
    if (made) onDone(made.value);
  };
  return (
    <FormDialog
      title={say(TERMINALS.add)}
      verb={TERMINALS.create}
      action={action}
      isIncomplete={isUnchosen(grant)}
      onSubmit={submit}
      onClose={onClose}
    >
      <GrantFields grant={grant} lines={lines} onChange={setGrant} />
      <div className="admin-fields">
        <label>
          {say(TERMINALS.expires)}
          <select value={days} onChange={({ target }) => setDays(Number(target.value))}>
            <option value={0}>{say(TERMINALS.never)}</option>
            {LIFETIMES_DAYS.map((each) => (
              <option key={each} value={each}>
                {say(TERMINALS.afterDays(each))}
              </option>
            ))}
          </select>
        </label>
      </div>
    </FormDialog>
  );
}

function Revoke({
  terminal: { actor, connections },
  onDone,
  onClose,
}: {
  terminal: Terminal;
  onDone: () => void;
  onClose: () => void;
}): ReactNode {
  const say = useSay();
  const action = useAction();
  const isSelf = useWorkstation().actor.id === actor.id;
  const inUse = actor.role === 'field' ? TERMINALS.fieldInUse : TERMINALS.inUse;
  const submit = async (query: string): Promise<void> => {
    if (await action.send('DELETE', `/tokens/${encodeURIComponent(actor.id)}${query}`)) onDone();
  };
  return (
    <FormDialog
      title={`${say(TERMINALS.revoke)}: ${actor.name}`}
      verb={TERMINALS.revoke}
      action={action}
      isGrave
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{say(TERMINALS.revocation)}</p>
      {(isSelf || connections > 0) && <Caution text={isSelf ? TERMINALS.ownToken : inUse} />}
    </FormDialog>
  );
}
