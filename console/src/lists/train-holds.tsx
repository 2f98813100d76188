import { useState, type ReactNode } from 'react';
import { detentionText } from '../language/controls/train-list';
import { useSay } from '../language/language';
import type { Scene } from '../offers/scene';
import { OfferControls } from '../panel/offer-control';
import { parseDetentions } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { useDescribed, useService } from '../trains/use-train';
import { offerAt } from './offers';
import { MinutesForm } from './table';
import { LISTS } from './words';
import './train-lists.css';

/** On a train's inspector: where it is kept waiting, and the DCO's hold at a station ahead. */
export function TrainHolds({ train }: { train: string }): ReactNode {
  const { line, link, actor, commandsAt } = useWorkstation();
  const say = useSay();
  useValue(link.controls.revision);
  const described = useDescribed(train);
  const service = useService(train);
  const [chosen, choose] = useState<string>();

  const heading = described?.heading ?? service?.heading;
  const scenes = line.layout.stations.map((station): Scene => ({
    line,
    station,
    controls: link.controls.of(station.code).get(),
    role: actor.role,
    commands: commandsAt(station.code),
  }));
  const placesAhead = (index: number): number => {
    const places = 2 * index + 1 - (described?.front.place ?? 0);
    return heading === undefined ? Math.abs(places) : heading === 'A' ? -places : places;
  };
  const holds = scenes
    .flatMap((scene, index) =>
      offerAt(scene, 'train.hold', { train }).map((offer) => ({ offer, ahead: placesAhead(index) })),
    )
    .filter(({ ahead }) => described && ahead >= 0)
    .sort((first, second) => first.ahead - second.ahead)
    .map(({ offer }) => offer);
  const hold = holds.find(({ params }) => params.station === chosen) ?? holds[0];
  return (
    <div className="train-holds">
      {scenes.flatMap((scene) =>
        parseDetentions(scene.controls.values.detentions)
          .filter((each) => each.train === train)
          .map((each, place) => (
            <div key={`${scene.station.code} ${place}`} className="cell">
              <span className="notice picture">
                {scene.station.name}: {say(detentionText(each))}
              </span>
              {each.cause === 'dco-hold' && (
                <OfferControls offers={offerAt(scene, 'train.release', { train })} />
              )}
            </div>
          )),
      )}
      <MinutesForm offer={hold}>
        <select
          aria-label={say(LISTS.post)}
          value={hold?.params.station}
          onChange={({ target }) => choose(target.value)}
        >
          {holds.map(({ params: { station = '' } }) => (
            <option key={station} value={station}>
              {line.placeName(station)}
            </option>
          ))}
        </select>
      </MinutesForm>
    </div>
  );
}
