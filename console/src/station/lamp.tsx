import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Text } from '../protocol';
import type { LampColour, LampState } from './lamp-state';
import { LAMP_STATES } from './words';
import './fittings.css';

interface Props {
  name: Text;
  state: LampState;
  colour?: LampColour;
}

/** A flashing lamp has a dashed ring too, for a screen that does not animate. */
export function Lamp({ name, state, colour = 'white' }: Props): ReactNode {
  const say = useSay();
  const label = `${say(name)}: ${say(LAMP_STATES[state])}`;
  return (
    <span
      className={`bulb bulb-${state} bulb-${colour} picture`}
      role="img"
      aria-label={label}
      title={label}
    />
  );
}

export function NamedLamp(lamp: Props): ReactNode {
  const say = useSay();
  return (
    <span className={lamp.state === 'dark' ? 'named-lamp' : 'named-lamp lit'}>
      <Lamp {...lamp} />
      <span className="picture" aria-hidden>
        {say(lamp.name)}
      </span>
    </span>
  );
}
