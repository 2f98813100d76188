import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import type { LineLayout, TraineeLink, TraineeList } from '../protocol';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { CopyButton } from '../shell/copy-button';
import { FailureNotice } from '../shell/failure-notice';
import { TraineeForm } from './trainee-form';
import { useDayAndTime } from './times';
import { INSTRUCTOR } from './words';
import './instructor.css';

/** Makes, lists and revokes the sign-in links of a training area, which need not be the open one. */
export function TraineeLinks({ area }: { area: string }): ReactNode {
  const say = useSay();
  const when = useDayAndTime();
  const path = `/areas/${area}/trainee-links`;
  const layout = useResource<LineLayout>(`/areas/${area}/line`).value;
  const { value, failure, reload } = useResource<TraineeList>(path);
  const action = useAction();
  const [made, setMade] = useState<readonly TraineeLink[]>([]);
  const invite = async (request: object): Promise<void> => {
    const done = await action.send<TraineeLink>('POST', path, request);
    if (done) setMade([...made, done.value]);
    reload();
  };
  const revoke = (id: string): void =>
    void action.send('DELETE', `${path}/${encodeURIComponent(id)}`).then(reload);
  return (
    <div className="trainee-links" role="group" aria-label={say(INSTRUCTOR.links)}>
      <TraineeForm
        stations={layout?.stations ?? []}
        disabled={action.disabled}
        onSubmit={(request) => void invite(request)}
      />
      <p className="muted">{say(INSTRUCTOR.shownOnce)}</p>
      <FailureNotice failure={action.failure ?? failure} />
      <ul>
        {value?.trainees.map(({ actor: { id, name, role, stations = [] }, expires }) => {
          const link = made.find(({ actor }) => actor.id === id);
          return (
            <li key={id} className="row">
              <p>
                <strong>{name}</strong>
                <span className="muted">
                  {[say(ROLE_NAMES[role]), ...stations].join(' ')}
                  {expires && ` · ${say(INSTRUCTOR.until(when(expires)))}`}
                </span>
              </p>
              {link && <Address name={name} address={location.origin + link.path} />}
              <button
                type="button"
                aria-label={`${say(INSTRUCTOR.revoke)} ${name}`}
                disabled={action.disabled}
                onClick={() => revoke(id)}
              >
                {say(INSTRUCTOR.revoke)}
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Address({ name, address }: { name: string; address: string }): ReactNode {
  const say = useSay();
  return (
    <>
      <input
        readOnly
        aria-label={say(INSTRUCTOR.linkOf(name))}
        value={address}
        onFocus={({ target }) => target.select()}
      />
      <CopyButton value={() => address} />
    </>
  );
}
