import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Offer } from '../offers/scene';
import { isPossible, useChecks, whyNot } from '../offers/use-checks';
import { CommandTitle } from '../panel/command-title';
import { Reasons } from '../panel/reasons';
import { useIsLive, useWorkstation } from '../state/workstation';
import { commandOf } from '../station/offers';
import { WORKS } from './words';

/** Large buttons, and under them why any would be refused: a phone has no pointer to hover with. */
export function Actions({ offers }: { offers: readonly Offer[] }): ReactNode {
  const { desk } = useWorkstation();
  const [say, live] = [useSay(), useIsLive()];
  const answers = useChecks(offers.map(commandOf));
  const reasons = [...new Map(answers.flatMap(whyNot).map((reason) => [reason.message, reason])).values()];
  if (offers.length === 0) return null;
  return (
    <>
      <div className="works-actions">
        {offers.map((offer, index) => (
          <button
            key={JSON.stringify(commandOf(offer))}
            type="button"
            className={isPossible(answers[index]) ? 'possible' : undefined}
            disabled={!live}
            // The opposite command takes this one's place, and the second tap of a double one must not give it.
            onClick={({ detail }) => detail <= 1 && desk.give(commandOf(offer))}
          >
            <CommandTitle entry={offer.entry} title={offer.title} />
          </button>
        ))}
      </div>
      {reasons.length === 1 && <Reasons reasons={reasons} />}
      {reasons.length > 1 && (
        <details>
          <summary>{say(WORKS.whyNot(reasons.length))}</summary>
          <Reasons reasons={reasons} />
        </details>
      )}
    </>
  );
}

export function RareActions({ offers }: { offers: readonly Offer[] }): ReactNode {
  const say = useSay();
  if (offers.length === 0) return null;
  return (
    <details>
      <summary>{say(WORKS.other)}</summary>
      <Actions offers={offers} />
    </details>
  );
}
