import { useId, type ReactNode } from 'react';
import { useSay } from '../../language/language';
import { UNIDENTIFIED } from '../../line/trains';
import type { Params } from '../../offers/scene';
import { RUNNING } from '../../running/words';
import { useValue } from '../../state/observable';
import { useWorkstation } from '../../state/workstation';
import { useListedTrains } from '../../trains/use-train';
import { useWhen } from '../use-office';
import { FORM } from '../words';
import { CallsEditor } from './calls-editor';
import { choicesFor } from './choices';
import { itemsOf, type Field, type FieldKind } from './fields';
import { ChoiceInput, TimeInput } from './inputs';

const WIDE: readonly FieldKind[] = ['text', 'line', 'posts', 'some-of', 'calls', 'linePoint', 'interruption'];
const MAX_TEXT = 4000;
const MAX_LINE = 200;

interface Props {
  field: Field;
  /** The whole form's, since one choice may depend on another. */
  values: Params;
  sender?: string;
  set: (value: string) => void;
}

export function FormField(props: Props): ReactNode {
  const { field, values, set } = props;
  const { name, kind, optional, noun } = field;
  const say = useSay();
  const value = values[name] ?? '';
  const caption = (
    <>
      <span className="caption">
        {say(kind === 'posts' ? (optional ? FORM.alsoTo : FORM.to) : kind === 'calls' ? FORM.calls : noun)}
      </span>
      {optional && <small className="muted"> ({say(FORM.optional)})</small>}
    </>
  );
  if (['posts', 'some-of', 'calls', 'moment'].includes(kind)) {
    return (
      <fieldset className={WIDE.includes(kind) ? 'field wide' : 'field'}>
        <legend>{caption}</legend>
        {kind === 'calls' && <CallsEditor value={value} set={set} />}
        {kind === 'moment' && <MomentInput value={value} required={!optional} set={set} />}
        {(kind === 'posts' || kind === 'some-of') && <Ticks {...props} />}
        {kind === 'posts' && optional && <small className="muted">{say(FORM.addedByCentre)}</small>}
      </fieldset>
    );
  }
  return (
    <label className={WIDE.includes(kind) ? 'field wide' : 'field'}>
      <span>{caption}</span>
      <Input {...props} />
    </label>
  );
}

function Input(props: Props): ReactNode {
  const {
    field: { name, kind, optional },
    values,
    set,
  } = props;
  const common = {
    name,
    required: !optional,
    autoComplete: 'off',
    value: values[name] ?? '',
    onChange: ({ target }: { target: { value: string } }) => set(target.value),
  };
  const list = useId();
  switch (kind) {
    case 'text':
      return <textarea rows={4} maxLength={MAX_TEXT} {...common} />;
    case 'line':
      return <input maxLength={MAX_LINE} {...common} />;
    case 'number':
      return <input inputMode="decimal" {...common} />;
    case 'date':
      return <input type="date" {...common} />;
    case 'train':
      return (
        <>
          <input list={list} {...common} />
          <KnownTrains id={list} />
        </>
      );
    default:
      return <Chosen {...props} />;
  }
}

function useChoices({ field, values, sender }: Props): ReturnType<typeof choicesFor> {
  const {
    line,
    link: { controls },
  } = useWorkstation();
  const [say, when] = [useSay(), useWhen()];
  useValue(controls.revision);
  return choicesFor(field, { line, controls, say, when, values, sender });
}

function Chosen(props: Props): ReactNode {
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
function Ticks(props: Props): ReactNode {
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

function MomentInput({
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

/** Those on the line first, and then the rest of the day's timetable. */
function KnownTrains({ id }: { id: string }): ReactNode {
  const planned = useValue(useWorkstation().link.timetable)?.trains.map(({ number }) => number) ?? [];
  const numbers = [...new Set([...useListedTrains(), ...planned])].filter(
    (number) => !number.startsWith(UNIDENTIFIED),
  );
  return (
    <datalist id={id}>
      {numbers.map((number) => (
        <option key={number} value={number} />
      ))}
    </datalist>
  );
}
