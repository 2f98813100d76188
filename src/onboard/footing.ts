import { authorityOf } from '../block/aspects';
import { degradedLight } from '../degraded-signals/lights';
import { circuitBeyond } from '../line/graph';
import type { Signal } from '../line/model';
import { letterOn } from '../regimes/letters';
import { poll } from '../rules/question';
import type { AreaState, Train } from '../rules/state';
import { claimOf, shuntsAt } from '../shunting/shunts';

// On what footing a train would pass a signal now.

/** `authorised` is a signal at stop that something let the train past. */
export type Footing = 'clear' | 'authorised' | 'stop';
export type AtSignal = { readonly train: Train; readonly signal: Signal };

export const mayPassAtStop = poll<AtSignal>('may-pass-at-stop');

export function footingAt(state: AreaState, train: Train, signal: Signal): Footing {
  if (authorityOf(state, signal)) return 'clear';
  return mayPassAtStop.holds(state, { train, signal }) || showsMore(state, signal) ? 'authorised' : 'stop';
}

function showsMore(state: AreaState, signal: Signal): boolean {
  return (
    signal.kind !== 'block' &&
    (degradedLight(state, signal) !== 'off' ||
      letterOn(state, signal) !== 'off' ||
      shuntsAt(state, signal.station).some((shunt) =>
        claimOf(shunt).circuits.includes(circuitBeyond(signal)),
      ))
  );
}
