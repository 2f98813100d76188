import type { PointSetting, Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { slot, type AreaState } from '../rules/state';
import { timer } from '../rules/timer';
import { isProved, isShoeProved, orderPoint, orderShoe } from '../stations/equipment';
import { regimeOf } from '../stations/regime';
import { boundarySettings, permanentSettings, shoeSettings } from './layouts';

/** A regime whose points have not got there by now is given up. */
const FORMING_MS = 30_000;

/** The regime that has been commanded, and waits for its points: its lamp flashes, and it is not in force (3.2.1). */
export const forming = slot<Station, Regime | undefined>('regime-forming', undefined);
const patience = timer<Station>('regime-forming-until');

/** The regime whose points are locked: the one in force, and the one that is on its way. */
export function lockingRegimes(state: AreaState, station: Station): Regime[] {
  const next = forming.get(state, station);
  return next ? [regimeOf.get(state, station), next] : [regimeOf.get(state, station)];
}

function pointSettings(station: Station, regime: Regime): PointSetting[] {
  return [...boundarySettings(station, regime), ...permanentSettings(station, regime)];
}

export function beginForming(state: AreaState, station: Station, regime: Regime): void {
  for (const setting of pointSettings(station, regime)) orderPoint(state, setting);
  for (const setting of shoeSettings(station, regime)) orderShoe(state, setting);
  forming.set(state, station, regime);
  patience.start(state, station, FORMING_MS);
}

export function stopForming(state: AreaState, station: Station): void {
  forming.set(state, station, undefined);
  patience.stop(state, station);
}

/** The regime whose points have just been proved, if any. Its other conditions are to be checked again. */
export function takeFormed(state: AreaState, station: Station): Regime | undefined {
  const regime = forming.get(state, station);
  if (!regime) return undefined;
  const formed =
    pointSettings(station, regime).every((setting) => isProved(state, setting)) &&
    shoeSettings(station, regime).every((setting) => isShoeProved(state, setting));
  if (formed || patience.tick(state, station, station)) stopForming(state, station);
  return formed ? regime : undefined;
}
