import type { ReactNode } from 'react';
import { useSay } from '../../language/language';
import type { Text } from '../../protocol';
import { FORM } from '../words';
import type { Choice } from './choices';
import { TIME_PATTERN } from './fields';

interface Props {
  /** For one that stands in no label. */
  label?: string;
  required: boolean;
  value: string;
  set: (value: string) => void;
}

/** The browser's own would ask some operators for AM or PM. */
export function TimeInput({ label, required, value, set }: Props): ReactNode {
  return (
    <input
      className="time"
      aria-label={label}
      title={useSay()(FORM.timeFormat)}
      placeholder="hh:mm"
      inputMode="numeric"
      autoComplete="off"
      maxLength={5}
      pattern={TIME_PATTERN}
      required={required}
      value={value}
      onChange={({ target }) => set(target.value.replace(/[^\d:.]/g, ''))}
    />
  );
}

type ChoiceProps = Props & { name?: string; choices: readonly Choice[]; blank?: Text };

export function ChoiceInput({ name, label, choices, blank, required, value, set }: ChoiceProps): ReactNode {
  const say = useSay();
  const unchosen = choices.length === 0 ? FORM.nothingToChoose : blank;
  return (
    <select
      name={name}
      aria-label={label}
      required={required}
      value={value}
      onChange={({ target }) => set(target.value)}
    >
      <option value="">{unchosen ? say(unchosen) : '–'}</option>
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

/** Its value is the day, if any, then `T` and the time. */
export function MomentInput({
  value,
  required,
  set,
}: {
  value: string;
  required: boolean;
  set: (value: string) => void;
}): ReactNode {
  const say = useSay();
  const [day = '', time = ''] = value.split('T');
  return (
    <div className="moment-parts">
      <TimeInput
        label={say(FORM.time)}
        required={required || day !== ''}
        value={time}
        set={(typed) => set(`${day}T${typed}`)}
      />
      <input
        type="date"
        aria-label={say(FORM.day)}
        title={say(FORM.day)}
        value={day}
        onChange={({ target }) => set(`${target.value}T${time}`)}
      />
    </div>
  );
}
