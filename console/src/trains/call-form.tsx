import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import type { CommandEntry, Params } from '../offers/scene';
import { CommandButton } from '../panel/command-button';
import { CommandTitle } from '../panel/command-title';
import { useWorkstation } from '../state/workstation';
import { fillIn } from './pickers';
import type { TrainScene } from './train-scene';

interface Props {
  entry: CommandEntry;
  scene: TrainScene;
  /** Parameters that are not for the operator to choose. */
  given?: Params;
  heading?: string;
  /** The one thing to do next. */
  awaited?: boolean;
  onGiven?: () => void;
  /** Other answers, beside its button. */
  children?: ReactNode;
}

/** A call, an order or an answer: its pickers if it has any, and the button that says it. */
export function CallForm({
  entry,
  scene,
  given,
  heading,
  awaited = false,
  onGiven,
  children,
}: Props): ReactNode {
  const { desk } = useWorkstation();
  const say = useSay();
  const [picked, setPicked] = useState<Record<string, string>>({});
  const [km, setKm] = useState('');
  const { pickers, params } = fillIn(entry, scene, picked);
  const { controls } = scene;
  const reportedKm = controls.read('link') === 'live' ? Number(controls.read('km')) : NaN;
  const command = { type: entry.type, params: { ...params, ...given, ...(km && { km }) } };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    desk.give(command);
    onGiven?.();
  };
  return (
    <form className="buttons call" aria-label={say(entry.title)} onSubmit={submit}>
      {heading && <strong>{heading}</strong>}
      {pickers.map(({ label, choices, chosen }) => (
        <label key={label.en}>
          {say(label)}
          <select
            value={chosen.id}
            onChange={({ target }) => setPicked({ ...picked, [label.en]: target.value })}
          >
            {choices.map((each) => (
              <option key={each.id} value={each.id}>
                {say(each.label)}
              </option>
            ))}
          </select>
        </label>
      ))}
      {entry.params.some(({ name }) => name === 'km') && (
        <label>
          km
          {/* Left empty, the centre takes the km of the last report. */}
          <input
            type="number"
            step="any"
            value={km}
            placeholder={Number.isNaN(reportedKm) ? '' : String(reportedKm)}
            onChange={({ target }) => setKm(target.value)}
          />
        </label>
      )}
      <CommandButton type="submit" command={command} className={awaited ? 'awaited' : undefined}>
        <CommandTitle entry={entry} title={entry.title} />
      </CommandButton>
      {children}
    </form>
  );
}
