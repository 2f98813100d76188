import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { Facts } from './facts';
import { PlayItMyself } from './play-it-myself';
import type { Playing } from './playing';
import { EXERCISES } from './words';

export function Briefing({
  attempt: { card, briefing, costs },
  mayPlay,
  disabled,
  send,
}: Playing): ReactNode {
  const say = useSay();
  return (
    <div className="exercise-body">
      <Facts card={card} />
      <p className="briefing-text">{say(briefing)}</p>
      <p className="muted">{say(EXERCISES.costs(costs.hint, costs.refusal))}</p>
      {mayPlay && (
        <button type="button" className="primary start" disabled={disabled} onClick={() => send('start')}>
          {say(EXERCISES.start)}
        </button>
      )}
      <PlayItMyself trainee={card.trainee} />
    </div>
  );
}
