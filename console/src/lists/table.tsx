import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import { formatTime } from '../language/time';
import type { Offer } from '../offers/scene';
import { CommandButton } from '../panel/command-button';
import { MAX_DETENTION_MINUTES, UNDETERMINED, type ListRow, type Text } from '../protocol';
import { useWorkstation } from '../state/workstation';
import type { Fold } from './use-rows';
import { LISTS, STATES } from './words';

interface TableProps {
  title: Text;
  /** Those after the train, its times and its track. */
  columns: readonly Text[];
  tools?: ReactNode;
  fold: Fold<unknown>;
  children: ReactNode[];
}

export function ListTable({ title, columns, tools, fold, children }: TableProps): ReactNode {
  const say = useSay();
  return (
    <section aria-label={say(title)}>
      <header>
        <h2>{say(title)}</h2>
        {tools}
      </header>
      {children.length === 0 ? (
        <p className="muted">{say(LISTS.empty)}</p>
      ) : (
        <table>
          <thead>
            <tr>
              {[LISTS.train, LISTS.planned, LISTS.forecast, LISTS.delay, LISTS.track, ...columns].map(
                (column) => (
                  <th key={column.en} scope="col">
                    {say(column)}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>{children}</tbody>
        </table>
      )}
      {fold.later > 0 && (
        <button type="button" className="quiet" aria-expanded={fold.isOpen} onClick={fold.toggle}>
          {say(fold.isOpen ? LISTS.fewer : LISTS.more(fold.later))}
        </button>
      )}
    </section>
  );
}

export function TrainAndTimes({ row }: { row: ListRow }): ReactNode {
  const { timezone } = useWorkstation().line.layout;
  const say = useSay();
  const { number, kind, state, planned, forecast, delayMinutes, held } = row;
  const clock = (time: string | null): string =>
    time ? formatTime(Date.parse(time), timezone, 'minutes') : '–';
  const remarks = [kind && TRAIN_KINDS[kind], STATES[state]].flatMap((each) => (each ? say(each) : []));
  return (
    <>
      <th scope="row" className={state}>
        <strong>{number}</strong> <small>{remarks.join(', ')}</small>
        {held && <small className="held">{say(held)}</small>}
      </th>
      <td className="muted">{clock(planned)}</td>
      <td>{clock(forecast)}</td>
      <td className="late">{delayMinutes !== null && delayMinutes > 0 && `+${delayMinutes}′`}</td>
    </>
  );
}

/** Left empty, the minutes are undetermined. */
export function MinutesForm({ offer, children }: { offer?: Offer; children?: ReactNode }): ReactNode {
  const { desk } = useWorkstation();
  const say = useSay();
  const [typed, setTyped] = useState('');
  if (!offer) return null;
  const { entry, params, title } = offer;
  const isOptional = entry.params.some(({ name, optional }) => name === 'minutes' && optional);
  const minutes = typed === '' ? UNDETERMINED : typed;
  const command = { type: entry.type, params: typed === '' && isOptional ? params : { ...params, minutes } };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    desk.give(command);
    setTyped('');
  };
  return (
    <form className="minutes" aria-label={`${say(entry.title)} ${params.train ?? ''}`} onSubmit={submit}>
      {children}
      <input
        type="number"
        min={1}
        max={MAX_DETENTION_MINUTES}
        aria-label={say(LISTS.minutes)}
        placeholder={say(LISTS.minutes)}
        title={say(LISTS.noEnd)}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <CommandButton type="submit" command={command}>
        {say(title)}
      </CommandButton>
    </form>
  );
}
