import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { CabView } from '../protocol';
import { useValue } from '../state/observable';
import type { CabLink } from './cab-link';
import { KEYS, LEVER_NOTCH } from './keys';
import { CAB } from './words';

export function Lever({ cab }: { cab: CabLink }): ReactNode {
  const say = useSay();
  const position = useValue(cab.lever);
  const effort = `${say(position > 0 ? CAB.traction : CAB.brake)} ${Math.round(Math.abs(position) * 100)}%`;
  const reading = position === 0 ? say(CAB.coasting) : effort;
  return (
    <div className="lever">
      <input
        type="range"
        min={-1}
        max={1}
        step={LEVER_NOTCH}
        value={position}
        aria-label={say(CAB.lever)}
        aria-valuetext={reading}
        aria-orientation="vertical"
        onChange={({ target }) => cab.moveLever(target.valueAsNumber)}
      />
      <div className="scale" aria-hidden>
        <span>
          <kbd>↑</kbd> {say(CAB.traction)}
        </span>
        <span>
          <kbd>0</kbd> {say(CAB.coasting)}
        </span>
        <span>
          <kbd>↓</kbd> {say(CAB.brake)}
        </span>
      </div>
      <strong aria-hidden>{reading}</strong>
    </div>
  );
}

export function Pedals({ cab, view }: { cab: CabLink; view: CabView }): ReactNode {
  const say = useSay();
  return (
    <div className="pedals">
      <button
        type="button"
        className={view.lamps.vigilante ? 'cab-button lit calling' : 'cab-button'}
        onClick={() => void cab.operate({ type: 'vigilante' })}
      >
        <strong>{say(CAB.vigilante)}</strong>
        <kbd>{KEYS.vigilante}</kbd>
      </button>
      <button
        type="button"
        className="mushroom"
        onClick={() => void cab.operate({ type: 'emergency-brake' })}
      >
        {say(CAB.emergency)}
        <kbd>{KEYS['emergency-brake']}</kbd>
      </button>
    </div>
  );
}
