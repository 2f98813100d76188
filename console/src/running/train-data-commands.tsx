import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { OfferControls } from '../panel/offer-control';
import { useTrainScene } from '../trains/use-train';
import { trainDataOffers } from './offers';
import { RUNNING } from './words';

export function TrainDataCommands({ train }: { train: string }): ReactNode {
  const say = useSay();
  const { controls, commands } = useTrainScene(train);
  const offers = trainDataOffers(controls, commands);
  if (offers.length === 0) return null;
  return (
    <details className="train-data">
      <summary>{say(RUNNING.trainData)}</summary>
      <OfferControls offers={offers} />
    </details>
  );
}
