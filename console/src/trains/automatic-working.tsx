import type { ReactNode } from 'react';
import { OfferControls } from '../panel/offer-control';
import { offersOf } from '../running/offers';
import { useTrainScene } from './use-train';

/** Takes one train out of the automatic working, or gives it back. */
export function AutomaticWorking({ train }: { train: string }): ReactNode {
  const { controls, commands, described } = useTrainScene(train);
  if (!described) return null;
  const type = controls.read('auto-routing') === 'off' ? 'auto-routing.resume-train' : 'auto-routing.suspend-train';
  return <OfferControls offers={offersOf([type], { train }, commands)} />;
}
