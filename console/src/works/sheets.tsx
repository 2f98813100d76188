import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import type { Scene } from '../offers/scene';
import type { Text } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { whereTo } from '../station/line-ends';
import { ZoneMap } from '../station/zone-map';
import { RareActions } from './actions';
import { CardView } from './card-view';
import { blinded, keyCards, pointCards, unvouched, type Card } from './cards';
import { deviceCards, otherOffers } from './devices';
import { WORKS } from './words';

interface Props {
  /** As last heard. */
  scene: Scene;
  isKnown: boolean;
}

function shown({ scene, isKnown }: Props, cardsOf: (scene: Scene) => Card[]): Card[] {
  return isKnown ? cardsOf(scene) : unvouched(cardsOf, scene);
}

function Cards({ cards, otherwise }: { cards: Card[]; otherwise?: Text }): ReactNode {
  const say = useSay();
  if (cards.length === 0) return otherwise && <p className="works-empty">{say(otherwise)}</p>;
  return cards.map((card) => <CardView key={card.id} card={card} />);
}

export function KeySheet(props: Props): ReactNode {
  const { actor } = useWorkstation();
  const cards = shown(props, (scene) => keyCards(scene, actor));
  return (
    <>
      {cards.length > 0 && <ZoneMap scene={props.isKnown ? props.scene : blinded(props.scene)} />}
      <Cards cards={cards} otherwise={WORKS.noKeys} />
    </>
  );
}

export function PointSheet(props: Props): ReactNode {
  const { actor } = useWorkstation();
  return <Cards cards={shown(props, (scene) => pointCards(scene, actor))} otherwise={WORKS.noPoints} />;
}

export function DeviceSheet(props: Props): ReactNode {
  const { scene } = props;
  const { code, control, linePoints } = scene.station;
  const { actor } = useWorkstation();
  const say = useSay();
  if (control === 'unconnected') return <Cards cards={[]} otherwise={WORKS.noDevices} />;
  return linePoints.map((end) => (
    <section
      key={end.name}
      aria-label={say(elementText({ kind: 'linePoint', station: code, name: end.name }))}
    >
      <h3>
        <b>{end.name}</b> {say(whereTo(scene, end))}
      </h3>
      <Cards cards={shown(props, (each) => deviceCards(each, actor, end))} />
      <RareActions offers={otherOffers(scene, end)} />
    </section>
  ));
}
