import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import { TRAINEE_HOURS, TRAINEE_ROLES } from '../protocol';
import type { StationLayout, TraineeRequest, TraineeRole } from '../protocol';
import { INSTRUCTOR } from './words';

interface Props {
  stations: readonly StationLayout[];
  disabled: boolean;
  onSubmit: (request: TraineeRequest) => void;
}

export function TraineeForm({ stations, disabled, onSubmit }: Props): ReactNode {
  const say = useSay();
  const [role, setRole] = useState<TraineeRole>('dco');
  const [name, setName] = useState('');
  const [hours, setHours] = useState(String(TRAINEE_HOURS.usual));
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const isDm = role === 'dm';
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    onSubmit({
      role,
      hours: Number(hours),
      name: name.trim() || undefined,
      stations: isDm ? [...chosen] : undefined,
    });
    setName('');
  };
  return (
    <form onSubmit={submit}>
      <label>
        {say(INSTRUCTOR.role)}
        <select value={role} onChange={({ target }) => setRole(target.value as TraineeRole)}>
          {TRAINEE_ROLES.map((each) => (
            <option key={each} value={each}>
              {say(ROLE_NAMES[each])}
            </option>
          ))}
        </select>
      </label>
      <label>
        {say(INSTRUCTOR.name)}
        <input maxLength={64} value={name} onChange={({ target }) => setName(target.value)} />
      </label>
      <label>
        {say(INSTRUCTOR.hours)}
        <input
          type="number"
          required
          min={1}
          max={TRAINEE_HOURS.most}
          value={hours}
          onChange={({ target }) => setHours(target.value)}
        />
      </label>
      {isDm && (
        <fieldset>
          <legend>{say(INSTRUCTOR.stations)}</legend>
          {stations.map(({ code, name }) => (
            <label key={code}>
              <input
                type="checkbox"
                checked={chosen.includes(code)}
                onChange={({ target }) =>
                  setChosen(target.checked ? [...chosen, code] : chosen.filter((each) => each !== code))
                }
              />
              {name}
            </label>
          ))}
        </fieldset>
      )}
      <button className="primary" disabled={disabled || (isDm && chosen.length === 0)}>
        {say(INSTRUCTOR.makeLink)}
      </button>
    </form>
  );
}
