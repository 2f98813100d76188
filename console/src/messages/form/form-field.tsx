import { useId, type ReactNode } from 'react';
import { useSay } from '../../language/language';
import { UNIDENTIFIED } from '../../line/trains';
import { useValue } from '../../state/observable';
import { useWorkstation } from '../../state/workstation';
import { useListedTrains } from '../../trains/use-train';
import { FORM } from '../words';
import { CallsEditor } from './calls-editor';
import { Chosen, Ticks, type FieldProps } from './choice-fields';
import type { FieldKind } from './fields';
import { MomentInput } from './inputs';

const WIDE: readonly FieldKind[] = ['text', 'line', 'posts', 'some-of', 'calls', 'linePoint', 'interruption'];
const MAX_TEXT = 4000;
const MAX_LINE = 200;

export function FormField(props: FieldProps): ReactNode {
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

function Input(props: FieldProps): ReactNode {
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
