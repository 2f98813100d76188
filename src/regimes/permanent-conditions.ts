import { isClosedAt, isForDepartures } from '../block/block';
import { requestAt } from '../block/inversion';
import { permanentRegime } from '../line/families';
import type { LinePoint, Route, Station } from '../line/model';
import type { Regime } from '../protocol/names';
import { reachOf } from '../routes/claims';
import { canBeSet } from '../routes/point-holds';
import { condition, type Condition } from '../rules/condition';
import { hasTrailLock } from '../rules/monitors';
import type { AtStation } from '../rules/params';
import { poll } from '../rules/question';
import type { AreaState } from '../rules/state';
import { isFree } from '../stations/equipment';
import { isSound } from '../stations/monitored';
import {
  connected,
  dcoNotExcluded,
  dmNotUnderRemoteControl,
  noProcedureUnderWay,
} from '../stations/operator';
import { isDcoExcluded, PERMANENT_ROUTE } from '../stations/regime';
import { coveredBranches, permanentSettings } from './layouts';

/** Whether a branch has taken the block for a train towards the PdS. */
export const branchIsSending = poll<LinePoint>('branch-is-sending');

/** The permanent route that is in force, or that would be set from the present regime. */
export function soughtRegime(state: AreaState, station: Station): Regime {
  return permanentRegime(station, isDcoExcluded(state, station) ? 'EDCO' : 'J');
}

export const byDcoInJOrDmInEdco = [connected, dmNotUnderRemoteControl, dcoNotExcluded, noProcedureUnderWay];

const pointsCanLieStraight = condition<AtStation>(
  'points-not-straight',
  PERMANENT_ROUTE,
  ({ state, station }) =>
    permanentSettings(station, soughtRegime(state, station))
      .filter((setting) => !canBeSet(state, setting))
      .map(({ point }) => ({
        en: `Point ${point.name} is not detected for the corretto tracciato, and cannot be sent there.`,
        it: `Il deviatoio ${point.name} non ha il controllo per il corretto tracciato e non può esservi disposto.`,
      })),
);

const trailLocksSound = condition<AtStation>('point-trailable', PERMANENT_ROUTE, ({ state, station }) =>
  permanentSettings(station, soughtRegime(state, station))
    .filter(({ point }) => hasTrailLock(point) && !isSound(state, 'trail-lock', point))
    .map(({ point }) => ({
      en: `Point ${point.name} is not locked against trailing.`,
      it: `Manca l'intallonabilità del deviatoio ${point.name}.`,
    })),
);

const blockRunsThrough = condition<AtStation>('block-not-through', PERMANENT_ROUTE, ({ state, station }) =>
  station.runningLines
    .filter(({ ends }) => isForDepartures(state, ends.A) === isForDepartures(state, ends.B))
    .map(({ ends }) => ({
      en: `The block at ${ends.A.name} and at ${ends.B.name} is not oriented for the same direction.`,
      it: `Il blocco dei punti ${ends.A.name} e ${ends.B.name} non è orientato per lo stesso senso di marcia.`,
    })),
);

/** Those that an axle-counter section will extend over, and those of a branch that is sending a train. */
function arrivalsToBeFree(state: AreaState, station: Station): Route[] {
  const counted = station.runningLines
    .flatMap(({ routes }) => [...routes.A, ...routes.B])
    .filter(({ entry }) => entry?.lineTrack.stretch.blockKind === 'Bca');
  const announced = coveredBranches(station, soughtRegime(state, station))
    .map(({ arrival }) => arrival)
    .filter(({ entry }) => entry && branchIsSending.holds(state, entry));
  return [...counted, ...announced];
}

const arrivalsFree = condition<AtStation>('arrival-not-free', PERMANENT_ROUTE, ({ state, station }) =>
  [...new Set(arrivalsToBeFree(state, station).flatMap(reachOf))]
    .filter((circuit) => !isFree(state, circuit))
    .map(({ name }) => ({
      en: `Track circuit ${name} of the corretto tracciato is not known to be free.`,
      it: `Il cdb ${name} di corretto tracciato non risulta libero.`,
    })),
);

const noClosureToLeaveBehind = condition<AtStation>(
  'closure-in-force',
  PERMANENT_ROUTE,
  ({ state, station }) =>
    isDcoExcluded(state, station) &&
    [...station.linePoints.values()]
      .filter((linePoint) => isClosedAt(state, linePoint))
      .map(({ name }) => ({
        en: `The line at ${name} is out of service.`,
        it: `Il binario di linea del punto ${name} è fuori servizio.`,
      })),
);

const noInversionUnderWay = condition<AtStation>('inversion-under-way', '3.2.1', ({ state, station }) =>
  [...station.linePoints.values()]
    .filter((linePoint) => requestAt(state, linePoint) !== 'none')
    .map(({ name }) => ({
      en: `An inversion of the block at ${name} is under way.`,
      it: `È in corso l'inversione del blocco sul punto ${name}.`,
    })),
);

export const YARD_READY: readonly Condition<AtStation>[] = [
  pointsCanLieStraight,
  trailLocksSound,
  blockRunsThrough,
  arrivalsFree,
  noClosureToLeaveBehind,
  noInversionUnderWay,
];
