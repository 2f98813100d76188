import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { useValue } from '../state/observable';
import { useIsLive, useWorkstation } from '../state/workstation';
import { custodyAt, type Held } from '../station/keys';
import { HELD, WORKS } from './words';

/** All that this person has taken or stabilised, anywhere on the line, so that none is left behind. */
export function HeldStrip({ show }: { show: (station: string, held: Held) => void }): ReactNode {
  const { line, link, actor } = useWorkstation();
  const [say, live] = [useSay(), useIsLive()];
  useValue(link.controls.revision);
  const mine = line.layout.stations
    .filter(({ code, control }) => control !== 'unconnected' && (actor.stations?.includes(code) ?? true))
    .flatMap(({ code }) =>
      custodyAt(link.controls.of(code).get(), actor).flatMap((held) => (held.isMine ? { code, held } : [])),
    );
  const heading = mine.length > 0 ? WORKS.withYou : WORKS.nothingHeld;
  return (
    <section className={live ? 'held-strip' : 'held-strip old'} aria-label={say(WORKS.withYou)}>
      {!live && <span>{say(WORKS.lastKnown)}:</span>}
      {(live || mine.length === 0) && <span>{say(heading)}</span>}
      {mine.map(({ code, held }) => (
        <button key={`${code} ${held.kind} ${held.name}`} type="button" onClick={() => show(code, held)}>
          <small>{code}</small> {say(HELD[held.kind](held.name))}
        </button>
      ))}
    </section>
  );
}
