import { useId, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import type { Actor, LineSummary, Role, Text } from '../protocol';
import { useAreas } from '../server/areas';
import { useWorkstation } from '../state/workstation';
import { stationsIn } from './jurisdiction';
import { GRANT, ROLE_DUTIES } from './words';

const EQUIPMENT: readonly Role[] = ['field', 'train'];
const WITH_A_TRAIN: readonly Role[] = ['driver', 'train'];

/** A list that is absent sets no limit. One that is empty has yet to be chosen. */
export interface GrantForm {
  name: string;
  role: Role;
  areas?: readonly string[];
  stations?: readonly string[];
  train: string;
}

/** A new grant starts as wide as the admin's own. */
export function blankGrant({ areas, stations }: Actor): GrantForm {
  return { name: '', role: 'dco', areas, stations, train: '' };
}

export function grantOf({ name, role, areas, stations, train = '' }: Actor): GrantForm {
  return { name, role: role as Role, areas, stations, train };
}

/** The server would read an empty list as no limit at all. */
export function isUnchosen({ areas, stations }: GrantForm): boolean {
  return areas?.length === 0 || stations?.length === 0;
}

export function isEquipment(role: Actor['role']): boolean {
  return EQUIPMENT.some((each) => each === role);
}

export function bodyOf({ name, role, areas, stations, train }: GrantForm): object {
  const hasTrain = WITH_A_TRAIN.includes(role) && train.trim() !== '';
  return { role, areas, stations, ...(name.trim() && { name }), ...(hasTrain && { train: train.trim() }) };
}

interface Props {
  grant: GrantForm;
  lines: readonly LineSummary[];
  isForPerson?: boolean;
  onChange: (grant: GrantForm) => void;
}

export function GrantFields({ grant, lines, isForPerson, onChange }: Props): ReactNode {
  const say = useSay();
  const admin = useWorkstation().actor;
  const dutyId = useId();
  const areas = useAreas().filter(({ area, training }) => !training || grant.areas?.includes(area));
  const roles = (Object.keys(ROLE_DUTIES) as Role[]).filter(
    (role) => !isForPerson || !isEquipment(role) || role === grant.role,
  );
  const change = (part: Partial<GrantForm>): void => onChange({ ...grant, ...part });
  return (
    <>
      <div className="admin-fields">
        <label>
          {say(GRANT.name)}
          <input
            value={grant.name}
            maxLength={64}
            onChange={({ target }) => change({ name: target.value })}
          />
        </label>
        <label>
          {say(GRANT.role)}
          <select
            value={grant.role}
            aria-describedby={dutyId}
            onChange={({ target }) => change({ role: target.value as Role })}
          >
            {roles.map((role) => (
              <option key={role} value={role}>
                {say(ROLE_NAMES[role])}
              </option>
            ))}
          </select>
        </label>
        {WITH_A_TRAIN.includes(grant.role) && (
          <label>
            {say(GRANT.train)}
            <input
              value={grant.train}
              maxLength={24}
              onChange={({ target }) => change({ train: target.value })}
            />
          </label>
        )}
      </div>
      <p id={dutyId} className="muted">
        {say(ROLE_NAMES[grant.role])}: {say(ROLE_DUTIES[grant.role])}
      </p>
      <Limit
        legend={GRANT.areas}
        every={admin.areas ? undefined : GRANT.everyArea}
        choices={new Map(areas.map(({ area, name }) => [area, name]))}
        chosen={grant.areas}
        onChange={(areas) => change({ areas })}
      />
      <Limit
        legend={GRANT.stations}
        every={admin.stations ? undefined : GRANT.everyStation}
        choices={stationsIn(lines, grant.areas)}
        chosen={grant.stations}
        onChange={(stations) => change({ stations })}
      />
    </>
  );
}

interface LimitProps {
  legend: Text;
  /** Absent for an admin who is limited too. */
  every?: Text;
  /** Names, by code. */
  choices: ReadonlyMap<string, string>;
  chosen?: readonly string[];
  onChange: (chosen?: readonly string[]) => void;
}

function Limit({ legend, every, choices, chosen, onChange }: LimitProps): ReactNode {
  const say = useSay();
  return (
    <fieldset className="admin-limit">
      <legend>{say(legend)}</legend>
      {every && (
        <label>
          <input type="checkbox" checked={!chosen} onChange={() => onChange(chosen ? undefined : [])} />
          {say(every)}
        </label>
      )}
      {chosen && (
        <div>
          {[...new Set([...chosen.filter((code) => !choices.has(code)), ...choices.keys()])].map((code) => (
            <label key={code}>
              <input
                type="checkbox"
                checked={chosen.includes(code)}
                onChange={({ target }) =>
                  onChange(target.checked ? [...chosen, code] : chosen.filter((each) => each !== code))
                }
              />
              <strong>{code}</strong>{' '}
              {choices.get(code) ?? <span className="admin-caution">⚠ {say(GRANT.notServed)}</span>}
            </label>
          ))}
        </div>
      )}
      {chosen?.length === 0 && <p className="admin-caution">{say(GRANT.chooseOne)}</p>}
    </fieldset>
  );
}
