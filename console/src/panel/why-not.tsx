import { createContext, useContext, useEffect, useId, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { reasonText } from '../language/text';
import { causesOf, type Cause } from '../offers/causes';
import type { Reason } from '../protocol';
import { Observable, usePart, useValue } from '../state/observable';
import { Clause } from './reasons';
import { DESK } from './words';

/** The rest are folded away. Each button still tells its own, when it is pointed at or has the focus. */
const NUMBERED = 3;

/** What the buttons of one pane would be refused for. */
class Refusals {
  readonly causes = new Observable<readonly Cause[]>([]);
  private readonly byButton = new Map<string, readonly Reason[]>();

  note(button: string, reasons: readonly Reason[] | undefined): void {
    if (reasons) this.byButton.set(button, reasons);
    else this.byButton.delete(button);
    this.causes.set(causesOf(this.byButton));
  }
}

const UNLISTED = new Observable<readonly Cause[]>([]);
const RefusalsContext = createContext<Refusals | null>(null);

/** Within it, an impossible command bears the number of its cause in `WhyNot`. */
export function WhyNotScope({ children }: { children: ReactNode }): ReactNode {
  const [refusals] = useState(() => new Refusals());
  return <RefusalsContext value={refusals}>{children}</RefusalsContext>;
}

/** Enters a button's reasons in its pane's list. Gives the number of its cause there, or 0. */
export function useCauseNumber(reasons: readonly Reason[] | undefined): number {
  const [refusals, button] = [useContext(RefusalsContext), useId()];
  useEffect(() => refusals?.note(button, reasons), [refusals, button, reasons]);
  useEffect(() => () => refusals?.note(button, undefined), [refusals, button]);
  return usePart(
    refusals?.causes ?? UNLISTED,
    (causes) => causes.slice(0, NUMBERED).findIndex(({ commands }) => commands.includes(button)) + 1,
  );
}

/** Why the commands of its scope are not possible now. A cause that many share is said once. */
export function WhyNot(): ReactNode {
  const say = useSay();
  const causes = useValue(useContext(RefusalsContext)?.causes ?? UNLISTED);
  if (causes.length === 0) return null;
  const items = causes.map(({ reason, alike }, index) => (
    <li key={`${reason.code} ${reason.clause}`}>
      {index < NUMBERED && <span className="cause-number">{index + 1}</span>}
      <p>
        {say(reasonText(reason))} {alike > 0 && <small>({say(DESK.alike(alike))})</small>}{' '}
        <Clause clause={reason.clause} />
      </p>
    </li>
  ));
  return (
    <div className="why-not" role="group" aria-label={say(DESK.notNow)}>
      <h3>{say(DESK.notNow)}</h3>
      <ol>{items.slice(0, NUMBERED)}</ol>
      {items.length > NUMBERED && (
        <details>
          <summary>{say(DESK.moreCauses(items.length - NUMBERED))}</summary>
          <ul>{items.slice(NUMBERED)}</ul>
        </details>
      )}
    </div>
  );
}
