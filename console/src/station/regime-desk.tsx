import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { officeOf } from '../messages/office';
import type { Scene } from '../offers/scene';
import { useCheck, whyNot } from '../offers/use-checks';
import { Reasons } from '../panel/reasons';
import type { Text } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { LeverHandle } from './lever';
import { leversOf } from './levers';
import { nextStep } from './next-step';
import { commandOf, readyOffer } from './offers';
import { STATION, STEPS, TO_DCO } from './words';

const OPEN_MESSAGE = 'message.send';

export function RegimeDesk({ scene }: { scene: Scene }): ReactNode {
  const say = useSay();
  return (
    <section className="regime-desk" aria-label={say(STATION.levers)}>
      <div className="handles">
        {leversOf(scene).map((lever) => (
          <LeverHandle key={lever.name} lever={lever} />
        ))}
      </div>
      {scene.commands.length > 0 && <NextStep scene={scene} />}
    </section>
  );
}

function NextStep({ scene }: { scene: Scene }): ReactNode {
  const { link } = useWorkstation();
  const say = useSay();
  const { advice, isDue, turnTo, message } = nextStep(scene);
  const [turn] = turnTo === undefined ? [] : readyOffer(scene, 'regime.select', { regime: turnTo });
  const reasons = whyNot(useCheck(turn && commandOf(turn)));
  const write = (words: Text): void => {
    const office = officeOf(link);
    const typed = office.typedIn(OPEN_MESSAGE);
    // A message that is half written is not thrown away.
    if (!typed.get().values.text) typed.set({ values: { to: 'dco', text: say(words) } });
    office.change({ post: scene.station.code });
    office.showForm(OPEN_MESSAGE);
  };
  return (
    <div className={isDue && reasons.length === 0 ? 'next-step due' : 'next-step'}>
      <div className="picture" role="status">
        <p>{say(turnTo && reasons.length > 0 ? STEPS.notYet(turnTo) : advice)}</p>
        <Reasons reasons={reasons} />
      </div>
      {message && (
        <button type="button" onClick={() => write(message)}>
          {say(TO_DCO.write)}
        </button>
      )}
    </div>
  );
}
