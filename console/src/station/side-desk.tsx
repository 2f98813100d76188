import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { elementText } from '../language/terms';
import { joined, text } from '../language/text';
import { blockHeading, type LinePointLayout } from '../line/line-index';
import type { Scene } from '../offers/scene';
import { OfferControls } from '../panel/offer-control';
import type { Side, Text } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { NamedLamp } from './lamp';
import { lampFor, type LampColour, type LampState } from './lamp-state';
import { lineEndOffers, lineEndRemarks, whereTo } from './line-ends';
import { LINE_END, STATION } from './words';

/** A lamp flashes while something is asked for or is not yet secured, and is steady once it is. */
const LAMPS: readonly [kind: string, name: Text, colour: LampColour, lit: Record<string, LampState>][] = [
  ['announcement', LINE_END.announced, 'white', { on: 'steady' }],
  ['consent', LINE_END.consent, 'green', { requested: 'flashing', granted: 'steady' }],
  ['block-request', LINE_END.inversion, 'amber', { sent: 'flashing', received: 'flashing' }],
  ['inhibition', LINE_END.inhibited, 'red', { on: 'steady' }],
  ['line', LINE_END.closed, 'violet', { closed: 'steady', stabilised: 'steady' }],
  ['carrello', text('C'), 'orange', { commanded: 'flashing', stabilised: 'steady', releasable: 'steady' }],
];

/** The line points of one side of the PdS, in the order in which they are drawn. */
export function SideDesk({ scene, side }: { scene: Scene; side: Side }): ReactNode {
  const say = useSay();
  const ends = scene.station.linePoints.filter((end) => end.side === side);
  return (
    <section className="side-desk" aria-label={say(STATION.side(side))}>
      {ends
        .toSorted((first, second) => first.at.row - second.at.row)
        .map((end) => (
          <LineEnd key={end.name} scene={scene} end={end} />
        ))}
    </section>
  );
}

function LineEnd({ scene, end }: { scene: Scene; end: LinePointLayout }): ReactNode {
  const { station, controls } = scene;
  const { selector } = useWorkstation();
  const say = useSay();
  const subject = { kind: 'linePoint', station: station.code, name: end.name } as const;
  const block = controls.read('block', end.name);
  const heading = blockHeading(end.side, block);
  const direction =
    block === 'arrivals' || block === 'departures' ? LINE_END[block] : stateText('block', block);
  const remarks = lineEndRemarks(scene, end);
  const caption = say(remarks.length > 0 ? joined(remarks, '. ') : whereTo(scene, end));
  return (
    <div className="line-end" role="group" aria-label={say(elementText(subject))}>
      <header>
        <button type="button" title={caption} onClick={() => selector.inspect(subject)}>
          <b>{end.name}</b> <span className={remarks.length > 0 ? 'notice' : undefined}>{caption}</span>
        </button>
        <span className={`direction picture towards-${heading ?? 'unknown'}`}>{say(direction)}</span>
      </header>
      <div className="lamp-row">
        {LAMPS.map(([kind, name, colour, lit]) => (
          <NamedLamp
            key={kind}
            name={name}
            colour={colour}
            state={lampFor(controls.read(kind, end.name), lit)}
          />
        ))}
      </div>
      <OfferControls offers={lineEndOffers(scene, end)} />
    </div>
  );
}
