import type { ReactNode } from 'react';
import { useSay } from '../../language/language';
import type { Params } from '../../offers/scene';
import { RUNNING } from '../../running/words';
import { useValue } from '../../state/observable';
import { useWorkstation } from '../../state/workstation';
import { useWhen } from '../use-office';
import { FORM } from '../words';
import { choicesFor, type Choice } from './choices';
import { itemsOf, type Field } from './fields';
import { ChoiceInput } from './inputs';

export interface FieldProps {
  field: Field;
  /** The whole form's, since one choice may depend on another. */
  values: Params;
  sender?: string;
  set: (value: string) => void;
}

function useChoices({ field, values, sender }: FieldProps): Choice[] {
  const {
    line,
    link: { controls },
  } = useWorkstation();
  const [say, when] = [useSay(), useWhen()];
  useValue(controls.revision);
  return choicesFor(field, { line, controls, say, when, values, sender });
}

export function Chosen(props: FieldProps): ReactNode {
  const {
    field: { name, optional },
    values,
    set,
  } = props;
  const blank = name === 'line' ? RUNNING.bothLines : undefined;
  return (
    <ChoiceInput
      name={name}
      choices={useChoices(props)}
      blank={blank}
      required={!optional}
      value={values[name] ?? ''}
      set={set}
    />
  );
}

/** One that is ticked can always be unticked, even if it could no longer be ticked. */
export function Ticks(props: FieldProps): ReactNode {
  const {
    field: { name, kind, optional },
    values,
    set,
  } = props;
  const say = useSay();
  const choices = useChoices(props);
  const ticked = itemsOf(values[name] ?? '');
  const toggle = (toggled: string): void =>
    set(
      choices
        .map(({ value }) => value)
        .filter((value) => ticked.includes(value) !== (value === toggled))
        .join(','),
    );
  const shown = choices.filter(({ value, isBarred }) => !isBarred || ticked.includes(value));
  return (
    <div className="ticks">
      {shown.map(({ value, label, isBarred }, index) => (
        <label key={value}>
          <input
            type="checkbox"
            required={kind === 'posts' && !optional && ticked.length === 0 && index === 0}
            checked={ticked.includes(value)}
            onChange={() => toggle(value)}
          />
          {label}
          {isBarred && <i className="problem">({say(FORM.unstaffed)})</i>}
        </label>
      ))}
    </div>
  );
}
