import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { fieldText, valueText } from '../language/commands';
import { WORDS } from '../language/words';
import { officeOf } from '../messages/office';
import { hasForm, isAboutTrain, type Offer, type Params } from '../offers/scene';
import { useWorkstation } from '../state/workstation';
import { CommandButton } from './command-button';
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
  const { entry, params, open, name } = offer;
  const { link } = useWorkstation();
  const say = useSay();
  const { type } = entry;
  const title = <CommandTitle entry={entry} title={offer.title} />;
  const [first] = open;
  if (!first) {
    return (
      <CommandButton
        command={{ type, params }}
        className={type === 'route.set' ? 'awaited' : undefined}
        aria-label={name && say(name)}
      >
        {title}
      </CommandButton>
    );
  }
  if (hasForm(entry) || isAboutTrain(entry)) {
    return (
      <button type="button" onClick={() => officeOf(link).showForm(type, params)}>
        {title}…
      </button>
    );
  }
  if (open.length > 1 || !first.values) return <OfferForm offer={offer} />;
  return (
    <div className="offer" role="group" aria-label={say(entry.title)}>
      <span>{title}</span>
      {first.values.map((value) => (
        <CommandButton key={value} command={{ type, params: { ...params, [first.name]: value } }}>
          {say(valueText(first.name, value))}
        </CommandButton>
      ))}
    </div>
  );
}

function OfferForm({ offer: { entry, title, params, open } }: { offer: Offer }): ReactNode {
  const { selector, desk } = useWorkstation();
  const say = useSay();
  const [typed, setTyped] = useState<Params>({});
  const filled = Object.fromEntries(Object.entries(typed).filter(([, value]) => value !== ''));
  const command = { type: entry.type, params: { ...params, ...filled } };
  const isComplete = open.every(({ name, optional }) => optional || name in filled);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    selector.abandonRoute();
    desk.give(command);
  };
  return (
    <form className="offer" aria-label={say(entry.title)} onSubmit={submit}>
      <span>
        <CommandTitle entry={entry} title={title} />
      </span>
      {open.map(({ name, optional }) => (
        <input
          key={name}
          name={name}
          required={!optional}
          autoComplete="off"
          aria-label={say(fieldText(entry.type, name))}
          placeholder={say(fieldText(entry.type, name))}
          onChange={({ target }) => setTyped({ ...typed, [name]: target.value.trim() })}
        />
      ))}
      <CommandButton type="submit" command={isComplete ? command : undefined}>
        {say(WORDS.send)}
      </CommandButton>
    </form>
  );
}
