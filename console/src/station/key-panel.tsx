import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import { WORDS } from '../language/words';
import type { Scene } from '../offers/scene';
import { OfferControls } from '../panel/offer-control';
import { useWorkstation } from '../state/workstation';
import { KeyLock } from './key-lock';
import { heldOf, keyActions, keyNames, TI } from './keys';
import { Lamp } from './lamp';
import { lampFor } from './lamp-state';
import { KEYS } from './words';
import { ZoneMap } from './zone-map';

/** The board on the wall of the office (Disp. 52/2001 All. 1, 2.2.3.3, 6.1.2). */
export function KeyPanel({ scene }: { scene: Scene }): ReactNode {
  const say = useSay();
  const keys = keyNames(scene);
  if (keys.length === 0) return null;
  return (
    <section className="pane key-panel" aria-label={say(WORDS.keyBoard)}>
      <header>
        <h2>{say(WORDS.keyBoard)}</h2>
      </header>
      <div className="pane-body" tabIndex={0}>
        <ZoneMap scene={scene} />
        {keys.map((name) => (
          <KeyRow key={name} scene={scene} name={name} />
        ))}
      </div>
    </section>
  );
}

function KeyRow({ scene, name }: { scene: Scene; name: string }): ReactNode {
  const { controls } = scene;
  const { actor } = useWorkstation();
  const say = useSay();
  const place = controls.read('key', name);
  const held = heldOf(controls, actor, 'key', name);
  const rest = name === TI ? KEYS.locking : stateText('zone', controls.read('zone', name));
  const remarks = (['key-offered', 'authorisation'] as const)
    .filter((kind) => controls.read(kind, name) === 'on')
    .map((kind) => stateText(kind, 'on'));
  const whereabouts = held && (held.isMine ? KEYS.withYou : KEYS.with(held.holder));
  return (
    <div className={`key-row key-${place}`} role="group" aria-label={say(WORDS.key(name))}>
      <b>{name}</b>
      <Lamp name={KEYS.lamp} state={lampFor(controls.read('key-lamp', name), { on: 'steady' })} />
      <KeyLock place={place} />
      <p className="picture">
        {say(
          joined(
            [whereabouts ? joined([stateText('key', place), whereabouts], ', ') : rest, ...remarks],
            ', ',
          ),
        )}
      </p>
      <OfferControls offers={keyActions(scene, actor, name)} />
    </div>
  );
}
