import type { ReactNode, SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { CLASSES, parameterText, valueText } from '../language/terms';
import { WORDS } from '../language/words';
import { useIsLive } from '../state/workstation';
import type { Offer } from './offers';

interface Props {
  offer: Offer;
  give: (params: Record<string, string>) => void;
}

/** A button; a button for each value of a single choice; or a small form. */
export function OfferControl({ offer: { entry, params, open }, give }: Props): ReactNode {
  const say = useSay();
  const disabled = !useIsLive();
  const title = (
    <>
      {say(entry.title)}
      {entry.class !== 'simple' && (
        <abbr className={`class ${entry.class}`} title={say(CLASSES[entry.class])}>
          {entry.class === 'safe' ? 'S' : 'P'}
        </abbr>
      )}
    </>
  );
  const [first] = open;
  if (!first) {
    return (
      <button type="button" disabled={disabled} onClick={() => give(params)}>
        {title}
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
          aria-label={say(parameterText(name))}
          placeholder={say(parameterText(name))}
        />
      ))}
      <button disabled={disabled}>{say(WORDS.send)}</button>
    </form>
  );
}
