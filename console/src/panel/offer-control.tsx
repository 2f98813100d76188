import type { ReactNode, SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { fieldText, valueText } from '../language/commands';
import { WORDS } from '../language/words';
import { officeOf } from '../messages/office';
import { hasForm, isAboutTrain, type Offer, type Params } from '../offers/scene';
import { useIsLive, useWorkstation } from '../state/workstation';
import { CommandTitle } from './command-title';

export function OfferControls({ offers }: { offers: readonly Offer[] }): ReactNode {
  return (
    <div className="buttons">
      {offers.map((offer) => (
        // With its parameters, so that nothing typed for one element is left in the form of another.
        <OfferControl key={[offer.entry.type, ...Object.values(offer.params)].join(' ')} offer={offer} />
      ))}
    </div>
  );
}

/** A button; a button for each value of a single choice; a small form; or a button that opens a larger one. */
function OfferControl({ offer }: { offer: Offer }): ReactNode {
  const { entry, params, open } = offer;
  const { selector, desk, link } = useWorkstation();
  const say = useSay();
  const disabled = !useIsLive();
  const give = (all: Params): void => {
    // Whoever gives a command is no longer choosing the end of a route.
    selector.abandonRoute();
    desk.give({ type: entry.type, params: all });
  };
  const title = <CommandTitle entry={entry} title={offer.title} />;
  const [first] = open;
  if (!first) {
    return (
      <button
        type="button"
        className={entry.type === 'route.set' ? 'awaited' : undefined}
        disabled={disabled}
        onClick={() => give(params)}
      >
        {title}
      </button>
    );
  }
  if (hasForm(entry) || isAboutTrain(entry)) {
    return (
      <button type="button" onClick={() => officeOf(link).showForm(entry.type, params)}>
        {title}…
      </button>
    );
  }
  if (open.length === 1 && first.values) {
    return (
      <div className="offer" role="group" aria-label={say(entry.title)}>
        <span>{title}</span>
        {first.values.map((value) => (
          <button
            key={value}
            type="button"
            disabled={disabled}
            onClick={() => give({ ...params, [first.name]: value })}
          >
            {say(valueText(first.name, value))}
          </button>
        ))}
      </div>
    );
  }
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const typed = [...event.currentTarget.querySelectorAll('input')].map(
      ({ name, value }) => [name, value.trim()] as const,
    );
    give({ ...params, ...Object.fromEntries(typed.filter(([, value]) => value !== '')) });
  };
  return (
    <form className="offer" aria-label={say(entry.title)} onSubmit={submit}>
      <span>{title}</span>
      {open.map(({ name, optional }) => (
        <input
          key={name}
          name={name}
          required={!optional}
          autoComplete="off"
          aria-label={say(fieldText(entry.type, name))}
          placeholder={say(fieldText(entry.type, name))}
        />
      ))}
      <button disabled={disabled}>{say(WORDS.send)}</button>
    </form>
  );
}
