import type { StopCause } from '../../protocol/onboard';
import type { ListedExclusion } from '../../protocol/orders';
import type { Itinerary } from '../itinerary';
import type { Ssb } from '../ssb/state';
import type { Transmitter } from '../transmitter';

/** Plain JSON. Its shape is part of the stored format. Signals are given by id. */
export interface DriverState {
  /** Since when the train has been at a stand. */
  stoodSince?: number;
  /** The signal that he has stopped before. */
  stoodAt?: string;
  /** Running on sight to the next signal. */
  onSight: boolean;
  /** From a boundary signal to the next (Prescrizione ETCS/SCMT b.3). */
  inTransition: boolean;
  /** Where the signal stands that he has just passed at stop without authority. */
  overranMetres?: number;
  settingBack?: boolean;
  /** A stop after which he may not move until he is told to. */
  incident?: { readonly cause: StopCause | '44'; calledAt?: number };
  askedAt?: number;
  readBackAt?: number;
  /** What has failed on board, and has yet to be reported. */
  unreported: ListedExclusion['name'][];
  /** The orders to exclude a function that he is carrying out, and those that he has finished with, as listed. */
  excluding: string[];
  excluded: string[];
  /** He is stopping to exclude SCMT just after leaving level 2. */
  excludesAtOnce?: boolean;
  /** The last that he heard of these two controls. They hold through a silence of the radio. */
  slowdowns?: string;
  speedLimit?: string;
}

/** The simulated driver. He sees the signals and points ahead, works the SSB, and hears the centre only by radio. */
export interface Driver {
  readonly state: DriverState;
  readonly ssb: Ssb;
  readonly itinerary: Itinerary;
  readonly radio: Transmitter;
}

export function freshDriver(onSight = false): DriverState {
  return { onSight, inTransition: false, unreported: [], excluding: [], excluded: [] };
}
