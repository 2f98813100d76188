import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText, wordingOf, type ControlKind } from '../language/states';
import { joined } from '../language/text';
import { WORDS } from '../language/words';
import { keyOffers } from '../offers/offers';
import type { Scene } from '../offers/scene';
import type { Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import { OfferControls } from './offer-control';

/** The zone keys of a PdS and TI, each with its lamp (Disp. 52/2001 All. 1, 6.1.2). */
export function KeyBoard({ scene }: { scene: Scene }): ReactNode {
  const say = useSay();
  return (
    <div className="key-board" role="group" aria-label={say(WORDS.keyBoard)}>
      <h3>{say(WORDS.keyBoard)}</h3>
      <div>
        {scene.controls.all('key-lamp').map(([key, lamp]) => (
          <div
            key={key}
            className={`key ${scene.controls.read('key', key)}`}
            role="group"
            aria-label={say(WORDS.key(key))}
          >
            <p className="picture">
              <span
                className={`key-lamp ${lamp}`}
                role="img"
                aria-label={say(stateText('key-lamp', lamp))}
                title={say(stateText('key-lamp', lamp))}
              />
              <strong>{key}</strong> {say(standingOf(key, scene.controls))}
            </p>
            <OfferControls offers={keyOffers(key, scene)} />
          </div>
        ))}
      </div>
    </div>
  );
}

function standingOf(key: string, controls: StationControls): Text {
  const unusual = (...kinds: ControlKind[]): Text[] =>
    kinds
      .filter((kind) => controls.has(kind, key) && controls.read(kind, key) !== wordingOf(kind).rest)
      .map((kind) => stateText(kind, controls.read(kind, key)));
  if (controls.read('key', key) === 'out')
    return joined([WORDS.keyWith(controls.read('key-holder', key)), ...unusual('key-offered')], ', ');
  const kind = controls.has('zone', key) ? 'zone' : 'key';
  return joined([stateText(kind, controls.read(kind, key)), ...unusual('authorisation')], ', ');
}
