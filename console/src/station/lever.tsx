import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { text } from '../language/text';
import { CommandButton } from '../panel/command-button';
import { NamedLamp } from './lamp';
import type { Lever, LeverPosition } from './levers';
import { commandOf } from './offers';
import { STATION } from './words';

const THROW_DEGREES = 45;

/** A handle that turns to the position that is clicked, but only once the interlocking has followed. */
export function LeverHandle({ lever: { name, positions, standsAt } }: { lever: Lever }): ReactNode {
  const say = useSay();
  const angleOf = (place: number): number => THROW_DEGREES * ((2 * place) / (positions.length - 1) - 1);
  return (
    <div className={`handle of-${positions.length}`} role="group" aria-label={say(STATION.lever(name))}>
      <div className="handle-lamps">
        {positions
          .flatMap(({ lamps }) => lamps)
          .map((lamp) => (
            <NamedLamp key={lamp.name} name={text(lamp.name)} state={lamp.state} />
          ))}
      </div>
      <div className="handle-dial">
        {positions.map((position, place) => (
          <Position key={place} position={position} isTaken={place === standsAt} />
        ))}
        <svg className="picture" viewBox="-40 -40 80 66" aria-hidden>
          {positions.map((_, place) => (
            <path key={place} className="notch" d="M0-38v7" transform={`rotate(${angleOf(place)})`} />
          ))}
          <circle className="collar" r={22} />
          {standsAt === undefined ? (
            <text y={7}>?</text>
          ) : (
            <g className="grip" style={{ rotate: `${angleOf(standsAt)}deg` }}>
              <circle r={15} />
              <path d="M-8 17a8 8 0 0 0 16 0L5-27a5 5 0 0 0-10 0z" />
              <path className="pointer" d="M0-27v17" />
            </g>
          )}
        </svg>
      </div>
      <b className="handle-plate" aria-hidden>
        {name}
      </b>
    </div>
  );
}

function Position({ position, isTaken }: { position: LeverPosition; isTaken: boolean }): ReactNode {
  const { label, offer, isConsented } = position;
  const say = useSay();
  return (
    <CommandButton
      command={offer && !isTaken ? commandOf(offer) : undefined}
      className={isConsented ? 'consented' : undefined}
      aria-pressed={isTaken}
      disabled={!offer}
    >
      <span>
        {say(label)}
        {isConsented && <small> {say(STATION.consented)}</small>}
      </span>
    </CommandButton>
  );
}
