import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { KeyLock } from '../station/key-lock';
import { NamedLamp } from '../station/lamp';
import { Actions, RareActions } from './actions';
import type { Card } from './cards';
import { WORKS } from './words';

export function CardView({ card }: { card: Card }): ReactNode {
  const { id, title, detail, tone, state, advice, lock, lamps, offers, rare = [], releasableUntilMs } = card;
  const say = useSay();
  return (
    <div className={`works-card tone-${tone}`} role="group" aria-label={say(title)} data-card={id}>
      <p className="works-title">
        <b>{say(title)}</b> {detail && <span>{say(detail)}</span>}
      </p>
      <p className="works-state">
        <strong>{say(state)}</strong>
        {lock && <KeyLock place={lock} />}
      </p>
      <p className="works-lamps">
        {lamps.map((lamp) => (
          <NamedLamp key={lamp.name.en} {...lamp} />
        ))}
      </p>
      {advice && <p className="works-advice">{say(advice)}</p>}
      {releasableUntilMs !== undefined && <Countdown untilMs={releasableUntilMs} />}
      <Actions offers={offers} />
      <RareActions offers={rare} />
    </div>
  );
}

/** By the area's clock, which an instructor may stop or hasten. */
function Countdown({ untilMs }: { untilMs: number }): ReactNode {
  const { link } = useWorkstation();
  const say = useSay();
  const shownMs = useValue(link.clockMs);
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  if (shownMs === null) return null;
  // The clock is up to a pulse behind, so the last second is not promised.
  const left = Math.max(0, Math.floor((untilMs + offsetMs - shownMs) / 1000) - 1);
  return (
    <p className="works-countdown" role="timer">
      {say(WORKS.seconds(left))}
    </p>
  );
}
