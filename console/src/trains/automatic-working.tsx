import type { ReactNode } from 'react';
import { OfferControls } from '../panel/offer-control';
import { automaticWorkingOffers } from '../running/offers';
import { useTrainScene } from './use-train';

/** Takes one train out of the automatic working, or gives it back. */
export function AutomaticWorking({ train }: { train: string }): ReactNode {
  const { controls, commands, described } = useTrainScene(train);
  return described && <OfferControls offers={automaticWorkingOffers(controls, commands)} />;
}
