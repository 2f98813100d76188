import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay, type Say } from '../language/language';
import { isPersonal } from '../messages/tasks';
import { useOffice } from '../messages/use-office';
import { Reasons } from '../panel/reasons';
import { isShiftCommand, SHEET_WORDS, type Actor, type ShiftView } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { isSheetOpen } from './duty';
import { ACTIONS, SHIFTS, type ShiftAction } from './words';

const [MAX_LINE, MAX_NOTES] = [200, 4000];

interface Props {
  view: ShiftView;
  actions: readonly ShiftAction[];
  hasChanges: boolean;
  isCurrent: boolean;
}

/** The empty value names nobody. */
function choicesOf(
  main: ShiftAction,
  { duty, candidates }: ShiftView,
  actor: Actor,
  say: Say,
): [string, string][] {
  const hasAsked = (id: string): boolean => duty.requests.some((each) => each.id === id);
  const choices = candidates.map(({ id, name }): [string, string] => [
    id,
    `${name} (${say(hasAsked(id) ? SHIFTS.hasAsked : SHIFTS.connected)})`,
  ]);
  if (main === 'shift.reassign') return duty.holder ? [...choices, ['', say(SHIFTS.leaveVacant)]] : choices;
  if (!isPersonal(actor)) choices.push([actor.id, say(SHIFTS.thisTerminal)]);
  return duty.requests.length > 0 ? choices : [['', say(SHIFTS.anyDco)], ...choices];
}

export function SigningForm({ view, actions, hasChanges, isCurrent }: Props): ReactNode {
  const { actor, desk } = useWorkstation();
  const [say, office, failure] = [useSay(), useOffice(), useValue(desk.failure)];
  const [main = 'shift.cancel'] = actions;
  const isNextPerson = main === 'shift.accept' && view.duty.offer?.by.id === actor.id;
  const [surname, setSurname] = useState(isNextPerson ? '' : office.surname.get());
  // The sheet covers the line, so the notes must outlast a look at it.
  const draft = office.typedIn('shift', { after: String(view.duty.sheets) });
  const { notes = '' } = useValue(draft).values;
  const setNotes = (typed: string): void => draft.set({ values: { notes: typed } });
  const [chosen, setChosen] = useState<string>();
  // A tick is for one state of the list: a further change takes it off.
  const [seen, setSeen] = useState<string>();

  const signsList = main === 'shift.offer' || main === 'shift.accept';
  const names = main === 'shift.offer' || main === 'shift.reassign';
  const choices = choicesOf(main, view, actor, say);
  // One who was chosen and has gone is not silently replaced by another.
  const dco = chosen ?? choices[0]?.[0];
  const isChoiceValid = !names || choices.some(([id]) => id === dco);
  const isUnseen = signsList && hasChanges && seen !== view.fingerprint;

  const give = async (type: ShiftAction): Promise<void> => {
    const list = view.fingerprint;
    const values: Record<ShiftAction, Record<string, string | undefined>> = {
      'shift.take': { surname },
      'shift.request': { surname },
      'shift.offer': { dco, notes, list, surname },
      'shift.accept': { list, surname },
      'shift.cancel': {},
      'shift.end': { notes, surname },
      'shift.reassign': { reason: notes, dco, surname },
    };
    const filled = Object.entries(values[type]).map(([name, value = '']) => [name, value.trim()] as const);
    const answer = await desk.ask({
      type,
      params: Object.fromEntries(filled.filter(([, value]) => value !== '')),
    });
    if (typeof answer === 'string' || answer.status !== 'accepted' || type === 'shift.cancel') return;
    // The messages that this terminal sends from now on are signed by the same person.
    office.surname.set(surname.trim());
    if (type === 'shift.accept' || type === 'shift.take') isSheetOpen.set(false);
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    void give(main);
  };

  return (
    <form onSubmit={submit}>
      {names && choices.length === 0 && <p className="muted">{say(SHIFTS.noCandidate)}</p>}
      {names && choices.length > 0 && (
        <label>
          {say(main === 'shift.offer' ? SHIFTS.handTo : SHIFTS.assignTo)}
          <select value={dco} onChange={({ target }) => setChosen(target.value)}>
            {!isChoiceValid && <option value={dco} />}
            {choices.map(([id, name]) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {main === 'shift.offer' && (
        <label>
          {say(SHEET_WORDS.notes)}
          <textarea
            rows={4}
            maxLength={MAX_NOTES}
            placeholder={say(SHIFTS.notesHint)}
            value={notes}
            onChange={({ target }) => setNotes(target.value)}
          />
        </label>
      )}
      {main === 'shift.reassign' && (
        <label>
          {say(SHEET_WORDS.reason)}
          <input
            required
            pattern=".*\S.*"
            maxLength={MAX_LINE}
            value={notes}
            onChange={({ target }) => setNotes(target.value)}
          />
        </label>
      )}
      {!isPersonal(actor) && main !== 'shift.cancel' && (
        <label>
          {say(isNextPerson ? SHIFTS.incomingSurname : SHIFTS.surname)}
          <input
            required={signsList}
            pattern=".*\S.*"
            maxLength={MAX_LINE}
            autoComplete="off"
            value={surname}
            onChange={({ target }) => setSurname(target.value)}
          />
        </label>
      )}
      {signsList && hasChanges && (
        <label className="shift-seen">
          <input
            type="checkbox"
            checked={!isUnseen}
            onChange={({ target }) => setSeen(target.checked ? view.fingerprint : undefined)}
          />
          {say(SHIFTS.seen)}
        </label>
      )}
      {failure && isShiftCommand(failure.command) && (
        <div role="alert">
          {failure.outcome ? <Reasons reasons={failure.outcome.reasons} /> : say(SHIFTS.noAnswer)}
        </div>
      )}
      <button
        className={main === 'shift.cancel' ? undefined : 'primary'}
        disabled={!isCurrent || isUnseen || !isChoiceValid}
      >
        {say(ACTIONS[main])}
      </button>
      {actions.slice(1).map((type) => (
        <button key={type} type="button" disabled={!isCurrent} onClick={() => void give(type)}>
          {say(ACTIONS[type])}
        </button>
      ))}
    </form>
  );
}
